using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The variates of <see cref="LogisticStream"/> in single precision. The exact one is worked out on demand.</summary>
internal sealed class RoughLogisticStream(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    /// <summary>
    /// No rough variate is further from the exact one. The series lacks less than 1.3e-5, as |s| is at most 1/3. The variate is
    /// below 37 in size, so the three roundings of that size add at most 2e-6 each, and all others together less than 1e-6.
    /// </summary>
    public const double Error = 2e-5;

    private const int BitsOfOne = 0x3F80_0000;
    private const int FractionBits = 23;

    private readonly double[] uniforms = new double[BlockLength];

    /// <summary>The exact value of the variate that was taken last.</summary>
    [MethodImpl(AggressiveInlining)]
    public double LastExactly()
    {
        double uniform = uniforms[(Position - 1) % BlockLength];
        return PortableMath.Log(uniform / (1 - uniform));
    }

    /// <summary>
    /// With u = 2^j a and 1 - u = 2^k b, the variate is (j - k) ln 2 + 2 artanh s, where s = (a - b) / (a + b).
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    protected override void Transform<T>()
    {
        RawSpan<double> values = Values,
            kept = uniforms;
        Vector<int> fraction = new((1 << FractionBits) - 1),
            one = new(BitsOfOne);
        for (nint i = 0; i < BlockLength; i += Vector<float>.Count)
        {
            Vector<double> lower = values.VectorAt(i),
                upper = values.VectorAt(i + Vector<double>.Count);
            kept.Write(i, lower);
            kept.Write(i + Vector<double>.Count, upper);
            Vector<int> chance = Vector.Narrow(lower, upper).As<float, int>(),
                rest = Vector.Narrow(Vector<double>.One - lower, Vector<double>.One - upper).As<float, int>();
            Vector<float> a = ((chance & fraction) | one).As<int, float>(),
                b = ((rest & fraction) | one).As<int, float>(),
                s = (a - b) / (a + b),
                square = s * s;
            Vector<float> series = new Vector<float>(2f / 5) + square * (2f / 7);
            series = Vector.MultiplyAddEstimate(series, square, new(2f / 3));
            series = Vector.MultiplyAddEstimate(series, square, new(2f));
            Vector<float> powers = Vector.ConvertToSingle((chance >> FractionBits) - (rest >> FractionBits));
            new Singles(Vector.MultiplyAddEstimate(powers, new(0.69314718f), s * series)).Store(values, i);
        }
    }
}
