using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Estimates the number of different genomes to 0.4%, by HyperLogLog (Flajolet and others 2007). Its buckets are the bytes of
/// <paramref name="store"/> from <paramref name="offset"/> on.
/// </summary>
internal sealed class DistinctSketch(byte[] store, int offset)
{
    public const int Buckets = 1 << BucketBits;

    private const int BucketBits = 16;
    private const int HighestRank = 64 - BucketBits + 1;
    private const double TwoLnTwo = 1.3862943611198906;

    private readonly Seeds hash = new(0, SeedUse.VisitedSketch);

    /// <summary>The buckets by their rank, from 1.</summary>
    private readonly int[] tallies = new int[HighestRank + 1];

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome)
    {
        ulong word = hash[genome];
        int rank = BitOperations.LeadingZeroCount(word | (Buckets - 1)) + 1;
        ref byte bucket = ref store.At(offset + (int)(word & (Buckets - 1)));
        if (bucket < rank)
        {
            tallies[bucket]--;
            tallies[bucket = (byte)rank]++;
        }
    }

    /// <summary>The estimator of Ertl (2017), which has no bias at small counts. No run fills the highest rank.</summary>
    public long Estimate()
    {
        double sum = 0,
            empty = 1;
        for (int rank = HighestRank; rank > 0; rank--)
        {
            sum = (sum + tallies[rank]) / 2;
            empty -= (double)tallies[rank] / Buckets;
        }

        double series = empty;
        for (double power = empty * empty, weight = 1; power is > 0 and < 1; power *= power, weight *= 2)
        {
            series += power * weight;
        }

        return empty == 1 ? 0 : (long)Math.Round((double)Buckets * Buckets / TwoLnTwo / (sum + Buckets * series));
    }

    /// <summary>Call it after filling the store.</summary>
    public void Recount()
    {
        Array.Clear(tallies);
        foreach (byte rank in store.AsSpan(offset, Buckets))
        {
            tallies[rank]++;
        }
    }
}
