namespace Coevo.Runs;

/// <summary>Makes the tables of one run, and the columns that depend on its spec.</summary>
internal sealed class TableFactory(RunSpec spec, int cellsPerPart, Action<string, byte[]> stage)
{
    /// <summary>
    /// Whether the run was begun before format 5. It then has no spells, and columns for all that its landscape draws.
    /// </summary>
    public bool IsOlder { get; init; }

    public List<TableWriter> Tables { get; } = [];

    /// <summary>What each of those tables holds, with the columns that this run lacks.</summary>
    public List<TableLayout> Layouts { get; } = [];

    public Column Generation { get; } = new("generation", "The generation, counted from the founders.");

    public Column Genome { get; } =
        new(
            "genome",
            "The genome of the species, read as a number.",
            spec.Landscape.Layout.Bits > Limits.ExactBits ? ColumnKind.LongGenome : ColumnKind.Genome
        );

    public Column Name { get; } =
        new Column("name", "Its name. The column exists only if the spec names a species.", ColumnKind.Name)
        {
            Names = spec.Names,
        }.OnlyIf(spec.Names.Count > 0);

    public Column Population { get; } = new("population", "The number of its individuals.");

    public Column Patch { get; } =
        new(SpecKeys.Patch, "The position of the patch, from 0. Those of a grid are numbered row by row.");

    public Column PatchName { get; } =
        new Column("patch_name", "Its name. The column exists only if a table names the patches.", ColumnKind.Name)
        {
            Names = spec.Geography?.Names?.All.Index().ToDictionary(one => (ulong)one.Index, one => one.Item),
        }.OnlyIf(spec.Geography?.Names is not null);

    public Column Producer => IfProducers("producer", "Whether it lives on the resource.", ColumnKind.Flag);

    /// <summary>The columns that say how long a species stayed, and how abundant it became.</summary>
    public static Column[] Stay { get; } =
    [
        new("arrival", "The first generation in which it was present, which can lie in the warm-up."),
        new("lifetime", "The number of generations in which it was present. It was extinct in generation `arrival + lifetime`."),
        new("censored", "Whether it is still alive, so that its true lifetime is at least this long.", ColumnKind.Flag),
        new("peak_population", "Its largest population in any generation."),
    ];

    private PoolKind Pool => IsOlder ? spec.Definition.Pool : spec.Pool;

    public static IEnumerable<Column> OwnColumns(IEnumerable<string> names) =>
        names.Select(name => new Column(name, Kind: ColumnKind.Real));

    public Column IfProducers(string name, string meaning, ColumnKind kind = ColumnKind.Integer) =>
        new Column(name, $"{meaning} Only food webs have this column.", kind).OnlyIf(Pool.HasProducers);

    public Column Trait(TraitKind trait, string meaning) =>
        new Column(trait.Name, meaning, ColumnKind.Real).OnlyIf(Pool.Has(trait));

    public TableWriter Create(string name, string meaning, Column[] columns)
    {
        Layouts.Add(new TableLayout(name, meaning, columns));
        Tables.Add(new TableWriter(name, columns, cellsPerPart, stage));
        return Tables[^1];
    }
}
