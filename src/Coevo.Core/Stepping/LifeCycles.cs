namespace Coevo;

/// <summary>Chooses between generations that replace each other and generations that overlap.</summary>
internal static class LifeCycles
{
    public static Breeder CreateBreeder(Rules rules, Landscape landscape, ulong seed) =>
        rules.Reproduction.DeathProbability is null
            ? new GenerationBreeder(rules, landscape, seed)
            : new OverlappingBreeder(rules, landscape, seed);
}
