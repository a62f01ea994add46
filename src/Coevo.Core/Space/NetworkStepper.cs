using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Steps the patches of a network, each thread a group of neighbouring strips. Every strip has its own random streams, and all
/// sums are of whole numbers in the order of the patches, so the bits do not depend on the groups.
/// </summary>
internal sealed class NetworkStepper : Stepper
{
    private readonly Network network;
    private readonly Strip[] strips;
    private StripGroup[] groups = [];
    private ThreadTeam team;
    private int localPopulations;

    /// <summary>If the ancestry is recorded, the logs of all strips, for the even generations and for the odd.</summary>
    private MutantLog[][]? mutants;

    /// <summary>What the next round is to do.</summary>
    private (long? Settled, IReadOnlyList<Disturbance>? Disturbances, long? Bred) round;

    public NetworkStepper(Network network, LocalRules[] rules, Landscape landscape, SimulationState state, ulong seed)
        : base(Community.OfNetwork(landscape, state.Residents))
    {
        this.network = network;
        strips =
        [
            .. state
                .Patches!.Chunk(network.StripLength)
                .Select((states, i) => new Strip(i * network.StripLength, network, states, rules, landscape, seed)),
        ];
        Strip.Connect(strips, network);
        Communities = [.. strips.SelectMany(strip => strip.Communities)];
        localPopulations = Communities.Sum(patch => patch.Count);
        team = Divide(threads: 1);
    }

    public IReadOnlyList<Community> Communities { get; }

    public int Threads
    {
        set => team = Math.Min(value, strips.Length) == groups.Length ? team : Divide(value);
    }

    public override CancellationToken Stop
    {
        set => Array.ForEach(strips, strip => strip.Stop = value);
    }

    /// <summary>
    /// The caller promises to step on to this generation without a pause. Until then a patch that has settled breeds at once,
    /// while it is in the cache, and the threads meet only once in a generation.
    /// </summary>
    public long Horizon { get; set; }

    /// <summary>The state of generation 0, from that of each patch.</summary>
    public static SimulationState Founded(SimulationState[] patches)
    {
        IEnumerable<Species> all = Network.Sum(
            patches.Select(patch => patch.Residents.Select(one => new Species(one.Genome, one.Population)))
        );
        return SimulationState.Founded(all) with { Patches = patches };
    }

    public override void Step(long generation) => Advance(generation, null);

    public override void Step(long generation, IReadOnlyList<Disturbance> disturbances) => Advance(generation, disturbances);

    public override void Strike(long generation, IReadOnlyList<Disturbance> disturbances)
    {
        Array.ForEach(strips, strip => strip.Hold(generation));
        Settle(generation, disturbances, next: null);
    }

    public override void Trace(LineageTracker lineages)
    {
        Community.Lineages = lineages;
        Array.ForEach(strips, strip => strip.Mutants = [new(), new()]);
        mutants = [[.. strips.Select(strip => strip.Mutants![0])], [.. strips.Select(strip => strip.Mutants![1])]];
    }

    public override void Reseed(ulong seed) => Array.ForEach(strips, strip => strip.Reseed(seed));

    public override void Rewind()
    {
        Array.ForEach(strips, strip => RandomStream.Rewind(strip.Streams));
        Array.ForEach(groups, group => group.Refusal = null);
        round = default;
    }

    public override SimulationState Save(long generation) =>
        new(generation, [], Community.ToArray()) { Patches = [.. strips.SelectMany(strip => strip.Save(generation))] };

    private ThreadTeam Divide(int threads)
    {
        int count = Math.Min(threads, strips.Length);
        groups =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new StripGroup(strips[(i * strips.Length / count)..((i + 1) * strips.Length / count)], network)),
        ];
        return new ThreadTeam(count, Work);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Advance(long generation, IReadOnlyList<Disturbance>? disturbances)
    {
        if (localPopulations > Limits.LocalPopulations)
        {
            throw Breeder.Refuse(generation, Limits.LocalPopulations, "species, summed over the patches");
        }

        if (round.Bred != generation)
        {
            round = (null, null, generation);
            team.WorkOneRound();
        }

        Array.ForEach(groups, group => group.Refusal?.Throw());
        Settle(generation, disturbances, generation < Horizon ? generation + 1 : null);
    }

    /// <summary>Completes a generation, and breeds the <paramref name="next"/> if there is one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Settle(long generation, IReadOnlyList<Disturbance>? disturbances, long? next)
    {
        round = (generation, disturbances, next);
        team.WorkOneRound();
        Array.ForEach(groups, group => group.Crash?.Throw());
        Pool(generation);
    }

    /// <summary>Turns the whole over as a plain community is, so that the same observers can follow it.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Pool(long generation)
    {
        SpeciesTally all = groups[0].Tally;
        long total = groups[0].Total;
        localPopulations = groups[0].LocalPopulations;
        for (int i = 1; i < groups.Length; i++)
        {
            all.Add(groups[i].Tally);
            total += groups[i].Total;
            localPopulations += groups[i].LocalPopulations;
        }

        Community.Reserve(all.Count);
        all.Genomes.AsSpan(Community.Count..all.Count).CopyTo(Community.Genomes.AsSpan(Community.Count));
        Community.Extinctions.Reserve(
            (int)BitOperations.RoundUpToPowerOf2((uint)(Community.Extinctions.Count + Community.Capacity))
        );
        int count = all.Count;
        if (mutants is not null)
        {
            MutantLog.FindParents(mutants[generation & 1], all, Community);
        }

        Community.TurnOver(all.Populations, count, total, generation);
    }

    private void Work(int share)
    {
        StripGroup group = groups[share];
        try
        {
            group.Work(round.Settled, round.Disturbances, round.Bred, share == 0 ? Community : null);
        }
        catch (OutOfMemoryException error)
        {
            group.Refusal = group.Crash = ExceptionDispatchInfo.Capture(error);
        }
    }
}
