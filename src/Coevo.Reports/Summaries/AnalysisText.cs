using Coevo.Import;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The statistics of a folder: each set if they are few, their comparison, and the response to events.</summary>
internal static class AnalysisText
{
    private const int Catalogued = 10;

    public static void Write(TextWriter output, AnalysisResult result)
    {
        foreach (GroupResult group in result.IsInDetail ? result.Groups : [])
        {
            TextTable[] tables =
            [
                .. AgeingSummary.Tables(group),
                .. Summary.Tables(group),
                .. HistorySummary.Tables(group, Catalogued),
            ];
            Show.Words(output, new ResultInWords(Summary.Heading(group), string.Join(' ', Summary.Story(group)), tables));
        }

        if (result.Groups.Count > 1)
        {
            Show.Words(
                output,
                SweepSummary.Describe([.. result.Groups.Select(group => group.Set)], result.IsInDetail)
            );
        }

        if (result.Responses.Length > 0)
        {
            Show.Words(output, ResponseSummary.Describe(result.Responses));
        }

        Show.Paragraph(
            output,
            $"For CSV: {Wording.Program} export {Wording.ShellWord(result.Folder)} TABLE, "
                + $"with {Wording.Join(AnalysisTables.Names, "or")}."
        );
    }
}
