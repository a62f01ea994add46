namespace Coevo.Analysis;

/// <summary>The lasting species of a snapshot, without its passing mutants (Rikvold and Sevim 2007, Sec. IV A).</summary>
internal static class CoreCommunity
{
    public const int LeastPopulation = 8;

    /// <summary>
    /// The same with inherited traits, where neighbouring phenotypes replace each other all the time. Each morph is taken as one
    /// species, and the individuals of the snapshot before count by their likeness to it.
    /// </summary>
    public static IReadOnlyList<Species> Lasting(Morph[] morphs, IReadOnlyList<Species>? previous, Likeness likeness)
    {
        Species[] lumps = [.. morphs.SelectMany(morph => morph.Lumped(likeness.Layout))];
        return Lasting(
            lumps,
            previous is null
                ? null
                : [.. lumps.Zip(likeness.AlikeIn(previous, lumps), (lump, alike) => lump with { Population = (long)alike })]
        );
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
