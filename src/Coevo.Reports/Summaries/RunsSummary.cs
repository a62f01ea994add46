using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Reports;

/// <summary>Where runs stand: a paragraph for one run, and a line each or only counts for several.</summary>
internal static class RunsSummary
{
    /// <summary>With more runs than this, only those that are running or have failed are listed.</summary>
    private const int MostListed = 40;

    public static ResultInWords Describe(RunsResult result) =>
        result.LastState is { Run: { } run } only && result.Set.IsSingle ? OfOne(only, run) : OfSeveral(result.Set, result.Runs);

    private static ResultInWords OfSeveral(WorkFolder set, IReadOnlyList<RunInfo> runs)
    {
        RunInfo[] listed =
        [
            .. runs.Where(run => runs.Count <= MostListed || run.Status is RunStatus.Running or RunStatus.Failed)
                .Take(MostListed),
        ];
        TextTable? table = TextTable.Of(
            listed,
            "",
            (set.Plan is null ? "folder" : "run", run => set.Plan is null ? run.Folder : run.Name),
            ("model", run => run.Model ?? ""),
            ("status", run => run.Status.Word()),
            ("generations", run => Show.Number(run.Generations, 0)),
            ("of", run => Show.Number(run.PlannedGenerations, 0)),
            ("population", run => Show.Number(run.MeanPopulation, 0)),
            ("diversity", run => Show.Number(run.MeanDiversity, 2)),
            ("richness", run => Show.Number(run.MeanRichness, 1)),
            (listed.Any(run => run.SlurmJob is not null) ? "Slurm" : null, run => $"{run.SlurmJob} {run.SlurmState}")
        );
        IEnumerable<string> counts = runs.CountBy(run => run.Status)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value:N0} {count.Key.Word()}");
        double done = runs.Average(run => run.Done);
        string standing =
            $"{Wording.Count(runs.Count, "run")} in {set.Folder}{(set.Plan is { } plan ? $", from seed {plan.Seed}" : "")}: "
            + $"{string.Join(", ", counts)}."
            + (done < 1 ? $" {Math.Floor(100 * done)}% of the work is done." : "");
        return new("", "", table?.WithTextColumns(3)) { NextSteps = [standing, NextStep(set, runs)] };
    }

    private static string NextStep(WorkFolder set, IReadOnlyList<RunInfo> runs)
    {
        string folder = Wording.ShellWord(set.Folder);
        if (runs.Any(run => run.Status == RunStatus.Interrupted))
        {
            return $"To go on: {ResumeCommand(set.Folder)}";
        }

        if (runs.Any(run => run.Status is RunStatus.Queued or RunStatus.Running))
        {
            return $"To follow them: {Wording.Program} status {folder}";
        }

        return set.Plan?.Axes.Any(axis => axis.Values.Contains(Treatment.Control)) == true
            ? $"For the response: {Wording.Program} analyze {folder}"
            : $"For one tidy table: {Wording.Program} export {folder} summary";
    }

    public static string ResumeCommand(string folder) =>
        $"{Wording.Program} resume {Wording.ShellWord(folder)}{(Submission.NumbersIn(folder).Length > 0 ? " --slurm" : "")}";

    private static ResultInWords OfOne(RunState state, StoredRun run)
    {
        Manifest manifest = run.Manifest;
        string ofPlanned = run.Status == RunStatus.Complete ? "" : $" of {run.PlannedGenerations:N0}";
        string?[] lines =
        [
            $"{manifest.Model}, seed {manifest.Seed}: {(state.Status == RunStatus.Queued ? "queued." : Outcome(run))}",
            manifest.Parent is { } parent ? $"It is a fork of {parent}." : null,
            state.Task is { } task ? $"Slurm has it as job {task.Id}, which is {task.State}." : null,
            manifest.Generation < run.Warmup
                ? $"Simulated {manifest.Generation:N0} of the {run.Warmup:N0} generations of the warm-up."
                : $"Recorded {run.Generations:N0}{ofPlanned} generations"
                    + (run.Warmup > 0 ? $" after a warm-up of {run.Warmup:N0}." : "."),
            run.GenerationsPerSecond is { } rate
                ? $"That took {Show.Duration(manifest.Seconds)}, at {Show.Rate(rate)} generations a second."
                : null,
        ];
        var table = new TextTable([
            ["", "mean", "last"],
            ["  individuals", Show.Number(run.Means?.Population, 0), Show.Number(manifest.Last.Population, 0)],
            ["  species (richness)", Show.Number(run.Means?.Richness, 1), Show.Number(manifest.Last.Richness, 0)],
            ["  diversity", Show.Number(run.Means?.Diversity, 2), Show.Number(manifest.Last.Diversity, 2)],
        ]);
        string folder = Wording.ShellWord(run.Folder);
        string next = state.Status switch
        {
            RunStatus.Interrupted => $"To go on: {ResumeCommand(run.Folder)}",
            RunStatus.Queued => $"To follow it: {Wording.Program} status {folder}",
            _ => $"For a table as CSV: {Wording.Program} export {folder} {(run.Means is null ? "snapshots" : "series")}",
        };
        return new(string.Join('\n', lines.OfType<string>()), "", table) { NextSteps = [$"Stored in {run.Folder}", next] };
    }

    private static string Outcome(StoredRun run) =>
        run.Status switch
        {
            RunStatus.Extinct => $"extinct. The last species died out in generation {run.Manifest.Generation:N0}.",
            RunStatus.Failed => $"failed, as {run.Manifest.Failure}.",
            RunStatus.Running => "running. These are the figures of its last checkpoint.",
            _ => $"{run.Status.Word()}.",
        };
}
