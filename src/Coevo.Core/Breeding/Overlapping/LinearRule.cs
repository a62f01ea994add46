using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// A birth happens if a logistic variate z lies below the score H. The lead is N (H - z), from whole sums and a rough z.
/// </summary>
internal ref struct LinearRule : IBirthRule
{
    // These decide only the speed. A ceiling lies this many events above the highest score, and pays if an event moves it little.
    private const double Headroom = 3;
    private const double CalmEvent = 0.15;

    private readonly RawSpan<int> sums;
    private readonly nint width;

    /// <summary>Where the sums of B begin. Without a B, those of A stand in with the weight 0.</summary>
    private readonly nint second;

    /// <summary>Here a and b are the weights of one unit.</summary>
    private readonly ScoreWeights weights;
    private readonly double perWeight;
    private double ceiling;

    /// <summary>N b and N (c0 + c1 N + c2 N²), which change only with an event.</summary>
    private double weightOfB;
    private double shared;

    /// <param name="total">N.</param>
    /// <param name="most">The number of individuals that will not be passed.</param>
    [MethodImpl(AggressiveInlining)]
    public LinearRule(WholeSums whole, ScoreWeights exact, double total, double most, double caution)
    {
        sums = whole.Sums;
        width = whole.Width;
        second = width - whole.Room;
        weights = exact with { A = exact.A * whole.UnitOf(0), B = second == 0 ? 0 : exact.B * whole.UnitOf(1) };
        perWeight = 1 / weights.A;
        Doubt = caution * DoubtAmong(most);
        Weigh(total);
    }

    public readonly bool SetsDeaths => false;

    public double Doubt { get; }

    /// <summary>Whether a ceiling would last.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly bool IsCalm(double total) => second == 0 && weights.A > 0 && LargestEvent(total) < CalmEvent && Doubt < total;

    /// <summary>It is only for a rule that <see cref="IsCalm"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public double SetCeiling(double total) =>
        ceiling = (WholeSums.Highest(sums, width) * weights.A + 2 * Doubt + shared) / total + Headroom * LargestEvent(total);

    [MethodImpl(AggressiveInlining)]
    public readonly double Lead(nint slot, double change, double total, double variate) =>
        double.MultiplyAddEstimate(sums[slot], weights.A, Lineup.SureIfDeath(shared - total * variate, change));

    /// <summary>The lead of a birth, also where there is a B.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly double Lead(nint slot, double total, double variate) =>
        double.MultiplyAddEstimate(
            sums[slot],
            weights.A,
            double.MultiplyAddEstimate(sums[second + slot], weightOfB, shared - total * variate)
        );

    [MethodImpl(AggressiveInlining)]
    public bool Follow<T>(nint slot, nint isBirth, double total)
        where T : struct, ILanes<T>
    {
        // Up to this sum, the lead over a variate at the ceiling is below minus the doubt.
        Weigh(total);
        int limit = double.ConvertToIntegerNative<int>((total * ceiling - Doubt - shared) * perWeight);
        return WholeSums.AddWithLimit<T>(sums, width, slot, isBirth, limit);
    }

    /// <summary>Follows a birth or a death where there is no ceiling.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Follow<T>(nint slot, bool isBirth, double total)
        where T : struct, ILanes<T>
    {
        Weigh(total);
        WholeSums.Add<T>(sums, width, slot, isBirth);
    }

    /// <summary>One event moves a score by at most a / N times the largest element, which is near 2^31 / N units.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly double LargestEvent(double total) => weights.A * int.MaxValue / (total * total);

    [MethodImpl(AggressiveInlining)]
    private void Weigh(double total)
    {
        weightOfB = total * weights.B;
        shared = total * weights.Shared(total);
    }

    /// <summary>
    /// How far a lead can be from that of the full sums. A whole sum is off by at most N / 2 units, as each individual adds one
    /// rounded element. A further unit covers the limit of the ceiling, which is cut to a whole number. Another covers the
    /// rounding of doubles in terms of up to 2^31 units, of which that of the 4,096 terms of a full sum is the largest, with 2^-7
    /// units. The shared part has fewer than twenty roundings of 2^-53, and z has its own error.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly double DoubtAmong(double total)
    {
        double ofSums = (Math.Abs(weights.A) + total * Math.Abs(weights.B)) * (total / 2 + 2);
        double sizeOfShared = Math.Abs(weights.C0) + total * (Math.Abs(weights.C1) + total * Math.Abs(weights.C2));
        return ofSums + total * (1e-14 * sizeOfShared + RoughLogisticStream.Error);
    }
}
