using System.Text.Json.Nodes;

namespace Coevo.Commands;

/// <summary>A bifurcation table: one row for each attractor at each value.</summary>
internal static class ScanOutput
{
    public static JsonObject Json(ParameterScan scan) =>
        new()
        {
            ["model"] = scan.Community.Spec.Model,
            ["generation"] = scan.Community.Origin?.Generation,
            ["parameter"] = scan.Key,
            ["attractors"] = JsonOutput.ListOf(scan.Attractors, attractor => Json(attractor, scan.Community)),
        };

    public static void WriteText(TextWriter output, ParameterScan scan)
    {
        ChosenCommunity community = scan.Community;
        string[] header =
        [
            Show.Name(scan.Key),
            "fate",
            .. community.Residents.Select(one => Show.Name(community.NameOf(one.Genome))),
            "spectral radius",
        ];
        output.WriteLine(CommunityText.Heading(community));
        output.WriteLine();
        Show.Table(output, 2, [header, .. scan.Attractors.Select(attractor => Row(attractor, community.Residents.Count))]);

        double[] several =
        [
            .. scan.Attractors.CountBy(attractor => attractor.Value).Where(value => value.Value > 1).Select(value => value.Key),
        ];
        output.WriteLine();
        output.WriteLine(
            several.Length == 0
                ? "At each value, all the starts that were tried lead to the same fate."
                : $"The fate depends on the start at {several.Length} of the values, "
                    + $"between {Numbers.Show(several.Min())} and {Numbers.Show(several.Max())}."
        );
    }

    private static JsonObject Json(Attractor attractor, ChosenCommunity community)
    {
        JsonObject row = CommunityJson.Of(attractor.Fate, community);
        row.Insert(0, "value", attractor.Value);
        row["stable"] = attractor is { Fate.Kind: FateKind.Settles, Stability: Stability.Stable };
        row["spectral_radius"] = attractor.SpectralRadius;
        return row;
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
