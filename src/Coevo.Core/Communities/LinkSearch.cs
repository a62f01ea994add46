using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Lists the linked pairs of a community, a batch at a time, with what is needed to hash their strengths.</summary>
internal sealed class LinkSearch
{
    /// <summary>A batch ends with the row that passes this many pairs, linked or not, so that it stays in the cache.</summary>
    private const int Batch = 1024;

    /// <summary>For each byte, the positions of its set bits, in the upper halves of the lanes.</summary>
    private static readonly Vector256<int>[] Positions = Tabulate();

    private ulong[] keys = [];
    private Run[] runs = [];
    private int[] lows = [],
        highs = [],
        producers = [];

    public int Count { get; private set; }

    /// <summary>The bits of a <see cref="FeedingPair"/> in which the younger eats the elder.</summary>
    public int[] Pairs { get; private set; } = [];

    public ulong[] YoungerKeys { get; private set; } = [];

    public ulong[] ElderKeys { get; private set; } = [];

    /// <summary>1 if only the elder is a producer, -1 if only the younger is, and otherwise 0.</summary>
    public int[] Roles { get; private set; } = [];

    [MethodImpl(AggressiveOptimization)]
    public void Begin(Community community)
    {
        if (keys != community.Keys)
        {
            Refit(community.Keys);
        }

        RawSpan<ulong> words = keys;
        RawSpan<double> couplings = community.Couplings;
        RawSpan<int> low = lows,
            high = highs,
            produces = producers;
        for (nint i = 0, count = community.Count; i < count; i += Vector<int>.Count)
        {
            var halves = SpeciesKeys.From(words, i);
            low.Write(i, halves.Low);
            high.Write(i, halves.High);
            produces.Write(
                i,
                Vector.Narrow(
                    Vector.GreaterThan(couplings.VectorAt(i), Vector<double>.Zero),
                    Vector.GreaterThan(couplings.VectorAt(i + Vector<double>.Count), Vector<double>.Zero)
                )
            );
        }
    }

    /// <summary>
    /// Pairs the residents from slot <paramref name="first"/> on with their elders; returns the first one left.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public int FindPairs(in PairHash pairHash, int first, int end)
    {
        PairHash hash = pairHash;
        RawSpan<int> low = lows,
            high = highs,
            pairs = Pairs;
        RawSpan<Vector256<int>> positions = Positions;
        RawSpan<Run> runs = this.runs;
        nint count = 0,
            younger = Math.Max(first, 1);
        for (; younger < end && count < Batch / 8; younger++)
        {
            var newcomer = new SpeciesKeys(new(low[younger]), new(high[younger]));
            for (nint elder = 0; elder < younger; elder += 8)
            {
                ulong linked = Simd.Flags(hash.Linked(newcomer, new(low.VectorAt(elder), high.VectorAt(elder))));
                if (Vector<int>.Count < 8)
                {
                    linked |= Simd.Flags(hash.Linked(newcomer, new(low.VectorAt(elder + 4), high.VectorAt(elder + 4)))) << 4;
                }

                runs[count++] = new Run((int)(younger | (elder << 16)), (int)linked & 0xFF);
            }

            // The last run reaches beyond the elders.
            runs[count - 1].Linked &= 0xFF >> (int)(-younger & 7);
        }

        nint found = 0;
        for (nint k = 0; k < count; k++)
        {
            nint linked = runs[k].Linked;
            pairs.Write(found, Vector256.Create(runs[k].FirstPair) + positions[linked]);
            found += nint.PopCount(linked);
        }

        Count = (int)found;
        Gather();
        return (int)younger;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Gather()
    {
        RawSpan<FeedingPair> pairs = ((RawSpan<int>)Pairs).As<FeedingPair>();
        RawSpan<ulong> words = keys,
            youngerKeys = YoungerKeys,
            elderKeys = ElderKeys;
        RawSpan<int> produces = producers,
            roles = Roles;
        for (nint k = 0, count = Count; k < count; k++)
        {
            nint younger = pairs[k].Predator,
                elder = pairs[k].Prey;
            youngerKeys[k] = words[younger];
            elderKeys[k] = words[elder];
            roles[k] = produces[younger] - produces[elder];
        }
    }

    private static Vector256<int>[] Tabulate()
    {
        int[] table = new int[256 * 8];
        for (int flags = 0; flags < 256; flags++)
        {
            for (int rest = flags, place = 8 * flags; rest != 0; rest &= rest - 1)
            {
                table[place++] = BitOperations.TrailingZeroCount(rest) << 16;
            }
        }

        return MemoryMarshal.Cast<int, Vector256<int>>(table).ToArray();
    }

    private void Refit(ulong[] newKeys)
    {
        // An analysis makes millions of small communities, so these get no more room than all their pairs need.
        int species = newKeys.Length,
            pairs = species + Math.Min(Batch, (species - Simd.Padding) * (species - Simd.Padding + 8) / 2);
        keys = newKeys;
        lows = new int[species];
        highs = new int[species];
        producers = new int[species];
        runs = new Run[pairs / 8 + 1];
        Pairs = new int[pairs];
        Roles = new int[pairs];
        YoungerKeys = new ulong[pairs];
        ElderKeys = new ulong[pairs];
    }

    /// <summary>One species with eight of its elders, and a flag for each that it is linked to.</summary>
    private record struct Run(int FirstPair, int Linked);
}
