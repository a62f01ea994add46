using System.Numerics;

namespace Coevo;

/// <summary>The two halves of a species' random 64-bit key, for as many species as a vector holds.</summary>
internal readonly record struct SpeciesKeys(Vector<int> Low, Vector<int> High)
{
    [MethodImpl(AggressiveInlining)]
    public static SpeciesKeys Repeat(ulong key) => new(new((int)key), new((int)(key >> 32)));

    [MethodImpl(AggressiveInlining)]
    public static SpeciesKeys Repeat(int[] low, int[] high, int slot) => new(new(low.At(slot)), new(high.At(slot)));

    [MethodImpl(AggressiveInlining)]
    public static SpeciesKeys From(int[] low, int[] high, int slot) => new(low.VectorAt(slot), high.VectorAt(slot));
}

/// <summary>
/// Turns the keys of two species into their interaction, in 32-bit lanes because only those multiply fast on every processor.
/// A landscape seed's landscape never changes, so neither may any result here.
/// </summary>
internal readonly struct PairHash(InteractionDistribution distribution)
{
    /// <summary>Strengths are odd multiples of limit / 2^24: never zero, symmetric, and exact in single precision.</summary>
    public const double GridStep = 1.0 / (1 << 24);

    private readonly int linkThreshold = (int)(Math.Round(distribution.Connectance * (1 << 30)) - (1 << 29));
    private readonly bool triangular = distribution.Shape == InteractionShape.Triangular;

    /// <summary>The interaction that one unit of <see cref="Strength"/> stands for.</summary>
    public double Unit { get; } = distribution.Limit * GridStep;

    /// <summary>A mask of the linked pairs; the same in either order.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> Linked(SpeciesKeys one, SpeciesKeys other) =>
        Vector.LessThan(Mix(one.Low + other.Low, one.High + other.High) >> 2, new(linkThreshold));

    /// <summary>An odd integer between -2^24 and 2^24 that follows from two random words.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> Strength(Vector<int> x, Vector<int> y)
    {
        Vector<int> first = (Mix(x, y) >> 7) | Vector<int>.One;
        if (!triangular)
        {
            return first;
        }

        // The smaller in size of two uniform variates is triangular.
        Vector<int> second = (Mix(y ^ new Vector<int>(0x3C6EF372), x) >> 7) | Vector<int>.One;
        return Vector.ConditionalSelect(Vector.LessThan(Vector.Abs(second), Vector.Abs(first)), second, first);
    }

    /// <summary>Only the high bits are well mixed. The multipliers are from Wellons's search for low-bias hashes.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Mix(Vector<int> x, Vector<int> y)
    {
        x *= new Vector<int>(0x7FEB352D);
        x = ((x ^ (x >>> 16)) + y) * new Vector<int>(0x21F0AAAD);
        return (x ^ (x >>> 15)) * new Vector<int>(0x735A2D97);
    }
}
