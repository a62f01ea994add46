using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The rows of one file of the series that lie in the stretch that is analysed.</summary>
internal sealed class SeriesPart
{
    private readonly Dictionary<string, double[]> columns = [];
    private readonly ParquetPart part;
    private readonly int earlier;

    public SeriesPart(ParquetPart part, Stretch stretch, long lastAlive)
    {
        long[] stored = part.CellsOf("generation");
        this.part = part;
        earlier = CountUpTo(stored, stretch.Origin);
        Generations = stored[earlier..CountUpTo(stored, stretch.End)];
        Alive = CountUpTo(Generations, lastAlive);
    }

    public long[] Generations { get; }

    /// <summary>The number of rows before that of an extinction.</summary>
    public int Alive { get; }

    /// <summary>The values of a column, one for each generation.</summary>
    public ReadOnlySpan<double> this[string column]
    {
        get
        {
            if (!columns.TryGetValue(column, out double[]? values))
            {
                columns[column] = values = part.Numbers(column);
            }

            return values.AsSpan(earlier, Generations.Length);
        }
    }

    private static int CountUpTo(long[] rising, long last) => rising.AsSpan().LastIndexOfAnyInRange(0, last) + 1;
}
