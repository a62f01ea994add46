using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Exact binomial draws for many species at once. Each draw is the <see cref="BinomialQuantile"/> of one uniform variate and
/// the exact chance. The vector code only finds that same number sooner: it works with rough numbers, bounds their errors, and
/// hands over every draw that these errors could change.
/// </summary>
internal sealed class BinomialSampler(ulong seed, SeedUse use) : RandomStream(seed, use)
{
    private const int Batch = 64;

    /// <summary>Room for the <see cref="PendingDraws{T}"/> of one batch.</summary>
    private readonly double[] batch = new double[6 * Batch];

    /// <summary>Draws the first <paramref name="count"/> elements, whose trials add up to <paramref name="total"/>.</summary>
    /// <remarks>The padding of the trials must be 0. That of the successes then becomes 0, up to a multiple of four.</remarks>
    [MethodImpl(AggressiveInlining)]
    public void Draw<TChances>(double[] trials, double total, TChances chances, double[] successes, int count)
        where TChances : struct, IChances
    {
        for (int start = 0; start < count; start += Batch)
        {
            int length = Math.Min(Batch, count - start);
            RawSpan<double> n = ((RawSpan<double>)trials).From(start),
                u = ((RawSpan<double>)Values).From(Take(length)),
                k = ((RawSpan<double>)successes).From(start);
            ulong decided =
                Singles.Suit(total, count)
                    ? Decide<TChances, Singles>(n, chances, start, u, k, length)
                    : Decide<TChances, Lanes>(n, chances, start, u, k, length);
            ulong open = ~decided & Simd.LowBits(length);
            if (open != 0)
            {
                DrawExactly(n, chances, start, u, k, open);
            }
        }
    }

    /// <summary>
    /// Draws one batch, whose chances begin at <paramref name="start"/>. Returns a flag for each draw that is certain.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public ulong Decide<TChances, T>(
        RawSpan<double> trials,
        TChances chances,
        int start,
        RawSpan<double> uniforms,
        RawSpan<double> successes,
        int count
    )
        where TChances : struct, IChances
        where T : struct, IRoughLanes<T>
    {
        // As one method, the passes would be too large for the JIT to inline their arithmetic.
        RawSpan<PendingDraws<T>> draws = ((RawSpan<double>)batch).As<PendingDraws<T>>();
        int padded = (count + 3) & -4;
        Bracket<TChances, T>(draws, Prepare(draws, trials, chances, start, uniforms, padded));
        return CountFew<TChances, T>(draws, successes, padded);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void DrawExactly<TChances>(
        RawSpan<double> trials,
        TChances chances,
        int start,
        RawSpan<double> uniforms,
        RawSpan<double> successes,
        ulong open
    )
        where TChances : struct, IChances
    {
        for (; open != 0; open &= open - 1)
        {
            int i = BitOperations.TrailingZeroCount(open);
            successes[i] = BinomialQuantile.At(trials[i], chances.Exact(start + i), uniforms[i]);
        }
    }

    /// <summary>Returns a flag for each draw that may have more than a few successes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static ulong Prepare<TChances, T>(
        RawSpan<PendingDraws<T>> draws,
        RawSpan<double> trials,
        TChances chances,
        nint start,
        RawSpan<double> uniforms,
        nint count
    )
        where TChances : struct, IChances
        where T : struct, IRoughLanes<T>
    {
        ulong large = 0;
        for (nint i = 0, register = 0; i < count; i += T.Count, register++)
        {
            T p = chances.Rough(start + i, out T doubt),
                n = T.Load(trials, i),
                u = T.Load(uniforms, i);
            ref PendingDraws<T> some = ref draws[register];
            some.Trials = n;
            some.Chance = p;
            some.Doubt = doubt;
            some.Uniform = u;
            some.IsBracketed = 0.0;
            large |= (n > FewBirths.MostBirths + 1).Flags << (int)i;
        }

        return large;
    }

    /// <summary>Writes the successes of either method, and returns a flag for each draw that is certain.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static ulong CountFew<TChances, T>(RawSpan<PendingDraws<T>> draws, RawSpan<double> successes, nint count)
        where TChances : struct, IChances
        where T : struct, IRoughLanes<T>
    {
        ulong decided = 0;
        for (nint i = 0, register = 0; i < count; i += T.Count, register++)
        {
            ref PendingDraws<T> some = ref draws[register];
            T k = FewBirths.Quantile<TChances, T>(some.Trials, some.Chance, some.Doubt, some.Uniform, out T certain);
            T.Select(some.IsBracketed, some.Bracketed, k).Store(successes, i);
            decided |= (certain | some.IsBracketed).Flags << (int)i;
        }

        return decided;
    }

    /// <summary>
    /// Takes the registers with a large draw, and not those with an open one. The trials are known early, so that a wrong
    /// prediction of the loop wastes little.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Bracket<TChances, T>(RawSpan<PendingDraws<T>> draws, ulong large)
        where TChances : struct, IChances
        where T : struct, IRoughLanes<T>
    {
        while (large != 0)
        {
            nint i = BitOperations.TrailingZeroCount(large) & -T.Count;
            large &= ~(Simd.LowBits(T.Count) << (int)i);
            ref PendingDraws<T> some = ref draws[(nint)((nuint)i / (nuint)T.Count)];
            T k = BinomialBracket.Quantile<TChances, T>(some.Trials, some.Chance, some.Doubt, some.Uniform, out T certain);
            some.Bracketed = k;
            some.IsBracketed = certain;
        }
    }

    /// <summary>It holds as many draws as a register holds.</summary>
    private struct PendingDraws<T>
    {
        public T Trials;
        public T Chance;
        public T Doubt;
        public T Uniform;
        public T Bracketed;
        public T IsBracketed;
    }
}
