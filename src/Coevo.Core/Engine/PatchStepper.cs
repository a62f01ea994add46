namespace Coevo;

/// <summary>
/// The stepper of one well-mixed community. A generation is first a <see cref="Brood"/>, which migration and disturbances can
/// change, and only then the community.
/// </summary>
internal abstract class PatchStepper(Community community, ulong seed) : Stepper(community)
{
    private RandomStream? culls;

    public Brood Brood { get; } = new(community);

    /// <summary>Checkpoints rely on their order.</summary>
    protected abstract RandomStream[] Streams { get; }

    /// <summary>Its own stream leaves a disturbed run the same as an undisturbed one up to the first cull.</summary>
    private RandomStream Culls => culls ??= new RandomStream(seed, SeedUse.Culls);

    public static PatchStepper Of(Rules rules, Community community, ulong seed) =>
        rules.Reproduction.DeathProbability is null
            ? new GenerationStepper(rules, community, seed)
            : new OverlappingStepper(rules, community, seed);

    /// <summary>Fills the brood with the generation of this number.</summary>
    public abstract void Breed(long generation);

    [MethodImpl(AggressiveOptimization)]
    public sealed override void Step(long generation)
    {
        Breed(generation);
        Community.TurnOver(Brood.Counts, Brood.Count, Brood.Total, generation);
    }

    public sealed override void Step(long generation, IReadOnlyList<Disturbance> disturbances)
    {
        if (generation == 0)
        {
            Brood.Begin(Community.Populations, 1);
        }
        else
        {
            Breed(generation);
        }

        Disturb(disturbances, patch: 0);
        RefuseIfLarge(Brood.Total, Brood.Richness, generation);
        Settle(generation);
    }

    /// <summary>Applies to the brood those that concern this patch.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Disturb(IReadOnlyList<Disturbance> disturbances, int patch)
    {
        for (int i = 0; i < disturbances.Count; i++)
        {
            if ((disturbances[i].Patch ?? patch) == patch)
            {
                disturbances[i].Strike(Brood, Culls);
            }
        }
    }

    /// <summary>Makes a brood that has gained or lost individuals the community.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Settle(long generation)
    {
        Brood.DropAbsentNewcomers();
        Community.TurnOver(Brood.Counts, Brood.Count, Brood.Total, generation);
    }

    public sealed override SimulationState Save(long generation) =>
        new(generation, [.. Streams.Append(culls).OfType<RandomStream>().Select(stream => stream.Position)], Community.ToArray());

    public void Restore(long[] positions) =>
        RandomStream.Move(positions.Length > Streams.Length ? [.. Streams, Culls] : Streams, positions);

    [MethodImpl(AggressiveInlining)]
    public static void RefuseIfLarge(double individuals, int species, long generation)
    {
        if (individuals > Limits.Population)
        {
            throw Refuse(generation, Limits.Population, "individuals");
        }

        if (species > Limits.Richness)
        {
            throw Refuse(generation, Limits.Richness, "resident species");
        }
    }
}
