namespace Coevo.Runs;

/// <summary>Named columns, each an array of long, double, bool or string. NaN stands for a number that does not exist.</summary>
internal record Table(string[] Names, Array[] Columns, int Rows)
{
    /// <summary>A column is numbers if all its values are; otherwise it is text.</summary>
    public static Table FromRows<T>(IEnumerable<T> items, params (string Name, Func<T, object?> Value)[] columns)
    {
        T[] rows = [.. items];
        return new Table(
            [.. columns.Select(column => column.Name)],
            [.. columns.Select(column => ColumnOf(Array.ConvertAll(rows, row => column.Value(row))))],
            rows.Length
        );
    }

    /// <summary>A numeric column; null if there is none of this name.</summary>
    public double[]? Numbers(string name) =>
        Columns.ElementAtOrDefault(Array.IndexOf(Names, name)) switch
        {
            long[] integers => Array.ConvertAll(integers, integer => (double)integer),
            var other => other as double[],
        };

    /// <summary>
    /// With further columns in front, which hold the same value in every row. A landscape seed that it has is not repeated.
    /// </summary>
    public Table Labelled(IReadOnlyList<(string Name, object? Value)> labels)
    {
        labels = [.. labels.Where(label => label.Name != SpecKeys.LandscapeSeed.Name || !Names.Contains(label.Name))];
        return new(
            [.. labels.Select(label => Unused(label.Name)), .. Names],
            [.. labels.Select(label => ColumnOf([.. Enumerable.Repeat(label.Value, Rows)])), .. Columns],
            Rows
        );
    }

    /// <summary>With a further column for each label that any row has.</summary>
    public Table LabelledByRow(IReadOnlyList<(string Name, object? Value)>[] rows, bool inFront)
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

    /// <summary>With these columns, of which those that it lacks are empty.</summary>
    public Table Widened(string[] names) =>
        new(
            names,
            [.. names.Select(name => Columns.ElementAtOrDefault(Array.IndexOf(Names, name)) ?? ColumnOf(new object?[Rows]))],
            Rows
        );

    /// <summary>A swept parameter can have the name of a column.</summary>
    private string Unused(string label) => Names.Contains(label) ? Unused($"swept_{label}") : label;

    private static Array ColumnOf(object?[] cells) =>
        cells.All(cell => cell is bool) ? Array.ConvertAll(cells, cell => (bool)cell!)
        : cells.All(cell => cell is int or long) ? Array.ConvertAll(cells, cell => Convert.ToInt64(cell, null))
        : cells.All(cell => cell is null or int or long or double)
            ? Array.ConvertAll(cells, cell => Convert.ToDouble(cell ?? double.NaN, null))
        : Array.ConvertAll(cells, cell => cell is bool flag ? (flag ? "true" : "false") : Invariant($"{cell}"));
}
