using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Steps one well-mixed community. A generation is first a <see cref="Brood"/>, and only then the community.</summary>
internal sealed class PlainStepper : Stepper
{
    private readonly Breeder breeder;
    private readonly Brood brood;
    private readonly RandomStream[] streams;
    private readonly SpeciesTally species = new();
    private readonly LocalRules[] rules;
    private Rules adopted;

    public PlainStepper(LocalRules[] rules, Landscape landscape, SimulationState state, ulong seed)
        : base(Community.Evolving(landscape, state.Residents))
    {
        this.rules = rules;
        adopted = rules[0].Latest;
        Community.Environment = state.EnvironmentFor(adopted.Model);
        breeder = LifeCycles.CreateBreeder(adopted, landscape, seed);
        brood = new Brood(Community);
        breeder.Positions = state.Streams;
        streams = breeder.Streams;
    }

    public override CancellationToken Stop
    {
        set => Community.Workspace.Stop = value;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Step(long generation)
    {
        Breed(generation);
        if (breeder.Surroundings.IsIdle && breeder.Mutants is null)
        {
            Community.TurnOver(brood.Counts, brood.Count, brood.Total, generation);
        }
        else
        {
            Disturb(generation, []);
        }
    }

    public override void Step(long generation, IReadOnlyList<Disturbance> disturbances)
    {
        Breed(generation);
        Disturb(generation, disturbances);
    }

    public override void Strike(long generation, IReadOnlyList<Disturbance> disturbances)
    {
        breeder.Mutants?.Clear();
        brood.Hold();
        Disturb(generation, disturbances);
    }

    /// <summary>Where generations do not overlap, the brood knows the parents by itself.</summary>
    public override void Trace(LineageTracker lineages)
    {
        Community.Lineages = lineages;
        breeder.Mutants = breeder is GenerationBreeder ? null : new MutantLog();
    }

    public override void Reseed(ulong seed) => breeder.Reseed(seed);

    public override void Rewind() => RandomStream.Rewind(streams);

    public override SimulationState Save(long generation) => SimulationState.Capture(Community, generation, breeder.Positions);

    [MethodImpl(AggressiveInlining)]
    private void Breed(long generation)
    {
        Rules now = rules.At(0).In(generation - 1);
        if (!ReferenceEquals(now, adopted))
        {
            breeder.Adopt(adopted = now);
        }

        RandomStream.Mark(streams);
        breeder.Mutants?.Clear();
        breeder.Breed(brood, generation);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Disturb(long generation, IReadOnlyList<Disturbance> disturbances)
    {
        Disturbance.StrikeAll(disturbances, brood, breeder, generation);
        Breeder.RefuseIfLarge(brood.Total, brood.Richness, generation);
        brood.DropRemoved();
        if (breeder.Mutants is { } mutants)
        {
            species.Clear();
            species.Add<long>(brood.Genomes, brood.Counts, brood.Count, 0);
            MutantLog.FindParents([mutants], species, Community);
        }

        brood.Settle(generation);
    }
}
