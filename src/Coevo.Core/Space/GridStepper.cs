using System.Numerics;
using System.Runtime.ExceptionServices;

namespace Coevo;

/// <summary>
/// Steps the patches of a grid, each thread a block of neighbouring ones. Every patch has its own random streams, and all
/// sums are of whole numbers in the order of the patches, so the bits do not depend on the blocks.
/// </summary>
internal sealed class GridStepper : Stepper
{
    private readonly Patch[] patches;
    private Block[] blocks = [];
    private Crew crew;

    /// <summary>What the next round is to do.</summary>
    private (long? Settled, IReadOnlyList<Disturbance>? Disturbances, long? Bred) round;

    public GridStepper(Grid grid, Rules rules, Landscape landscape, SimulationState state, ulong seed)
        : base(Community.OfGrid(landscape, state.Residents))
    {
        patches = [.. state.Patches!.Select((one, number) => new Patch(number, rules, landscape, one, seed))];
        Array.ForEach(patches, patch => patch.Connect(grid, patches));
        Communities = Array.ConvertAll(patches, patch => patch.Community);
        crew = Divide(threads: 1);
    }

    public IReadOnlyList<Community> Communities { get; }

    public int Threads
    {
        set => crew = Divide(value);
    }

    /// <summary>
    /// The caller promises to step on to this generation without a pause. Until then a patch that has settled breeds at once,
    /// while it is in the cache, and the threads meet only once in a generation.
    /// </summary>
    public long Horizon { get; set; }

    /// <summary>The state of generation 0, from the founders of each patch.</summary>
    public static SimulationState Founded(IEnumerable<IEnumerable<Species>> founders)
    {
        SimulationState[] patches = [.. founders.Select(SimulationState.Founded)];
        IEnumerable<Species> all = patches
            .SelectMany(patch => patch.Residents)
            .GroupBy(one => one.Genome, (genome, local) => new Species(genome, local.Sum(one => one.Population)));
        return SimulationState.Founded(all) with { Patches = patches };
    }

    public override void Step(long generation) => Advance(generation, null);

    public override void Step(long generation, IReadOnlyList<Disturbance> disturbances) => Advance(generation, disturbances);

    public override void Adopt(Rules rules) => Array.ForEach(patches, patch => patch.Adopt(rules));

    public override SimulationState Save(long generation) =>
        new(generation, [], Community.ToArray()) { Patches = Array.ConvertAll(patches, patch => patch.Save(generation)) };

    private Crew Divide(int threads)
    {
        int count = Math.Min(threads, patches.Length);
        blocks =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new Block(patches, i * patches.Length / count, (i + 1) * patches.Length / count)),
        ];
        return new Crew(count, Work);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Advance(long generation, IReadOnlyList<Disturbance>? disturbances)
    {
        if (round.Bred != generation)
        {
            round = (null, null, generation);
            crew.WorkOneRound();
        }

        Array.ForEach(blocks, block => block.Refusal?.Throw());
        round = (generation, disturbances, generation < Horizon ? generation + 1 : null);
        crew.WorkOneRound();
        Array.ForEach(blocks, block => block.Crash?.Throw());
        Pool(generation);
    }

    /// <summary>Turns the whole over as a plain community is, so that the same observers can follow it.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Pool(long generation)
    {
        SpeciesTally all = blocks[0].Tally;
        long total = blocks[0].Total;
        for (int i = 1; i < blocks.Length; i++)
        {
            all.Add(blocks[i].Tally);
            total += blocks[i].Total;
        }

        Community.Reserve(all.Count);
        all.Genomes.AsSpan(Community.Count..all.Count).CopyTo(Community.Genomes.AsSpan(Community.Count));
        Community.Extinctions.Reserve(
            (int)BitOperations.RoundUpToPowerOf2((uint)(Community.Extinctions.Count + Community.Capacity))
        );
        Community.TurnOver(all.Populations, all.Count, total, generation);
    }

    private void Work(int share)
    {
        Block block = blocks[share];
        try
        {
            block.Work(round.Settled, round.Disturbances, round.Bred, share == 0 ? Community : null);
        }
        catch (OutOfMemoryException error)
        {
            block.Refusal = block.Crash = ExceptionDispatchInfo.Capture(error);
        }
    }

    /// <summary>The patches of one thread, and the sum of their communities.</summary>
    private sealed class Block
    {
        private readonly Patch[] patches;
        private readonly int first;

        public Block(Patch[] all, int first, int end)
        {
            (patches, this.first) = (all[first..end], first);
            (ExtinctionLog log, ElementMemo elements) = (new(), new(all[0].Community.Landscape));
            Array.ForEach(patches, patch => (patch.Community.Extinctions, patch.Community.Elements) = (log, elements));
        }

        public SpeciesTally Tally { get; } = new();

        public long Total { get; private set; }

        /// <summary>Why the first patch that could not breed could not. The others still settle.</summary>
        public ExceptionDispatchInfo? Refusal { get; set; }

        /// <summary>What kept the patches from settling.</summary>
        public ExceptionDispatchInfo? Crash { get; set; }

        /// <summary>The tally begins with the species of <paramref name="elders"/>, if any are given.</summary>
        [MethodImpl(AggressiveOptimization)]
        public void Work(long? settled, IReadOnlyList<Disturbance>? disturbances, long? bred, Community? elders)
        {
            Tally.Clear();
            if (elders is not null && settled is not null)
            {
                Tally.Add<double>(elders.Genomes, elders.Populations, elders.Count, 0);
            }

            double total = 0;
            for (int i = 0; i < patches.Length; i++)
            {
                if (settled is not null)
                {
                    patches[i].Settle(settled.Value, disturbances);
                    Community community = patches[i].Community;
                    Tally.Add<double>(community.Genomes, community.Populations, community.Count, 1);
                    total += community.Total;
                }

                if (bred is not null && Refusal is null)
                {
                    Breed(i, bred.Value);
                }
            }

            Total = (long)total;
        }

        [MethodImpl(AggressiveOptimization)]
        private void Breed(int index, long generation)
        {
            try
            {
                patches[index].Breed(generation);
            }
            catch (Exception error) when (error is LimitExceededException or ModelException)
            {
                string message = FormattableString.Invariant($"{error.Message}, in patch {first + index}");
                Refusal = ExceptionDispatchInfo.Capture(
                    error is ModelException ? new ModelException(message, error) : new LimitExceededException(message)
                );
            }
        }
    }
}
