namespace Coevo.Runs;

/// <summary>The two recipes that build the matrix from short lists of random numbers, indexed by I XOR J.</summary>
internal sealed class XorKind(bool shifted) : LandscapeKind
{
    public override string Name => shifted ? "xor-shifted" : "xor-sum";

    public override (string Key, object? Value)[] FixedKeys => [NoEpistasis, ("interaction_shape", "triangular")];

    public override Landscape Create(PoolParameters pool) =>
        new XorLandscape(new IndependentKind().Create(pool), pool.Seed, pool.Interactions, shifted);
}
