using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Variates z = ln(u / (1 - u)). The event u &lt; 1 / (1 + exp(-Δ)) is z &lt; Δ, which takes no exponential.</summary>
internal sealed class LogisticStream(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    [MethodImpl(AggressiveOptimization)]
    protected override void Transform<T>()
    {
        RawSpan<double> values = Values;
        for (nint i = 0; i < BlockLength; i += T.Count)
        {
            T uniform = T.Load(values, i);
            PortableMath.Log(uniform / (1.0 - uniform)).Store(values, i);
        }
    }
}
