namespace Coevo.Import.Sheets;

/// <summary>Decides whether a cell such as 1.234 or 1,234 has three decimals or is in the thousands.</summary>
internal static class DecimalMark
{
    /// <summary>The mark that the given cells have to have, if they agree on one.</summary>
    public static char? ShownBy(IEnumerable<NumberText> cells) =>
        cells
            .Where(cell => cell.IsNumber && double.IsNaN(cell.WithPoint + cell.WithComma))
            .Select(cell => double.IsNaN(cell.WithPoint) ? ',' : '.')
            .Distinct()
            .ToArray()
            is [char only]
            ? only
            : null;

    /// <summary>
    /// For a column whose only marks are such ambiguous ones. Among mostly whole numbers they probably group thousands, but
    /// only a comma is trusted to. Null if it is not safe to say.
    /// </summary>
    public static char? Usual(Sheet sheet, NumberText[] column)
    {
        NumberText[] ambiguous = [.. column.Where(cell => cell.IsAmbiguous)];
        bool points = ambiguous.All(cell => Math.Abs(cell.WithPoint) < Math.Abs(cell.WithComma));
        bool commas = ambiguous.All(cell => Math.Abs(cell.WithPoint) > Math.Abs(cell.WithComma));
        bool mostlyWhole = 2 * ambiguous.Length < column.Count(cell => cell.IsNumber);
        return (points, commas, mostlyWhole, sheet.Separator) switch
        {
            (true, _, false, _) or (true, _, _, ',') => '.',
            (_, true, true, not ';') => '.',
            (_, true, false, ';') => ',',
            _ => null,
        };
    }
}
