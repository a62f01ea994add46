using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The two halves of a species' random 64-bit key, for as many species as a vector holds.</summary>
internal readonly record struct SpeciesKeys(Vector<int> Low, Vector<int> High)
{
    [MethodImpl(AggressiveInlining)]
    public static SpeciesKeys Repeat(ulong key) => new(new((int)key), new((int)(key >> 32)));

    /// <summary>Reads the halves apart, as a load can fill a vector at no further cost. All of .NET is little-endian.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SpeciesKeys Repeat(RawSpan<ulong> keys, nint slot) =>
        new(new(keys.As<int>()[2 * slot]), new(keys.As<int>()[2 * slot + 1]));

    [MethodImpl(AggressiveInlining)]
    public static SpeciesKeys From(RawSpan<ulong> keys, nint slot)
    {
        Vector<ulong> lower = keys.VectorAt(slot),
            upper = keys.VectorAt(slot + Vector<ulong>.Count);
        if (Avx2.IsSupported && Vector<int>.Count == 8)
        {
            Vector256<float> left = lower.AsVector256().AsSingle();
            Vector256<float> right = upper.AsVector256().AsSingle();
            return new(
                Avx2.Permute4x64(Avx.Shuffle(left, right, 0b10_00_10_00).AsInt64(), 0b11_01_10_00).AsInt32().AsVector(),
                Avx2.Permute4x64(Avx.Shuffle(left, right, 0b11_01_11_01).AsInt64(), 0b11_01_10_00).AsInt32().AsVector()
            );
        }

        return new(Vector.Narrow(lower, upper).As<uint, int>(), Vector.Narrow(lower >>> 32, upper >>> 32).As<uint, int>());
    }
}

/// <summary>
/// Turns the keys of two species into their interaction, in 32-bit lanes because only those multiply fast on every processor.
/// A landscape seed's landscape never changes, so neither may any result here.
/// </summary>
internal readonly struct PairHash(InteractionDistribution distribution)
{
    /// <summary>Strengths are odd multiples of limit / 2^24: never zero, symmetric, and exact in single precision.</summary>
    public const double GridStep = 1.0 / (1 << 24);

    /// <summary>
    /// Up to this many individuals a sum of strengths is a whole number below 2^53, and so the same in any order.
    /// </summary>
    public const double ExactlySummed = 1 << 29;

    private readonly Vector<int> linkThreshold = new((int)(Math.Round(distribution.Connectance * (1 << 30)) - (1 << 29)));
    private readonly bool triangular = distribution.Shape == InteractionShape.Triangular;

    /// <summary>The interaction that one unit of <see cref="Strength"/> stands for.</summary>
    public double Unit { get; } = distribution.Limit * GridStep;

    /// <summary>A mask of the linked pairs; the same in either order.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> Linked(SpeciesKeys one, SpeciesKeys other) =>
        Vector.LessThan(Mix(one.Low + other.Low, one.High + other.High) >> 2, linkThreshold);

    /// <summary>An odd integer between -2^24 and 2^24 that follows from two random words.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> Strength(Vector<int> x, Vector<int> y)
    {
        Vector<int> first = UniformStrength(x, y);
        if (!triangular)
        {
            return first;
        }

        // The smaller in size of two uniform variates is triangular.
        Vector<int> second = UniformStrength(y ^ new Vector<int>(0x3C6EF372), x);
        return Vector.ConditionalSelect(Vector.LessThan(Vector.Abs(second), Vector.Abs(first)), second, first);
    }

    /// <summary>Adds strengths times the populations from <paramref name="slot"/> on to the lanes of a sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<double> Add(Vector<double> sum, Vector<int> strengths, RawSpan<double> populations, nint slot)
    {
        (Vector<double> lower, Vector<double> upper) = Simd.ToDoubles(strengths);
        return sum + Vector.FusedMultiplyAdd(lower, populations.VectorAt(slot), upper * populations.VectorAt(slot + Lanes.Count));
    }

    /// <summary>Writes the interactions that some strengths stand for.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Write(Vector<int> strengths, RawSpan<double> target)
    {
        (Vector<double> lower, Vector<double> upper) = Simd.ToDoubles(strengths);
        target.Write(0, lower * Unit);
        target.Write(Vector<double>.Count, upper * Unit);
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> UniformStrength(Vector<int> x, Vector<int> y) => (Mix(x, y) >> 7) | Vector<int>.One;

    /// <summary>Only the high bits are well mixed. The multipliers are from Wellons's search for low-bias hashes.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Mix(Vector<int> x, Vector<int> y)
    {
        x *= new Vector<int>(0x7FEB352D);
        x = ((x ^ (x >>> 16)) + y) * new Vector<int>(0x21F0AAAD);
        return (x ^ (x >>> 15)) * new Vector<int>(0x735A2D97);
    }
}
