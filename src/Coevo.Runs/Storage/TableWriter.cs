using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The number of a table's open part, and how many of its rows are final.</summary>
internal sealed record TablePosition(int Part, int Rows);

/// <summary>
/// A table as numbered Parquet files. A full part never changes again, and the open part is rewritten at each checkpoint.
/// Parts end after a fixed number of rows, so the files do not depend on when checkpoints fell.
/// </summary>
internal sealed class TableWriter
{
    private readonly Column[] columns;
    private readonly int[] sources;
    private readonly long[][] cells;
    private readonly int rowsPerPart;
    private readonly Action<string, byte[]> stage;
    private int part;
    private int rows;
    private bool provisional;

    public TableWriter(string name, Column[] layout, int cellsPerPart, Action<string, byte[]> stage)
    {
        Name = name;
        this.stage = stage;
        sources = [.. Enumerable.Range(0, layout.Length).Where(i => layout[i].Kind != ColumnKind.Absent)];
        columns = [.. sources.Select(i => layout[i])];
        cells = [.. columns.Select(_ => Array.Empty<long>())];
        rowsPerPart = cellsPerPart / columns.Length;
    }

    public string Name { get; }

    public TablePosition Position => new(part, rows);

    /// <summary>Adds a row, with one cell for each column of the layout.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(params ReadOnlySpan<Cell> row)
    {
        if (rows >= rowsPerPart && !provisional)
        {
            StageOpenPart();
            part++;
            rows = 0;
        }

        if (rows == cells[0].Length)
        {
            Grow();
        }

        for (int i = 0; i < cells.Length; i++)
        {
            cells[i][rows] = row[sources[i]].Bits;
        }

        rows++;
    }

    /// <summary>
    /// Stages the open part. It ends with the rows that <paramref name="addProvisionalRows"/> adds, such as those of species
    /// still alive, which hold for this checkpoint only.
    /// </summary>
    public void Stage(Action? addProvisionalRows = null)
    {
        int finalRows = rows;
        provisional = true;
        addProvisionalRows?.Invoke();
        StageOpenPart();
        rows = finalRows;
        provisional = false;
    }

    public void Restore(TablePosition position, Func<string, byte[]> read)
    {
        (part, rows) = position;
        if (rows > 0)
        {
            var stored = ParquetPart.Decode(read(RunFolder.PartOf(Name, part)));
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = stored.CellsOf(columns[i]);
            }
        }
    }

    private void StageOpenPart() => stage(RunFolder.PartOf(Name, part), ParquetPart.Encode(columns, cells, rows));

    private void Grow()
    {
        int capacity = rows < rowsPerPart ? Math.Min(Math.Max(1024, 4 * rows), rowsPerPart) : rows + 1024;
        for (int i = 0; i < cells.Length; i++)
        {
            Array.Resize(ref cells[i], capacity);
        }
    }
}
