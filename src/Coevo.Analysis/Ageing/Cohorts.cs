namespace Coevo.Analysis;

/// <summary>The share of the abundant species of generation 2^From that is present in generation 2^To.</summary>
internal readonly record struct SurvivingShare(int From, int To, double Share);

/// <summary>Follows the abundant species of one run from each power of two of its generations to the later ones.</summary>
internal sealed class Cohorts
{
    /// <summary>A species is abundant if it has this share of the population of the most abundant one.</summary>
    private const double AbundantShare = 0.05;

    private readonly SortedDictionary<int, Species[]> communities = [];

    /// <summary>A power of two without a snapshot is represented by the last one of the eighth before it.</summary>
    public void Add(long generation, Species[] species)
    {
        int octave = AgeWindows.OctaveOf(generation);
        if (8 * generation > 7L << octave)
        {
            communities[octave] = species;
        }
    }

    /// <param name="end">The last generation of the run.</param>
    /// <param name="emptyUntil">If it died out in that generation, the last one of the longest run; otherwise 0.</param>
    public SurvivingShare[] Shares(long end, long emptyUntil)
    {
        (int Octave, Species[] Species)[] marks =
        [
            .. communities
                .Where(mark => 1L << mark.Key < end || (1L << mark.Key == end && emptyUntil == 0))
                .Select(mark => (mark.Key, mark.Value)),
            .. Enumerable
                .Range(0, AgeWindows.OctaveOf(emptyUntil) + 1)
                .Where(octave => 1L << octave >= end && 1L << octave <= emptyUntil)
                .Select(octave => (octave, Array.Empty<Species>())),
        ];
        List<SurvivingShare> shares = [];
        foreach ((int from, Species[] species) in marks.Where(mark => mark.Species.Length > 0))
        {
            double least = AbundantShare * species.Max(one => one.Population);
            HashSet<ulong> cohort = [.. species.Where(one => one.Population >= least).Select(one => one.Genome)];
            foreach ((int to, Species[] later) in marks.Where(mark => mark.Octave > from))
            {
                shares.Add(new SurvivingShare(from, to, (double)later.Count(one => cohort.Contains(one.Genome)) / cohort.Count));
            }
        }

        return [.. shares];
    }
}
