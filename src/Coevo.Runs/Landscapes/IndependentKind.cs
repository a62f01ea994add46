namespace Coevo.Runs;

/// <summary>Every trait and every interaction is drawn by itself, as in the papers' main results.</summary>
internal sealed class IndependentKind : LandscapeKind
{
    public override string Name => "independent";

    public override (string Key, object? Value)[] FixedKeys => [NoEpistasis];

    public override Landscape Create(PoolParameters pool) =>
        pool.Kind.HasProducers
            ? new FeedingLandscape(
                pool.Seed,
                pool.GenomeLength,
                pool.Interactions,
                pool.ProducerFraction,
                pool.Kind.Has(TraitKind.Cost)
            )
            : new MutualisticLandscape(pool.Seed, pool.GenomeLength, pool.Interactions);
}
