using System.Numerics;

namespace Coevo;

/// <summary>
/// A number that offspring inherit, and that mutates in small steps. It takes the values start + k step within its range, and
/// the whole number k is its level. The level is a field of the genome, in which 0 stands for the start.
/// </summary>
internal sealed class InheritedTrait
{
    /// <summary>A trait has at most this many values, so that a double tells them all apart.</summary>
    public const double MostLevels = 1L << 48;

    private readonly ulong mask;
    private readonly double scale = 1;
    private readonly double scaledStart;
    private readonly double scaledStep;

    /// <param name="shift">The number of bits below its field.</param>
    public InheritedTrait(string name, double start, double step, (double Lowest, double Highest) range, int shift)
    {
        Name = name;
        Step = step;
        Range = range;
        Shift = shift;

        // An end that is a whole number of steps away belongs to the range, however the quotient is rounded.
        LowestLevel = (long)Math.Ceiling((range.Lowest - start) / step - 1e-9);
        HighestLevel = (long)Math.Floor((range.Highest - start) / step + 1e-9);
        Bits = 64 - BitOperations.LeadingZeroCount((ulong)Levels - 1);
        mask = (1UL << Bits) - 1;

        // Counted in units of their last decimal, the values are those that a person would write: 0.3, not 0.30000000000000004.
        while (scale <= 1e12 && !(IsWhole(start * scale) && IsWhole(step * scale)))
        {
            scale *= 10;
        }

        (scaledStart, scaledStep, scale) =
            scale <= 1e12 ? (Math.Round(start * scale), Math.Round(step * scale), scale) : (start, step, 1);
    }

    public string Name { get; }

    public double Step { get; }

    public (double Lowest, double Highest) Range { get; }

    /// <summary>The standard deviation of a mutation.</summary>
    public required double Deviation { get; init; }

    /// <summary>The difference below which two values are much alike.</summary>
    public required double Resolution { get; init; }

    public int Shift { get; }

    public int Bits { get; }

    public long LowestLevel { get; }

    public long HighestLevel { get; }

    public long Levels => HighestLevel - LowestLevel + 1;

    /// <summary>The standard deviation of a mutation, in steps.</summary>
    public double Spread => Deviation / Step;

    /// <summary>Whether its field in this genome stands for a level.</summary>
    public bool IsValidIn(ulong genome) => (long)((genome >> Shift) & mask) < Levels;

    public long LevelIn(ulong genome)
    {
        long field = (long)((genome >> Shift) & mask);
        return field > HighestLevel ? field - Levels : field;
    }

    public double ValueIn(ulong genome) => ValueAt(LevelIn(genome));

    public double ValueAt(long level) => Math.Clamp((scaledStart + level * scaledStep) / scale, Range.Lowest, Range.Highest);

    public long LevelNearest(double value) =>
        Math.Clamp((long)Math.Round((value * scale - scaledStart) / scaledStep), LowestLevel, HighestLevel);

    public ulong WithLevel(ulong genome, long level) =>
        (genome & ~(mask << Shift)) | ((ulong)(level < 0 ? level + Levels : level) << Shift);

    /// <summary>A mutation that would leave the range changes nothing.</summary>
    public ulong Mutated(ulong genome, long steps)
    {
        long level = LevelIn(genome) + steps;
        return level >= LowestLevel && level <= HighestLevel ? WithLevel(genome, level) : genome;
    }

    /// <summary>Turns a uniform variate into the steps of one mutation.</summary>
    public long StepsAt(double uniform) => (long)Math.Round(Spread * NormalQuantile.Precise(uniform));

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-15 * Math.Abs(value);
}
