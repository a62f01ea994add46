namespace Coevo.Cli;

/// <summary>What run, resume and status print: a paragraph for one run, and a line each for several.</summary>
internal static class RunSummary
{
    public static void Write(TextWriter output, IReadOnlyList<StoredRun> runs, bool json)
    {
        if (json)
        {
            JsonOutput.WriteRuns(output, runs);
        }
        else if (runs is [StoredRun only])
        {
            Describe(output, only);
        }
        else
        {
            Show.Table(
                output,
                3,
                [
                    ["folder", "model", "status", "generations", "of", "population", "diversity", "richness"],
                    .. runs.Select(Line),
                ]
            );
        }
    }

    private static string[] Line(StoredRun run) =>
        [
            run.Folder,
            run.Model,
            Show.Status(run),
            Show.Number(run.Generations, 0),
            Show.Number(run.PlannedGenerations, 0),
            Show.Number(run.MeanPopulation, 0),
            Show.Number(run.MeanDiversity, 2),
            Show.Number(run.MeanRichness, 1),
        ];

    private static void Describe(TextWriter output, StoredRun run)
    {
        Manifest manifest = run.Manifest;
        string ofPlanned = run.Status == RunStatus.Complete ? "" : $" of {run.PlannedGenerations:N0}";
        output.WriteLine($"{run.Model}, seed {run.Seed}: {Outcome(run)}");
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

        string folder = Show.ShellWord(run.Folder);
        output.WriteLine();
        output.WriteLine($"Stored in {run.Folder}");
        output.WriteLine(
            run.Status == RunStatus.Interrupted
                ? $"To go on: coevo resume {folder}"
                : $"For a table as CSV: coevo export {folder} {(run.MeanPopulation is null ? "snapshots" : "series")}"
        );
    }

    private static string Outcome(StoredRun run) =>
        run.Status switch
        {
            RunStatus.Extinct => $"extinct. The last species died out in generation {run.Manifest.Generation:N0}.",
            RunStatus.Failed => $"failed, as {run.Failure}.",
            RunStatus.Running => "running. These are the figures of its last checkpoint.",
            _ => $"{Show.Status(run)}.",
        };
}
