namespace Coevo;

/// <summary>The parameters that can change during a run.</summary>
internal sealed record Rules(Model Model, Reproduction Reproduction, double MigrationRate = 0, double ImmigrationRate = 0)
{
    /// <summary>Equations that define the rate can bring immigrants at any time.</summary>
    public bool HasImmigrants => ImmigrationRate > 0 || Model is EquationModel { Equations.SetsImmigrationRate: true };
}
