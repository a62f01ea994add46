using System.Text.Json.Nodes;

namespace Coevo.Commands;

/// <summary>Says which column of a user's file was read, and what was skipped.</summary>
internal static class ColumnOutput
{
    public static string Read(NumberColumn column, int count) =>
        $"Read {Readable.Count(count, "value")} from {column.Description}"
        + (column.Skipped.Count == 0 ? "; none was skipped." : $", and skipped {column.Skipped.Sum(cells => cells.Count):N0}:")
        + string.Concat(
            column.Skipped.Select(cells =>
                $"\n  {cells.Count:N0} {cells.Reason}, first in line {cells.FirstLine}"
                + (cells.Example == "" ? "" : $": {Wording.Quote(cells.Example)}")
            )
        );

    /// <summary>A script may not look at these fields, so a notice says it too.</summary>
    public static void WriteJson(Terminal terminal, NumberColumn column, int count, JsonObject result)
    {
        if (column.Skipped.Count > 0)
        {
            terminal.Notice(Read(column, count));
        }

        result["column"] = column.Name;
        result["skipped"] = column.Skipped.Sum(cells => cells.Count);
        result["skipped_because"] = JsonOutput.ListOf(column.Skipped, cells => new JsonObject
        {
            ["reason"] = cells.Reason,
            ["count"] = cells.Count,
            ["first_line"] = cells.FirstLine,
        });
        JsonOutput.Write(terminal.Output, result);
    }
}
