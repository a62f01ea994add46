using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Adds up how much of the runs has been read, on all threads, and reports each further percent.</summary>
/// <param name="options">They get the reports.</param>
/// <param name="sets">The number of parameter sets, which count alike.</param>
internal sealed class ReadingProgress(CallOptions options, int sets)
{
    private readonly Lock turn = new();
    private double done;
    private int reported = -1;

    /// <summary>Counts a further share of one parameter set.</summary>
    public void Add(double share)
    {
        options.Stop.ThrowIfCancellationRequested();
        lock (turn)
        {
            done += share / sets;

            // The shares add up to 1 only to rounding.
            int percent = (int)(100 * done + 1e-6);
            if (percent > reported)
            {
                reported = percent;
                options.Report(new WorkProgress(percent / 100.0, Invariant($"{percent}% of the analysis")));
            }
        }
    }
}
