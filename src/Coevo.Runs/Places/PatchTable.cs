using Coevo.Import;

namespace Coevo.Runs;

/// <summary>The patches of a spec, with what each has of its own.</summary>
/// <param name="count">Their number.</param>
/// <param name="names">The patches of a grid need none.</param>
/// <param name="values">For each quantity the value of each patch, or NaN where that of the spec holds.</param>
internal sealed class PatchTable(int count, PatchNames? names, Coordinates? places, OrderedDictionary<string, double[]> values)
    : SpecTable
{
    public const string Name = "name";

    public int Count => count;

    public PatchNames? Names => names;

    public Coordinates? Places => places;

    public OrderedDictionary<string, double[]> Values => values;

    public override string Summary => Wording.Count(count, "patch", "patches");

    protected override IEnumerable<GivenColumn> Columns =>
        (
            (GivenColumn[])
                [
                    .. names is null ? [] : (GivenColumn[])[new(Name, names.All.ToArray())],
                    .. places is null ? [] : (GivenColumn[])[new(places.Names[0], places.X), new(places.Names[1], places.Y)],
                    .. values.Select(column => new GivenColumn(column.Key, column.Value)),
                ]
        ).DistinctBy(column => column.Name);

    /// <param name="isOfGrid">Whether its rows are the patches of a grid, in their order.</param>
    public static PatchTable Read(TableSource source, Quantity[] quantities, bool isOfGrid)
    {
        UserTable table = isOfGrid && source[Name] is null ? new(source, source.Read(), null) : UserTable.Open(source, Name);
        table.Assign([
            Name,
            .. Coordinates.NamesFor(degrees: false),
            .. Coordinates.NamesFor(degrees: true),
            .. quantities.Select(one => one.Name),
            .. quantities.Select(one => one.Alias).OfType<string>(),
        ]);
        PatchNames? names =
            table[Name] is { } column ? NamesIn(table, table.Use(column))
            : isOfGrid ? null
            : throw table.Lacks("the names of the patches", Name);
        Coordinates? places = PlacesIn(table, source, quantities);
        OrderedDictionary<string, double[]> values = [];
        foreach (Quantity quantity in quantities)
        {
            bool hasAlias = quantity.Alias is { } alias && places?.Names.Contains(alias) != true;
            if ((table[quantity.Name] ?? (hasAlias ? table[quantity.Alias!] : null)) is { } own)
            {
                values[quantity.Name] = table.ValuesOf(quantity, own);
                foreach (int row in Enumerable.Range(0, table.Rows).Where(row => double.IsNaN(values[quantity.Name][row])))
                {
                    table.Note(row, $"Patches without a value of {quantity.Name} have that of the spec");
                }
            }
        }

        return names is null && places is null && values.Count == 0
            ? throw table.Lacks("a parameter of the model", "PARAMETER")
            : new(table.Rows, names, places, values) { Notes = table.Close() };
    }

    /// <summary>The value that a patch has of its own, if any.</summary>
    public double? ValueOf(string quantity, int patch) =>
        values.GetValueOrDefault(quantity)?[patch] is double value and not double.NaN ? value : null;

    private static PatchNames NamesIn(UserTable table, int column)
    {
        var names = new PatchNames();
        for (int row = 0; row < table.Rows; row++)
        {
            string name = table.NameIn(row, column);
            if (names.Add(name, table, row) is int first && first != row)
            {
                throw table.Error(
                    row,
                    $"the name {Wording.Quote(name)} is on {table.LineOf(first)} too; each patch needs its own"
                );
            }
        }

        return names;
    }

    /// <summary>Of two kinds of coordinates, those that the user has named go first.</summary>
    private static Coordinates? PlacesIn(UserTable table, TableSource source, Quantity[] quantities)
    {
        bool areDegrees =
            Coordinates.NamesFor(degrees: true).Any(name => source[name] is not null)
            || (
                Coordinates.NamesFor(degrees: false).Any(name => table[name] is null)
                && (table["latitude"] ?? table["longitude"]) is not null
            );
        string[] axes = Coordinates.NamesFor(areDegrees);
        if (axes.FirstOrDefault(axis => table[axis] is null) is { } lacking)
        {
            string other = axes.First(axis => axis != lacking);
            return table[other] is null || quantities.Any(one => one.Name == other || one.Alias == other)
                ? null
                : throw table.Lacks($"the {lacking} that goes with {other}", lacking);
        }

        double[] Read(string axis, double most)
        {
            double[] numbers = table.ValuesOf(new(axis, value => Numbers.Real(value, -most, most)), table[axis]!.Value);
            return Array.FindIndex(numbers, double.IsNaN) is >= 0 and int row
                ? throw table.Error(row, $"this patch has no {axis}")
                : numbers;
        }

        return new(Read(axes[0], areDegrees ? 360 : 1e100), Read(axes[1], areDegrees ? 90 : 1e100), areDegrees);
    }
}
