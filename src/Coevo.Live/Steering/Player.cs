using System.Diagnostics;
using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>Moves an ecosystem through time at the speed that is wanted, one frame after another.</summary>
internal sealed class Player(Ecosystem ecosystem)
{
    private const int FramesPerSecond = 30;
    private const long ShortestWindow = 100;

    /// <summary>
    /// On the way to a generation each slice takes this part of what is left, so the last ones show the detail.
    /// </summary>
    private const int PartsOfTheWay = 32;

    private static readonly TimeSpan FrameTime = TimeSpan.FromSeconds(1.0 / FramesPerSecond);

    private Mode mode;
    private double? speed = 200;
    private long goal;
    private long window = ShortestWindow;
    private string? failure;
    private Frame? last;
    private Journey[] abandoned = [];

    /// <summary>The generations that are due, with their fraction, as of the timestamp <see cref="lastTick"/>.</summary>
    private double due;
    private long lastTick;
    private (long Timestamp, long Generation) paceFrom;
    private double pace;

    public Ecosystem Ecosystem => ecosystem;

    /// <summary>The journeys that were left by going back and have not been made again, the oldest first.</summary>
    public Journey[] SetAside => abandoned is [] ? [] : NotIncludedIn(Present);

    /// <summary>How long there is nothing to do, unless an order comes.</summary>
    public TimeSpan IdleTime =>
        mode switch
        {
            Mode.Paused => Timeout.InfiniteTimeSpan,
            Mode.Playing when speed is not null => TimeSpan.FromTicks(
                Math.Max(0, (FrameTime - Stopwatch.GetElapsedTime(lastTick)).Ticks)
            ),
            _ => TimeSpan.Zero,
        };

    /// <summary>Where the ecosystem is for its user. On the way to a known generation, that is its goal.</summary>
    public long Position => mode == Mode.Travelling ? goal : Generation;

    private long Generation => ecosystem.Simulation.Generation;

    private Journey Present => new(Position, ecosystem.Interventions);

    public void Play() => Begin(Mode.Playing, SpecKeys.MostGenerations);

    public void Pause()
    {
        mode = Mode.Paused;
        ecosystem.EndCurves();
    }

    public void Step() => TravelTo((mode == Mode.Travelling ? goal : Generation) + 1);

    public void TravelTo(long generation) => Begin(Mode.Travelling, generation);

    public void SeekQuake() => Begin(Mode.Seeking, SpecKeys.MostGenerations);

    public void SetSpeed(double? generationsPerSecond) => speed = generationsPerSecond;

    /// <summary>Goes back to the start of a generation, before anything was done in it.</summary>
    public void GoBack(long generation) => Follow(new Journey(generation, ecosystem.InterventionsBefore(generation)));

    /// <summary>Goes back to the generation of an intervention, and keeps all else that was done in it.</summary>
    public void Undo(TimedEvent line) =>
        Follow(new Journey(line.At, [.. ecosystem.InterventionsBefore(line.At + 1).Where(one => !ReferenceEquals(one, line))]));

    /// <summary>Leaves the present journey for another, and sets it aside so that nothing is lost.</summary>
    public void Follow(Journey next)
    {
        Journey present = Present;
        if (!abandoned.Any(one => one.Includes(present)))
        {
            abandoned = [.. NotIncludedIn(present), present];
        }

        Replay(next);
    }

    /// <summary>After a failure, whatever is changed may have mended it.</summary>
    public void Intervene(Action<Simulation> intervention)
    {
        ecosystem.Intervene(intervention);
        failure = null;
    }

    /// <summary>Simulates for one frame, and says whether there is anything new to show.</summary>
    public bool Tick(CancellationToken stop)
    {
        if (mode == Mode.Paused)
        {
            return false;
        }

        (Mode Mode, long Generation) before = (mode, Generation);
        try
        {
            Advance(stop);
            if (ecosystem.Simulation.HasEnded || Generation >= goal)
            {
                Pause();
            }
        }
        catch (Exception error) when (error is ModelException or LimitExceededException)
        {
            mode = Mode.Paused;

            // A simulation that has met a limit refuses every further step, so a new one is led to the same generation.
            if (error is LimitExceededException && failure is null)
            {
                Replay(new Journey(Generation, ecosystem.Interventions));
            }

            failure = $"The ecosystem cannot go on: {error.Message.TrimEnd('.')}. Change a parameter, or go back.";
            return true;
        }

        return before != (mode, Generation);
    }

