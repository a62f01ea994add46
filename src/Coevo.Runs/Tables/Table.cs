using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Named columns of equal length. Each is an array of long, double, bool or string.</summary>
/// <remarks>NaN stands for a number that does not exist. Genomes that could exceed the integers of a double are text.</remarks>
public class Table
{
    internal Table(string[] names, Array[] columns, int rows)
    {
        Names = names;
        Columns = columns;
        Rows = rows;
    }

    /// <summary>The names of the columns, in their order.</summary>
    public IReadOnlyList<string> ColumnNames => Names;

    /// <summary>The length of each column.</summary>
    public int Rows { get; }

    internal string[] Names { get; }

    internal Array[] Columns { get; }

    /// <summary>The column of this name.</summary>
    /// <exception cref="BadInputException">There is none.</exception>
    public Array this[string name] =>
        Columns.ElementAtOrDefault(Array.IndexOf(Names, name))
        ?? throw new BadInputException($"there is no column {Wording.Quote(name)}; the columns are {string.Join(", ", Names)}");

    /// <summary>A column of whole or real numbers, as doubles.</summary>
    /// <exception cref="BadInputException">There is no such column, or it does not hold numbers.</exception>
    public double[] Numbers(string name) =>
        this[name] switch
        {
            { Length: 0 } => [],
            double[] reals => reals,
            long[] integers => Array.ConvertAll(integers, integer => (double)integer),
            _ => throw new BadInputException($"the column {Wording.Quote(name)} does not hold numbers"),
        };

    /// <summary>The rows of tables that have the same columns, one after another.</summary>
    internal static Table Join(IReadOnlyList<Table> parts)
    {
        if (parts.Count == 0)
        {
            return new Table([], [], 0);
        }

        Array[] columns = [.. parts[0].Names.Select((_, i) => JoinPieces(PiecesOf(parts, i)))];
        return new Table(parts[0].Names, columns, parts.Sum(part => part.Rows));
    }

    /// <summary>
    /// One column of such tables, in pieces of one type. A part can have another than the rest, as one with an empty cell has no
    /// whole numbers.
    /// </summary>
    internal static Array[] PiecesOf(IReadOnlyList<Table> parts, int column)
    {
        Array[] filled = [.. parts.Where(part => part.Rows > 0).DefaultIfEmpty(parts[0]).Select(part => part.Columns[column])];
        return filled.All(piece => piece.GetType() == filled[0].GetType())
            ? filled
            : [ColumnOf([.. filled.SelectMany(piece => piece.Cast<object>()).Select(cell => cell is double.NaN ? null : cell)])];
    }

    /// <summary>One row for each result, with the columns that its JSON has as fields.</summary>
    internal static Table FromResults<T>(IEnumerable<T> results)
        where T : notnull => FromColumns(results, ComputedColumn<T>.FieldsOf(result => result));

    internal static Table FromColumns<T>(IEnumerable<T> items, IEnumerable<ComputedColumn<T>> columns) =>
        FromRows(items, [.. columns.Select(column => (column.Name, column.Value))]);

    /// <summary>A column is numbers if all its values are; otherwise it is text.</summary>
    internal static Table FromRows<T>(IEnumerable<T> items, params (string Name, Func<T, object?> Value)[] columns)
    {
        T[] rows = [.. items];
        return new Table(
            [.. columns.Select(column => column.Name)],
            [.. columns.Select(column => ColumnOf(Array.ConvertAll(rows, row => column.Value(row))))],
            rows.Length
        );
    }

    /// <summary>
    /// With further columns in front, which hold the same value in every row. A landscape seed that it has is not repeated.
    /// </summary>
    internal Table Labelled(IReadOnlyList<(string Name, object? Value)> labels)
    {
        labels = [.. labels.Where(label => label.Name != "landscape_seed" || !Names.Contains(label.Name))];
        return new(
            [.. labels.Select(label => Unused(label.Name)), .. Names],
            [.. labels.Select(label => Repeated(label.Value)), .. Columns],
            Rows
        );
    }

    /// <summary>Gives the table with a last column that holds the same text in every row.</summary>
    internal Table EndingWith(string name, string text) =>
        new([.. Names, name], [.. Columns, Enumerable.Repeat(text, Rows).ToArray()], Rows);

    /// <summary>Gives the table with a further column for each label that any row has.</summary>
    internal Table LabelledByRow(IReadOnlyList<(string Name, object? Value)>[] rows, bool inFront)
    {
        string[] names = [.. rows.SelectMany(labels => labels, (_, label) => label.Name).Distinct()];
        Array[] columns =
        [
            .. names.Select(name =>
                ColumnOf([.. rows.Select(labels => labels.FirstOrDefault(label => label.Name == name).Value)])
            ),
        ];
        return inFront
            ? new([.. names.Select(Unused), .. Names], [.. columns, .. Columns], Rows)
            : new([.. Names, .. names.Select(Unused)], [.. Columns, .. columns], Rows);
    }

    /// <summary>Gives the rows from one up to another, which is left out.</summary>
    internal Table Between(int first, int end) =>
        first == 0 && end == Rows ? this : new(Names, Array.ConvertAll(Columns, column => Part(column, first, end)), end - first);

    /// <summary>Gives the table with the columns of another after its own.</summary>
    internal Table Beside(Table other) => new([.. Names, .. other.Names], [.. Columns, .. other.Columns], Rows);

    /// <summary>With these columns, of which those that it lacks are empty.</summary>
    internal Table Widened(string[] names) =>
        new(
            names,
            [.. names.Select(name => Columns.ElementAtOrDefault(Array.IndexOf(Names, name)) ?? ColumnOf(new object?[Rows]))],
            Rows
        );

    /// <summary>A swept parameter can have the name of a column.</summary>
    private string Unused(string label) => Names.Contains(label) ? Unused($"swept_{label}") : label;

    private Array Repeated(object? value) =>
        ColumnOf(Rows == 0 ? [] : [value]) switch
        {
            long[] and [long integer] => Enumerable.Repeat(integer, Rows).ToArray(),
            double[] and [double real] => Enumerable.Repeat(real, Rows).ToArray(),
            string[] and [string text] => Enumerable.Repeat(text, Rows).ToArray(),
            _ => ColumnOf([.. Enumerable.Repeat(value, Rows)]),
        };

    private static Array Part(Array column, int first, int end)
    {
        var part = Array.CreateInstanceFromArrayType(column.GetType(), end - first);
        Array.Copy(column, first, part, 0, part.Length);
        return part;
    }

    private static Array JoinPieces(Array[] filled)
    {
        var whole = Array.CreateInstanceFromArrayType(filled[0].GetType(), filled.Sum(part => part.Length));
        int start = 0;
        foreach (Array part in filled)
        {
            part.CopyTo(whole, start);
            start += part.Length;
        }

        return whole;
    }

    private static Array ColumnOf(object?[] cells)
    {
        if (cells.All(cell => cell is bool))
        {
            return Array.ConvertAll(cells, cell => (bool)cell!);
        }

        if (cells.All(cell => cell is int or long))
        {
            return Array.ConvertAll(cells, cell => Convert.ToInt64(cell, null));
        }

        if (cells.All(cell => cell is null or int or long or double))
        {
            return Array.ConvertAll(cells, cell => Convert.ToDouble(cell ?? double.NaN, null));
        }

        return Array.ConvertAll(cells, cell => cell is bool flag ? (flag ? "true" : "false") : Invariant($"{cell}"));
    }
}
