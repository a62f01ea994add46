using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A run in the hands of this process: steps it, reports progress, and commits checkpoints.</summary>
internal sealed class ActiveRun
{
    private const int ProgressMilliseconds = 100;

    /// <summary>Generations between two looks at the clock, unless they overlap and so are long.</summary>
    private const int LongestStride = 16;

    private readonly RunSpec spec;
    private readonly FolderWriter writer;
    private readonly CallOptions options;
    private readonly Simulation simulation;
    private readonly Recorder recorder;
    private readonly Stopwatch clock = new();
    private readonly double earlierSeconds;
    private readonly Provenance[] provenance;
    private string? failure;

    /// <summary>Starts from the founders, or from where <paramref name="stored"/> stands.</summary>
    public ActiveRun(RunSpec spec, FolderWriter writer, CallOptions options, (Manifest Manifest, RunFolder Folder)? stored)
    {
        this.spec = spec;
        this.writer = writer;
        this.options = options;
        simulation = spec.CreateSimulation();
        byte[] Read(string file) => stored!.Value.Folder.Read(stored.Value.Manifest, file);

        // The first commit holds the spec alone, from which the founders follow.
        bool hasCheckpoint = stored?.Manifest.Files.Any(file => file.Path == RunFolder.CheckpointFile) == true;
        Checkpoint? checkpoint = hasCheckpoint ? Checkpoint.Decode(Read(RunFolder.CheckpointFile)) : null;
        var tables = new TableFactory(spec, options.CellsPerPart, writer.Stage) { IsOlder = checkpoint?.IsOfOlderRun == true };
        recorder = new Recorder(spec, simulation, tables);
        if (checkpoint is not null)
        {
            recorder.Restore(checkpoint, Read);
        }
        else
        {
            recorder.Start();
        }

        simulation.Threads = options.Threads;
        simulation.Stop = options.Stop;
        string now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        earlierSeconds = stored?.Manifest.Seconds ?? 0;
        provenance =
        [
            .. stored?.Manifest.Provenance ?? [],
            new(simulation.Generation, Provenance.ThisProduct, Simulation.EngineVersion, Simd.InstructionSet, now)
            {
                ModelBuild = spec.Definition.Build,
            },
        ];
    }

    private long End => spec.End;

    public void Simulate()
    {
        writer.Stage(RunFolder.SpecFile, Encoding.UTF8.GetBytes(spec.ToToml()));
        writer.Commit(Describe(RunStatus.Running));
        clock.Start();
        ReportProgress();

        // The first checkpoints come sooner, so that a new run can soon be looked at.
        double longestWait = spec.Get(SpecKeys.CheckpointSeconds);
        double wait = Math.Min(1, longestWait);
        double due = wait;
        RunStatus status;
        do
        {
            // Advance reads a clock that counts whole milliseconds, so it pauses one early to be in time.
            Advance(Math.Min(ProgressMilliseconds, (long)(1000 * (due - clock.Elapsed.TotalSeconds)) - 1));
            ReportProgress();
            status = FindStatus();
            if (status != RunStatus.Running || clock.Elapsed.TotalSeconds >= due)
            {
                writer.Stage(
                    RunFolder.CheckpointFile,
                    recorder.Stage(ended: status is RunStatus.Complete or RunStatus.Failed).Encode()
                );
                writer.Commit(Describe(status));
                wait = Math.Min(4 * wait, longestWait);
                due = clock.Elapsed.TotalSeconds + wait;
            }
        } while (status == RunStatus.Running);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(long milliseconds)
    {
        long end = End;
        long pause = Environment.TickCount64 + milliseconds;
        CancellationToken stop = options.Stop;
        int stride = spec.Definition.Overlaps ? 1 : LongestStride;
        try
        {
            while (simulation.Generation < end && !simulation.HasEnded && !stop.IsCancellationRequested)
            {
                simulation.StepTowards(Math.Min(Math.Min(end, recorder.Due), simulation.Generation + stride));
                recorder.Observe();
                if (Environment.TickCount64 >= pause)
                {
                    return;
                }
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            recorder.ObserveExtinctions();
        }
        catch (Exception error) when (error is LimitExceededException or ModelException)
        {
            recorder.ObserveExtinctions();
            failure = error.Message;
        }
    }

    private RunStatus FindStatus()
    {
        if (failure is not null)
        {
            return RunStatus.Failed;
        }

        if (simulation.HasEnded)
        {
            return RunStatus.Extinct;
        }

        if (simulation.Generation == End)
        {
            return RunStatus.Complete;
        }

        return options.Stop.IsCancellationRequested ? RunStatus.Interrupted : RunStatus.Running;
    }

    private void ReportProgress()
    {
        long now = simulation.Generation;
        options.Report(new((double)now / End, Invariant($"generation {now:N0} of {End:N0}"), now, now < spec.Warmup));
    }

    private Manifest Describe(RunStatus status) =>
        new()
        {
            Model = spec.Model,
            Seed = spec.Seed,
            LandscapeSeed = spec.LandscapeSeed,
            Parameters = SpecWriter.Parameters(spec.Values),
            Parent = spec.WhatIf.Parent,
            Status = status,
            Failure = failure,
            Generation = simulation.Generation,
            Seconds = earlierSeconds + clock.Elapsed.TotalSeconds,
            StateHash = Checksum.OfCommunity(simulation.Community.ToArray()),
            Last = new(simulation.Population, simulation.Diversity, simulation.Richness),
            Means = recorder.Means,
            Provenance = provenance,
        };
}
