using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Patches with consecutive numbers, which take turns at one set of random streams and at one workspace. With those of their own,
/// a thousand patches would fit no cache. Their number alone decides the strips, and a thread takes whole ones.
/// </summary>
internal sealed class Strip
{
    private readonly Brood[] broods;
    private readonly Breeder breeder;
    private readonly Migrator migrator;

    private readonly Arrivals arrivals;

    /// <summary>Those of all patches of the network.</summary>
    private readonly LocalRules[] rules;

    /// <summary>Other strips still read those of one generation while this one sends those of the next.</summary>
    private Emigrants[] byParity = [];

    /// <summary>For the even generations and the odd, the emigrants of the strips that have a route to this one.</summary>
    private Emigrants[][] sources = [];

    /// <summary>The rules that the breeder and the migrator have at the moment.</summary>
    private Rules adopted;

    public Strip(int first, Network network, SimulationState[] states, LocalRules[] rules, Landscape landscape, ulong seed)
    {
        First = first;
        this.rules = rules;
        adopted = rules[first].Latest;
        seed = Network.SeedOf(first, seed);
        var workspace = new Workspace(landscape);
        broods = new Brood[states.Length];
        for (int patch = 0; patch < states.Length; patch++)
        {
            var community = Community.OfPatch(landscape, states[patch].Residents, workspace);
            community.Environment = states[patch].EnvironmentFor(adopted.Model);
            broods[patch] = new Brood(community, first + patch, network.Patches);
        }

        breeder = LifeCycles.CreateBreeder(adopted, landscape, seed);
        migrator = new Migrator(network, seed);
        migrator.Adopt(adopted);
        breeder.Positions = [.. states[0].Streams.Skip(migrator.Streams.Length)];
        RandomStream.Move(migrator.Streams, states[0].Streams);
        arrivals = new Arrivals(first / network.StripLength, states.Length);
        Streams = [.. migrator.Streams, .. breeder.Streams];
    }

    /// <summary>Those that the first half of a generation draws from.</summary>
    public RandomStream[] Streams { get; }

    public CancellationToken Stop
    {
        set => broods[0].Community.Workspace.Stop = value;
    }

    /// <summary>The number of its first patch in the network. Its methods count patches from there.</summary>
    public int First { get; }

    public int Length => broods.Length;

    /// <summary>
    /// If the ancestry is recorded, one log for the even generations and one for the odd, as for the emigrants.
    /// </summary>
    public MutantLog[]? Mutants { get; set; }

    public IEnumerable<Community> Communities => broods.Select(brood => brood.Community);

    public static void Connect(Strip[] strips, Network network)
    {
        (short Strip, short)[] addresses = Emigrants.AddressesIn(network);
        bool[,] isJoined = new bool[strips.Length, strips.Length + 1];
        foreach ((int number, Strip strip) in strips.Index())
        {
            strip.byParity = [new(addresses), new(addresses)];
            for (int route = network.FirstRoutes[strip.First]; route < network.FirstRoutes[strip.First + strip.Length]; route++)
            {
                isJoined[number, addresses[network.Targets[route] - Route.Lost].Strip] = true;
            }
        }

        foreach ((int number, Strip strip) in strips.Index())
        {
            Strip[] senders = [.. strips.Where((_, source) => isJoined[source, number])];
            strip.sources = [[.. senders.Select(one => one.byParity[0])], [.. senders.Select(one => one.byParity[1])]];
        }
    }

    public void Reseed(ulong seed)
    {
        seed = Network.SeedOf(First, seed);
        breeder.Reseed(seed);
        Array.ForEach(migrator.Streams, stream => stream.Reseed(seed));
    }

    /// <summary>Makes the residents of each patch its brood, without emigrants, so that they can settle again.</summary>
    public void Hold(long generation)
    {
        Mutants?[generation & 1].Clear();
        byParity[generation & 1].Clear();
        Array.ForEach(broods, brood => brood.Hold());
    }

    /// <summary>The first half of a generation, which needs no other patch and leaves the community as it is.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Breed(int patch, long generation)
    {
        Brood brood = broods[patch];
        Emigrants emigrants = byParity[generation & 1];
        Community community = brood.Community;
        if (patch == 0)
        {
            emigrants.Clear();
            migrator.Begin();
            breeder.Mutants = Mutants?[generation & 1];
            breeder.Mutants?.Clear();
        }

        Rules local = rules.At(brood.Patch).In(generation - 1);
        if (!ReferenceEquals(local, adopted))
        {
            breeder.Adopt(adopted = local);
            migrator.Adopt(local);
        }

        // Immigrants and introductions could not be refused, as other patches had then moved on.
        Breeder.RefuseIfLarge(community.Total, community.Count, generation);
        breeder.Breed(brood, generation);
        migrator.Emigrate(brood, emigrants);
        if (patch == Length - 1)
        {
            migrator.End(emigrants);
        }
    }

    /// <summary>Takes in those who have left for this strip, once all patches have bred.</summary>
    public void Receive(long generation) => arrivals.Gather(sources[generation & 1]);

    /// <summary>The second half, once they have been received.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public Community Settle(int patch, long generation, IReadOnlyList<Disturbance>? disturbances)
    {
        Brood brood = broods[patch];
        RawSpan<Species> immigrants = arrivals.At(patch, out int groups);
        brood.Reopen(immigrants, groups);
        if (disturbances is not null || brood.ImmigrationRate > 0)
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
}
