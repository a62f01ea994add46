namespace Coevo.Benchmarks;

/// <summary>What users' tables cost. If COEVO_EARLIER names another build, the torus is compared with that too.</summary>
internal sealed class NetworkCost(Contestants contestants, string folder)
{
    private const int Rounds = 5;
    private const int Patches = 1000;

    public static void Print()
    {
        using var contestants = new Contestants();
        DirectoryInfo tables = Directory.CreateTempSubdirectory("coevo-tables-");
        var cost = new NetworkCost(contestants, tables.FullName);
        Console.WriteLine("| Work | Against | Seconds | Against | Ratio | Ratio of memory |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|");
        cost.PrintRivers();
        cost.PrintDrivers();
        cost.PrintLongTables();
        tables.Delete(recursive: true);
    }

    private void PrintRivers()
    {
        // Each reach flows into the one of half its number, and the first into the sea.
        string river = Table("river", "from,to,weight", Patches, reach =>
            reach == 0 ? "0,,4" : $"{reach},{(reach - 1) / 2},4\n{(reach - 1) / 2},{reach},1"
        );
        (string Model, string Key, int Size, int Generations, double Rate)[] works =
        [
            ("mutualistic", "carrying_capacity", 2000, 4096, 0.001),
            ("mutualistic", "carrying_capacity", 2000, 1024, 0.1),
            ("predator-prey", "resource", 2000, 1024, 0.001),
        ];
        foreach ((string model, string key, int size, int generations, double rate) in works)
        {
            string sites = Table("sites", $"name,{key}", Patches, reach => $"{reach},{size - 100 + reach % 201}");
            string run = $"{model} --generations {generations} --set migration_rate={rate}";
            string torus = $"{run} --set grid=40x25";
            Compare(
                $"`{model}` in a river, migration {rate}",
                "a torus",
                $"{run} --set patches={sites} --set routes={river}",
                torus
            );
            if (Environment.GetEnvironmentVariable("COEVO_EARLIER") is { Length: > 0 } earlier)
            {
                Compare($"`{model}` on a torus, migration {rate}", "the earlier build", torus, torus, Path.GetFullPath(earlier));
            }
        }
    }

    /// <summary>
    /// The driver has the usual value in every row, so both runs have one trajectory. The engine does not know that.
    /// </summary>
    private void PrintDrivers()
    {
        (string Name, string Run, string Key, double Value, int Patches)[] works =
        [
            ("`mutualistic`", "mutualistic --generations 2^23", "carrying_capacity", 2000, 0),
            ("`predator-prey`", "predator-prey --generations 2^21", "resource", 2000, 0),
            ("`branching`", "branching --generations 2^17", "K", 2000, 0),
            (
                "1,000 patches, each",
                "mutualistic --generations 4096 --set grid=40x25 --set migration_rate=0.001",
                "carrying_capacity",
                2000,
                Patches
            ),
        ];
        foreach ((string name, string run, string key, double value, int patches) in works)
        {
            string drivers =
                patches == 0
                    ? Table("drivers", $"generation,{key}", 365, day => $"{day},{value}")
                    : Table("drivers", $"generation,patch,{key}", 12 * patches, row => $"{row % 12},{row / 12},{value}");
            Compare($"{name} with a driver", "none", $"{run} --set drivers={drivers} --set drivers_after=repeat", run);
        }
    }

    private void PrintLongTables()
    {
        string Routes(int count) =>
            "mutualistic --generations 16 --set migration_rate=0.1 --set routes="
            + Table($"routes-{count}", "from,to,weight", count, row =>
                $"p{row % 4096},p{(row + 1 + row / 4096) % 4096},{1 + row % 7}.5"
            );
        string Drivers(int count) =>
            "mutualistic --generations 16 --set drivers="
            + Table($"drivers-{count}", "time,carrying_capacity", count, row =>
                $"{DateTime.UnixEpoch.AddHours(row):s},{2000 + row % 100}.5"
            );
        Compare("1,000,000 routes", "100,000", Routes(1_000_000), Routes(100_000));
        Compare("1,000,000 dated rows of drivers", "100,000", Drivers(1_000_000), Drivers(100_000));
    }

    /// <summary>The two take turns, and the quickest round of each counts.</summary>
    private void Compare(string work, string against, string one, string other, string? otherProgram = null)
    {
        (double Seconds, double Megabytes) Measure(string line, string? program) =>
            (
                contestants.Coevo($"run {line} --seed 1 --warmup 0 --no-report", [], program: program).Seconds,
                contestants.PeakMegabytes
            );
        ((double Seconds, double Megabytes) One, (double Seconds, double Megabytes) Other)[] rounds =
        [
            .. Enumerable.Range(0, Rounds).Select(_ => (Measure(one, null), Measure(other, otherProgram))),
        ];
        (double Seconds, double Megabytes) first = rounds.Min(round => round.One);
        (double Seconds, double Megabytes) second = rounds.Min(round => round.Other);
        Console.WriteLine(
            $"| {work} | {against} | {first.Seconds:F2} | {second.Seconds:F2} | {first.Seconds / second.Seconds:F2} "
                + $"| {first.Megabytes / second.Megabytes:F2} |"
        );
    }

    private string Table(string name, string header, int rows, Func<int, string> rowOf)
    {
        string path = Path.Combine(folder, $"{name}.csv");
        File.WriteAllLines(path, Enumerable.Range(0, rows).Select(rowOf).Prepend(header));
        return path;
    }
}
