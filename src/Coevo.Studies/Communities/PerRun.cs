using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The answer to a question about one community, or about that of each run of a folder.</summary>
/// <typeparam name="T">The answer for one community.</typeparam>
public sealed record PerRun<T> : Result
    where T : class
{
    internal PerRun(IReadOnlyList<T> runs, bool isSeveral)
    {
        Runs = runs;
        IsSeveral = isSeveral;
    }

    /// <summary>One answer for a spec or a run. For a folder of runs, one for each run that has an answer.</summary>
    public IReadOnlyList<T> Runs { get; }

    internal bool IsSeveral { get; }

    internal override object JsonContent => IsSeveral ? this : Runs[0];
}
