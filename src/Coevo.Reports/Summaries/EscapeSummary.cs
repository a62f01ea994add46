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
            Start(study),
            study.Escaped > 0 ? Lifetimes(study) : null,
            Exits(study)
        )
        {
            NextSteps =
            [
                $"Stored in {study.Folder}",
                study.Complete
                    ? $"For each trial as CSV: {Wording.Program} export {Wording.ShellWord(study.Folder)} escapes"
                    : $"To go on: {Wording.Program} resume {Wording.ShellWord(study.Folder)}",
            ],
        };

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

    private static TextTable? Start(EscapeResult study) =>
        TextTable.Of(
            study.Portrait.Species.Take(SpeciesListed),
            (study.Portrait.Species.Count - SpeciesListed is > 0 and int more ? $"And {more} more species. " : "")
                + Invariant($"Each trial starts from this fixed point, and ends when its overlap is below {study.Overlap}. ")
                + Invariant($"The seed is {study.Seed}."),
            ("start", one => Show.Name(study.Start.NameOf(one.Genome))),
            ("individuals", one => $"{one.Population:N0}")
        );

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

    private static TextTable? Exits(EscapeResult study) =>
        TextTable.Of(
            study.Exits.Take(ExitsListed),
            (study.Exits.Count > ExitsListed ? $"These are the {ExitsListed} commonest of {study.Exits.Count:N0} exits. " : "")
                + "The distance is from the nearest resident. A newcomer with a rate below 1 cannot invade alone.",
            ("leading newcomer", exit => exit.Genome is { } genome ? Show.Name(study.Start.NameOf(genome)) : Cause(exit)),
            ("Hamming distance", exit => $"{exit.Distance}"),
            ("escapes", exit => $"{exit.Count:N0}"),
            ("share", exit => $"{100 * exit.Share:F1}%"),
            ("mean lifetime", exit => $"{exit.MeanLifetime:N0}"),
            ("multiplication rate", exit => $"{exit.MultiplicationRate:F3}")
        );

    private static string Cause(EscapeExit exit) => exit.Extinct ? "none: all died out" : "none: the residents shifted";
}
