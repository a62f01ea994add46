namespace Coevo.Reports;

/// <summary>A table for people, with a note below it. Its first row is the heading.</summary>
/// <param name="Rows">They all have the same length.</param>
/// <param name="TextColumns">So many columns name the rows. The others hold numbers, which are aligned to the right.</param>
internal sealed record TextTable(string[][] Rows, string Note = "", int TextColumns = 1)
{
    /// <summary>There is a row for each item, and no table without any. A column without a heading is left out.</summary>
    public static TextTable? Of<T>(IEnumerable<T> items, string note, params (string? Heading, Func<T, string> Cell)[] columns)
    {
        columns = [.. columns.Where(column => column.Heading is not null)];
        string[][] rows = [.. items.Select(item => Array.ConvertAll(columns, column => column.Cell(item)))];
        return rows is [] ? null : new([Array.ConvertAll(columns, column => column.Heading!), .. rows], note);
    }

    public TextTable WithTextColumns(int count) => this with { TextColumns = count };
}
