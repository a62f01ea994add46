using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The comparison of several parameter sets, in words and one table.</summary>
internal static class SweepSummary
{
    private const int MostRows = 200;

    public static string Title(IReadOnlyList<SweepPoint> points) => Count(points.Count, "parameter set");

    public static string Story(IReadOnlyList<SweepPoint> points, bool hasDetails)
    {
        int Sum(Func<Outcomes, int> count) => points.Sum(point => count(point.Outcomes));
        var all = new Outcomes(
            Sum(one => one.Started),
            Sum(one => one.Sampled),
            Sum(one => one.Extinct),
            Sum(one => one.Failed),
            Sum(one => one.Unfinished),
            Sum(one => one.Unstarted)
        );
        return $"They differ in {Wording.Join([.. SweepPoint.AxesOf(points).Select(axis => axis.Name)], "and")}. The runs: {all}."
            + (
                all.Extinct + all.Failed + all.Unfinished > 0
                    ? " A run that ended early enters the averages with what it recorded."
                    : ""
            )
            + (all.Sampled < all.Started ? $" They leave out {Count(all.Started - all.Sampled, "run")} without a sample." : "")
            + (hasDetails ? "" : " For all statistics of a few sets, choose them with --where KEY=VALUE.");
    }

    public static TextTable Table(IReadOnlyList<SweepPoint> points)
    {
        string[] axes = [.. SweepPoint.AxesOf(points).Select(axis => axis.Name)];
        string[] measures = [.. SweepPoint.Headlines.Where(name => points.Any(point => point.Measures[name] is not null))];
        return new(
            [
                [.. axes, "runs", .. measures.Select(NameOf)],
                .. points
                    .Take(MostRows)
                    .Select(point =>
                        (string[])
                            [
                                .. axes.Select(axis => ParameterSet.TextOf(point.ValueOf(axis))),
                                point.Outcomes.ToString(),
                                .. measures.Select(name => point.Measures[name] is { } value ? WithError(value) : "-"),
                            ]
                    ),
            ],
            (points.Count > MostRows ? $"The first {MostRows} sets; the table summary has all. " : "")
                + "Standard errors are over runs, or for a single run over its blocks."
        );
    }

    /// <summary>Of a measure, for people.</summary>
    public static string NameOf(string measure) =>
        measure switch
        {
            "mean_hamming_spread" => "spread of Hamming distances",
            "mean_largest_extinction_size" => "largest extinction size",
            "mean_trophic_level" or "mean_chain_length" => Name(measure),
            _ => Name(measure.StartsWith("mean_", StringComparison.Ordinal) ? measure["mean_".Length..] : measure),
        };
}
