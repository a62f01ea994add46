using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>Where a batch stands, and the spread of its results.</summary>
internal static class BatchSummary
{
    public static ResultInWords Describe(BatchResult state)
    {
        string folder = Wording.ShellWord(state.Folder);
        string next = state.Status switch
        {
            RunStatus.Complete => $"For the table as CSV: {Wording.Program} export {folder} results",
            RunStatus.Interrupted => $"To go on: {RunsSummary.ResumeCommand(state.Folder)}",
            _ => $"To follow it: {Wording.Program} status {folder}",
        };
        return new(Title(state), Story(state)) { NextSteps = [$"Stored in {state.Folder}", next] };
    }

    public static ResultInWords Describe(BatchOverview batch) =>
        new(
            Title(batch.State),
            Story(batch.State),
            TextTable.Of(
                batch.Outcomes.Where(one => one is { Name: not BatchOverview.DiedOut, Known: [_, ..] }),
                "Each run gives its mean over the time after the warm-up, for as long as it lived.",
                ("", one => Name(one.Name)),
                ("runs", one => $"{one.Known.Length:N0}"),
                ("mean", one => Number(one.Mean!.Value, 4)),
                ("5%", one => Number(one.Quantile(0.05), 4)),
                ("median", one => Number(one.Quantile(0.5), 4)),
                ("95%", one => Number(one.Quantile(0.95), 4))
            )
        );

    private static string Title(BatchResult state) =>
        $"{state.Model}, seed {state.Seed}: a batch of {Wording.Count(state.Planned, "run")}";

    private static string Story(BatchResult state)
    {
        (int Count, string State)[] counts =
        [
            (state.Complete, "complete"),
            (state.Extinct, "extinct"),
            (state.Failed, "failed"),
            (state.Unfinished, "unfinished"),
        ];
        string[] shown = [.. counts.Where(one => one.Count > 0).Select(one => $"{one.Count:N0} {one.State}")];
        return Show.Sentences(
            Variation(state.Batch.Plan),
            $"The runs are {Wording.Join(shown, "and")}.",
            state.Status is RunStatus.Complete ? null : $"The batch is {state.Status.Word()}.",
            state.SlurmJobs is [] ? null : $"Slurm has it as job {Wording.Join(state.SlurmJobs, "and")}.",
            state.FirstFailure is { } failure ? $"The first failure: {Wording.OneLine(failure, 300).TrimEnd('.')}." : null
        );
    }

    private static string? Variation(BatchPlan plan)
    {
        string each = plan.Size.Replicates > 1 ? $" Each set has {plan.Size.Replicates:N0} runs." : "";
        string keys = Wording.Join([.. plan.Keys.Select(one => one.Key.Spelling)], "and");
        string[] draws = [.. plan.Priors.Select(prior => $"{prior.Key.Spelling} from {prior.Text}")];
        return plan.Design is not null ? $"A design of {Wording.Count(plan.Size.Sets, "parameter set")} gives {keys}.{each}"
            : plan.Priors is [] ? null
            : $"It draws {Wording.Join(draws, "and")}.{each}";
    }
}
