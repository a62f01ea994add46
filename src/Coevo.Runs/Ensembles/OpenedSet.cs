namespace Coevo.Runs;

/// <summary>The runs of a parameter set, opened.</summary>
internal sealed record OpenedSet(ParameterSet Set, IReadOnlyList<StoredRun> Runs)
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
        new()
        {
            Runs = Runs.Count,
            Sampled = Runs.Count(run => run.Means is not null),
            Extinct = CountOf(RunStatus.Extinct),
            Failed = CountOf(RunStatus.Failed),
            Unfinished = CountOf(RunStatus.Running) + CountOf(RunStatus.Interrupted),
            Unstarted = Set.Unstarted,
        };

    private int CountOf(RunStatus status) => Runs.Count(run => run.Status == status);
}
