namespace Coevo.Analysis;

/// <summary>Distributions over the species of a web. Each web is normalised alone, and then all count alike.</summary>
internal sealed class WebDistributions
{
    /// <summary>The bins of k / 2z have the width 0.2 (Rikvold and Sevim 2007, Fig. 15).</summary>
    private const int BinsPerUnit = 5;

    public WebDistributions(int units)
        : this([.. Names.Select(_ => new Histogram(units))], [.. Degrees.Select(_ => new Histogram(units))]) { }

    private WebDistributions(Histogram[] plain, Histogram[] rescaled)
    {
        Plain = plain;
        Rescaled = rescaled;
    }

    public static string[] Degrees { get; } = ["generality", "vulnerability", "degree"];

    public static string[] Names { get; } = [.. Degrees, "chain_length"];

    private Histogram[] Plain { get; }

    private Histogram[] Rescaled { get; }

    public static WebDistributions OverRuns(IReadOnlyList<WebDistributions> runs) =>
        new(
            [.. Names.Select((_, i) => Histogram.OverRuns([.. runs.Select(run => run.Plain[i])]))],
            [.. Degrees.Select((_, i) => Histogram.OverRuns([.. runs.Select(run => run.Rescaled[i])]))]
        );

    public void Add(int unit, WebMeasures web)
    {
        double share = 1.0 / web.Count;
        long twiceLinks = 2 * (long)web.Links;
        foreach (
            Histogram histogram in (ReadOnlySpan<Histogram>)[.. web.Count > 0 ? Plain : [], .. twiceLinks > 0 ? Rescaled : []]
        )
        {
            histogram.AddToTotal(unit);
        }

        for (int species = 0; species < web.Count; species++)
        {
            int prey = web.Generality[species];
            int predators = web.Vulnerability[species];
            ReadOnlySpan<int> values = [prey, predators, prey + predators, web.Heights.Chains[species]];
            for (int kind = 0; kind < values.Length && values[kind] >= 0; kind++)
            {
                Plain[kind].Add(unit, values[kind], share);
                if (kind < Rescaled.Length && twiceLinks > 0)
                {
                    // Rounded up in whole numbers, so that bin j holds the values that just fail to exceed j / 5.
                    Rescaled[kind]
                        .Add(unit, (int)(((long)BinsPerUnit * values[kind] * web.Count + twiceLinks - 1) / twiceLinks), share);
                }
            }
        }
    }

    /// <summary>The share of species with each value.</summary>
    public (double X, Estimate Share)[] SharesOf(string name) =>
        Points(Plain[Array.IndexOf(Names, name)], bin => (bin, bin, bin + 1));

    /// <summary>The share of species whose k / 2z exceeds x.</summary>
    public (double X, Estimate Share)[] RescaledTailOf(string degree) =>
        Points(Rescaled[Array.IndexOf(Degrees, degree)], bin => ((double)bin / BinsPerUnit, bin + 1, int.MaxValue));

    /// <summary>The mean of the rescaled tails of those webs that have links, with its standard error.</summary>
    public static (double X, Estimate Share)[] MeanTail(IReadOnlyList<WebDistributions> webs, string degree)
    {
        (double X, Estimate Share)[][] tails = [.. webs.Select(web => web.RescaledTailOf(degree)).Where(tail => tail.Length > 0)];
        return
        [
            .. (tails.MaxBy(tail => tail.Length) ?? []).Select(
                (point, i) => (point.X, Estimate.MeanOf([.. tails.Select(tail => i < tail.Length ? tail[i].Share.Value : 0)])!)
            ),
        ];
    }

    private static (double X, Estimate Share)[] Points(Histogram histogram, Func<int, (double X, int First, int End)> place) =>
        [
            .. Enumerable
                .Range(0, histogram.Length)
                .Select(place)
                .Select(point => (point.X, histogram.Share(point.First, point.End))),
        ];
}
