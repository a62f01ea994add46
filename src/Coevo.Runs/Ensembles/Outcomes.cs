using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>What became of the runs of a parameter set.</summary>
public sealed record Outcomes
{
    internal Outcomes() { }

    /// <summary>The runs that have started.</summary>
    public int Runs { get; internal init; }

    /// <summary>Those of them that have a sample after the warm-up, and so enter the averages.</summary>
    public int Sampled { get; internal init; }

    /// <summary>Those of them that died out.</summary>
    public int Extinct { get; internal init; }

    /// <summary>Those of them that stopped at a limit of the engine.</summary>
    public int Failed { get; internal init; }

    /// <summary>Those of them that are running or interrupted.</summary>
    public int Unfinished { get; internal init; }

    /// <summary>The runs that are planned and have not started.</summary>
    public int Unstarted { get; internal init; }

    /// <summary>The counts as labels of a table.</summary>
    internal (string Name, object? Value)[] Fields =>
        [.. ResultField.AllIn(typeof(Outcomes)).Select(count => (count.Name, count.ValueIn(this)))];

    /// <summary>The counts in words, such as "7 complete, 1 extinct".</summary>
    public override string ToString()
    {
        (int Count, string State)[] states =
        [
            (Runs - Extinct - Failed - Unfinished, "complete"),
            (Extinct, "extinct"),
            (Failed, "failed"),
            (Unfinished, "unfinished"),
            (Unstarted, "not started"),
        ];
        return string.Join(", ", states.Where(one => one.Count > 0).Select(one => Invariant($"{one.Count:N0} {one.State}")));
    }

    internal static Outcomes Sum(IReadOnlyList<Outcomes> sets) =>
        new()
        {
            Runs = sets.Sum(set => set.Runs),
            Sampled = sets.Sum(set => set.Sampled),
            Extinct = sets.Sum(set => set.Extinct),
            Failed = sets.Sum(set => set.Failed),
            Unfinished = sets.Sum(set => set.Unfinished),
            Unstarted = sets.Sum(set => set.Unstarted),
        };
}
