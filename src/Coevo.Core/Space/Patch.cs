namespace Coevo;

/// <summary>One community of a grid, with its random streams and its emigrants.</summary>
internal sealed class Patch
{
    private readonly int number;
    private readonly PatchStepper stepper;
    private readonly Migrator migrator;

    /// <summary>Neighbours still read those of one generation while this patch sends those of the next.</summary>
    private readonly Emigrants inEven = new(),
        inOdd = new();

    /// <summary>For each direction, the patch whose emigrants arrive here when they take it.</summary>
    private Sources sources;

    public Patch(int number, Rules rules, Landscape landscape, SimulationState state, ulong seed)
    {
        seed = Grid.SeedOf(number, seed);
        (this.number, migrator) = (number, new Migrator(seed) { Rate = rules.MigrationRate });
        stepper = PatchStepper.Of(rules, Community.OfGrid(landscape, state.Residents), seed);
        stepper.Restore([.. state.Streams.Skip(migrator.Streams.Length)]);
        RandomStream.Move(migrator.Streams, state.Streams);
    }

    public Community Community => stepper.Community;

    public void Connect(Grid grid, Patch[] patches)
    {
        for (int direction = 0; direction < Grid.Directions; direction++)
        {
            sources[direction] = patches[grid.Neighbour(number, direction ^ 1)];
        }
    }

    public void Adopt(Rules rules)
    {
        stepper.Adopt(rules);
        migrator.Rate = rules.MigrationRate;
    }

    /// <summary>The first half of a generation, which needs no other patch and leaves the community as it is.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Breed(long generation)
    {
        Community community = Community;
        if (generation == 0 || community.Count == 0)
        {
            stepper.Brood.Begin(community.Populations, 1);
            EmigrantsOf(generation).Clear();
            return;
        }

        // Immigrants and introductions could not be refused, as other patches had then moved on.
        PatchStepper.RefuseIfLarge(community.Total, community.Count, generation);
        stepper.Breed(generation);
        migrator.Emigrate(stepper.Brood, EmigrantsOf(generation));
    }

    /// <summary>The second half, once the neighbours have bred.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Settle(long generation, IReadOnlyList<Disturbance>? disturbances)
    {
        for (int direction = 0; direction < Grid.Directions; direction++)
        {
            sources[direction].EmigrantsOf(generation).Deliver(direction, stepper.Brood);
        }

        if (disturbances is not null)
        {
            stepper.Disturb(disturbances, number);
        }

        // Only extinctions from the whole grid are observed.
        Community.Extinctions.Count = 0;
        stepper.Settle(generation);
    }

    public SimulationState Save(long generation)
    {
        SimulationState state = stepper.Save(generation);
        return state with { Streams = [.. migrator.Streams.Select(stream => stream.Position), .. state.Streams] };
    }

    [MethodImpl(AggressiveInlining)]
    private Emigrants EmigrantsOf(long generation) => (generation & 1) == 0 ? inEven : inOdd;

    [InlineArray(Grid.Directions)]
    private struct Sources
    {
        private Patch first;
    }
}
