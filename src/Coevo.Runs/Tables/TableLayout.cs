using System.Reflection;

namespace Coevo.Runs;

/// <summary>What a table holds. The manual's reference of tables is generated from these, so each meaning is for users.</summary>
internal record TableLayout(string Name, string Meaning, IReadOnlyList<ColumnLayout> Columns);

/// <summary>The name of a column, and what it means to users.</summary>
internal record ColumnLayout(string Name, string Meaning)
{
    /// <summary>A column that is also a field of JSON has the meaning that this property's documentation gives.</summary>
    public PropertyInfo? Property { get; init; }
}

/// <summary>The layout of a table that is worked out on demand, with one row for each item.</summary>
internal sealed record ComputedTable<TRow>(string Name, string Meaning, ComputedColumn<TRow>[] ComputedColumns)
    : TableLayout(Name, Meaning, ComputedColumns)
{
    public Table Fill(IEnumerable<TRow> rows) => Table.FromColumns(rows, ComputedColumns);

    public TableOf<TResult> From<TResult>(Func<TResult, IEnumerable<TRow>> rows) => new(this, result => Fill(rows(result)));
}

internal sealed record TableOf<TResult>(TableLayout Layout, Func<TResult, Table> Fill)
{
    public string Name => Layout.Name;
}

/// <summary>A column of such a table, with the function that gives its cell in a row.</summary>
internal sealed record ComputedColumn<TRow>(string Name, string Meaning, Func<TRow, object?> Value) : ColumnLayout(Name, Meaning)
{
    /// <summary>Gives a column for each field of the result that belongs to a row.</summary>
    public static IEnumerable<ComputedColumn<TRow>> FieldsOf<TResult>(Func<TRow, TResult> result)
        where TResult : notnull =>
        ResultField
            .AllIn(typeof(TResult))
            .Select(field => new ComputedColumn<TRow>(field.Name, "", row => field.ValueIn(result(row)))
            {
                Property = field.Property,
            });
}
