using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// An evolving ecosystem. Each generation has the exact distribution of the individual-based rules, and one seed gives one
/// trajectory on every processor.
/// </summary>
public sealed partial class Simulation
{
    /// <summary>A network logs the extinctions of at most this many generations at a time.</summary>
    private const int LongestInSpace = 16;

    private readonly Network? network;

    /// <summary>Those of each patch, or of the one community.</summary>
    private readonly LocalRules[] rules;
    private readonly ulong seed;
    private readonly List<Disturbance> disturbances = [];
    private Stepper stepper;
    private long nextEvent;
    private LimitExceededException? passedLimit;

    /// <summary>One community without a spec, whose rules never change.</summary>
    internal Simulation(Model model, Landscape landscape, Reproduction reproduction, IEnumerable<Species> founders, ulong seed)
        : this(new FixedRules(new Rules(model, reproduction), []), landscape, null, [SimulationState.Founded(founders)], seed) { }

    /// <summary>Begins with the start of each patch, or of the one community if there is no network.</summary>
    internal Simulation(Scenario scenario, Landscape landscape, Network? network, SimulationState[] starts, ulong seed)
    {
        Scenario = scenario;
        Landscape = landscape;
        this.network = network;
        rules = new LocalRules[starts.Length];
        this.seed = seed;
        Restore(network is null ? starts.Single() : NetworkStepper.Founded(starts), seed);
        scenario.Collect(0, disturbances);
        if (disturbances.Count > 0)
        {
            stepper.Strike(0, disturbances);
        }

        scenario.InterventionsIn(0).ForEach(Apply);
    }

    private Simulation(Simulation original)
    {
        Scenario = original.Scenario.Copy();
        Landscape = original.Landscape;
        network = original.network;
        rules = new LocalRules[original.rules.Length];
        seed = original.seed;
        passedLimit = original.passedLimit;
        Restore(original.State, Scenario.SeedIn(original.Generation, seed));
    }

    /// <summary>Rises with each release that changes the trajectory of a seed.</summary>
    internal static int EngineVersion => 4;

    /// <summary>The pool of species.</summary>
    public Landscape Landscape { get; }

    /// <summary>Generations since the founders.</summary>
    public long Generation { get; private set; }

    /// <summary>N, the number of individuals.</summary>
    public long Population => (long)Community.Total;

    /// <summary>The number of species present.</summary>
    public int Richness => Community.Count;

    /// <summary>The exponential of the Shannon entropy of the populations; 0 after total extinction.</summary>
    public double Diversity => Census.Take(Community).All.Diversity;

    /// <summary>Whether no individual is left.</summary>
    public bool IsExtinct => Community.Count == 0;

    /// <summary>Whether no individual is left, and no immigrants can come.</summary>
    internal bool HasEnded => IsExtinct && !rules.Any(local => local.HasImmigrants);

    internal Scenario Scenario { get; }

    /// <summary>In a network, this is the sum of its patches.</summary>
    internal Community Community => stepper.Community;

    /// <summary>Without a network there is one.</summary>
    internal IReadOnlyList<Community> Patches => (stepper as NetworkStepper)?.Communities ?? [Community];

    /// <summary>The number of threads that step the patches of a network, until a state is next set.</summary>
    internal int Threads
    {
        set => (stepper as NetworkStepper)?.Threads = value;
    }

    /// <summary>
    /// Until a state is next set, this ends a step with an <see cref="OperationCanceledException"/>. The simulation then stands
    /// at its last whole generation, as if the next had never begun.
    /// </summary>
    internal CancellationToken Stop
    {
        set => stepper.Stop = value;
    }

    /// <summary>All that a simulation of the same spec needs in order to go on with the same bits.</summary>
    internal SimulationState State
    {
        get => stepper.Save(Generation);
        set => Restore(value, Scenario.SeedIn(value.Generation, seed));
    }

