namespace Coevo.Runs;

/// <summary>All species are alike, so only drift is left.</summary>
internal sealed class NeutralKind : LandscapeKind
{
    /// <summary>With η = 1 and F = 2, this cost gives a neutral predator-prey community N = 4 R.</summary>
    private const double Cost = 0.25;

    public override string Name => "neutral";

    public override (string Key, object? Value)[] FixedKeys =>
        [NoEpistasis, ("connectance", 0.0), ("producer_fraction", 1.0), ("interaction_shape", null), ("interaction_limit", 0.0)];

    public override Landscape Create(PoolParameters pool)
    {
        double coupling = pool.Kind.Has(TraitKind.Coupling) ? 1 : 0;
        double cost = pool.Kind.Has(TraitKind.Cost) ? Cost : 0;
        return new NeutralLandscape(pool.GenomeLength, new Traits(coupling, cost, 0));
    }
}
