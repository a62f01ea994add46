using Coevo.Runs.Landscapes;
using Coevo.Runs.Storage;
using Coevo.Runs.Tables;

namespace Coevo.Runs.Recording;

/// <summary>Makes the tables of one run, and the columns that depend on its spec.</summary>
internal sealed class TableFactory(RunSpec spec, int cellsPerPart, Action<string, byte[]> stage)
{
    /// <summary>Doubles, which are all that R has, hold integers of up to this many bits.</summary>
    public const int ExactBits = 53;

    public List<TableWriter> Tables { get; } = [];

    public Column Generation { get; } = new("generation");

    public Column Genome { get; } =
        new("genome", spec.Landscape.GenomeLength > ExactBits ? ColumnKind.LongGenome : ColumnKind.Genome);

    public Column Name { get; } = new Column("name", ColumnKind.Name) { Names = spec.Names }.OnlyIf(spec.Names.Count > 0);

    public Column Producer => IfProducers("producer", ColumnKind.Flag);

    public Column IfProducers(string name, ColumnKind kind = ColumnKind.Integer) =>
        new Column(name, kind).OnlyIf(spec.Pool.FormsFoodWebs);

    public Column Trait(TraitKind trait) => new Column(trait.Name, ColumnKind.Real).OnlyIf(spec.Pool.Has(trait));

    public TableWriter Create(string name, params Column[] layout)
    {
        Tables.Add(new TableWriter(name, layout, cellsPerPart, stage));
        return Tables[^1];
    }
}
