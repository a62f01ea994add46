namespace Coevo.Runs;

/// <summary>A mutant resembles its parent.</summary>
internal sealed class CorrelatedKind : LandscapeKind
{
    public override string Name => "correlated";

    public override (string Key, object? Value)[] FixedKeys => [];

    public override Landscape Create(PoolParameters pool) =>
        new CorrelatedLandscape(
            pool.Seed,
            pool.GenomeLength,
            pool.Epistasis,
            pool.Interactions,
            pool.Kind.HasProducers ? pool.ProducerFraction : null,
            pool.Kind.Has(TraitKind.Cost)
        );
}
