using System.Text.RegularExpressions;
using Coevo.Import.Sheets;

namespace Coevo.Import.Webs;

/// <summary>Reads a table with one link in each row.</summary>
internal static partial class EdgeListTable
{
    public static WebDraft Read(Sheet sheet, EdgeListLayout layout)
    {
        string? guessedHeader = layout.Ends is null ? layout.Infer() : null;
        (int first, int second) = layout.Ends!.Value;
        string[] header = layout.Header;
        var draft = new WebDraft(
            sheet.Path,
            "an edge list",
            EdgeListLayout.IsSource(header.ElementAtOrDefault(first) ?? "") ? Sides.Graph : Sides.List
        );
        if (guessedHeader is not null)
        {
            draft.Remark(
                "The first row was taken for a header, as its names never come again; "
                    + $"{Wording.Setting("header")} no makes it a link",
                () => Wording.Quote(guessedHeader)
            );
        }

        int[] rows =
        [
            .. Enumerable
                .Range(layout.FirstRow, sheet.Rows - layout.FirstRow)
                .Where(row => header.Length == 0 || !layout.IsRepeatOf(layout.FirstRow - 1, row)),
        ];
        int width = Math.Max(header.Length, sheet.UsualWidth(rows.Take(2000)));
        int weight = WeightColumn(layout, width);
        draft.Stated = StatedByHeader(header, first, second) ?? StatedByVerb(sheet, rows, width, first, second);
        foreach (int row in rows)
        {
            int line = sheet.LineOf(row);
            if (
                sheet.Width(row) > Math.Max(width, 2)
                && sheet.Separator is ',' or ' '
                && !HasOnlyNumbersFrom(sheet, row, Math.Max(first, second) + 1)
            )
            {
                throw sheet.Error(
                    row,
                    "this line has more cells than the others; put quotes around a name with a "
                        + (sheet.Separator == ',' ? "comma" : "space")
                );
            }

            bool hasFirst = !Absent().IsMatch(sheet[row, first]);
            bool hasSecond = !Absent().IsMatch(sheet[row, second]);
            if (hasFirst && hasSecond)
            {
                draft.Link(
                    draft.Find(sheet[row, first], line),
                    draft.Find(sheet[row, second], line),
                    weight < 0 ? 1 : WeightOf(sheet, row, weight),
                    line
                );
            }
            else if (row == rows[^1] && NumberColumn.IsSummary(sheet[row, 0]) && sheet.Width(row) > 1)
            {
                draft.Remark("A row of totals was left out", () => sheet.NameOf(row));
            }
            else if (hasFirst || hasSecond)
            {
                draft.Find(sheet[row, hasFirst ? first : second], line);
                draft.Remark("A row with one name gives a taxon and no link", () => sheet.NameOf(row));
            }
        }

        return draft;
    }

    private static bool HasOnlyNumbersFrom(Sheet sheet, int row, int start) =>
        sheet.Cells(row).Skip(start).All(cell => NumberText.Read(cell).IsNumber);

    /// <summary>The column so named, or the only further one of a list without a telling header; otherwise -1.</summary>
    private static int WeightColumn(EdgeListLayout layout, int width)
    {
        int last = Math.Max(layout.Ends!.Value.First, layout.Ends.Value.Second);
        int named = Array.FindIndex(
            layout.Header,
            last + 1 < layout.Header.Length ? last + 1 : layout.Header.Length,
            Weight().IsMatch
        );
        if (named >= 0 && layout.HoldsNumbers(named))
        {
            return named;
        }

        return width == last + 2 && !layout.IsDeclared && layout.HoldsNumbers(last + 1) ? last + 1 : -1;
    }

    /// <summary>A link whose weight is not known is a link all the same.</summary>
    private static double WeightOf(Sheet sheet, int row, int column) =>
        sheet.NumberAt(row, column) is not double.NaN and var weight ? weight : 1;

    private static (bool, string)? StatedByHeader(string[] header, int first, int second) =>
        header.Length > Math.Max(first, second)
        && (FeedingSide.RoleOf(header[first])?.Eats, FeedingSide.RoleOf(header[second])?.Eats) is var (one, other)
        && one != other
            ? (one ?? !other!.Value, $"as the header has {Wording.Quote(header[first])} and {Wording.Quote(header[second])}")
            : null;

    /// <summary>A further column may say "eats" or "eaten by". If it says both, the list has no one direction.</summary>
    private static (bool, string)? StatedByVerb(Sheet sheet, int[] rows, int width, int first, int second)
    {
        int column = Enumerable
            .Range(0, width)
            .Except([first, second])
            .FirstOrDefault(other => rows is [int top, ..] && FeedingSide.IsVerb(sheet[top, other]), -1);
        if (column < 0)
        {
            return null;
        }

        string verb = sheet[rows[0], column].ToString();
        int odd = rows.FirstOrDefault(
            row => !sheet[row, column].IsEmpty && !sheet[row, column].Equals(verb, StringComparison.OrdinalIgnoreCase),
            -1
        );
        return odd < 0
            ? (!verb.EndsWith("by", StringComparison.OrdinalIgnoreCase), $"as each row says {Wording.Quote(verb)}")
            : throw sheet.Error(
                odd,
                $"this row says {Wording.Quote(sheet[odd, column].ToString())} and the first {Wording.Quote(verb)}; "
                    + "keep one kind of link"
            );
    }

    [GeneratedRegex(@"^(|-|NA|N/A|n/a|NaN|nan|NULL|#N/A)\z")]
    private static partial Regex Absent();

    [GeneratedRegex(
        @"weight|strength|flow|flux|value|freq|link|presen|proportion|fraction|^(w|n|count|interactions?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Weight();
}
