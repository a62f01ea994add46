using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Uniform variates on (0, 1), made a block at a time by eight interleaved xoshiro256++ generators (Blackman and Vigna 2021).
/// Each block is seeded afresh from its number, so the whole state of a stream is its <see cref="Position"/>.
/// </summary>
internal class RandomStream(ulong seed, SeedUse use)
{
    public const int BlockLength = 512;

    private const int Generators = 8;

    private readonly double[] stateBits = new double[4 * Generators];
    private Seeds seeds = new(seed, use);
    private long block = -1;
    private int used = BlockLength;
    private long mark;

    /// <summary>The current block.</summary>
    public double[] Values { get; } = new double[BlockLength + 2 * Simd.Padding];

    /// <summary>The values that are next, without taking them. <see cref="Refill"/> says how many there are.</summary>
    public RawSpan<double> Ahead
    {
        [MethodImpl(AggressiveInlining)]
        get => ((RawSpan<double>)Values).From(used);
    }

    public long Position
    {
        get => block * BlockLength + used;
        set
        {
            Fill(value / BlockLength);
            used = (int)(value % BlockLength);
        }
    }

    /// <summary>Sets as many streams as there are positions.</summary>
    public static void Move(RandomStream[] streams, long[] positions)
    {
        foreach ((RandomStream stream, long position) in streams.Zip(positions))
        {
            stream.Position = position;
        }
    }

    /// <summary>Notes the positions to which <see cref="Rewind"/> returns.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Mark(RandomStream[] streams)
    {
        foreach (RandomStream stream in streams)
        {
            stream.mark = stream.Position;
        }
    }

    public static void Rewind(RandomStream[] streams) => Array.ForEach(streams, stream => stream.Position = stream.mark);

    /// <summary>Goes to the start of the stream of another seed.</summary>
    public void Reseed(ulong other)
    {
        seeds = new Seeds(other, use);
        Position = 0;
    }

    [MethodImpl(AggressiveInlining)]
    public double Next() => Values.At(Take(1));

    /// <summary>Reserves <paramref name="count"/> adjacent <see cref="Values"/> and returns the index of the first.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Take(int count)
    {
        if (used + count > BlockLength)
        {
            Fill(block + 1);
        }

        used += count;
        return used - count;
    }

    /// <summary>The values that are next, without taking them: at least one, up to the end of their block.</summary>
    [MethodImpl(AggressiveInlining)]
    public RawSpan<double> Peek(out int count)
    {
        count = Refill();
        return Ahead;
    }

    /// <summary>Makes the next block if this one is used up, and returns the number of values that are left.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Refill()
    {
        if (used == BlockLength)
        {
            Fill(block + 1);
        }

        return BlockLength - used;
    }

    /// <summary>Takes that many of the values from <see cref="Peek"/>.</summary>
    public void Skip(int count) => used += count;

    /// <summary>Lets a subclass turn each new block of uniforms into other variates.</summary>
    protected virtual void Transform<T>()
        where T : struct, ILanes<T>
    { }

    [MethodImpl(AggressiveOptimization)]
    private void Fill(long number)
    {
        block = number;
        used = 0;
        for (int i = 0; i < stateBits.Length; i += Vector<ulong>.Count)
        {
            var indices = Vector<ulong>.Indices + new Vector<ulong>((ulong)(number * stateBits.Length + i));
            ((RawSpan<double>)stateBits).Write(i, seeds.At(indices));
        }

        if (Simd.Wide)
        {
            Generate<Lanes512>();
            Transform<Lanes512>();
        }
        else
        {
            Generate<Lanes>();
            Transform<Lanes>();
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Generate<T>()
        where T : struct, ILanes<T>
    {
        RawSpan<double> values = Values;
        for (int lane = 0; lane < Generators; lane += T.Count)
        {
            T s0 = T.Load(stateBits, lane),
                s1 = T.Load(stateBits, Generators + lane);
            T s2 = T.Load(stateBits, 2 * Generators + lane),
                s3 = T.Load(stateBits, 3 * Generators + lane);
            for (nint i = lane; i < BlockLength; i += Generators)
            {
                T sum = T.AddBits(s0, s3),
                    word = T.AddBits((sum << 23) | (sum >>> 41), s0),
                    carry = s1 << 17;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= carry;
                s3 = (s3 << 45) | (s3 >>> 19);

                // The midpoints of 2^52 equal cells: never 0 or 1, and 1 - u is exact.
                (((word >>> 12) | 1.0) - (1 - 1.0 / (1L << 53))).Store(values, i);
            }
        }
    }
}
