using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>A bifurcation table: one row for each attractor at each value.</summary>
internal static class ScanText
{
    public static void Write(TextWriter output, ScanResult scan)
    {
        ChosenCommunity community = scan.Community;
        string[] header =
        [
            Show.Name(scan.Parameter),
            "fate",
            .. community.Residents.Select(one => Show.Name(community.NameOf(one.Genome))),
            "spectral radius",
        ];
        output.WriteLine(string.Join(' ', [CommunityText.Heading(community), .. Simplifications.In(community.Spec, scan.Parameter)]));
        output.WriteLine();
        Show.Table(output, 2, [header, .. scan.Found.Select(attractor => Row(attractor, community.Residents.Count))]);

        double[] several =
        [
            .. scan.Found.CountBy(attractor => attractor.Value).Where(value => value.Value > 1).Select(value => value.Key),
        ];
        output.WriteLine();
        output.WriteLine(
            several.Length == 0
                ? "At each value, all the starts that were tried lead to the same fate."
                : $"The fate depends on the start at {several.Length} of the values, "
                    + $"between {Numbers.Show(several.Min())} and {Numbers.Show(several.Max())}."
        );
    }

    private static string[] Row(Attractor attractor, int species)
    {
        Fate fate = attractor.Fate;
        string doubt = attractor is { Fate.Kind: FateKind.Settles, Stability: not Stability.Stable }
            ? $" ({attractor.Stability})".ToLowerInvariant()
            : "";
        IEnumerable<string> populations = Enumerable
            .Range(0, species)
            .Select(i =>
                fate.Kind == FateKind.Oscillates
                    ? $"{fate.Lowest![i]:N0} to {fate.Highest![i]:N0}"
                    : Show.Number(fate.Populations?[i], 1)
            );
        return
        [
            Numbers.Show(attractor.Value),
            Verdict.Name(fate.Kind) + doubt,
            .. populations,
            Show.Number(attractor.SpectralRadius, 6),
        ];
    }
}
