using System.Diagnostics;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Live;

/// <summary>
/// A simulation that is watched, and can go back in time. It looks at the generations that a run of its spec would record, so it
/// finds the quakes of that run. One thread at a time may use it.
/// </summary>
internal sealed class Ecosystem
{
    /// <summary>The generations between two looks at the clock.</summary>
    private const int LongestStride = 16;

    /// <summary>On the way back to a generation, up to this many before it are seen again in detail.</summary>
    private const long LongestLead = 4000;

    private readonly RunSpec start;
    private readonly Schedule schedule;
    private readonly Moments moments = new();
    private readonly SpellWatch watch;
    private readonly List<long> startsOfSlice = [];
    private readonly HashSet<TimedEvent> interventionsOfSpec;
    private Sampler sampler;
    private QuakesSoFar quakes = QuakesSoFar.None;

    public Ecosystem(RunSpec spec)
    {
        start = spec.With(SpecKeys.Warmup, 0L);
        schedule = new Schedule(start);
        watch = new SpellWatch(start.Likeness);
        sampler = new Sampler(start);
        Simulation = start.CreateSimulation();
        interventionsOfSpec = new(Simulation.Scenario.Interventions, ReferenceEqualityComparer.Instance);
        Record = Simulation.GetSpec();
        RecordPresent();
    }

    public Simulation Simulation { get; private set; }

    /// <summary>The spec with all events and interventions. It is a new object whenever these have changed.</summary>
    public RunSpec Record { get; private set; }

    public History History { get; private set; } = new(0, []);

    /// <summary>The spec with the parameters and the environment of this moment. Patches give their mean.</summary>
    public RunSpec World =>
        Record
            .At(Simulation.Generation)
            .WithEnvironment(
                Simulation.Generation,
                [.. Record.Definition.Variables.Select((_, i) => Simulation.Patches.Average(patch => patch.Environment![i]))]
            );

    /// <summary>As in a stored run, total extinction is a quake unless life starts again.</summary>
    public QuakesSoFar Quakes =>
        Simulation.HasEnded && watch.Open is { } open
            ? quakes.WithExtinction(open, Simulation.Generation, start.Likeness)
            : quakes;

    /// <summary>All that has been done, in its order.</summary>
    public TimedEvent[] Interventions => [.. Simulation.Scenario.Interventions];

    /// <summary>Whether the last lasting community is gone, and no other has lasted yet.</summary>
    public bool IsChanging =>
        quakes.LastLasting is { } spell
        && start.Likeness.Overlap(start.Inherited is [] ? spell.Reference : spell.Latest, Simulation.GetSpecies())
            < Spell.LeastOverlap;

    /// <summary>Gives null without patches.</summary>
    public PatchState? TakeMap() =>
        Record.IsSpatial
            ? PatchState.Of(
                PatchSnapshot.Take(Simulation, Record),
                [.. Simulation.Patches.Select(patch => patch.Environment!)],
                Record
            )
            : null;

    /// <summary>Keeps the present generation, so that the way back to a later one can start from it.</summary>
    public void Remember()
    {
        int residents = Simulation.Patches.Sum(patch => patch.Count);
        moments.Add(new Moment(Simulation.State, watch.Open, quakes), residents);
    }

    /// <summary>Simulates one slice of the history, which ends at the goal, the deadline or the stop.</summary>
    /// <param name="goal">A generation.</param>
    /// <param name="deadline">A timestamp of <see cref="Stopwatch"/>.</param>
    /// <param name="endsAtQuake">Whether it also ends as soon as a quake is found.</param>
    /// <param name="stop">It also ends a long generation midway.</param>
    public void Advance(long goal, long deadline, bool endsAtQuake, CancellationToken stop)
    {
        long first = Simulation.Generation;
        startsOfSlice.Clear();
        try
        {
            while (Simulation.Generation < goal && !Simulation.HasEnded && !stop.IsCancellationRequested)
            {
                Stride(goal, stop);
                if (Stopwatch.GetTimestamp() >= deadline || (endsAtQuake && startsOfSlice.Count > 0))
                {
                    break;
                }
            }
        }
        finally
        {
            if (Simulation.Generation > first)
            {
                History = History.With(sampler.TakeSlice(Simulation, [.. startsOfSlice]));
            }
        }
    }

    /// <summary>The generation gets a second slice, so that the curves show what was done at its true size.</summary>
    public void Intervene(Action<Simulation> intervention)
    {
        try
        {
            intervention(Simulation);
        }
        finally
        {
            Record = Simulation.GetSpec();
        }

        RecordPresent();
    }

    /// <summary>What was done before this generation. What the spec of an earlier session lists is done again.</summary>
    public TimedEvent[] InterventionsBefore(long generation) =>
        [.. Interventions.Where(one => one.At < generation || interventionsOfSpec.Contains(one))];

    /// <summary>Stands at an earlier generation, from which the same bits lead to the end of a journey.</summary>
    public void RewindFor(Journey journey)
    {
        long generation = Math.Min(journey.Generation, journey.PartsFrom(Interventions));
        long lead = Math.Min(LongestLead, 8 * History.WidthAt(generation));
        Simulation = start.CreateSimulation((ulong)start.Seed, journey.Interventions);
        Moment? moment = moments.ForgetFrom(generation == 0 ? 0 : Math.Max(1, generation - lead));
        Record = Simulation.GetSpec();
        sampler = new Sampler(start);
        watch.Open = moment?.OpenSpell;
        quakes = moment?.Quakes ?? QuakesSoFar.None;
        History = History.UpTo(moment?.Generation ?? -1);
        if (moment is not null)
        {
            Simulation.State = moment.State;
        }

        RecordPresent();
    }

    /// <summary>The last slice can be a mean of many generations, so this lets the curves end at the present numbers.</summary>
    public void EndCurves()
    {
        if (History.Slices[^1].Quantities[0]?.Mean != Simulation.Population)
        {
            RecordPresent();
        }
    }

    /// <summary>Adds a slice for the present generation alone.</summary>
    private void RecordPresent() => History = History.With(sampler.TakeSlice(Simulation, []));

    private void Stride(long goal, CancellationToken stop)
    {
        long now = Simulation.Generation;
        long sample = schedule.SampleFrom(now + 1);

        // A stored sample has all that was done in its generation, so the watch gets it only once that generation is over.
        IReadOnlyList<Species>? seen = now == 0 || schedule.SampleFrom(now) == now ? Simulation.GetSpecies() : null;
        long end = Math.Min(Math.Min(goal, now + (start.Definition.Overlaps ? 1 : LongestStride)), sample);
        try
        {
            Simulation.AdvanceUntilStopped(end - now, stop);
        }
        finally
        {
            if (seen is not null && Simulation.Generation > now)
            {
                Watch(now, seen);
            }
        }

        if (Simulation.Generation == sample)
        {
            sampler.Sample(Simulation);
        }
    }

    private void Watch(long generation, IReadOnlyList<Species> species)
    {
        long earlier = quakes.Count;
        quakes = watch.See(generation, species) is { } ended ? quakes.WithEnded(ended) : quakes;
        quakes = watch.HasJustLasted ? quakes.WithLasting(watch.Open!, start.Likeness) : quakes;
        if (quakes.Count > earlier)
        {
            startsOfSlice.Add(quakes.Latest!.Start);
        }
    }
}
