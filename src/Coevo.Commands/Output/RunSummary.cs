namespace Coevo.Commands;

/// <summary>What run, resume and status print: a paragraph for one run, and a line each or only counts for several.</summary>
internal static class RunSummary
{
    public static SetTally Write(TextWriter output, RunSet set, SlurmQueue queue, bool json)
    {
        var tally = new SetTally();
        IEnumerable<RunState> states = set.States(queue).Select(tally.Add);
        if (json)
        {
            JsonOutput.Write(output, "runs", states.InOrder(RunJson.Of, itemsPerCore: 128));
        }
        else if (states.Aggregate((_, last) => last) is { Run: not null } only && set.IsSingle)
        {
            Describe(output, only);
        }
        else
        {
            Describe(output, set, tally);
        }

        return tally;
    }

    private static void Describe(TextWriter output, RunSet set, SetTally tally)
    {
        List<RunState> listed = tally.Count <= SetTally.MostListed ? tally.First : tally.Notable;
        bool hasJobs = listed.Any(state => state.Task is not null);
        if (listed.Count > 0)
        {
            Show.Table(
                output,
                3,
                [
                    [
                        set.Plan is null ? "folder" : "run",
                        "model",
                        "status",
                        "generations",
                        "of",
                        "population",
                        "diversity",
                        "richness",
                        .. hasJobs ? (string[])["Slurm"] : [],
                    ],
                    .. listed.Select(state =>
                        (string[])[.. Line(set, state), .. hasJobs ? (string[])[$"{state.Task?.Id} {state.Task?.State}"] : []]
                    ),
                ]
            );
            output.WriteLine();
        }

        string folder = Wording.ShellWord(set.Folder);
        output.WriteLine(
            $"{Readable.Count(tally.Count, "run")} in "
                + $"{set.Folder}{(set.Plan is { } plan ? $", from seed {plan.Seed}" : "")}: {tally}."
                + (tally.Done < 1 ? $" {Math.Floor(100 * tally.Done)}% of the work is done." : "")
        );
        output.WriteLine(
            tally[RunStatus.Interrupted] > 0 ? $"To go on: {ResumeCommand(set.Folder)}"
            : tally[RunStatus.Queued] + tally[RunStatus.Running] > 0 ? $"To follow them: {Wording.Program} status {folder}"
            : set.Plan?.Axes.Any(axis => axis.Values.Contains(Treatment.Control)) == true
                ? $"For the response: {Wording.Program} analyze {folder}"
            : $"For one tidy table: {Wording.Program} export {folder} summary"
        );
    }

    private static string ResumeCommand(string folder) =>
        $"{Wording.Program} resume {Wording.ShellWord(folder)}{(Submission.NumbersIn(folder).Length > 0 ? " --slurm" : "")}";

    private static string[] Line(RunSet set, RunState state)
    {
        (StoredRun? run, RunSpec? spec) = (state.Run, state.SpecToCome());
        return
        [
            set.Plan is null ? state.Slot.Folder : state.Slot.Name,
            run?.Model ?? spec?.Model ?? "",
            Show.Status(state.Status),
            Show.Number(run?.Generations ?? 0, 0),
            Show.Number(state.Slot.Generations ?? run?.PlannedGenerations ?? spec?.Generations, 0),
            Show.Number(run?.MeanPopulation, 0),
            Show.Number(run?.MeanDiversity, 2),
            Show.Number(run?.MeanRichness, 1),
        ];
    }

    private static void Describe(TextWriter output, RunState state)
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
        output.WriteLine();
        output.WriteLine($"Stored in {run.Folder}");
        output.WriteLine(
            state.Status == RunStatus.Interrupted ? $"To go on: {ResumeCommand(run.Folder)}"
            : state.Status == RunStatus.Queued ? $"To follow it: {Wording.Program} status {folder}"
            : $"For a table as CSV: {Wording.Program} export {folder} {(run.MeanPopulation is null ? "snapshots" : "series")}"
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
