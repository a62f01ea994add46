using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Reads a table with one link in each row.</summary>
internal sealed partial class EdgeListTable(Sheet sheet, EdgeListLayout layout, EdgeList list)
{
    public const string Format = "an edge list";

    private readonly WebDraft draft = new(
        sheet.Path,
        Format,
        FeedingSide.IsSource(list.Header.ElementAtOrDefault(list.First) ?? "") ? Sides.Graph : Sides.List,
        sheet.Notes
    );
    private readonly int width = Math.Max(list.Header.Length, sheet.UsualWidth(layout.Sample(list.FirstRow)));
    private string? firstVerb;

    private int LastEnd => Math.Max(list.First, list.Second);

    public WebDraft Read()
    {
        RefuseMeasurements(list.First);
        RefuseMeasurements(list.Second);
        int weight = WeightColumn();
        int verb = Enumerable
            .Range(0, width)
            .Except([list.First, list.Second])
            .FirstOrDefault(column => layout.HoldsVerbs(column, list.FirstRow), -1);
        draft.Stated = StatedByHeader();
        bool isGuessed = weight >= 0 && !Weight().IsMatch(list.Header.ElementAtOrDefault(weight) ?? "");
        draft.Guess = isGuessed ? $"column {NameOf(weight)} was taken for the weights" : null;
        int top = list.Header.Length > 0 ? list.FirstRow - 1 : list.FirstRow;
        for (int row = list.FirstRow; row < layout.End; row++)
        {
            if (list.Header.Length > 0 && layout.IsRepeatOf(top, row))
            {
                sheet.LeaveOutRow(row, "A repeated header was left out");
            }
            else
            {
                ReadRow(row, weight, verb);
            }
        }

        // A header from a comment has no row, and one of R has no cell above the row numbers.
        int shift = top >= 0 && top < list.FirstRow ? list.Header.Length - sheet.Width(top) : int.MaxValue;
        foreach (int column in new[] { list.First, list.Second, weight, verb }.Where(column => column >= shift))
        {
            sheet.Use(top, column - shift);
        }

        string others =
            $"The links were read from the columns {NameOf(list.First)} and {NameOf(list.Second)}, "
            + $"and the cells of others were not used; {Wording.Setting("columns")} chooses two";
        sheet.NoteTheRest(Math.Max(0, top), layout.End, others);
        return draft;
    }

    private string NameOf(int column) =>
        list.Header.ElementAtOrDefault(column) is [_, ..] name ? Wording.Quote(name) : Invariant($"{column + 1}");

    private void ReadRow(int row, int weight, int verb)
    {
        bool IsNumber(string cell) => NumberText.Read(cell).IsNumber;
        if (
            sheet.Width(row) > Math.Max(width, 2)
            && sheet.Separator is ',' or ' '
            && !sheet.Cells(row).Skip(LastEnd + 1).All(IsNumber)
        )
        {
            string separator = sheet.Separator == ',' ? "comma" : "space";
            throw sheet.Error(row, $"this line has more cells than the others; put quotes around a name with a {separator}");
        }

        int line = sheet.LineOf(row);
        ReadOnlySpan<char> first = sheet.Use(row, list.First);
        ReadOnlySpan<char> second = sheet.Use(row, list.Second);
        bool isWhole = !TaxonNames.IsAbsent(first) && !TaxonNames.IsAbsent(second);
        if (
            sheet.Width(row) > 1
            && Sheet.IsSummary(sheet[row, 0])
            && (!isWhole || (sheet.Width(row) == 2 && NumberText.Read(second).IsNumber))
        )
        {
            sheet.LeaveOutRow(row, "Totals were left out");
        }
        else if (isWhole)
        {
            draft.Link(
                draft.Find(first, line),
                draft.Find(second, line),
                weight < 0 ? 1 : LinkEntry.InList(sheet, row, weight),
                line
            );
            ReadVerb(row, verb);
        }
        else if (TaxonNames.IsAbsent(first) && TaxonNames.IsAbsent(second))
        {
            sheet.LeaveOutRow(row, "A row without names was left out");
        }
        else
        {
            int named = TaxonNames.IsAbsent(first) ? list.Second : list.First;
            draft.Find(sheet[row, named], line);
            sheet.Note(row, named, "A row with one name gives a taxon and no link");
        }
    }

