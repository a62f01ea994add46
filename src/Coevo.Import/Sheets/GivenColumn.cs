namespace Coevo.Import;

/// <summary>A column of a table that a program passes in place of a file, such as one of a data frame.</summary>
/// <param name="Name">Its label, which is never taken for data. That of the names of the rows is empty.</param>
/// <param name="Cells">Doubles with NaN for a missing one, or names and dates with null for a missing one.</param>
internal sealed record GivenColumn(string Name, Array Cells);
