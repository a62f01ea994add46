using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>A bifurcation table: one row for each attractor at each value.</summary>
internal static class ScanSummary
{
    public static ResultInWords Describe(ScanResult scan)
    {
        ChosenCommunity community = scan.Community;
        double[] several = [.. scan.Found.CountBy(one => one.Value).Where(value => value.Value > 1).Select(value => value.Key)];
        (string?, Func<Attractor, string>) ColumnOf(Species one, int i) =>
            (Show.Name(community.NameOf(one.Genome)), attractor => PopulationOf(i, attractor.Fate));
        TextTable? table = TextTable.Of(
            scan.Found,
            several.Length == 0
                ? "At each value, all the starts that were tried lead to the same fate."
                : $"The fate depends on the start at {several.Length} of the values, "
                    + $"between {Numbers.Show(several.Min())} and {Numbers.Show(several.Max())}.",
            [
                (Show.Name(scan.Parameter), attractor => Numbers.Show(attractor.Value)),
                ("fate", FateOf),
                .. community.Residents.Select(ColumnOf),
                ("spectral radius", attractor => Show.Number(attractor.SpectralRadius, 6)),
            ]
        );
        string story = Show.Sentences(Simplifications.In(community.Spec, scan.Parameter));
        return new(CommunitySummary.Heading(community, scan.Folder), story, table?.WithTextColumns(2));
    }

    private static string FateOf(Attractor attractor) =>
        attractor is { Fate.Kind: FateKind.Settles, Stability: not Stability.Stable }
            ? $"settles ({attractor.Stability})".ToLowerInvariant()
            : Verdict.Name(attractor.Fate.Kind);

    private static string PopulationOf(int species, Fate fate) =>
        fate.Kind == FateKind.Oscillates
            ? $"{fate.Lowest![species]:N0} to {fate.Highest![species]:N0}"
            : Show.Number(fate.Populations?[species], 1);
}
