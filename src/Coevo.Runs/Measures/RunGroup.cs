namespace Coevo.Runs;

/// <summary>What became of the runs of one parameter set.</summary>
/// <param name="Started">Those that have a folder.</param>
/// <param name="Sampled">Of those: with a sample after the warm-up, and so in the averages.</param>
/// <param name="Extinct">Of those.</param>
/// <param name="Failed">Of those: stopped at a limit of the engine.</param>
/// <param name="Unfinished">Of those: running or interrupted.</param>
/// <param name="Unstarted">Planned, and not among those.</param>
internal sealed record Outcomes(int Started, int Sampled, int Extinct, int Failed, int Unfinished, int Unstarted)
{
    /// <summary>As they stand in tables and in JSON.</summary>
    public (string Name, object? Value)[] Fields =>
        [
            ("runs", Started),
            ("sampled", Sampled),
            ("extinct", Extinct),
            ("failed", Failed),
            ("unfinished", Unfinished),
            ("unstarted", Unstarted),
        ];

    public override string ToString() =>
        string.Join(
            ", ",
            ((int[])[Started - Extinct - Failed - Unfinished, Extinct, Failed, Unfinished, Unstarted])
                .Zip(["complete", "extinct", "failed", "unfinished", "not started"])
                .Where(state => state.First > 0)
                .Select(state => Invariant($"{state.First:N0} {state.Second}"))
        );
}

/// <summary>The runs of a parameter set, opened.</summary>
/// <param name="Set">Its labels and folders.</param>
/// <param name="Runs">Each with its own spec.</param>
internal sealed record RunGroup(ParameterSet Set, IReadOnlyList<(StoredRun Run, RunSpec Spec)> Runs)
{
    /// <summary>That of the first run.</summary>
    public RunSpec Spec => Runs[0].Spec;

    /// <summary>The model, and the parameters that set this group apart.</summary>
    public string Title =>
        string.Join(
            ", ",
            [
                Spec.Model,
                .. Set
                    .Labels.Where(label => label is { Name: not "model", Value: not null })
                    .Select(label => $"{label.Name} = {ParameterSet.TextOf(label.Value)}"),
            ]
        );

    public Outcomes Outcomes =>
        new(
            Runs.Count,
            Runs.Count(run => run.Run.MeanPopulation is not null),
            CountOf(RunStatus.Extinct),
            CountOf(RunStatus.Failed),
            CountOf(RunStatus.Running) + CountOf(RunStatus.Interrupted),
            Set.Unstarted
        );

    private int CountOf(RunStatus status) => Runs.Count(run => run.Run.Status == status);
}
