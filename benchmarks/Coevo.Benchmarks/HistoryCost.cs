namespace Coevo.Benchmarks;

/// <summary>What it costs to record the ancestry, and to make the tables of stability and ageing.</summary>
internal static class HistoryCost
{
    private const int Turns = 7;

    public static readonly Workload[] Work =
    [
        new("", "mutualistic", 1 << 23),
        new("", "predator-prey", 1 << 21),
        new("", "functional-response", 1 << 21),
        new("", "adaptive-foraging", 1 << 21),
        new("", "tangled-nature", 20_000),
        new("", "gaia", 5000),
        new("", "mutualistic", 1 << 17, "grid=8x8 migration_rate=0.001"),
    ];

    /// <summary>Both runs of a turn follow the same trajectory. Other work on the machine only ever adds time.</summary>
    public static void PrintAncestry()
    {
        using var contestants = new Contestants();
        Console.WriteLine($"| Work | Time with ancestry / without, the quickest of {Turns} each |\n|---|--:|");
        foreach (Workload work in Work)
        {
            double Seconds(string more) =>
                contestants.Coevo(work with { Settings = $"{work.Settings} {more}" }, 1, Contestants.Kernels[0]).Seconds;
            (double With, double Without)[] turns =
            [
                .. Enumerable.Range(0, Turns).Select(_ => (Seconds("ancestry=true"), Seconds(""))),
            ];
            Console.WriteLine($"| {work} | {turns.Min(turn => turn.With) / turns.Min(turn => turn.Without):F3} |");
        }

        Console.WriteLine("\n| Generations of `mutualistic` | Peak memory without ancestry, MB | With it |\n|--:|--:|--:|");
        foreach (int power in (int[])[23, 24, 25, 26])
        {
            double Megabytes(bool traced)
            {
                contestants.Coevo($"run mutualistic --seed 1 --generations 2^{power} --set ancestry={traced} --no-report", []);
                return contestants.PeakMegabytes;
            }

            Console.WriteLine($"| 2^{power} | {Megabytes(false):F0} | {Megabytes(true):F0} |");
        }
    }

    /// <summary>Reading a run takes the same time whatever its seed, so the ensemble is made of copies of a few.</summary>
    public static void PrintTables()
    {
        const int Originals = 20;
        const int Runs = 1000;
        using var contestants = new Contestants();
        Console.WriteLine("| Default run, seed 1 | Cores | Table `stability`, s |\n|---|--:|--:|");
        foreach (string model in Work.Select(work => work.Model).Distinct())
        {
            contestants.Coevo($"run {model} --seed 1 --no-report", [], inspect: folder =>
            {
                (string table, double seconds) = contestants.Ask("export", folder, "stability");
                Console.WriteLine($"| `{model}` | {table.AsSpan().Count('\n') - 1:N0} | {seconds:F1} |");
            });
        }

        foreach (string model in (string[])["tangled-nature", "mutualistic"])
        {
            contestants.Coevo($"run {model} --seed 1 --replicates {Originals} --no-report", [], pinned: false, inspect: folder =>
            {
                string[] originals = Directory.GetDirectories(folder, "run-*");
                string copies = Path.Combine(folder, "copies");
                for (int run = 0; run < Runs; run++)
                {
                    Copy(originals[run % Originals], Path.Combine(copies, $"run-{run}"));
                }

                double seconds = contestants.Ask("export", copies, "ageing").Seconds;
                Console.WriteLine(
                    $"\nThe table ageing of {Runs:N0} default runs of {model} takes {seconds:F1} s and "
                        + $"{contestants.PeakMegabytes:F0} MB."
                );
            });
        }
    }

    private static void Copy(string from, string to)
    {
        foreach (string file in Directory.EnumerateFiles(from, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
