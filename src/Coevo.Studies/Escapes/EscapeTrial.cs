using System.Runtime.CompilerServices;
using Coevo.Runs;

namespace Coevo.Studies;

/// <param name="Trial">Its number, from 1.</param>
/// <param name="Lifetime">The first generation with too little overlap, or the cap.</param>
/// <param name="Escaped">False if it reached the cap.</param>
/// <param name="Extinct">Whether no individual was left.</param>
/// <param name="Newcomers">The abundant species of the exit that the start lacked, the most abundant first.</param>
internal sealed record TrialResult(int Trial, long Lifetime, bool Escaped, bool Extinct, Species[] Newcomers);

/// <summary>One start from a community, followed until it escapes (Rikvold and Zia 2003, Sec. IV C).</summary>
internal sealed class EscapeTrial
{
    /// <summary>A newcomer counts if it has this share of the population of the most abundant species.</summary>
    public const double LeastNewcomer = 0.1;

    private readonly int number;
    private readonly long cap;

    /// <summary>One less than the generations between two looks at the clock.</summary>
    private readonly long stride;
    private readonly OverlapWatch watch;

    /// <summary>The trajectory follows from the seed of the spec and the number alone.</summary>
    public EscapeTrial(RunSpec start, int number, double overlap, long cap)
    {
        this.number = number;
        this.cap = cap;
        stride = start.Definition.Overlaps ? 0 : 63;
        Simulation = start.CreateSimulation(new Seeds((ulong)start.Seed, SeedUse.EscapeTrials).Draw((ulong)number));
        watch = new OverlapWatch(overlap, start.Likeness) { Reference = [.. start.StartingSpecies] };
    }

    public Simulation Simulation { get; }

    /// <summary>Gives null if the trial has not ended after about that time, or is stopped.</summary>
    public TrialResult? Advance(long milliseconds, CancellationToken stop)
    {
        try
        {
            Simulation.Stop = stop;
            return Advance(milliseconds);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TrialResult? Advance(long milliseconds)
    {
        Simulation simulation = Simulation;
        long pause = Environment.TickCount64 + milliseconds;
        while (simulation.Generation < cap)
        {
            simulation.Step();
            if (watch.IsLeftBy(simulation.Community))
            {
                return new TrialResult(number, simulation.Generation, Escaped: true, simulation.IsExtinct, Newcomers());
            }

            if ((simulation.Generation & stride) == 0 && Environment.TickCount64 >= pause)
            {
                return null;
            }
        }

        return new TrialResult(number, cap, Escaped: false, Extinct: false, []);
    }

    private Species[] Newcomers()
    {
        Species[] exit = [.. Simulation.GetSpecies().OrderByDescending(one => one.Population).ThenBy(one => one.Genome)];
        return
        [
            .. exit.TakeWhile(one => one.Population >= LeastNewcomer * exit[0].Population)
                .ExceptBy(watch.Reference.Select(one => one.Genome), one => one.Genome),
        ];
    }
}
