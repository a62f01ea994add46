using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>How far a run has come, in generations from the founders.</summary>
/// <param name="Generation">The last generation simulated.</param>
/// <param name="Warmup">The last generation of the warm-up.</param>
/// <param name="End">The last generation of the run.</param>
public readonly record struct RunProgress(long Generation, long Warmup, long End)
{
    internal WorkProgress AsWorkProgress =>
        new((double)Generation / End, Invariant($"generation {Generation:N0} of {End:N0}"), Generation, Generation < Warmup);
}

/// <summary>How a caller follows and stops a run. Callbacks are made on the thread that simulates.</summary>
public sealed record RunOptions
{
    /// <summary>Called at the start, and then about ten times a second.</summary>
    public Action<RunProgress>? OnProgress { get; init; }

    /// <summary>Called with anything that the user should know and that is not an error.</summary>
    public Action<string>? OnNotice { get; init; }

    /// <summary>Makes the run write a checkpoint and return, as <see cref="RunStatus.Interrupted"/>.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>The most threads for the patches of a grid. The result does not depend on it.</summary>
    public int Threads
    {
        get;
        init => field = (int)Require.Within(value, 1, Workers.Most);
    } = Environment.ProcessorCount;

    internal Disk Disk { get; init; } = Disk.Real;

    /// <summary>A million cells to each file of a table keep memory small and compression good.</summary>
    internal int CellsPerPart { get; init; } = 1 << 20;
}
