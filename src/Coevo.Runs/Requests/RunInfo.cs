using System.Text.Json.Nodes;

namespace Coevo.Runs;

/// <summary>Where one run stands. It keeps only a few numbers, so that a hundred thousand fit in memory.</summary>
public sealed record RunInfo
{
    private readonly RunSlot slot;
    private readonly QueuedTask? task;

    private readonly long warmup;
    private readonly CommunitySize? means;
    private Identity? identity;

    /// <param name="state">What its folder and Slurm say.</param>
    /// <param name="parameterSets">The parameters that were met so far, by their text, which replicates share.</param>
    internal RunInfo(RunState state, Dictionary<string, JsonObject> parameterSets)
    {
        slot = state.Slot;
        task = state.Task;
        Status = state.Status;
        IsDamaged = state.Damage is not null;
        Failure = state.Run?.Manifest.Failure ?? state.Damage;
        if (state.Run is not { } run)
        {
            return;
        }

        Manifest manifest = run.Manifest;
        string text = manifest.Parameters.ToJsonString();
        parameterSets.TryAdd(text, manifest.Parameters);
        identity = new(
            run.Manifest.Model,
            run.Manifest.Seed,
            run.Manifest.LandscapeSeed,
            parameterSets[text],
            manifest.Parent,
            run.PlannedGenerations
        );
        warmup = run.Warmup;
        means = run.Means;
        LastGeneration = manifest.Generation;
        GenerationsPerSecond = run.GenerationsPerSecond;
        Kernel = manifest.Provenance[^1].Kernel;
        StateHash = manifest.StateHash;
    }

    /// <summary>The path of its folder.</summary>
    public string Folder => slot.Folder;

    /// <summary>The name of the model. This and the next three are null if the run cannot be read.</summary>
    public string? Model => Known?.Model;

    /// <summary>The seed of the trajectory.</summary>
    public long? Seed => Known?.Seed;

    /// <summary>The seed of the landscape.</summary>
    public long? LandscapeSeed => Known?.LandscapeSeed;

    /// <summary>Every other key of its spec. An infinite <c>carrying_capacity</c> is null.</summary>
    /// <remarks>Replicates share this object, so copy it before you change it.</remarks>
    public JsonObject? Parameters => Known?.Parameters;

    /// <summary>The snapshot from which it starts, if it is a fork.</summary>
    public Parent? Parent => Known?.Parent;

    /// <summary>Its number within its parameter set, from 1; null outside an ensemble.</summary>
    public int? Replicate => slot.Replicate;

    /// <summary>
    /// It is <c>complete</c>, <c>extinct</c>, <c>running</c>, <c>queued</c> (in a process or in Slurm), <c>failed</c>, or
    /// <c>interrupted</c>, which means that <c>resume</c> would go on with it or start it.
    /// </summary>
    public RunStatus Status { get; }

    /// <summary>The limit that a failed run reached, what its model did wrong, or why it cannot be read.</summary>
    public string? Failure { get; }

    /// <summary>The generations recorded so far, which leaves out the warm-up.</summary>
    public long Generations => Math.Max(0, LastGeneration - warmup);

    /// <summary>The last generation simulated, counted from the founders.</summary>
    public long LastGeneration { get; }

    /// <summary>The mean number of individuals in the series. It is null without a sample of a living ecosystem.</summary>
    public double? MeanPopulation => means?.Population;

    /// <summary>The mean diversity.</summary>
    public double? MeanDiversity => means?.Diversity;

    /// <summary>The mean number of species.</summary>
    public double? MeanRichness => means?.Richness;

    /// <summary>Its speed, with the warm-up, the recording and the checkpoints.</summary>
    public double? GenerationsPerSecond { get; }

    /// <summary>
    /// The instruction set that last simulated it: <c>avx512</c>, <c>avx2</c>, <c>sse</c>, <c>neon</c> or <c>scalar</c>.
    /// </summary>
    public string? Kernel { get; }

    /// <summary>
    /// The XXH64 digest of the last generation, taken over each genome and its population as 64-bit little-endian integers, in
    /// rising order of genome. Two runs with the same digest ended alike.
    /// </summary>
    public string? StateHash { get; }

    /// <summary>The last task of Slurm that it was given to, if Slurm still knows it.</summary>
    public string? SlurmJob => task?.Id;

    /// <summary>The state of that task, as squeue names it.</summary>
    public string? SlurmState => task?.State;

    /// <summary>The name of its folder within the ensemble.</summary>
    internal string Name => slot.Name;

    internal bool IsDamaged { get; }

    internal long? PlannedGenerations => slot.Generations ?? Known?.Generations;

    /// <summary>The share of its generations that is simulated. A run that has ended counts whole.</summary>
    internal double Done =>
        Status is RunStatus.Complete or RunStatus.Extinct or RunStatus.Failed ? 1
        : LastGeneration == 0 ? 0
        : (double)LastGeneration / (warmup + PlannedGenerations!.Value);

    /// <summary>
    /// The spec of a run that has not started takes time and memory, so it is worked out only when it is needed.
    /// </summary>
    private Identity? Known => identity ??= IsDamaged || slot.Spec is null ? null : Identity.OfPlanned(slot.Spec());

    /// <summary>
    /// A copy that has worked out its spec. Several cores can make these, and none is kept once it has been written.
    /// </summary>
    internal RunInfo Identified()
    {
        RunInfo copy = this with { };
        _ = copy.Known;
        return copy;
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
        public static Identity OfPlanned(RunSpec spec) =>
            new(
                spec.Model,
                spec.Seed,
                spec.LandscapeSeed,
                SpecWriter.Parameters(spec.Values),
                spec.WhatIf.Parent,
                spec.Generations
            );
    }
}
