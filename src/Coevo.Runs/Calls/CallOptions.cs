using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>How far a call has come.</summary>
public sealed record WorkProgress
{
    internal WorkProgress(double fraction, string position, long generations = 0, bool isWarmup = false)
    {
        Fraction = fraction;
        Position = position;
        Generations = generations;
        IsWarmup = isWarmup;
    }

    /// <summary>The share of the present stage that is done, from 0 to 1.</summary>
    public double Fraction { get; }

    /// <summary>The same in words, such as "3 of 8 runs".</summary>
    public string Position { get; }

    /// <summary>A count of the generations simulated, whose differences give the speed. It stays 0 in an analysis.</summary>
    public long Generations { get; }

    /// <summary>Whether a single run is still in its warm-up.</summary>
    public bool IsWarmup { get; }
}

/// <summary>How a caller follows and stops a request.</summary>
public sealed record CallOptions
{
    /// <summary>Called as the work goes on, by one thread at a time.</summary>
    public Action<WorkProgress>? OnProgress { get; init; }

    /// <summary>Called with anything that the user should know and that is not an error.</summary>
    public Action<string>? OnNotice { get; init; }

    /// <summary>Turns the name of a setting in a notice, such as long_quiet, into what your users type.</summary>
    public Func<string, string>? SpellSetting { get; init; }

    /// <summary>
    /// Makes a simulation write a checkpoint and return what it has. Any other work ends with an
    /// <see cref="OperationCanceledException"/>.
    /// </summary>
    public CancellationToken Stop { get; init; }

    /// <summary>
    /// Gets the folder and the work of each stage that simulates, and must call that work. Only these stages have something to
    /// save, so the command line catches Ctrl-C during them alone.
    /// </summary>
    internal Action<string, Action>? AroundSimulation { get; init; }

    /// <summary>Whether only the text of the result will be read, so that what only its JSON has can be left out.</summary>
    internal bool WantsOnlyText { get; init; }

    /// <summary>The most threads for the patches of one grid. The result does not depend on it.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    internal Disk Disk { get; init; } = Disk.Real;

    /// <summary>A million cells to each file of a table keep memory small and compression good.</summary>
    internal int CellsPerPart { get; init; } = 1 << 20;

    /// <summary>The options for work that nobody follows.</summary>
    internal static CallOptions None { get; } = new();

    internal void Notice(string message) => OnNotice?.Invoke(Wording.Spell(message, SpellSetting));

    internal void Report(WorkProgress progress) => OnProgress?.Invoke(progress);

    /// <summary>Passes the items on, and before and after each reports the progress and looks for a stop.</summary>
    internal IEnumerable<T> Follow<T>(IEnumerable<T> items, int count, string things)
    {
        int done = 0;
        ReportStep(done, count, things);
        foreach (T item in items)
        {
            yield return item;
            ReportStep(++done, count, things);
        }
    }

    internal void ReportStep(int done, int count, string things)
    {
        Stop.ThrowIfCancellationRequested();
        Report(new WorkProgress((double)done / Math.Max(1, count), Invariant($"{done:N0} of {count:N0} {things}")));
    }

    /// <summary>Follows work that is a single step.</summary>
    internal T InOneStep<T>(string things, Func<T> work) => Follow([work], 1, things).Select(step => step()).ToArray()[0];

    internal T Simulate<T>(string folder, Func<T> simulate)
    {
        T result = default!;
        Action<string, Action> around = AroundSimulation ?? ((_, work) => work());
        around(folder, () => result = simulate());
        return result;
    }
}
