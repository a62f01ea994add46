using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Coevo.Kernels;
using Coevo.Sampling;

namespace Coevo.Communities;

/// <summary>Lists the linked pairs of a community, a batch at a time, with what is needed to hash their strengths.</summary>
internal sealed class LinkSearch
{
    /// <summary>A batch ends with the row that passes this many pairs, so that it stays in the cache.</summary>
    private const int Batch = 256;

    /// <summary>For each byte, the positions of its set bits, in the upper halves of the lanes.</summary>
    private static readonly Vector256<int>[] Positions = Tabulate();

    private ulong[] keys = [];
    private int[] lows = [],
        highs = [],
        producers = [];

    public int Count { get; private set; }

    /// <summary>The bits of a <see cref="Link"/> in which the younger eats the elder.</summary>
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
        nint found = 0,
            younger = first;
        for (; younger < end && found < Batch; younger++)
        {
            var newcomer = new SpeciesKeys(new(low[younger]), new(high[younger]));
            var pair = Vector256.Create((int)younger);
            ulong linked = 0;
            nint elder = 0;
            for (; elder < younger; elder += Vector<int>.Count)
            {
                linked = Simd.Flags(hash.Linked(newcomer, new(low.VectorAt(elder), high.VectorAt(elder))));
                for (int lane = 0; lane < Vector<int>.Count; lane += 8)
                {
                    ulong flags = Vector<int>.Count > 8 ? (linked >> lane) & 0xFF : linked;
                    pairs.Write(found, pair + positions[(nint)flags]);
                    found += (nint)ulong.PopCount(flags);
                    pair += Vector256.Create((Vector<int>.Count > 8 ? 8 : Vector<int>.Count) << 16);
                }
            }

            // The last vector reaches beyond the elders.
            found -= (nint)ulong.PopCount(linked >> (int)(younger + Vector<int>.Count - elder));
        }

        Count = (int)found;
        Gather();
        return (int)younger;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Gather()
    {
        RawSpan<Link> pairs = ((RawSpan<int>)Pairs).As<Link>();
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
        int species = newKeys.Length,
            pairs = species + Batch;
        keys = newKeys;
        lows = new int[species];
        highs = new int[species];
        producers = new int[species];
        Pairs = new int[pairs];
        Roles = new int[pairs];
        YoungerKeys = new ulong[pairs];
        ElderKeys = new ulong[pairs];
    }
}
