using Coevo.Import;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Says which column of a user's file was read, what was skipped, and what was guessed.</summary>
internal static class ColumnText
{
    public static string Describe(ColumnReading reading, int count)
    {
        string total = reading.Skipped == 0 ? "; none was skipped." : $", and skipped {reading.Skipped:N0}:";
        IEnumerable<string> reasons = reading.Cells.Skipped.Select(cells =>
            $"  {cells.Count:N0} {cells.Reason}, first in line {cells.FirstLine}"
            + (cells.Examples.Count == 0 ? "" : $": {Wording.Quote(cells.Examples[0])}")
        );
        string heading = $"Read {Wording.Count(count, "value")} from {reading.Cells.Description}{total}";
        return string.Join('\n', [heading, .. reasons, .. reading.MarkedNotes.Select(note => $"{note}.")]);
    }
}
