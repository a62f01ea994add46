using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Coevo.Runs;

/// <summary>A run in the hands of this process, which commits its checkpoints to its folder.</summary>
internal sealed class ActiveRun
{
    private readonly RunSpec spec;
    private readonly FolderWriter writer;
    private readonly Simulation simulation;
    private readonly Recorder recorder;
    private readonly Stopwatch clock = new();
    private readonly double earlierSeconds;
    private readonly Provenance[] provenance;
    private readonly ObservedRun run;

    /// <summary>Starts from the founders, or from where <paramref name="stored"/> stands.</summary>
    public ActiveRun(RunSpec spec, FolderWriter writer, CallOptions options, (Manifest Manifest, RunFolder Folder)? stored)
    {
        this.spec = spec;
        this.writer = writer;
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

        run = new ObservedRun(spec, simulation, recorder, options);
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

    public void Simulate()
    {
        writer.Stage(RunFolder.SpecFile, Encoding.UTF8.GetBytes(spec.ToToml()));
        writer.Commit(Describe(RunStatus.Running));
        clock.Start();
        run.Simulate(Commit);
    }

    private void Commit(RunStatus status)
    {
        writer.Stage(RunFolder.CheckpointFile, recorder.Stage(ended: status is RunStatus.Complete or RunStatus.Failed).Encode());
        writer.Commit(Describe(status));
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
            Failure = run.Failure,
            Generation = simulation.Generation,
            Seconds = earlierSeconds + clock.Elapsed.TotalSeconds,
            StateHash = Checksum.OfCommunity(simulation.Community.ToArray()),
            Last = new(simulation.Population, simulation.Diversity, simulation.Richness),
            Means = recorder.Means,
            Provenance = provenance,
        };
}
