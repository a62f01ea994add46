using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Coevo.Benchmarks;

/// <summary>The programs under test. Each runs as a process of its own, on Linux pinned to one core.</summary>
internal sealed class Contestants : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("coevo-benchmark-");
    private readonly string baseline;

    public Contestants()
    {
        baseline = Path.Combine(scratch.FullName, "baseline");
        Run(["cc", "-O3", "-march=native", "-o", baseline, Path.Combine(AppContext.BaseDirectory, "baseline.c"), "-lm"]);
    }

    /// <summary>The instruction set of the last run of coevo.</summary>
    public string Kernel { get; private set; } = "";

    /// <summary>Without a warm-up, so that every generation is recorded.</summary>
    public Timing Coevo(string model, int seed, long generations)
    {
        string folder = Path.Combine(scratch.FullName, "run");
        (string output, double seconds) = Run([
            Path.Combine(AppContext.BaseDirectory, "coevo"),
            "run",
            model,
            "--seed",
            $"{seed}",
            "--warmup",
            "0",
            "--generations",
            $"{generations}",
            "--no-report",
            "--json",
            "--out",
            folder,
        ]);
        Directory.Delete(folder, recursive: true);
        JsonNode run = JsonNode.Parse(output)!["runs"]![0]!;
        Kernel = (string)run["kernel"]!;
        return Read(run, seconds);
    }

    public Timing Binomial(string model, int seed, long generations)
    {
        (string output, double seconds) = Run([
            baseline,
            $"model={model}",
            "engine=binomial",
            $"seed={seed}",
            "warmup=0",
            $"generations={generations}",
        ]);
        return Read(JsonNode.Parse(output)!, seconds);
    }

    /// <summary>Too slow to evolve a community itself, so it is timed by its own clock after a binomial warm-up.</summary>
    public Timing Literal(string model, int seed, long generations)
    {
        JsonNode run = JsonNode.Parse(
            Run([
                baseline,
                $"model={model}",
                "engine=literal",
                $"seed={seed}",
                "warmup=262144",
                $"generations={generations}",
            ]).Output
        )!;
        return Read(run, (double)run["seconds"]!);
    }

    public void Dispose() => scratch.Delete(recursive: true);

    private static Timing Read(JsonNode run, double seconds) =>
        new((long)run["generations"]!, seconds, (double?)run["mean_richness"] ?? 0);

    private static (string Output, double Seconds) Run(string[] words)
    {
        if (OperatingSystem.IsLinux())
        {
            long allowed = Process.GetCurrentProcess().ProcessorAffinity;
            words = ["taskset", "-c", $"{long.Log2(allowed & long.MaxValue)}", .. words];
        }

        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (output, clock.Elapsed.TotalSeconds)
            : throw new InvalidOperationException($"{string.Join(' ', words)} failed: {errors.Result}");
    }
}
