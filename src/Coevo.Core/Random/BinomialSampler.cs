using System.Numerics;

namespace Coevo;

/// <summary>
/// Exact binomial draws for many species at once. Each draw is the <see cref="BinomialQuantile"/> of one uniform variate;
/// the vector code only finds that same number sooner, and hands over every lane that it cannot decide.
/// </summary>
internal sealed class BinomialSampler(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    private const int Batch = 64;

    private readonly double[] normals = new double[BlockLength + Simd.Padding];

    /// <summary>Draws the first <paramref name="count"/> elements; the padding of <paramref name="trials"/> must be 0.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw(double[] trials, double[] chances, double[] successes, int count)
    {
        for (int start = 0; start < count; start += Batch)
        {
            int end = Math.Min(start + Batch, count),
                offset = Take(end - start) - start;
            ulong decided = Simd.Wide
                ? Decide<Lanes512>(trials, chances, successes, start, end, offset)
                : Decide<Lanes>(trials, chances, successes, start, end, offset);
            for (ulong open = ~decided & Simd.LowBits(end - start); open != 0; open &= open - 1)
            {
                int i = start + BitOperations.TrailingZeroCount(open);
                successes[i] = BinomialQuantile.Of(trials[i], chances[i], Values[offset + i]);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Transform<T>()
    {
        double[] uniforms = Values,
            quantiles = normals;
        for (int i = 0; i < BlockLength; i += T.Count)
        {
            NormalQuantile.Rough(T.Load(uniforms, i)).Store(quantiles, i);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private ulong Decide<T>(double[] trials, double[] chances, double[] successes, int start, int end, int offset)
        where T : struct, ILanes<T>
    {
        double[] uniforms = Values,
            quantiles = normals;
        ulong decided = 0;
        for (int i = start; i < end; i += T.Count)
        {
            T n = T.Load(trials, i),
                p = T.Load(chances, i),
                u = T.Load(uniforms, offset + i),
                q = 1.0 - p;

            // Most species are one or two mutants: F(0) = q or q², and F(1) = 1 - p² for two.
            T two = n > 1.5,
                tiny = n < 2.5;
            T direct = T.Min(n, ((u > T.Select(two, q * q, q)) & 1.0) + ((u > 1.0 - p * p) & 1.0));

            T centre = BinomialBracket.Centre(n, p, T.Load(quantiles, offset + i), NormalQuantile.RoughError, out T margin);
            T k = T.Floor(centre);
            T certain = (T.Abs(centre - k - 0.5) + margin < 0.5) & (n * (p * q) > BinomialBracket.LeastVariance);

            T.Select(tiny, direct, k).Store(successes, i);
            decided |= (tiny | certain).Flags << (i - start);
        }

        return decided;
    }
}
