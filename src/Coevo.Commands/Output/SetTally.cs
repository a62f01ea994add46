namespace Coevo.Commands;

/// <summary>Counts the states of a set's runs as they go by, and keeps only the first few that are worth a line.</summary>
internal sealed class SetTally
{
    public const int MostListed = 40;

    private readonly SortedDictionary<RunStatus, int> counts = [];

    public int Count => counts.Values.Sum();

    /// <summary>The share of all planned generations that is done. A run that has ended counts whole.</summary>
    public double Done => Progress / Count;

    public List<RunState> First { get; } = [];

    /// <summary>Those that run, or have failed.</summary>
    public List<RunState> Notable { get; } = [];

    public List<string> Damage { get; } = [];

    public List<string> Failures { get; } = [];

    private double Progress { get; set; }

    public int this[RunStatus status] => counts.GetValueOrDefault(status);

    public RunState Add(RunState state)
    {
        counts[state.Status] = this[state.Status] + 1;
        Progress +=
            state.HasEnded ? 1
            : state.Run is { } run
                ? (double)run.Manifest.Generation / (run.Warmup + (state.Slot.Generations ?? run.PlannedGenerations))
            : 0;
        if (First.Count < MostListed)
        {
            First.Add(state);
        }

        if (Notable.Count < MostListed && state.Status is RunStatus.Running or RunStatus.Failed)
        {
            Notable.Add(state);
        }

        if (state.Damage is { } damage)
        {
            Damage.Add(damage);
        }
        else if (state.Run?.Failure is { } failure)
        {
            Failures.Add($"{state.Slot.Folder}: the run stopped because {failure}.\nIts tables are complete up to there.");
        }

        return state;
    }

    public override string ToString() => string.Join(", ", counts.Select(state => $"{state.Value:N0} {Show.Status(state.Key)}"));
}