    /// <summary>Simulates that many more generations, or fewer if all species die out and no immigrants can come.</summary>
    /// <exception cref="LimitExceededException">The population or the richness would pass its limit.</exception>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
    public void Advance(long generations)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(generations);
        long end = Generation + Math.Min(generations, long.MaxValue - Generation);
        while (Generation < end && !HasEnded)
        {
            StepTowards(end);
        }
    }

    /// <summary>The same, but a stop ends it at a whole generation, from which the simulation can go on.</summary>
    /// <exception cref="LimitExceededException">The population or the richness would pass its limit.</exception>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
    public void AdvanceUntilStopped(long generations, CancellationToken stop)
    {
        Stop = stop;
        try
        {
            Advance(generations);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The unfinished generation may have left a list half made, so all is built afresh, as after a checkpoint.
            Restore(State, Scenario.SeedIn(Generation, seed));
        }
        finally
        {
            Stop = CancellationToken.None;
        }
    }

    /// <summary>The rules by which the present generation reproduces in a patch. They hold until the next step.</summary>
    internal Rules RulesIn(int patch) => rules[patch].In(Generation);

    /// <summary>Tells the tracker of each generation, until a state is next set.</summary>
    internal void Trace(LineageTracker lineages) => stepper.Trace(lineages);

    /// <summary>Simulates one generation.</summary>
    internal void Step() => StepTowards(Generation + 1);

    /// <summary>
    /// Simulates one generation or more, up to <paramref name="end"/>, and no more than the log of extinctions has room for.
    /// That log then holds their losses, even if one of them is refused.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal void StepTowards(long end)
    {
        Community community = Community;
        community.Extinctions.Count = 0;
        try
        {
            // A second try after a refusal would be a draw conditioned on staying small.
            if (passedLimit is not null)
            {
                throw passedLimit;
            }

            if (Generation + 1 == nextEvent)
            {
                StepWithEvents();
                return;
            }

            end = Math.Min(end, nextEvent - 1);
            int backlog = ExtinctionLog.Backlog;
            if (stepper is NetworkStepper patches)
            {
                end = patches.Horizon = Math.Min(end, Generation + LongestInSpace);
                backlog = int.MaxValue;
            }

            do
            {
                stepper.Step(Generation + 1);
            } while (++Generation < end && community.Count > 0 && community.Extinctions.Count <= backlog);
        }
        catch (OperationCanceledException)
        {
            stepper.Rewind();
            throw;
        }
        catch (LimitExceededException limit)
        {
            passedLimit = limit;
            throw;
        }
        catch (ModelException fault)
        {
            stepper.Rewind();
            throw new ModelException(FormattableString.Invariant($"in generation {Generation + 1:N0} {fault.Message}"), fault);
        }
    }

    private void StepWithEvents()
    {
        if (Generation > Scenario.LastKnown)
        {
            throw new LimitExceededException(
                FormattableString.Invariant($"the drivers end in generation {Scenario.LastKnown:N0}; ")
                    + "to go on beyond them, let drivers_after be hold or repeat"
            );
        }

        bool changesRules = Scenario.Collect(Generation + 1, disturbances);
        stepper.Step(Generation + 1, disturbances);
        Generation++;
        FindNextEvent();
        if (changesRules)
        {
            AdoptRules(null);
        }

        Scenario.InterventionsIn(Generation).ForEach(Apply);
    }

    private void FindNextEvent() =>
        nextEvent = Math.Min(Scenario.NextFrom(Generation + 1), Math.Max(Scenario.LastKnown + 2, Generation + 1));

    /// <summary>Renews the rules of one patch, or else of all.</summary>
    private void AdoptRules(int? patch)
    {
        LocalRules? common = Scenario.HasCommonRulesIn(Generation) ? Scenario.RulesIn(Generation, 0) : null;
        for (int one = patch ?? 0; one < (patch + 1 ?? rules.Length); one++)
        {
            rules[one] = common ?? Scenario.RulesIn(Generation, one);
        }
    }

    [MemberNotNull(nameof(stepper))]
    private void Restore(SimulationState state, ulong seedOfStreams)
    {
        Generation = state.Generation;
        FindNextEvent();
        AdoptRules(null);
        stepper = network is null
            ? new PlainStepper(rules, Landscape, state, seedOfStreams)
            : new NetworkStepper(network, rules, Landscape, state, seedOfStreams);
    }
}
