using System.Diagnostics;
using System.Runtime.Intrinsics;
using System.Text.Json.Nodes;

namespace Coevo.Benchmarks;

/// <summary>The programs under test. Each runs as a process of its own, on Linux pinned to one core.</summary>
internal sealed class Contestants : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("coevo-benchmark-");
    private readonly string baseline;
    private readonly Dictionary<string, string> overlapping;

    public Contestants()
    {
        baseline = Compile("baseline");
        overlapping = new() { ["tangled-nature"] = Compile("tangled"), ["gaia"] = Compile("gaia") };
    }

    /// <summary>A program that takes longer is killed, with a <see cref="TimeoutException"/>.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.MaxValue;

    /// <summary>The most memory that the last program held, as of its last tenth of a second.</summary>
    public double PeakMegabytes { get; private set; }

    /// <summary>The instruction sets to time: this processor's widest, and AVX2 if that is narrower.</summary>
    public static string[] Kernels => Vector512.IsHardwareAccelerated ? ["avx512", "avx2"] : [Simd.InstructionSet];

    /// <summary>What users install is precompiled, and so starts sooner than the build beside the benchmarks.</summary>
    public static string Installed =>
        Environment.GetEnvironmentVariable("COEVO_PROGRAM") is { Length: > 0 } path ? Path.GetFullPath(path) : "coevo";

    /// <summary>Without a warm-up, so that every generation is recorded.</summary>
    public Timing Coevo(Workload work, int seed, string kernel, string? program = null)
    {
        string settings = string.Concat(Workload.Words(work.Settings).Select(setting => $" --set {setting}"));
        (string output, double seconds) = Coevo(
            $"run {work.Model} --seed {seed} --warmup 0 --generations {work.Generations} --no-report --json{settings}",
            switches: kernel == Kernels[0] ? [] : ["env", "DOTNET_EnableAVX512=0"],
            program: program
        );
        JsonNode run = JsonNode.Parse(output)!["runs"]![0]!;
        return (string?)run["kernel"] == kernel
            ? Read(run, seconds)
            : throw new InvalidOperationException($"The kernel was {run["kernel"]}, not {kernel}.");
    }

    /// <summary>A command that stores a run, which is shown to <paramref name="inspect"/> and then removed.</summary>
    public (string Output, double Seconds) Coevo(
        string line,
        string[] switches,
        bool pinned = true,
        string? program = null,
        Action<string>? inspect = null
    )
    {
        string folder = Path.Combine(scratch.FullName, Path.GetRandomFileName());
        var result = Run(
            [.. switches, Path.Combine(AppContext.BaseDirectory, program ?? Installed), .. Workload.Words(line), "--out", folder],
            pinned
        );
        inspect?.Invoke(folder);
        Directory.Delete(folder, recursive: true);
        return result;
    }

    /// <summary>Runs a command about a stored run, on all cores.</summary>
    public (string Output, double Seconds) Ask(params string[] words) =>
        Run([Path.Combine(AppContext.BaseDirectory, Installed), .. words], pinned: false);

    public static double RichnessIn(string output) => Read(JsonNode.Parse(output)!["runs"]![0]!, 0).Richness;

    public Timing Binomial(Workload work, int seed)
    {
        (JsonNode run, double seconds) = Baseline(work, $"engine=binomial seed={seed} warmup=0 generations={work.Generations}");
        return Read(run, seconds);
    }

    /// <summary>Too slow to evolve a community itself, so it is timed by its own clock after a binomial warm-up.</summary>
    public Timing Literal(Workload work, int seed)
    {
        JsonNode run = Baseline(work, $"engine=literal seed={seed} warmup={work.Generations / 32} generations=4096").Run;
        return Read(run, (double)run["seconds"]!);
    }

    /// <summary>Each model with overlapping generations has a C program of its own.</summary>
    public Timing Overlapping(Workload work, int seed)
    {
        (string output, double seconds) = Run([
            overlapping[work.Model],
            $"{seed}",
            $"{work.Generations}",
            .. Workload.Words(work.Options),
        ]);
        return Read(JsonNode.Parse(output)!, seconds);
    }

    /// <summary>The model branching, in the SLiM that is on the PATH.</summary>
    public Timing Slim(int seed, long generations, bool byPhenotype)
    {
        string options = $"-l 0 -s {seed} -d NICHE=0.7 -d GENERATIONS={generations} -d BY_PHENOTYPE={(byPhenotype ? 'T' : 'F')}";
        return new(
            generations,
            Run(["slim", .. Workload.Words(options), Path.Combine(AppContext.BaseDirectory, "branching.slim")]).Seconds,
            0,
            0
        );
    }

    public void Dispose() => scratch.Delete(recursive: true);

    private void NotePeak(Process process)
    {
        try
        {
            process.Refresh();
            PeakMegabytes = Math.Max(PeakMegabytes, process.PeakWorkingSet64 / 1e6);
        }
        catch (InvalidOperationException)
        {
            // The process has just ended.
        }
    }

    private string Compile(string name)
    {
        string program = Path.Combine(scratch.FullName, name);
        Run(["cc", "-O3", "-march=native", "-o", program, Path.Combine(AppContext.BaseDirectory, $"{name}.c"), "-lm"]);
        return program;
    }

    private (JsonNode Run, double Seconds) Baseline(Workload work, string options)
    {
        (string output, double seconds) = Run([baseline, .. Workload.Words($"model={work.Model} {options} {work.Options}")]);
        return (JsonNode.Parse(output)!, seconds);
    }

    private static Timing Read(JsonNode run, double seconds) =>
        new((long)run["generations"]!, seconds, (double?)run["mean_richness"] ?? 0, (double?)run["mean_population"] ?? 0);

    private (string Output, double Seconds) Run(string[] words, bool pinned = true)
    {
        if (pinned && OperatingSystem.IsLinux())
        {
            long allowed = Process.GetCurrentProcess().ProcessorAffinity;
            words = ["taskset", "-c", $"{long.Log2(allowed & long.MaxValue)}", .. words];
        }

        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        PeakMegabytes = 0;
        while (!process.WaitForExit(100))
        {
            NotePeak(process);
            if (clock.Elapsed > Patience)
            {
                process.Kill();
                process.WaitForExit();
                throw new TimeoutException();
            }
        }

        return process.ExitCode == 0
            ? (output.Result, clock.Elapsed.TotalSeconds)
            : throw new InvalidOperationException($"{string.Join(' ', words)} failed: {errors.Result}");
    }
}
