namespace Coevo.Reports.Text;

/// <summary>Says which column of a user's file was read, and what was skipped.</summary>
internal static class ColumnText
{
    public static string Describe(NumberColumn column, int count) =>
        $"Read {Wording.Count(count, "value")} from {column.Description}"
        + (column.Skipped.Count == 0 ? "; none was skipped." : $", and skipped {column.Skipped.Sum(cells => cells.Count):N0}:")
        + string.Concat(
            column.Skipped.Select(cells =>
                $"\n  {cells.Count:N0} {cells.Reason}, first in line {cells.FirstLine}"
                + (cells.Example == "" ? "" : $": {Wording.Quote(cells.Example)}")
            )
        );
}
