using System.IO.Compression;
using System.Numerics;

namespace Coevo.Runs;

/// <summary>The generation from which visits count, and the marks of <see cref="VisitedGenotypes"/>, compressed.</summary>
internal sealed record VisitedState(long Origin, byte[] Marks);

/// <summary>
/// The visited table: how many different genomes have reached each population so far. A species is noted when it dies out, by
/// its peak, and the living are added for each row.
/// </summary>
internal sealed class VisitedRecorder(RunSpec spec, TableFactory tables)
{
    public const string Name = "visited";

    /// <summary>Rows are this many to each doubling of time.</summary>
    private const int RowsPerOctave = 64;

    private readonly TableWriter table = tables.Create(
        Name,
        [tables.Generation, .. VisitedGenotypes.Levels.ToArray().Select(level => new Column(ColumnOf(level)))]
    );

    private long? origin;

    public VisitedGenotypes Genotypes { get; } = new(spec.Landscape.GenomeLength);

    /// <summary>The generation of the next row.</summary>
    public long Next { get; private set; }

    public static string ColumnOf(long level) => Invariant($"reached_{level}");

    public void Begin(long generation, Community community)
    {
        origin = generation;
        Take(generation, community);
    }

    public void Take(long generation, Community community)
    {
        AddRow(generation, community);
        ScheduleAfter(generation);
    }

    /// <summary>The table always ends with the present generation.</summary>
    public VisitedState? Stage(long generation, Community community)
    {
        if (origin is not { } start)
        {
            table.Stage();
            return null;
        }

        table.Stage((generation - start) % IntervalAt(generation) == 0 ? null : () => AddRow(generation, community));
        using var bytes = new MemoryStream();
        using (var packer = new ZLibStream(bytes, CompressionLevel.Fastest))
        {
            packer.Write(Genotypes.Marks);
        }

        return new VisitedState(start, bytes.ToArray());
    }

    public void Restore(VisitedState state, long generation)
    {
        using var unpacker = new ZLibStream(new MemoryStream(state.Marks), CompressionMode.Decompress);
        unpacker.ReadExactly(Genotypes.Marks);
        Genotypes.Recount();
        origin = state.Origin;
        ScheduleAfter(generation);
    }

    private long IntervalAt(long generation) => 1L << BitOperations.Log2((ulong)(generation - origin!.Value) / RowsPerOctave);

    private void ScheduleAfter(long generation) =>
        Next = Recorder.NextOnGrid(generation + 1, origin!.Value, IntervalAt(generation));

    private void AddRow(long generation, Community community)
    {
        for (int i = 0; i < community.Count; i++)
        {
            Genotypes.Add(community.Genomes[i], community[i].Peak);
        }

        Span<Cell> row = stackalloc Cell[1 + VisitedGenotypes.Levels.Length];
        row[0] = generation;
        for (int level = 0; level + 1 < row.Length; level++)
        {
            row[level + 1] = Genotypes.Count(level);
        }

        table.Add(row);
    }
}
