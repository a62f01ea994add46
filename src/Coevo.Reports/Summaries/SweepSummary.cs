using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The comparison of several parameter sets, in words and one table.</summary>
internal static class SweepSummary
{
    private const int MostRows = 200;

    public static ResultInWords Describe(IEnumerable<string> models, IReadOnlyList<SetSummary> points, bool hasDetails) =>
        new(
            $"{Wording.Join([.. models.Distinct()], "and")}: {Wording.Count(points.Count, "parameter set")}",
            Story(points, hasDetails),
            [Table(points)]
        );

    private static string Story(IReadOnlyList<SetSummary> points, bool hasDetails)
    {
        var all = Outcomes.Sum([.. points.Select(point => point.Outcomes)]);
        return $"They differ in {Wording.Join([.. SetSummary.AxesOf(points).Select(axis => axis.Name)], "and")}. The runs: {all}."
            + (
                all.Extinct + all.Failed + all.Unfinished > 0
                    ? " In the averages each run weighs by the time that it recorded."
                    : ""
            )
            + (all.Sampled < all.Runs ? $" They leave out {Wording.Count(all.Runs - all.Sampled, "run")} without a sample." : "")
            + (hasDetails ? "" : $" For all statistics of a few sets, choose them with {Wording.Setting("where")} KEY=VALUE.");
    }

    private static TextTable? Table(IReadOnlyList<SetSummary> points)
    {
        string[] axes = [.. SetSummary.AxesOf(points).Select(axis => axis.Name)];
        string[] measures = [.. SetSummary.Headlines.Where(name => points.Any(point => point.Measures[name] is not null))];
        static (string?, Func<SetSummary, string>) Swept(string axis) =>
            (axis, point => ParameterSet.TextOf(point.ValueOf(axis)));
        static (string?, Func<SetSummary, string>) Measured(string name) =>
            (NameOf(name), point => point.Measures[name] is { } value ? WithError(value) : "-");
        return TextTable.Of(
            points.Take(MostRows),
            (points.Count > MostRows ? $"These are the first {MostRows} sets; the table summary has all. " : "")
                + "Standard errors come from the spread between runs, or between the blocks of a single run.",
            [.. axes.Select(Swept), ("runs", point => $"{point.Outcomes}"), .. measures.Select(Measured)]
        )?.WithTextColumns(axes.Length);
    }

    /// <summary>Gives the name of a measure as people read it.</summary>
    public static string NameOf(string measure) =>
        measure switch
        {
            "mean_hamming_spread" => "spread of Hamming distances",
            "mean_largest_extinction_size" => "largest extinction size",
            "mean_level_above_resource" or "mean_chain_length" => Name(measure),
            _ => Name(measure.StartsWith("mean_", StringComparison.Ordinal) ? measure["mean_".Length..] : measure),
        };
}
