namespace Coevo.Analysis;

/// <summary>The lasting species of a snapshot, without its passing mutants (Rikvold and Sevim 2007, Sec. IV A).</summary>
internal static class CoreCommunity
{
    public const int LeastPopulation = 8;

    /// <summary>
    /// The same for any model. Neighbouring phenotypes replace each other all the time, so with inherited traits it gives the
    /// morphs, and counts the individuals of the snapshot before by their likeness to them.
    /// </summary>
    public static IReadOnlyList<Species> Lasting(IReadOnlyList<Species> snapshot, IReadOnlyList<Species>? previous, Likeness likeness)
    {
        if (!likeness.Layout.HasTraits)
        {
            return Lasting(snapshot, previous);
        }

        IReadOnlyList<Species> morphs = Morphs.Lump(snapshot, likeness);
        return Lasting(morphs, previous is null ? null : [.. morphs.Zip(likeness.AlikeIn(previous, morphs), (morph, alike) => morph with { Population = (long)alike })]);
    }

    /// <summary>The species with at least eight individuals in both snapshots, the most abundant first.</summary>
    /// <param name="previous">The snapshot before it, or null if it is the first.</param>
    public static IReadOnlyList<Species> Lasting(IReadOnlyList<Species> snapshot, IReadOnlyList<Species>? previous)
    {
        IEnumerable<ulong> established = (previous ?? snapshot)
            .Where(one => one.Population >= LeastPopulation)
            .Select(one => one.Genome);
        return
        [
            .. snapshot
                .Where(one => one.Population >= LeastPopulation)
                .IntersectBy(established, one => one.Genome)
                .OrderByDescending(one => one.Population)
                .ThenBy(one => one.Genome),
        ];
    }
}
