namespace Coevo;

/// <summary>Exponential variates of mean 1.</summary>
internal sealed class ExponentialStream(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    [MethodImpl(AggressiveOptimization)]
    protected override void Transform<T>()
    {
        double[] values = Values;
        for (int i = 0; i < BlockLength; i += T.Count)
        {
            T.Abs(PortableMath.Log(T.Load(values, i))).Store(values, i);
        }
    }
}
