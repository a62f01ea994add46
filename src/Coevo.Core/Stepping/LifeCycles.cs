namespace Coevo;

/// <summary>Chooses among the three life cycles.</summary>
internal static class LifeCycles
{
    public static Breeder CreateBreeder(Rules rules, Landscape landscape, ulong seed) =>
        rules switch
        {
            { Model: EquationModel { Equations.HasOffspring: true } } => new PoissonBreeder(rules, landscape, seed),
            { Reproduction.DeathProbability: null } => new BinomialBreeder(rules, landscape, seed),
            _ => new OverlappingBreeder(rules, landscape, seed),
        };
}
