using System.Diagnostics;
using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The speed of a simulation and its time left. The rate follows the richness, so only the last seconds count.</summary>
internal sealed class PaceMeter
{
    private const double RateSeconds = 10;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Queue<(double Seconds, WorkProgress Progress)> recent = new();

    public string Describe(WorkProgress progress)
    {
        double seconds = clock.Elapsed.TotalSeconds;
        recent.Enqueue((seconds, progress));
        while (recent.Count > 2 && recent.Peek().Seconds < seconds - RateSeconds)
        {
            recent.Dequeue();
        }

        (double then, WorkProgress earlier) = recent.Peek();
        if (progress.Fraction <= earlier.Fraction)
        {
            return "starting";
        }

        double rate = (progress.Generations - earlier.Generations) / (seconds - then);
        double secondsLeft = (1 - progress.Fraction) / (progress.Fraction - earlier.Fraction) * (seconds - then);
        return $"{(progress.IsWarmup ? "warm-up, " : "")}{Show.Rate(rate)} generations/s, {Show.Duration(secondsLeft)} left";
    }
}
