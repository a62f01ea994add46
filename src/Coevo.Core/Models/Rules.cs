namespace Coevo;

/// <summary>The parameters that can change during a run.</summary>
internal sealed record Rules(Model Model, Reproduction Reproduction, double MigrationRate = 0, double ImmigrationRate = 0);
