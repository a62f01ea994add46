namespace Coevo.Benchmarks;

/// <summary>What a batch of short runs costs beyond their generations, and the memory of the largest.</summary>
internal static class BatchCost
{
    private const int Rounds = 5;
    private const int Runs = 2000;
    private const int Generations = 2000;

    public static void Print()
    {
        using var contestants = new Contestants();
        Console.WriteLine("| 2,000 runs of 2,000 generations | Seconds, with the table | As one run | Ratio | Files | MB |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach (string model in (string[])["mutualistic", "mutualistic-equations"])
        {
            double batch = double.MaxValue;
            double single = double.MaxValue;
            FileInfo[] files = [];
            long bytes = 0;
            for (int round = 0; round < Rounds; round++)
            {
                double export = 0;
                string common = $"{model} --seed {round + 1} --warmup 0 --no-report";
                double seconds = contestants
                    .Coevo($"batch {common} --runs {Runs} --generations {Generations}", [], inspect: folder =>
                    {
                        export = contestants.Ask("export", folder, "results").Seconds;
                        files = new DirectoryInfo(folder).GetFiles("*", SearchOption.AllDirectories);
                        bytes = files.Sum(file => file.Length);
                    })
                    .Seconds;
                batch = Math.Min(batch, seconds + export);
                single = Math.Min(single, contestants.Coevo($"run {common} --generations {Runs * Generations}", []).Seconds);
            }

            Console.WriteLine(
                $"| `{model}` | {batch:F2} | {single:F2} | {batch / single:F2} | {files.Length} | {bytes / 1e6:F2} |"
            );
        }

        PrintLargest(contestants);
    }

    private static void PrintLargest(Contestants contestants)
    {
        const string Line =
            "batch mutualistic --runs 1e6 --draw carrying_capacity=uniform(100,2000) --seed 1 --warmup 0 --generations 32";
        double simulating = 0;
        (_, double seconds) = contestants.Coevo(Line, [], pinned: false, inspect: folder =>
        {
            simulating = contestants.PeakMegabytes;
            contestants.Ask("export", folder, "results");
        });
        Console.WriteLine(
            $"\nA million runs of 32 generations take {seconds:F0} s and {simulating:F0} MB with their report, "
                + $"and their table {contestants.PeakMegabytes:F0} MB."
        );
    }
}
