using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// A birth happens if a logistic variate z lies below the score H. Whole sums and a rough z decide that, unless the lead
/// N (H - z) that they give is within its doubt. Then the full sums and the exact z decide.
/// </summary>
internal ref struct LinearRule : IBirthRule
{
    /// <summary>The room between the highest score and the ceiling. It decides only the speed.</summary>
    private const double Headroom = 0.15;

    private readonly LastingRoster roster;
    private readonly RoughLogisticStream births;
    private readonly RawSpan<float> variates;
    private readonly RawSpan<int> sums;
    private readonly nint width;

    /// <summary>Where the sums of B begin. Without a B, those of A stand in with the weight 0.</summary>
    private readonly nint second;

    /// <summary>The weights a and b are those of one unit here.</summary>
    private readonly ScoreWeights weights;
    private double doubt;

    /// <summary>It is infinite while every trial is visited.</summary>
    private double ceiling;
    private bool hasCeiling;

    [MethodImpl(AggressiveInlining)]
    public LinearRule(LastingRoster roster, RoughLogisticStream births)
    {
        this.roster = roster;
        this.births = births;
        variates = births.PeekRough();
        WholeSums whole = roster.Whole;
        sums = whole.Sums;
        width = whole.Width;
        second = width - whole.Room;
        ScoreWeights exact = roster.Score.Weights;
        weights = exact with { A = exact.A * whole.UnitOf(0), B = second == 0 ? 0 : exact.B * whole.UnitOf(1) };
    }

    public readonly bool SetsDeaths => false;

    [MethodImpl(AggressiveInlining)]
    public ulong Begin<T>(nint total, int steps)
        where T : struct, ILanes<T>
    {
        doubt = roster.Caution * DoubtAt(total + Lineup.Batch);

        // One event moves a score by at most a / N times the largest element, which is near 2^31 / N units.
        double size = total;
        hasCeiling = second == 0 && weights.A > 0 && weights.A * int.MaxValue < Headroom * size * size && doubt < size;
        if (!hasCeiling)
        {
            return ulong.MaxValue;
        }

        RawSpan<int> masks = roster.Whole.Masks;
        Vector<int> highest = new(int.MinValue);
        for (nint i = 0; i < width; i += Vector<int>.Count)
        {
            highest = Vector.Max(highest, Vector.Min(sums.VectorAt(i), masks.VectorAt(i)));
        }

        float rounded = (float)((Simd.Highest(highest) * weights.A + doubt) / size + weights.Shared(size) + Headroom);
        ceiling = rounded;
        ulong flags = 0;
        for (int i = 0; i < Lineup.Batch; i += Vector<float>.Count)
        {
            flags |= Simd.Flags(Vector.LessThan(variates.VectorAt(i), new(rounded))) << i;
        }

        return flags;
    }

    [MethodImpl(AggressiveInlining)]
    public bool Change<T>(nint slot, nint isBirth, nint total)
        where T : struct, ILanes<T>
    {
        if (!hasCeiling)
        {
            WholeSums.Add<T>(sums, width, slot, isBirth);
            return false;
        }

        // Up to this sum, the lead over a variate at the ceiling is below minus the doubt.
        double size = total;
        int limit = double.ConvertToIntegerNative<int>((size * (ceiling - weights.Shared(size)) - doubt) / weights.A);
        if (!WholeSums.Add<T>(sums, width, slot, isBirth, roster.Whole.Masks, limit))
        {
            return false;
        }

        hasCeiling = false;
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly bool Refuses(nint slot, nint isBirth, nint total, nint step)
    {
        double size = total;
        double lead = sums[slot] * weights.A + size * (sums[second + slot] * weights.B + (weights.Shared(size) - variates[step]));
        if ((isBirth & Simd.OneIf(lead < -doubt)) != 0)
        {
            return true;
        }

        return (isBirth & Simd.OneIf(!(lead > doubt))) != 0 && roster.ScoreOf(slot, size) <= births.ExactAt(step);
    }

    public readonly bool Spares(nint slot, double variate) => false;

    /// <summary>
    /// How far the lead can be from that of the full sums, among at most that many individuals.
    /// A whole sum is off by N / 2 units, as each individual adds a rounded element. One more unit covers the limit of the ceiling,
    /// which is cut to a whole number. Another covers all rounding of doubles in terms of at most 2^31 units: that of 4,096 terms
    /// of a full sum is 2^-7 units. The shared part has a few roundings of 2^-53 on either side, and z has its own error.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly double DoubtAt(double size)
    {
        double ofSums = (Math.Abs(weights.A) + size * Math.Abs(weights.B)) * (size / 2 + 2);
        double shared = Math.Abs(weights.C0) + size * (Math.Abs(weights.C1) + size * Math.Abs(weights.C2));
        return ofSums + size * (1e-14 * shared + RoughLogisticStream.Error);
    }
}