    public Frame TakeFrame(string? saving, string? kept)
    {
        Simulation simulation = ecosystem.Simulation;
        Species[] established = Established();
        bool isSameWeb = last is not null && GenomesOf(established).SetEquals(GenomesOf(last.Established));

        // Only the matrix stays the same when a parameter is changed.
        isSameWeb &= ecosystem.Record.InteractionKind.IsMatrix || last?.Record == ecosystem.Record;
        string extinction =
            $"All individuals have died out, in generation {Generation:N0}. Press Introduce without typing a species, which "
                + "brings in one that can live here. Or go back to an earlier moment.";
        QuakesSoFar quakes = ecosystem.Quakes;

        // A map of many patches takes as long as several generations, so it follows only some of the frames.
        long number = (last?.Number ?? 0) + 1;
        bool isSameMap = last is not null && mode != Mode.Paused && number - last.PatchesSince <= ecosystem.Record.Patches / 256;
        return last = new Frame
        {
            Number = number,
            Patches = isSameMap ? last!.Patches : ecosystem.TakeMap(),
            PatchesSince = isSameMap ? last!.PatchesSince : number,
            Mode = mode,
            Speed = speed,
            Pace = mode == Mode.Paused ? 0 : pace,
            Window = window,
            Generation = Generation,
            Population = simulation.Population,
            Richness = simulation.Richness,
            Diversity = simulation.Diversity,
            Problem = failure ?? (simulation.HasEnded ? extinction : null),
            Quakes = quakes,
            QuakeSince = last is not null && ReferenceEquals(last.Quakes.Latest, quakes.Latest) ? last.QuakeSince : number,
            SetAside = SetAside,
            IsChanging = ecosystem.IsChanging && !simulation.IsExtinct,
            Established = established,
            WebEdition = (last?.WebEdition ?? 0) + (isSameWeb ? 0 : 1),
            Record = ecosystem.Record,
            RecordEdition = (last?.RecordEdition ?? 0) + (last?.Record == ecosystem.Record ? 0 : 1),
            History = ecosystem.History,
            Saving = saving,
            Kept = kept,
            World = isSameWeb ? last!.World : ecosystem.World,
        };
    }

    private static HashSet<ulong> GenomesOf(Species[] species) => [.. species.Select(one => one.Genome)];

    /// <summary>
    /// A species enters the web with a name or enough individuals, and stays until it dies out, so few flicker.
    /// </summary>
    private Species[] Established()
    {
        Species[] species = [.. ecosystem.Simulation.GetSpecies().OrderByDescending(one => one.Population)];
        long least = Math.Min(CoreCommunity.LeastPopulation, species.FirstOrDefault().Population);
        HashSet<ulong> shown = GenomesOf(last?.Established ?? []);
        bool IsShown(Species one) =>
            one.Population >= least || shown.Contains(one.Genome) || ecosystem.Record.Names.ContainsKey(one.Genome);
        return [.. species.Where(IsShown).Take(LiveWeb.MostSpecies)];
    }

    private Journey[] NotIncludedIn(Journey journey) => [.. abandoned.Where(one => !journey.Includes(one))];

    private void Replay(Journey journey)
    {
        ecosystem.RewindFor(journey);
        TravelTo(journey.Generation);
    }

    private void Begin(Mode next, long end)
    {
        mode = next;
        goal = end;
        failure = null;
        due = Generation + 1;
        lastTick = Stopwatch.GetTimestamp();
        paceFrom = (lastTick, Generation);
        pace = 0;
    }

    private void Advance(CancellationToken stop)
    {
        long now = Stopwatch.GetTimestamp();
        long deadline = now + Stopwatch.Frequency / FramesPerSecond;
        bool isPaced = mode == Mode.Playing && speed is not null;

        // An engine that cannot keep up builds no backlog.
        due = Math.Clamp(due, Generation, Generation + 1) + (speed ?? 0) * Stopwatch.GetElapsedTime(lastTick, now).TotalSeconds;
        lastTick = now;
        if (isPaced && due < Generation + 1)
        {
            return;
        }

        // The helpers of a grid spin after their work, which is worth it only at full speed.
        ecosystem.Simulation.Threads = isPaced ? 1 : Environment.ProcessorCount;
        ecosystem.Remember();
        if (mode == Mode.Travelling)
        {
            Travel(deadline, stop);
        }
        else
        {
            long quakes = ecosystem.Quakes.Count;
            ecosystem.Advance(isPaced ? (long)due : goal, deadline, endsAtQuake: mode == Mode.Seeking, stop);
            double wanted = isPaced ? speed!.Value * History.Recent / FramesPerSecond : double.MaxValue;
            window = Math.Max(ShortestWindow, (long)Math.Min(wanted, ecosystem.History.RecentSpan()));
            if (mode == Mode.Seeking && ecosystem.Quakes.Count > quakes)
            {
                ShowQuake();
            }
        }

        MeasurePace();
    }

    private void Travel(long deadline, CancellationToken stop)
    {
        while (Generation < goal && !ecosystem.Simulation.HasEnded && !stop.IsCancellationRequested)
        {
            ecosystem.Advance(Generation + 1 + (goal - Generation) / PartsOfTheWay, deadline, endsAtQuake: false, stop);
            if (Stopwatch.GetTimestamp() >= deadline)
            {
                return;
            }
        }
    }

    /// <summary>At full speed the whole quake lies in one slice, so its last stretch is simulated again in detail.</summary>
    private void ShowQuake()
    {
        window = Math.Max(ShortestWindow, 4 * (Generation - ecosystem.Quakes.Latest!.Start));
        Replay(new Journey(Generation, ecosystem.Interventions));
    }

    private void MeasurePace()
    {
        double seconds = Stopwatch.GetElapsedTime(paceFrom.Timestamp).TotalSeconds;
        if (seconds >= 1)
        {
            pace = (Generation - paceFrom.Generation) / seconds;
            paceFrom = (Stopwatch.GetTimestamp(), Generation);
        }
    }
}
