using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>What escape prints.</summary>
internal static class EscapeOutput
{
    public static void Write(TextWriter output, IReadOnlyList<EscapeStudy> studies, bool several, bool json)
    {
        if (!json)
        {
            Array.ForEach([.. studies], study => WriteText(output, study));
        }
        else if (several)
        {
            JsonOutput.Write(output, "runs", studies.Select(Describe));
        }
        else
        {
            JsonOutput.Write(output, Describe(studies[0]));
        }
    }

    private static void WriteText(TextWriter output, EscapeStudy study)
    {
        Account summary = EscapeSummary.Describe(study);
        Show.Account(output, summary.Title, summary.Story, summary.Tables);
        string folder = Wording.ShellWord(study.Folder);
        output.WriteLine($"Stored in {study.Folder}");
        output.WriteLine(
            study.IsComplete
                ? $"For each trial as CSV: {Wording.Program} export {folder} escapes"
                : $"To go on: {Wording.Program} resume {folder}"
        );
    }

    private static JsonObject Describe(EscapeStudy study) =>
        new()
        {
            ["folder"] = study.Folder,
            ["complete"] = study.IsComplete,
            ["generation"] = study.Record.Generation,
            ["seed"] = study.Start.Seed,
            ["overlap"] = study.Record.Overlap,
            ["cap"] = study.Record.Cap,
            ["trials"] = study.Trials.Length,
            ["escaped"] = study.Lifetimes.Length,
            ["censored"] = study.Censored,
            ["mean_lifetime"] = study.Mean?.Value,
            ["mean_lifetime_error"] = study.Mean?.Error,
            ["lifetime_deviation"] = study.Deviation,
            ["median_lifetime"] = study.Median,
            ["exponential_mean"] = Of(study.ExponentialMean),
            ["least_mean_lifetime"] = study.LeastMean,
            ["exits"] = ListOf(study.Exits, exit => new JsonObject
            {
                ["genome"] = Cell(exit.Genome),
                ["extinct"] = exit.IsExtinction,
                ["distance"] = exit.Distance,
                ["count"] = exit.Count,
                ["share"] = exit.Share,
                ["mean_lifetime"] = exit.MeanLifetime,
                ["multiplication_rate"] = exit.MultiplicationRate,
            }),
            ["newcomers"] = ListOf(study.Distances, one => new JsonObject
            {
                ["distance"] = one.Distance,
                ["leading"] = one.Leaders,
                ["all"] = one.All,
            }),
            ["community"] = new JsonObject().With(study.Community, study.Start),
        };
}
