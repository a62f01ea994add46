using System.IO.Compression;
using System.Numerics;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The generation from which visits count, and the marks of <see cref="VisitedGenotypes"/>, compressed.</summary>
internal sealed record VisitedState(long Origin, byte[] Marks);

/// <summary>
/// The visited table: how many different genomes have reached each population so far. A species is noted when it dies out, by
/// its peak, and the living are added for each row.
/// </summary>
internal sealed class VisitedRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Name = "visited";

    /// <summary>Rows are this many to each doubling of time.</summary>
    private const int RowsPerOctave = 64;

    private readonly TableWriter table = tables.Create(
        Name,
        "It counts the different genomes that have been seen since the warm-up, in 64 rows for each doubling of time and in one "
            + "for the last generation. A species that outlives the warm-up enters with its earlier peak. The counts are exact "
            + "for genomes of up to 24 bits. For longer ones they are HyperLogLog estimates (Ertl 2017), with a standard error "
            + "of 0.4%.",
        [tables.Generation, .. VisitedGenotypes.Levels.ToArray().Select(CountColumn)]
    );

    private readonly VisitedGenotypes genotypes = new(spec.Landscape.Layout.Bits);
    private long? origin;
    private long nextRow = long.MaxValue;

    public override long Due => nextRow;

    public static string ColumnOf(long level) => Invariant($"reached_{level}");

    public override void Begin(Simulation simulation)
    {
        origin = simulation.Generation;
        TakeDue(simulation);
    }

    public override void TakeExtinctions(long generation, ExtinctionLog log) => genotypes.Add(log);

    public override void TakeDue(Simulation simulation)
    {
        AddRow(simulation.Generation, simulation.Community);
        ScheduleAfter(simulation.Generation);
    }

    /// <summary>The table always ends with the present generation.</summary>
    public override void Stage(Staging staging)
    {
        long generation = staging.Simulation.Generation;
        bool lacksRow = origin is { } start && (generation - start) % IntervalAt(generation) != 0;
        table.Stage(lacksRow ? () => AddRow(generation, staging.Simulation.Community) : null);
    }

    public override Checkpoint Save(Checkpoint checkpoint)
    {
        if (origin is not { } start)
        {
            return checkpoint;
        }

        using var bytes = new MemoryStream();
        using (var packer = new ZLibStream(bytes, CompressionLevel.Fastest))
        {
            packer.Write(genotypes.Marks);
        }

        return checkpoint with { Visited = new VisitedState(start, bytes.ToArray()) };
    }

    public override void Restore(Checkpoint checkpoint, Simulation simulation)
    {
        if (checkpoint.Visited is { } state)
        {
            using var unpacker = new ZLibStream(new MemoryStream(state.Marks), CompressionMode.Decompress);
            unpacker.ReadExactly(genotypes.Marks);
            genotypes.Recount();
            origin = state.Origin;
            ScheduleAfter(simulation.Generation);
        }
        else if (simulation.Generation >= spec.Warmup)
        {
            // A run of format 1 gets this table from here on.
            Begin(simulation);
        }
    }

    private static Column CountColumn(long level) =>
        new(ColumnOf(level), $"The number of genomes that have had at least {Wording.Count(level, "individual")}.");

    private long IntervalAt(long generation) => 1L << BitOperations.Log2((ulong)(generation - origin!.Value) / RowsPerOctave);

    private void ScheduleAfter(long generation) =>
        nextRow = Schedule.NextOnGrid(generation + 1, origin!.Value, IntervalAt(generation));

    private void AddRow(long generation, Community community)
    {
        for (int i = 0; i < community.Count; i++)
        {
            genotypes.Add(community.Genomes[i], community[i].Peak);
        }

        Span<Cell> row = stackalloc Cell[1 + VisitedGenotypes.Levels.Length];
        row[0] = generation;
        for (int level = 0; level + 1 < row.Length; level++)
        {
            row[level + 1] = genotypes.Count(level);
        }

        table.Add(row);
    }
}
