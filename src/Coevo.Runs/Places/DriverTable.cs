using Coevo.Import;

namespace Coevo.Runs;

/// <summary>The drivers of a spec, in the order of their patches and then of their generations, with one row for each.</summary>
/// <param name="generations">That of each row.</param>
/// <param name="patches">The patch of each row, or null if the rows hold for all.</param>
/// <param name="values">For each parameter, its value in each row, or NaN.</param>
/// <param name="names">Those of the patches, if they have any.</param>
internal sealed class DriverTable(
    long[] generations,
    int[]? patches,
    OrderedDictionary<string, double[]> values,
    PatchNames? names
) : SpecTable
{
    public const string Generation = "generation";

    /// <summary>The rows of each patch, or those of all under the number 0.</summary>
    private readonly Dictionary<int, Range> rows = RowsByPatch(patches ?? new int[generations.Length]);

    public IEnumerable<string> Parameters => values.Keys;

    public bool DiffersByPatch => patches is not null;

    /// <summary>From its first generation to its last.</summary>
    public (long First, long Length) Span { get; } = (generations.Min(), generations.Max() - generations.Min() + 1);

    public override string Summary => Wording.Count(generations.Length, "row");

    protected override IEnumerable<GivenColumn> Columns =>
        [
            new(Generation, Array.ConvertAll(generations, generation => (double)generation)),
            .. patches is null
                ? []
                : (GivenColumn[])[new(SpecKeys.Patch, Array.ConvertAll(patches, one => names?.All[one] ?? $"{one}"))],
            .. values.Select(column => new GivenColumn(column.Key, column.Value)),
        ];

    /// <summary>The generations in which a parameter has a value in a patch, and those values.</summary>
    public (long[] Generations, double[] Values) SeriesOf(string parameter, int patch)
    {
        (int first, int count) = RowsOf(patch).GetOffsetAndLength(generations.Length);
        double[] column = values[parameter];
        int[] filled = [.. Enumerable.Range(first, count).Where(row => !double.IsNaN(column[row]))];
        return (Array.ConvertAll(filled, row => generations[row]), Array.ConvertAll(filled, row => column[row]));
    }

    /// <summary>Those of one patch, as the drivers of a plain run. It is null if the patch has none.</summary>
    public DriverTable? OfOnePatch(int patch)
    {
        Range own = RowsOf(patch);
        OrderedDictionary<string, double[]> kept = [];

        // Empty rows at both ends keep the length of its cycle.
        long[] times = generations[own];
        long[] before = times is [long first, ..] && first > Span.First ? [Span.First] : [];
        long[] after = times is [.., long last] && last < Span.First + Span.Length - 1 ? [Span.First + Span.Length - 1] : [];
        foreach ((string name, double[] column) in values)
        {
            if (name != SpecKeys.MigrationRate.Name && column[own].Any(double.IsFinite))
            {
                kept[name] = [.. before.Select(_ => double.NaN), .. column[own], .. after.Select(_ => double.NaN)];
            }
        }

        return kept.Count == 0 ? null : new([.. before, .. times, .. after], null, kept, null);
    }

    private static Dictionary<int, Range> RowsByPatch(int[] patches)
    {
        Dictionary<int, Range> found = [];
        int first = 0;
        foreach ((int patch, int count) in patches.CountBy(patch => patch))
        {
            found[patch] = first..(first += count);
        }

        return found;
    }

    private Range RowsOf(int patch) => rows.GetValueOrDefault(DiffersByPatch ? patch : 0);
}
