using System.Numerics;

namespace Coevo;

/// <summary>How many different genomes have reached each of the populations <see cref="Levels"/>.</summary>
internal abstract class VisitedGenotypes(int bytes)
{
    /// <summary>Up to this length every genome has a byte of its own, and the counts are exact.</summary>
    public const int LongestExact = 24;

    /// <summary>Presence, and the levels of Rikvold and Zia (2003, Fig. 7).</summary>
    public static ReadOnlySpan<long> Levels => [1, 2, 11, 101, 1001];

    /// <summary>All that has been learnt. It depends on the set of visits, not on their order or repetition.</summary>
    public byte[] Marks { get; } = new byte[bytes];

    public static VisitedGenotypes For(Landscape landscape) =>
        landscape.GenomeLength <= LongestExact ? new Register(landscape.GenomeLength) : new Sketch();

    /// <summary>Notes the peak population of each species.</summary>
    public abstract void Add(ReadOnlySpan<Extinction> species);

    /// <summary>For the level with this index.</summary>
    public abstract long Count(int level);

    /// <summary>Call it after filling <see cref="Marks"/>.</summary>
    public abstract void Recount();

    /// <summary>The number of levels up to a population.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int LevelsUpTo(long peak) =>
        peak < 11 ? 1 + Simd.OneIf(peak > 1) : 3 + Simd.OneIf(peak >= 101) + Simd.OneIf(peak >= 1001);

    private sealed class Register(int genomeLength) : VisitedGenotypes(1 << genomeLength)
    {
        private readonly long[] counts = new long[Levels.Length];

        [MethodImpl(AggressiveOptimization)]
        public override void Add(ReadOnlySpan<Extinction> species)
        {
            byte[] marks = Marks;
            foreach (ref readonly Extinction one in species)
            {
                ref byte mark = ref marks.At((int)one.Genome);
                for (int reached = LevelsUpTo(one.Peak); mark < reached; mark++)
                {
                    counts[mark]++;
                }
            }
        }

        public override long Count(int level) => counts[level];

        public override void Recount()
        {
            long above = 0;
            for (int level = counts.Length - 1; level >= 0; level--)
            {
                counts[level] = above += Marks.AsSpan().Count((byte)(level + 1));
            }
        }
    }

    /// <summary>HyperLogLog (Flajolet and others 2007), one for each level, with a standard error of 0.4%.</summary>
    private sealed class Sketch() : VisitedGenotypes(Levels.Length * Buckets)
    {
        private const int BucketBits = 16;
        private const int Buckets = 1 << BucketBits;
        private const int HighestRank = 64 - BucketBits + 1;

        private readonly Seeds hash = new(0, SeedUse.VisitedSketch);

        /// <summary>The buckets of each level by their rank, from 1.</summary>
        private readonly int[,] tallies = new int[Levels.Length, HighestRank + 1];

        [MethodImpl(AggressiveOptimization)]
        public override void Add(ReadOnlySpan<Extinction> species)
        {
            foreach (ref readonly Extinction one in species)
            {
                ulong word = hash[one.Genome];
                int rank = BitOperations.LeadingZeroCount(word | (Buckets - 1)) + 1;

                // A lower level has seen all that a higher one has.
                for (int level = LevelsUpTo(one.Peak) - 1; level >= 0; level--)
                {
                    ref byte mark = ref Marks.At(level * Buckets + (int)(word & (Buckets - 1)));
                    if (mark >= rank)
                    {
                        break;
                    }

                    tallies[level, mark]--;
                    tallies[level, mark = (byte)rank]++;
                }
            }
        }

        /// <summary>The estimator of Ertl (2017), which has no bias at small counts. No run fills the highest rank.</summary>
        public override long Count(int level)
        {
            double sum = 0,
                empty = 1;
            for (int rank = HighestRank; rank > 0; rank--)
            {
                sum = (sum + tallies[level, rank]) / 2;
                empty -= (double)tallies[level, rank] / Buckets;
            }

            double series = empty;
            for (double power = empty * empty, weight = 1; power is > 0 and < 1; power *= power, weight *= 2)
            {
                series += power * weight;
            }

            const double TwoLnTwo = 1.3862943611198906;
            return empty == 1 ? 0 : (long)Math.Round((double)Buckets * Buckets / TwoLnTwo / (sum + Buckets * series));
        }

        public override void Recount()
        {
            Array.Clear(tallies);
            for (int i = 0; i < Marks.Length; i++)
            {
                tallies[i / Buckets, Marks[i]]++;
            }
        }
    }
}
