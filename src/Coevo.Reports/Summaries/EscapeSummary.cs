using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>An escape experiment in words and small tables.</summary>
internal static class EscapeSummary
{
    private const int ExitsListed = 10;
    private const int SpeciesListed = 20;

    public static ResultInWords Describe(EscapeResult study) =>
        new(
            $"{study.Start.Model}: escapes from "
                + (study.Record.Generation is { } generation ? $"the community of generation {generation:N0}" : "a community"),
            Story(study),
            [Start(study), .. study.Lifetimes.Length > 0 ? (TextTable[])[Lifetimes(study), Exits(study)] : []]
        );

    private static string Story(EscapeResult study)
    {
        int trials = study.Ended.Length;
        int escaped = study.Lifetimes.Length;
        string cap = Wording.Count(study.Record.Cap, "generation");
        string unfinished = study.Complete
            ? ""
            : $"The experiment is not finished: this covers the first {trials:N0} of its {study.Record.Trials:N0} trials. ";
        if (trials == 0)
        {
            return "The first trial has not ended yet.";
        }

        if (escaped == 0)
        {
            return $"{unfinished}The community never escaped in {Wording.Count(trials, "trial")} of {cap}. "
                + $"If it escapes at a constant rate, its mean lifetime is above {Number(study.LeastMeanLifetime!.Value, 2)} "
                + "generations, with 95% confidence. "
                + (
                    study.Start.Get(SpecKeys.MutationRate) == 0
                        ? "Without mutation only chance can end it."
                        : $"A higher {Wording.Setting("cap")} waits longer."
                );
        }

        int led = study.Newcomers.Sum(one => one.Leading);
        (int distance, int leaders, _) = study.Newcomers.MaxBy(one => one.Leading) ?? new(0, 0, 0);
        return unfinished
            + $"The community escaped in {escaped:N0} of {Wording.Count(trials, "trial")}, after {study.Mean!.Value:N0} "
            + "generations on average. "
            + (study.Censored > 0 ? $"The other {study.Censored:N0} reached the cap of {cap}, so the true mean is higher. " : "")
            + (
                led == 0
                    ? "No newcomer had a part in that."
                    : $"In {Wording.Count(leaders, "escape")} the leading newcomer was "
                        + $"{Wording.Count(distance, "mutation")} away."
            );
    }

    private static TextTable Start(EscapeResult study)
    {
        IReadOnlyList<Species> species = study.Portrait.Species;
        return new(
            [
                ["start", "individuals"],
                .. species
                    .Take(SpeciesListed)
                    .Select(one => (string[])[Wording.OneLine(study.Start.NameOf(one.Genome), 60), $"{one.Population:N0}"]),
            ],
            (species.Count > SpeciesListed ? $"And {species.Count - SpeciesListed} more species. " : "")
                + Invariant(
                    $"Each trial starts from this fixed point, and ends when its overlap is below {study.Record.Overlap}. "
                )
                + Invariant($"The seed is {study.Start.Seed}.")
        );
    }

    private static TextTable Lifetimes(EscapeResult study) =>
        new(
            [
                ["lifetime", "generations"],
                ["mean", Readable.WithError(study.Mean)],
                ["standard deviation", study.LifetimeDeviation is { } deviation ? Number(deviation, 3) : TooLittle],
                ["median", study.MedianLifetime is { } median ? Number(median, 3) : "beyond the cap"],
                ["shortest", Number(study.Lifetimes[0], 3)],
                ["longest", study.Censored > 0 ? "beyond the cap" : Number(study.Lifetimes[^1], 3)],
                .. study.Censored > 0
                    ? (string[][])
                        [
                            ["mean at a constant rate", Readable.WithError(study.ExponentialMean)],
                        ]
                    : [],
                ["1 / invasion hazard", study.InvasionHazard is > 0 and double hazard ? Number(1 / hazard, 3) : "-"],
            ],
            "The mean and the deviation are those of the trials that escaped. They are equal if escapes come at a constant rate. "
                + "The inverse of the hazard is the mean wait for a mutant that founds a lasting line."
        );

    private static TextTable Exits(EscapeResult study) =>
        new(
            [
                ["leading newcomer", "Hamming distance", "escapes", "share", "mean lifetime", "multiplication rate"],
                .. study
                    .Exits.Take(ExitsListed)
                    .Select(exit =>
                        (string[])
                            [
                                exit.Genome is { } genome ? Wording.OneLine(study.Start.NameOf(genome), 60)
                                : exit.Extinct ? "none: all died out"
                                : "none: the residents shifted",
                                $"{exit.Distance}",
                                $"{exit.Count:N0}",
                                $"{100 * exit.Share:F1}%",
                                $"{exit.MeanLifetime:N0}",
                                $"{exit.MultiplicationRate:F3}",
                            ]
                    ),
            ],
            (study.Exits.Count > ExitsListed ? $"These are the {ExitsListed} commonest of {study.Exits.Count:N0} exits. " : "")
                + "The distance is from the nearest resident. A newcomer with a rate below 1 cannot invade alone."
        );
}
