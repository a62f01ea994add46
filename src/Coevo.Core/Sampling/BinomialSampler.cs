using System.Numerics;
using Coevo.Kernels;

namespace Coevo.Sampling;

/// <summary>
/// Exact binomial draws for many species at once. Each draw is the <see cref="BinomialQuantile"/> of one uniform variate;
/// the vector code only finds that same number sooner, and hands over every lane that it cannot decide.
/// </summary>
internal sealed class BinomialSampler(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    private const int Batch = 64;

    private readonly double[] normals = new double[BlockLength + Simd.Padding];

    /// <summary>Draws the first <paramref name="count"/> elements; the padding of <paramref name="trials"/> must be 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Draw(double[] trials, double[] chances, double[] successes, int count)
    {
        for (int start = 0; start < count; start += Batch)
        {
            int length = Math.Min(Batch, count - start),
                first = Take(length);
            RawSpan<double> n = trials,
                p = chances,
                k = successes;
            ulong open = Simd.Wide
                ? Decide<Lanes512>(n.From(start), p.From(start), k.From(start), length, first)
                : Decide<Lanes>(n.From(start), p.From(start), k.From(start), length, first);
            for (open &= Simd.LowBits(length); open != 0; open &= open - 1)
            {
                int i = BitOperations.TrailingZeroCount(open);
                successes[start + i] = BinomialQuantile.At(trials[start + i], chances[start + i], Values[first + i]);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Transform<T>()
    {
        RawSpan<double> uniforms = Values,
            quantiles = normals;
        for (nint i = 0; i < BlockLength; i += T.Count)
        {
            NormalQuantile.Rough(T.Load(uniforms, i)).Store(quantiles, i);
        }
    }

    /// <summary>Returns a flag for each draw that is still open.</summary>
    [MethodImpl(AggressiveOptimization)]
    private ulong Decide<T>(RawSpan<double> trials, RawSpan<double> chances, RawSpan<double> successes, nint count, nint first)
        where T : struct, ILanes<T>
    {
        RawSpan<double> uniforms = ((RawSpan<double>)Values).From(first),
            quantiles = ((RawSpan<double>)normals).From(first);
        ulong open = 0;
        for (nint i = 0; i < count; i += T.Count)
        {
            T n = T.Load(trials, i),
                p = T.Load(chances, i);
            T k = FewBirths.Quantile(n, p, T.Load(uniforms, i), out T found);
            if (found.Flags != Simd.LowBits(T.Count))
            {
                T centre = BinomialBracket.Centre(n, p, T.Load(quantiles, i), NormalQuantile.RoughError, out T margin);
                T floor = T.Floor(centre);
                T certain = (T.Abs(centre - floor - 0.5) < 0.5 - margin) & (n * (p * (1.0 - p)) > BinomialBracket.LeastVariance);
                k = T.Select(found, k, floor);
                open |= ((found | certain).Flags ^ Simd.LowBits(T.Count)) << (int)i;
            }

            k.Store(successes, i);
        }

        return open;
    }
}
