namespace Coevo.Runs;

/// <summary>What a spec says about its pool of species. A key that its landscape fixes has a placeholder here.</summary>
internal sealed record PoolParameters(
    PoolKind Kind,
    ulong Seed,
    int GenomeLength,
    int Epistasis,
    InteractionDistribution Interactions,
    double ProducerFraction
);

/// <summary>A value of the key landscape.</summary>
internal abstract class LandscapeKind
{
    /// <summary>Most landscapes have no use for this key.</summary>
    protected static readonly (string, object?) NoEpistasis = ("epistasis", null);

    /// <summary>The name that it has in a spec.</summary>
    public abstract string Name { get; }

    /// <summary>The keys that it leaves no choice in, each with the value that describes it if there is one.</summary>
    public abstract (string Key, object? Value)[] FixedKeys { get; }

    public abstract Landscape Create(PoolParameters pool);
}
