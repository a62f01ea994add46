namespace Coevo.Runs;

/// <summary>The histograms of the finished blocks, of the open block, and of the ages at the end of the warm-up.</summary>
internal sealed record LifetimeState(long BlockEnd, long[] Earlier, long[] Block, long[] Entered);

/// <summary>
/// The lifetimes of all species. The lifetimes table has them in octaves for the whole run. The lifetime_blocks table has
/// finer bins for each block of time, from which come errors within one run, fits with censoring, and statistics by phase.
/// </summary>
internal sealed class LifetimeRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Octaves = "lifetimes";
    public const string Blocks = "lifetime_blocks";

    private const int SamplesPerBlock = 4096;

    private static readonly Column[] Bin =
    [
        new("shortest", "The shortest lifetime of the bin, in generations."),
        new("longest", "The longest lifetime of the bin."),
    ];

    private readonly TableWriter octaves = tables.Create(
        Octaves,
        "There is a row for each octave of lifetimes. It counts all species, however rare, and follows every generation.",
        [
            .. Bin,
            new("count", "The number of species that died out after the warm-up with such a lifetime."),
            new("density", "Their share of all counted species, divided by the width of the bin.", ColumnKind.Real),
            new("censored", "The number of species of such an age that are still alive."),
            tables.IfProducers("producer_count", "The producers among the counted species."),
            tables.IfProducers("consumer_count", "The consumers among them."),
        ]
    );

    private readonly TableWriter blocks = tables.Create(
        Blocks,
        "It has the same species by blocks of 4,096 samples, and in finer bins: one for each lifetime below 16, and then eight "
            + "to the octave. It serves for standard errors within one run, for one stretch of time, and for fits with "
            + "censoring. Empty bins are left out.",
        [
            new("generation", "The last generation of the block."),
            .. Bin,
            tables.IfProducers("producer", "Whether the row counts producers or consumers.", ColumnKind.Flag),
            new("count", "The number of species that died out in this block."),
            new("censored", "In the last block, the number of species of such an age that are still alive."),
            new("entered", "In the first block, the number of species that had such an age at the end of the warm-up."),
        ]
    );

    private readonly long blockLength = BlockLength(spec);
    private readonly LifetimeHistogram earlier = new(),
        block = new();
    private LifetimeHistogram entered = new();
    private long blockEnd;

    public static long BlockLength(RunSpec spec) => SamplesPerBlock * spec.Get(SpecKeys.SampleEvery);

    public override void Begin(Simulation simulation)
    {
        entered = LifetimeHistogram.OfAges(simulation.Community.ToArray(), spec.Landscape, simulation.Generation);
        blockEnd = simulation.Generation + blockLength;
    }

    /// <summary>A block ends with a sample, so no log spans two.</summary>
    public override void TakeExtinctions(long generation, ExtinctionLog log)
    {
        if (generation > blockEnd)
        {
            CloseBlock();
        }

        block.Add(log);
    }

    public override void Stage(Staging staging)
    {
        long generation = staging.Simulation.Generation;
        var censored = LifetimeHistogram.OfAges(staging.Living, spec.Landscape, generation);
        blocks.Stage(() => AddBlock(generation, censored));
        octaves.Stage(() => AddOctaves(censored));
    }

    public override Checkpoint Save(Checkpoint checkpoint) =>
        checkpoint with
        {
            Lifetimes = new LifetimeState(blockEnd, earlier.Counts, block.Counts, entered.Counts),
        };

    public override void Restore(Checkpoint checkpoint, Simulation simulation) =>
        (blockEnd, earlier.Counts, block.Counts, entered.Counts) = checkpoint.Lifetimes!;

    private void CloseBlock()
    {
        AddBlock(blockEnd, null);
        earlier.Add(block);
        block.Counts = [];
        entered.Counts = [];
        blockEnd += blockLength;
    }

    private void AddBlock(long generation, LifetimeHistogram? censored)
    {
        for (int bin = 1; bin < DurationBins.Count; bin++)
        {
            foreach (bool producer in (ReadOnlySpan<bool>)[false, true])
            {
                long count = block[bin, producer],
                    alive = censored?[bin, producer] ?? 0,
                    met = entered[bin, producer];
                if (count + alive + met > 0)
                {
                    blocks.Add(generation, DurationBins.Shortest(bin), DurationBins.Longest(bin), producer, count, alive, met);
                }
            }
        }
    }

    private void AddOctaves(LifetimeHistogram censored)
    {
        var ended = new LifetimeHistogram();
        ended.Add(earlier);
        ended.Add(block);
        long total = ended.Counts.Sum(),
            left = total + censored.Counts.Sum();
        for (int octave = 0; left > 0; octave++)
        {
            long width = 1L << octave,
                producers = ended.InOctave(octave, true),
                consumers = ended.InOctave(octave, false);
            long count = producers + consumers,
                alive = censored.InOctave(octave, true) + censored.InOctave(octave, false);
            octaves.Add(width, 2 * width - 1, count, count == 0 ? 0 : (double)count / total / width, alive, producers, consumers);
            left -= count + alive;
        }
    }
}
