namespace Coevo.Analysis;

/// <summary>A stretch of an axis, with both ends.</summary>
internal readonly record struct Interval(double From, double To)
{
    public static Interval Everything => new(0, double.PositiveInfinity);

    public bool Contains(double value) => value >= From && value <= To;

    /// <summary>Which of some equal slices holds a whole number, from 0.</summary>
    public long SliceOf(double value, int slices) => (long)((value - From) * slices / (To - From + 1));
}
