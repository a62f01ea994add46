using Coevo.Analysis;

namespace Coevo.Reports;

/// <summary>
/// Places species in bands by their trophic level, each near those it is linked to (the barycentre method of Sugiyama). A
/// crowded band is staggered over several rows.
/// </summary>
internal sealed class WebLayout
{
    private const int MostBands = 12;
    private const int Sweeps = 8;

    /// <summary>The distance from the last row of one band to the first of the next.</summary>
    private const double Gap = 1.7;

    /// <param name="levels">NaN puts a species into a band of its own, above all others.</param>
    /// <param name="perRow">The most species in one row.</param>
    public WebLayout(FoodWeb web, double[] levels, int perRow)
    {
        double step = 0.5;
        while ((levels.Where(double.IsFinite).DefaultIfEmpty(1).Max() - 1) / step >= MostBands)
        {
            step *= 2;
        }

        // Every consumer stands above the basal species, however wide the bands are.
        double BandOf(int species) =>
            levels[species] switch
            {
                double.NaN => double.PositiveInfinity,
                1 => 1,
                var level => 1 + step * Math.Max(1, Math.Round((level - 1) / step)),
            };
        (double Level, int[] Members)[] bands =
        [
            .. Enumerable
                .Range(0, web.Count)
                .GroupBy(BandOf)
                .OrderBy(band => band.Key)
                .Select(band => (band.Key, band.ToArray())),
        ];
        X = new double[web.Count];
        Y = new double[web.Count];
        Array.ForEach(bands, band => SpaceEvenly(band.Members));
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (int[] members in (sweep % 2 == 0 ? bands : bands.Reverse()).Select(band => band.Members))
            {
                double Centre(int species) =>
                    ((int[])[.. web.Prey[species], .. web.Predators[species]]).DefaultIfEmpty(species).Average(other => X[other]);
                members.OrderBy(Centre).ToArray().CopyTo(members, 0);
                SpaceEvenly(members);
            }
        }

        // The bands are laid out from the top down, in units of rows.
        List<(double Level, double From, double To)> placed = [];
        foreach ((double level, int[] members) in bands.Reverse())
        {
            int rows = (members.Length + perRow - 1) / perRow;
            double top = placed is [.., var above] ? above.To + Gap : 0;
            foreach ((int place, int species) in members.Index())
            {
                Y[species] = top + place % rows;
            }

            placed.Add((level, top, top + rows - 1));
        }

        Bands = placed;
    }

    /// <summary>The positions across, from 0 to 1.</summary>
    public double[] X { get; }

    /// <summary>The positions down, in rows from the top.</summary>
    public double[] Y { get; }

    /// <summary>The bands from the top down, with their first and last rows.</summary>
    public IReadOnlyList<(double Level, double From, double To)> Bands { get; }

    private void SpaceEvenly(int[] members)
    {
        foreach ((int place, int species) in members.Index())
        {
            X[species] = (place + 0.5) / members.Length;
        }
    }
}
