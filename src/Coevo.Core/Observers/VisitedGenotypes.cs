using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>How many different genomes have reached each of the populations <see cref="Levels"/>.</summary>
internal sealed class VisitedGenotypes
{
    /// <summary>Up to this length each genome has a byte for the levels that it has reached, and the counts are exact.</summary>
    public const int LongestExact = 24;

    private readonly long[] nextLevels = [.. Levels, long.MaxValue];
    private readonly long[] counts = new long[Levels.Length];
    private readonly DistinctSketch[]? sketches;

    public VisitedGenotypes(int genomeLength)
    {
        Marks = new byte[genomeLength <= LongestExact ? 1 << genomeLength : Levels.Length * DistinctSketch.Buckets];
        if (genomeLength > LongestExact)
        {
            sketches = [.. counts.Select((_, level) => new DistinctSketch(Marks, level * DistinctSketch.Buckets))];
        }
    }

    /// <summary>Presence, and the levels of Rikvold and Zia (2003, Fig. 7).</summary>
    public static ReadOnlySpan<long> Levels => [1, 2, 11, 101, 1001];

    /// <summary>All that has been learnt. It depends on the set of visits, not on their order or repetition.</summary>
    public byte[] Marks { get; }

    /// <summary>Notes the peak population of a species.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome, long peak)
    {
        if (sketches is not null)
        {
            AddToSketches(sketches, genome, peak);
            return;
        }

        Raise(ref Marks.At((int)genome), peak, nextLevels, counts);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Add(ExtinctionLog log)
    {
        if (sketches is not null)
        {
            foreach (Extinction lost in log)
            {
                AddToSketches(sketches, lost.Genome, lost.Peak);
            }

            return;
        }

        RawSpan<byte> marks = Marks;
        RawSpan<long> levels = nextLevels,
            reached = counts;
        foreach (Extinction lost in log)
        {
            Raise(ref marks[(nint)lost.Genome], lost.Peak, levels, reached);
        }
    }

    /// <summary>Gives the count for the level with this index.</summary>
    public long Count(int level) => sketches?[level].Estimate() ?? counts[level];

    /// <summary>Call it after filling <see cref="Marks"/>.</summary>
    public void Recount()
    {
        Array.ForEach(sketches ?? [], sketch => sketch.Recount());
        long above = 0;
        for (int level = counts.Length - 1; level >= 0; level--)
        {
            counts[level] = above += Marks.AsSpan().Count((byte)(level + 1));
        }
    }

    /// <summary>Counts a genome at each level that it reaches for the first time.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Raise(ref byte mark, long peak, RawSpan<long> levels, RawSpan<long> reached)
    {
        for (; peak >= levels[mark]; mark++)
        {
            reached[mark]++;
        }
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private void AddToSketches(DistinctSketch[] byLevel, ulong genome, long peak)
    {
        for (int level = 0; peak >= nextLevels.At(level); level++)
        {
            byLevel[level].Add(genome);
        }
    }
}
