using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Exponential variates of mean 1.</summary>
internal sealed class ExponentialStream(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    [MethodImpl(AggressiveOptimization)]
    protected override void Transform<T>()
    {
        RawSpan<double> values = Values;
        for (nint i = 0; i < BlockLength; i += T.Count)
        {
            T.Abs(PortableMath.Log(T.Load(values, i))).Store(values, i);
        }
    }
}
