using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The quakes and the ageing of a parameter set, in words and small tables.</summary>
internal static class AgeingSummary
{
    private const int QuakesListed = 10;

    private const int SpeciesNamed = 3;

    /// <summary>Below this p-value, log-Poisson statistics are said to be rejected.</summary>
    private const double Significance = 0.05;

    /// <summary>Gives null if nothing was recorded.</summary>
    public static string? QuakeStory(GroupResult group)
    {
        Quakes quakes = group.Get<Quakes>();
        if (quakes.PerRun is not { } perRun)
        {
            return null;
        }

        int count = quakes.All.Count();
        LastingCommunity? longest = quakes.Runs.SelectMany(run => run.Communities).MaxBy(one => one.Last - one.First);
        if (longest is null)
        {
            return $"No community was seen to last for {Wording.Count(group.Measured.Lasting, "generation")}, "
                + $"so there was no quake{(count > 0 ? " but total extinction" : "")}.";
        }

        string lasted = Wording.Count(longest.Last - longest.First, "generation");
        string least = Wording.Count(group.Measured.Lasting, "generation");
        int deaths = quakes.All.Count(quake => quake.After is null);
        return count == 0
            ? $"There was no quake: no community that lasted for {least} was replaced by another, "
                + $"and the longest was seen for {lasted}."
            : $"There {(count == 1 ? "was" : "were")} {Wording.Count(count, "quake")}"
                + (quakes.Runs.Length > 1 ? $" ({WithError(perRun)} in each run)" : "")
                + (deaths < count ? $", in which a community that had lasted for {least} gave way to another" : "")
                + (deaths > 0 ? $", {(deaths < count ? "or" : "in which")} all individuals died" : "")
                + $". The longest community was seen for {lasted}.";
    }

    /// <summary>The largest quakes of a single run, or the ageing of several runs.</summary>
    public static TextTable? Table(GroupResult group) => group.Runs.Count > 1 ? AgeingTable(group.Ageing) : QuakeTable(group);

    private static TextTable? QuakeTable(GroupResult group)
    {
        Quake[] quakes = [.. group.Get<Quakes>().All];
        StoredRun run = group.Runs[0].Run;
        string note =
            (
                quakes.Length > QuakesListed
                    ? $"These are the {QuakesListed} of {quakes.Length:N0} quakes that ended the oldest communities. "
                    : ""
            )
            + $"A species counts with {CoreCommunity.LeastPopulation} individuals, in a community as it was first seen. "
            + "Each mean is over the whole life of a community. "
            + $"Times are those of {(StoredSpells.AreRecorded(run) ? "samples" : "snapshots")}, which lie "
            + $"{Wording.Count(StoredSpells.IntervalIn(run), "generation")} apart.";
        return TextTable.Of(
            quakes.OrderByDescending(one => one.Before.Last - one.Before.First).Take(QuakesListed).OrderBy(one => one.Start),
            note,
            ("quake from", quake => $"{quake.Start:N0}"),
            ("to", quake => quake.After is { } after ? $"{after.First:N0}" : "died out"),
            ("who left", quake => Names(quake.Lost, group.Spec)),
            ("who came", quake => Names(quake.Gained, group.Spec)),
            ("mean population before", quake => $"{quake.Before.Population:N0}"),
            ("mean after", quake => $"{quake.After?.Population ?? 0:N0}"),
            ("overlap", quake => $"{quake.Overlap:F2}")
        );
    }

    private static string Names(ulong[] genomes, RunSpec spec) =>
        string.Join(", ", genomes.Take(SpeciesNamed).Select(one => Plain(spec.NameOf(one))).DefaultIfEmpty("none"))
        + (genomes.Length > SpeciesNamed ? $" and {genomes.Length - SpeciesNamed:N0} more" : "");

    private static TextTable? AgeingTable(AgeingResult ageing)
    {
        if (ageing.PopulationSlope is null && ageing.Quakes == 0)
        {
            return null;
        }

        string[][] rows =
        [
            ["ageing", "value", "if stationary", "if log-Poisson"],
            ["individuals gained per e-fold of age", WithError(ageing.PopulationSlope), "0", ""],
            ["the same, median of the runs", WithError(ageing.MedianPopulationSlope), "0", ""],
            ["species gained per e-fold of age", WithError(ageing.RichnessSlope), "0", ""],
            ["quakes per e-fold of age", WithError(ageing.QuakesPerEFold), "", ""],
            ["exponent of the rate of quakes", WithError(ageing.QuakeExponent), "0", "1"],
            ["variance of their number / its mean", WithError(ageing.QuakeDispersion), "", "1"],
            ["exponent of the survival of species", WithError(ageing.SurvivalExponent), "", ""],
            ["change of survival per e-fold of age", WithError(ageing.CollapseSlope), "", "0"],
        ];
        string test = ageing.LogPoissonP switch
        {
            null when ageing.QuakesFrom is null => "At all these ages, quakes follow each other too closely to be counted.",
            null => "There are too few quakes to test log-Poisson statistics.",
            < 0.001 => "Log-Poisson statistics are rejected (p < 0.001).",
            double p => $"Log-Poisson statistics are {(p < Significance ? "" : "not ")}rejected (p = {Number(p, 2)}).",
        };
        string quakes = ageing.QuakesFrom is { } from
            ? $", and {Wording.Count(ageing.Quakes, "quake")} from generation {from:N0} on"
            : "";
        string deaths = ageing.DiedOut > 0 ? $" The slopes leave out {Wording.Count(ageing.DiedOut, "run")} that died out." : "";
        return new(
            rows,
            $"The fits cover generations {ageing.From:N0} to {ageing.To:N0}, with "
                + $"{Wording.Count(ageing.Survivors, "whole run")}{quakes}.{deaths} {test}"
        );
    }
}
