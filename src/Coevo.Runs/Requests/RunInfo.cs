using System.Text.Json.Nodes;
using Coevo.Runs.Ensembles;
using Coevo.Runs.Specs;

namespace Coevo.Runs;

/// <summary>Where one run stands. It keeps only a few numbers, so that a hundred thousand fit in memory.</summary>
public sealed record RunInfo
{
    private readonly RunSlot slot;
    private readonly QueuedTask? task;
    private readonly Lazy<Identity?> identity;

    /// <param name="state">What its folder and Slurm say.</param>
    /// <param name="parameterSets">The parameters that were met so far, by their text, which replicates share.</param>
    internal RunInfo(RunState state, Dictionary<string, JsonObject> parameterSets)
    {
        StoredRun? run = state.Run;
        slot = state.Slot;
        task = state.Task;
        Status = state.Status;
        IsDamaged = state.Damage is not null;
        Failure = run?.Failure ?? state.Damage;
        Done = state.HasEnded ? 1 : 0;
        if (run is null)
        {
            // Working out the spec of a run that has not started takes time, and a summary needs few of them.
            identity = new(() => Identity.OfPlanned(state.SpecToCome()));
            return;
        }

        JsonObject parameters = run.Manifest.Parameters;
        string text = parameters.ToJsonString();
        parameterSets.TryAdd(text, parameters);
        identity = new(
            new Identity(run.Model, run.Seed, run.LandscapeSeed, parameterSets[text], run.Manifest.Parent, run.PlannedGenerations)
        );
        Generations = run.Generations;
        LastGeneration = run.Manifest.Generation;
        MeanPopulation = run.MeanPopulation;
        MeanDiversity = run.MeanDiversity;
        MeanRichness = run.MeanRichness;
        GenerationsPerSecond = run.GenerationsPerSecond;
        Kernel = run.Manifest.Provenance[^1].Kernel;
        StateHash = run.StateHash;
        Done = state.HasEnded ? 1 : (double)LastGeneration / (run.Warmup + PlannedGenerations!.Value);
    }

    /// <summary>The path of its folder.</summary>
    public string Folder => slot.Folder;

    /// <summary>The name of the model. This and the next three are null if the run cannot be read.</summary>
    public string? Model => identity.Value?.Model;

    /// <summary>The seed of the trajectory.</summary>
    public long? Seed => identity.Value?.Seed;

    /// <summary>The seed of the landscape.</summary>
    public long? LandscapeSeed => identity.Value?.LandscapeSeed;

    /// <summary>Every other key of its spec. Replicates share this object, so copy it before you change it.</summary>
    public JsonObject? Parameters => identity.Value?.Parameters;

    /// <summary>The snapshot from which it starts, if it is a fork.</summary>
    public Parent? Parent => identity.Value?.Parent;

    /// <summary>Its number within its parameter set, from 1; null outside an ensemble.</summary>
    public int? Replicate => slot.Replicate;

    /// <summary>Where it stands.</summary>
    public RunStatus Status { get; }

    /// <summary>Why it stopped early, or why it cannot be read.</summary>
    public string? Failure { get; }

    /// <summary>The generations recorded so far, which leaves out the warm-up.</summary>
    public long Generations { get; }

    /// <summary>The last generation simulated, counted from the founders.</summary>
    public long LastGeneration { get; }

    /// <summary>The mean number of individuals in the series; null before its first sample.</summary>
    public double? MeanPopulation { get; }

    /// <summary>The same for the diversity.</summary>
    public double? MeanDiversity { get; }

    /// <summary>The same for the number of species.</summary>
    public double? MeanRichness { get; }

    /// <summary>Its speed, with the warm-up, the recording and the checkpoints.</summary>
    public double? GenerationsPerSecond { get; }

    /// <summary>The instruction set that last simulated it.</summary>
    public string? Kernel { get; }

    /// <summary>A digest of the last generation's genomes and populations.</summary>
    public string? StateHash { get; }

    /// <summary>The last task of Slurm that it was given to, if Slurm still knows it.</summary>
    public string? SlurmJob => task?.Id;

    /// <summary>The state of that task, as squeue names it.</summary>
    public string? SlurmState => task?.State;

    /// <summary>The name of its folder within the ensemble.</summary>
    internal string Name => slot.Name;

    internal bool IsDamaged { get; }

    internal long? PlannedGenerations => slot.Generations ?? identity.Value?.Generations;

    /// <summary>The share of its generations that is simulated. A run that has ended counts whole.</summary>
    internal double Done { get; }

    /// <summary>Works out the spec of a run that has not started, so that several cores can share that work.</summary>
    internal RunInfo Identified()
    {
        _ = identity.Value;
        return this;
    }

    private sealed record Identity(
        string Model,
        long Seed,
        long LandscapeSeed,
        JsonObject Parameters,
        Parent? Parent,
        long Generations
    )
    {
        public static Identity? OfPlanned(RunSpec? spec) =>
            spec is null
                ? null
                : new(
                    spec.Model,
                    spec.Seed,
                    spec.LandscapeSeed,
                    SpecWriter.Parameters(spec.Values),
                    spec.WhatIf.Parent,
                    spec.Generations
                );
    }
}
