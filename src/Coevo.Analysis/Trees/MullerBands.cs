namespace Coevo.Analysis;

/// <summary>The place of a lineage and all its descendants in one generation, in shares of all individuals.</summary>
internal readonly record struct BandSlice(long Generation, double Low, double High, double OwnShare);

/// <summary>A lineage, its nearest ancestor that has a band (or else 0), and its place at each time.</summary>
internal sealed record MullerBand(Lineage Lineage, long Ancestor, List<BandSlice> Slices);

/// <summary>Lays out a Muller plot, in which the band of each lineage grows out of the middle of its ancestor's.</summary>
internal static class MullerBands
{
    /// <summary>
    /// The bands of the abundant lineages that some snapshot shows, each after its ancestor. A band reaches one snapshot beyond
    /// its lineage at either end.
    /// </summary>
    public static List<MullerBand> LayOut(
        Lineage[] lineages,
        long abundant,
        IReadOnlyList<(long Generation, Species[] Species)> snapshots
    )
    {
        ILookup<ulong, Lineage> stays = lineages.Where(one => one.Peak >= abundant).ToLookup(one => one.Genome);
        Dictionary<long, double>[] shares = [.. snapshots.Select(one => SharesOf(stays, one.Generation, one.Species))];
        HashSet<long> shown = [.. shares.SelectMany(snapshot => snapshot.Keys)];

        // The place among the bands of each lineage, or else of its nearest shown ancestor. Place 0 is the whole plot.
        Dictionary<long, int> places = new() { [0] = 0 };
        List<(Lineage Lineage, int Parent, List<BandSlice> Slices)> bands = [(default, 0, [])];
        foreach (Lineage one in Phylogeny.ParentsFirst(lineages.ToDictionary(one => one.Id)))
        {
            places[one.Id] = shown.Contains(one.Id) ? bands.Count : places[one.Parent];
            if (shown.Contains(one.Id))
            {
                bands.Add((one, places[one.Parent], []));
            }
        }

        for (int time = 0; time < shares.Length; time++)
        {
            double[] own = [.. bands.Select(band => shares[time].GetValueOrDefault(band.Lineage.Id))];
            double[] widths = [.. own];
            for (int i = bands.Count - 1; i > 0; i--)
            {
                widths[bands[i].Parent] += widths[i];
            }

            double[] free = new double[bands.Count];
            Dictionary<long, double>[] around = shares[Math.Max(0, time - 1)..Math.Min(shares.Length, time + 2)];
            for (int i = 1; i < bands.Count; i++)
            {
                double low = free[bands[i].Parent];
                free[bands[i].Parent] += widths[i];
                free[i] = low + own[i] / 2;
                if (IsInAny(around, bands[i].Lineage.Id))
                {
                    bands[i].Slices.Add(new BandSlice(snapshots[time].Generation, low, low + widths[i], own[i]));
                }
            }
        }

        return [.. bands.Skip(1).Select(band => new MullerBand(band.Lineage, bands[band.Parent].Lineage.Id, band.Slices))];
    }

    private static bool IsInAny(Dictionary<long, double>[] snapshots, long id) => snapshots.Any(one => one.ContainsKey(id));

    private static Dictionary<long, double> SharesOf(ILookup<ulong, Lineage> stays, long generation, Species[] species)
    {
        double total = species.Sum(one => (double)one.Population);
        return species
            .SelectMany(
                one => stays[one.Genome].Where(stay => stay.IsAliveIn(generation)),
                (one, stay) => (stay.Id, one.Population / total)
            )
            .ToDictionary();
    }
}
