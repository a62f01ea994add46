using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Reports;

/// <summary>Where runs stand: a paragraph for one run, and a line each or only counts for several.</summary>
internal static class RunsText
{
    /// <summary>With more runs than this, only those that are running or have failed are listed.</summary>
    private const int MostListed = 40;

    public static void Write(TextWriter output, RunsResult result)
    {
        if (result.IsDryRun)
        {
            output.Write(result.Script);
            return;
        }

        foreach ((int index, RunsResult part) in result.Parts.Index())
        {
            output.Write(index == 0 ? "" : "\n");
            if (part.LastState is { Run: not null } only && part.Set.IsSingle)
            {
                WriteOne(output, only);
            }
            else
            {
                WriteSeveral(output, part.Set, part.Runs);
            }
        }
    }

    private static void WriteSeveral(TextWriter output, WorkFolder set, IReadOnlyList<RunInfo> runs)
    {
        RunInfo[] listed =
        [
            .. runs.Where(run => runs.Count <= MostListed || run.Status is RunStatus.Running or RunStatus.Failed)
                .Take(MostListed),
        ];
        if (listed.Length > 0)
        {
            string[] header =
            [
                set.Plan is null ? "folder" : "run",
                .. (string[])["model", "status", "generations", "of", "population", "diversity", "richness", "Slurm"],
            ];
            Range columns = listed.Any(run => run.SlurmJob is not null) ? Range.All : ..^1;
            Show.Table(output, 3, [header[columns], .. listed.Select(run => Line(set, run)[columns])]);
            output.WriteLine();
        }

        IEnumerable<string> counts = runs.CountBy(run => run.Status)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value:N0} {Show.Status(count.Key)}");
        double done = runs.Average(run => run.Done);
        output.WriteLine(
            $"{Wording.Count(runs.Count, "run")} in {set.Folder}{(set.Plan is { } plan ? $", from seed {plan.Seed}" : "")}: "
                + $"{string.Join(", ", counts)}."
                + (done < 1 ? $" {Math.Floor(100 * done)}% of the work is done." : "")
        );
        output.WriteLine(NextStep(set, runs));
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

    private static string ResumeCommand(string folder) =>
        $"{Wording.Program} resume {Wording.ShellWord(folder)}{(Submission.NumbersIn(folder).Length > 0 ? " --slurm" : "")}";

    private static string[] Line(WorkFolder set, RunInfo run) =>
        [
            set.Plan is null ? run.Folder : run.Name,
            run.Model ?? "",
            Show.Status(run.Status),
            Show.Number(run.Generations, 0),
            Show.Number(run.PlannedGenerations, 0),
            Show.Number(run.MeanPopulation, 0),
            Show.Number(run.MeanDiversity, 2),
            Show.Number(run.MeanRichness, 1),
            $"{run.SlurmJob} {run.SlurmState}",
        ];

    private static void WriteOne(TextWriter output, RunState state)
    {
        StoredRun run = state.Run!;
        Manifest manifest = run.Manifest;
        string ofPlanned = run.Status == RunStatus.Complete ? "" : $" of {run.PlannedGenerations:N0}";
        output.WriteLine($"{run.Model}, seed {run.Seed}: {(state.Status == RunStatus.Queued ? "queued." : Outcome(run))}");
        if (manifest.Parent is { } parent)
        {
            output.WriteLine($"It is a fork of {parent}.");
        }

        if (state.Task is { } task)
        {
            output.WriteLine($"Slurm has it as job {task.Id}, which is {task.State}.");
        }

        output.WriteLine(
            manifest.Generation < run.Warmup
                ? $"Simulated {manifest.Generation:N0} of the {run.Warmup:N0} generations of the warm-up."
                : $"Recorded {run.Generations:N0}{ofPlanned} generations"
                    + (run.Warmup > 0 ? $" after a warm-up of {run.Warmup:N0}." : ".")
        );
        if (run.GenerationsPerSecond is { } rate)
        {
            output.WriteLine($"That took {Show.Duration(manifest.Seconds)}, at {Show.Rate(rate)} generations a second.");
        }

        output.WriteLine();
        Show.Table(
            output,
            1,
            [
                ["", "mean", "last"],
                ["  individuals", Show.Number(run.MeanPopulation, 0), Show.Number(manifest.Last.Population, 0)],
                ["  species (richness)", Show.Number(run.MeanRichness, 1), Show.Number(manifest.Last.Richness, 0)],
                ["  diversity", Show.Number(run.MeanDiversity, 2), Show.Number(manifest.Last.Diversity, 2)],
            ]
        );

        string folder = Wording.ShellWord(run.Folder);
        string table = run.MeanPopulation is null ? "snapshots" : "series";
        output.WriteLine();
        output.WriteLine($"Stored in {run.Folder}");
        output.WriteLine(
            state.Status switch
            {
                RunStatus.Interrupted => $"To go on: {ResumeCommand(run.Folder)}",
                RunStatus.Queued => $"To follow it: {Wording.Program} status {folder}",
                _ => $"For a table as CSV: {Wording.Program} export {folder} {table}",
            }
        );
    }

    private static string Outcome(StoredRun run) =>
        run.Status switch
        {
            RunStatus.Extinct => $"extinct. The last species died out in generation {run.Manifest.Generation:N0}.",
            RunStatus.Failed => $"failed, as {run.Failure}.",
            RunStatus.Running => "running. These are the figures of its last checkpoint.",
            _ => $"{Show.Status(run.Status)}.",
        };
}
