using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Patches with consecutive numbers, which take turns at one set of random streams and at one workspace. With those of their own,
/// a thousand patches would fit no cache. The grid alone decides the strips, and a thread takes whole ones.
/// </summary>
internal sealed class Strip
{
    private readonly Brood[] broods;
    private readonly Breeder breeder;
    private readonly Migrator migrator;

    /// <summary>Neighbours still read those of one generation while this strip sends those of the next.</summary>
    private readonly Emigrants[] byParity;

    /// <summary>For each patch and direction, the neighbour whose emigrants arrive when they take it.</summary>
    private (Emigrants[] ByParity, int Patch)[] sources = [];
    private Species[] immigrants = [];

    public Strip(int first, int patches, SimulationState[] states, Rules rules, Landscape landscape, ulong seed)
    {
        First = first;
        seed = Grid.SeedOf(first, seed);
        var workspace = new Workspace(landscape);
        broods = new Brood[states.Length];
        for (int patch = 0; patch < states.Length; patch++)
        {
            var community = Community.OfPatch(landscape, states[patch].Residents, workspace);
            community.Environment = states[patch].EnvironmentFor(rules.Model);
            broods[patch] = new Brood(community, first + patch, patches);
        }

        breeder = LifeCycles.CreateBreeder(rules, landscape, seed);
        migrator = new Migrator(seed);
        migrator.Adopt(rules);
        breeder.Positions = [.. states[0].Streams.Skip(migrator.Streams.Length)];
        RandomStream.Move(migrator.Streams, states[0].Streams);
        byParity = [new(states.Length), new(states.Length)];
        Streams = [.. migrator.Streams, .. breeder.Streams];
    }

    /// <summary>Those that the first half of a generation draws from.</summary>
    public RandomStream[] Streams { get; }

    public CancellationToken Stop
    {
        set => broods[0].Community.Workspace.Stop = value;
    }

    /// <summary>The number of its first patch in the grid. Its methods count patches from there.</summary>
    public int First { get; }

    public int Length => broods.Length;

    /// <summary>
    /// If the ancestry is recorded, one log for the even generations and one for the odd, as for the emigrants.
    /// </summary>
    public MutantLog[]? Mutants { get; set; }

    public IEnumerable<Community> Communities => broods.Select(brood => brood.Community);

    public void Connect(Grid grid, Strip[] strips) =>
        sources = [
            .. from patch in Enumerable.Range(First, Length)
            from direction in Enumerable.Range(0, Grid.Directions)
            let neighbour = grid.Neighbour(patch, direction ^ 1)
            let strip = strips[neighbour / grid.StripLength]
            select (strip.byParity, neighbour - strip.First),
        ];

    public void Adopt(Rules rules)
    {
        breeder.Adopt(rules);
        migrator.Adopt(rules);
    }

    public void Reseed(ulong seed)
    {
        seed = Grid.SeedOf(First, seed);
        breeder.Reseed(seed);
        Array.ForEach(migrator.Streams, stream => stream.Reseed(seed));
    }

    /// <summary>Makes the residents of each patch its brood, without emigrants, so that they can settle again.</summary>
    public void Hold(long generation)
    {
        Mutants?[generation & 1].Clear();
        for (int patch = 0; patch < Length; patch++)
        {
            byParity[generation & 1].Begin(patch);
            broods[patch].Hold();
        }
    }

    /// <summary>The first half of a generation, which needs no other patch and leaves the community as it is.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Breed(int patch, long generation)
    {
        Brood brood = broods[patch];
        Emigrants emigrants = byParity[generation & 1];
        Community community = brood.Community;
        emigrants.Begin(patch);
        if (patch == 0 && Mutants is not null)
        {
            breeder.Mutants = Mutants[generation & 1];
            breeder.Mutants.Clear();
        }

        // Immigrants and introductions could not be refused, as other patches had then moved on.
        Breeder.RefuseIfLarge(community.Total, community.Count, generation);
        breeder.Breed(brood, generation);
        migrator.Emigrate(brood, emigrants, patch);
    }

    /// <summary>The second half, once the neighbours have bred.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public Community Settle(int patch, long generation, IReadOnlyList<Disturbance>? disturbances)
    {
        Brood brood = broods[patch];
        int groups = Gather(patch, (int)generation & 1);
        brood.Reopen(immigrants, groups);
        if (disturbances is not null || !breeder.Surroundings.IsIdle)
        {
            Disturbance.StrikeAll(disturbances ?? [], brood, breeder, generation);
        }

        brood.DropRemoved();
        brood.Settle(generation);
        return brood.Community;
    }

    /// <summary>The first patch keeps the streams.</summary>
    public IEnumerable<SimulationState> Save(long generation) =>
        Communities.Select(
            (community, patch) =>
                SimulationState.Capture(
                    community,
                    generation,
                    patch > 0 ? [] : [.. migrator.Streams.Select(stream => stream.Position), .. breeder.Positions]
                )
        );

    /// <summary>Joins four lists of random lengths, which would cost four mispredicted loops.</summary>
    [MethodImpl(AggressiveInlining)]
    private int Gather(int patch, int parity)
    {
        int gathered = 0;
        for (int direction = 0; direction < Grid.Directions; direction++)
        {
            (Emigrants[] lists, int source) = sources.At(patch * Grid.Directions + direction);
            RawSpan<Species> arriving = lists.At(parity).From(source, direction, out int groups);
            if (gathered + groups + Emigrants.Batch > immigrants.Length)
            {
                immigrants = immigrants.Resized(2 * (gathered + groups + Emigrants.Batch));
            }

            int copied = 0;
            do
            {
                ((RawSpan<Species>)immigrants).Write(gathered + copied, arriving.Read<Batch>(copied));
            } while ((copied += Emigrants.Batch) < groups);
            gathered += groups;
        }

        return gathered;
    }

    [InlineArray(Emigrants.Batch)]
    private struct Batch
    {
        private Species first;
    }
}