    /// <summary>Whole numbers can stand for taxa, but fractions and weights cannot, unless someone says so.</summary>
    private void RefuseMeasurements(int column)
    {
        bool IsFraction(int row) => sheet.NumberAt(row, column).With('.') % 1 is > 0 or < 0;
        bool isMeasured =
            layout.Sample(list.FirstRow).Any(IsFraction) || Weight().IsMatch(list.Header.ElementAtOrDefault(column) ?? "");
        if (!list.IsDeclared && isMeasured && layout.HoldsNumbers(column, list.FirstRow))
        {
            throw sheet.Error(
                list.FirstRow,
                $"column {NameOf(column)} holds measurements, and an edge list needs two columns of taxa; "
                    + $"if these numbers do stand for taxa, say {Wording.Setting("columns")} {list.First + 1},{list.Second + 1}"
            );
        }
    }

    /// <summary>The column so named, or the only further one of a list without a telling header; otherwise -1.</summary>
    private int WeightColumn()
    {
        // A weight that goes with one side is a body mass, and a column such as link_id only numbers the rows.
        bool IsOfLinks(int column) =>
            Weight().IsMatch(list.Header[column])
            && layout.HoldsNumbers(column, list.FirstRow)
            && FeedingSide.RoleOf(list.Header[column]) is not { Detail: "WEIGHT" }
            && !(
                column == 0
                && sheet.CountsRows(list.FirstRow)
                && !list.Header[0].Equals("weight", StringComparison.OrdinalIgnoreCase)
            );
        IEnumerable<int> others = Enumerable.Range(0, list.Header.Length).Except([list.First, list.Second]);
        if (others.OrderBy(column => column < LastEnd).FirstOrDefault(IsOfLinks, -1) is >= 0 and int named)
        {
            return named;
        }

        return width == LastEnd + 2 && !list.IsDeclared && layout.HoldsNumbers(LastEnd + 1, list.FirstRow) ? LastEnd + 1 : -1;
    }

    private (bool, string)? StatedByHeader()
    {
        bool? first = FeedingSide.RoleOf(list.Header.ElementAtOrDefault(list.First) ?? "")?.Eats;
        bool? second = FeedingSide.RoleOf(list.Header.ElementAtOrDefault(list.Second) ?? "")?.Eats;
        return first == second
            ? null
            : (first ?? !second!.Value, $"as the header has {NameOf(list.First)} and {NameOf(list.Second)}");
    }

    /// <summary>A further column may say "eats" or "eaten by". If it says both, the list has no one direction.</summary>
    private void ReadVerb(int row, int column)
    {
        if (column < 0 || sheet.Use(row, column).IsEmpty)
        {
            return;
        }

        bool? firstEats = FeedingSide.SubjectEats(sheet[row, column]);
        firstVerb ??= firstEats is null ? null : sheet[row, column].ToString();
        if (firstEats is null || firstEats != FeedingSide.SubjectEats(firstVerb))
        {
            string problem = firstEats is null ? ", which is no feeding" : $" and the first {Wording.Quote(firstVerb!)}";
            throw sheet.Error(
                row,
                $"this row says {Wording.Quote(sheet[row, column].ToString())}{problem}; keep one kind of link"
            );
        }

        draft.Stated ??= (firstEats.Value, $"as each row says {Wording.Quote(firstVerb!)} or the like");
    }

    [GeneratedRegex(
        @"weight|strength|flow|flux|value|freq|link|presen|proportion|fraction|^(w|n|count|interactions?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Weight();
}
