using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What a column of genomes can hold.</summary>
/// <param name="Bits">The length of the longest genome.</param>
/// <param name="MayBeEmpty">Whether a row can lack one.</param>
internal sealed record GenomeColumn(int Bits, bool MayBeEmpty = false);

/// <summary>A table, which is read or worked out anew each time that it is asked for. Its JSON has one list for each column.
/// </summary>
public sealed record TableResult : Result
{
    internal TableResult(IEnumerable<Table> parts, Func<Dictionary<string, GenomeColumn>> findGenomes)
    {
        Parts = parts;
        FindGenomes = findGenomes;
    }

    /// <summary>Gives the columns that hold genomes. Their type must follow from the spec, and not from their values.</summary>
    internal Func<Dictionary<string, GenomeColumn>> FindGenomes { get; }

    /// <summary>The column that labels the rows of a data frame, if one does.</summary>
    internal string? RowLabels { get; init; }

    /// <summary>The rows in pieces of at most about a million cells, which all have the same columns.</summary>
    public IEnumerable<Table> Parts { get; }

    internal override object JsonContent
    {
        get
        {
            Table whole = ReadAll();
            return whole.Names.ToNamed(name => whole[name]);
        }
    }

    /// <summary>All rows at once.</summary>
    public Table ReadAll() => Table.Join([.. Parts]);

    /// <summary>The same without a copy: each column with its name, as one or more arrays of one type.</summary>
    internal IReadOnlyList<(string Name, Array[] Pieces)> ReadColumns()
    {
        Table[] parts = [.. Parts];
        return parts is [] ? [] : [.. parts[0].Names.Select((name, column) => (name, Table.PiecesOf(parts, column)))];
    }

    /// <summary>Writes the table as CSV, with numbers that read back exactly.</summary>
    public void WriteCsv(TextWriter output) => CsvExport.Write(Parts, output);
}
