using Coevo.Import.Sheets;

namespace Coevo.Import.Webs;

/// <summary>Where the entries of a matrix lie in a sheet, and where its labels.</summary>
/// <param name="Sheet">The cells.</param>
/// <param name="Top">The first row of entries.</param>
/// <param name="Left">The first column of entries. The columns before it label the rows.</param>
/// <param name="Columns">The number of columns of entries.</param>
/// <param name="Headers">The rows of labels, each aligned with the entries; none if the columns have no labels.</param>
internal sealed record MatrixLayout(Sheet Sheet, int Top, int Left, int Columns, string[][] Headers)
{
    private const int MostRowsAbove = 30;
    private const int MostLabelColumns = 6;
    private const int SampledRows = 200;

    public int Rows => Sheet.Rows - Top;

    /// <summary>An entry is a number, a mark such as x or TRUE, or nothing. NaN if the cell is none of these.</summary>
    public static double EntryOf(Sheet sheet, int row, int column) =>
        sheet[row, column] switch
        {
            [] or "0" or "0.0" or "-" or "." or "FALSE" or "False" or "false" or "no" => 0,
            "1" or "x" or "X" or "+" or "TRUE" or "True" or "true" or "yes" => 1,
            _ when sheet.NumberAt(row, column) is not double.NaN and var number => number,
            var cell => NumberText.IsMissing(cell) ? 0 : double.NaN,
        };

    /// <summary>Null if the sheet has no block of entries.</summary>
    public static MatrixLayout? Find(Sheet sheet)
    {
        // The lower rows are below any titles and headers, so they show which columns hold labels.
        int[] lower = [.. Enumerable.Range(sheet.Rows / 2, sheet.Rows - sheet.Rows / 2).Take(SampledRows)];
        int width = Enumerable.Range(0, sheet.Rows).Max(sheet.Width);
        bool HoldsWords(int column) =>
            lower.Count(row => double.IsNaN(EntryOf(sheet, row, column))) is > 0 and int words
            && words > lower.Count(row => !sheet[row, column].IsEmpty) / 2;

        // Notes or labels to the right of the entries are moved to their left.
        int right = 1 + Enumerable.Range(0, width).LastOrDefault(column => !HoldsWords(column), -1);
        if (right < width && right > 1 && Enumerable.Range(0, sheet.Rows).Skip(MostRowsAbove).All(row => sheet.Width(row) > 2))
        {
            sheet = sheet.Rearranged([.. Enumerable.Range(right, width - right), .. Enumerable.Range(0, right)]);
        }

        int left = 1 + Enumerable.Range(0, MostLabelColumns).LastOrDefault(HoldsWords, -1);
        int top = Enumerable
            .Range(0, Math.Min(MostRowsAbove, sheet.Rows))
            .FirstOrDefault(row => StartsEntries(sheet, row, left), -1);
        if (top < 0 || width <= left)
        {
            return null;
        }

        // Labels can be numbers too: of the columns in a first row, and of the rows in a first column.
        top += top + 1 < sheet.Rows && NumbersColumns(sheet, top, left) ? 1 : 0;
        int[] headers =
        [
            .. Enumerable
                .Range(0, top)
                .TakeLast(2)
                .Where(row => 2 * sheet.Cells(row).Count(cell => cell != "") > width - left - 1 && sheet.Width(row) > 1),
        ];
        int columns = Enumerable.Range(top, sheet.Rows - top).Concat(headers).Max(sheet.Width);
        int blanks =
            headers is [.., int last] && (left == 0 || columns - left != sheet.Rows - top)
                ? sheet.Cells(last).Skip(left).TakeWhile(cell => cell == "").Count()
                : 0;
        bool shortHeader = headers is [.., int named] && left == 0 && sheet.Width(named) == columns - 1;
        bool numbered =
            sheet.Rows - top > 2
            && columns - left != sheet.Rows - top
            && IsNumbering(Enumerable.Range(top, sheet.Rows - top).Select(row => EntryOf(sheet, row, left)));
        left += Math.Max(blanks, shortHeader || numbered ? 1 : 0);

        // R's write.table leaves out the corner.
        bool full = Enumerable.Range(top, sheet.Rows - top).Any(row => sheet.Width(row) == columns);
        string[] Aligned(int row) =>
            sheet.Cells(row) is var cells && full && left > 0 && cells.Length == columns - 1 && cells[0] != ""
                ? cells[(left - 1)..]
                : [.. cells.Skip(left)];
        return columns > left ? new MatrixLayout(sheet, top, left, columns - left, [.. headers.Select(Aligned)]) : null;
    }

    /// <summary>Whether this is likelier a matrix than an edge list with weights or with numbers for names.</summary>
    public bool IsPlausible()
    {
        double[] entries =
        [
            .. Enumerable
                .Range(Top, Math.Min(Rows, SampledRows))
                .SelectMany(
                    _ => Enumerable.Range(Left, Math.Min(Columns, SampledRows)),
                    (row, column) => EntryOf(Sheet, row, column)
                ),
        ];
        bool binary = entries.All(entry => entry is 0 or 1 or double.NaN);

        // An edge list may leave weights out, but never its first two cells.
        bool lacksWeights =
            Enumerable.Range(Top, Math.Min(Rows, SampledRows)).CountBy(Sheet.Width).Count() > 1
            && Left == 0
            && Columns == 3
            && Enumerable.Range(Top, Rows).All(row => !Sheet[row, 0].IsEmpty && !Sheet[row, 1].IsEmpty);
        bool sparse = !lacksWeights && 4 * entries.Count(entry => entry == 0) >= entries.Length;
        int wordColumns = Enumerable.Range(0, Left).Count(column => double.IsNaN(EntryOf(Sheet, Sheet.Rows - 1, column)));
        bool labelledAlike = Headers.Any(header =>
            header
                .Select(TaxonNames.LooseKeyOf)
                .Intersect(Enumerable.Range(0, Left).SelectMany(LabelsIn).Select(TaxonNames.LooseKeyOf))
                .Count() * 2
            > Columns
        );
        if (
            (Left, Headers.Length, Rows, Columns, binary, sparse) is (0, 0, 3, 3, false, true)
            && Enumerable.Range(0, 9).All(i => i % 3 == 2 || double.IsInteger(entries[i]))
            && entries.Where((_, i) => i % 3 == 2).All(weight => weight > 0)
        )
        {
            throw Sheet.Error(
                Top,
                "these three rows of three numbers could be a matrix or an edge list; "
                    + $"say {Wording.Setting("layout")} matrix or {Wording.Setting("layout")} edges"
            );
        }

        return Columns > 1
            && (
                labelledAlike
                || wordColumns switch
                {
                    0 => binary || Columns > 4 || (sparse && Columns > 2),
                    1 => true,
                    _ => Columns > 3 && sparse,
                }
            );
    }

    public IEnumerable<string> LabelsIn(int column) => Enumerable.Range(Top, Rows).Select(row => Sheet[row, column].ToString());

    /// <summary>A title has few cells and a header below it, and a header has words among the entries.</summary>
    private static bool StartsEntries(Sheet sheet, int row, int left)
    {
        int Cells(int of) => Math.Max(0, sheet.Width(of) - left);
        int Words(int of) => Enumerable.Range(left, Cells(of)).Count(column => double.IsNaN(EntryOf(sheet, of, column)));
        bool headerFollows = Enumerable
            .Range(row + 1, Math.Min(8, sheet.Rows - row - 1))
            .Any(below =>
                sheet.Width(below) > sheet.Width(row) && (NumbersColumns(sheet, below, left) || 2 * Words(below) > Cells(below))
            );
        return 3 * Words(row) < Math.Max(1, Cells(row)) && !headerFollows && (Cells(row) > 0 || (left > 0 && row > 0));
    }

    /// <summary>Numbers beside an empty corner, or rising ones that leave a square below them.</summary>
    private static bool NumbersColumns(Sheet sheet, int row, int left)
    {
        int start = NumberText.Read(sheet[row, 0]).IsNumber ? left : Math.Max(1, left);
        double[] values =
        [
            .. Enumerable.Range(start, Math.Max(0, sheet.Width(row) - start)).Select(column => EntryOf(sheet, row, column)),
        ];
        int below = sheet.Rows - row - 1;
        if (values.Length < 2 || below == 0)
        {
            return false;
        }

        if (sheet[row, 0].IsEmpty && (left > 0 || Enumerable.Range(row + 1, below).All(other => !sheet[other, 0].IsEmpty)))
        {
            return values.All(double.IsInteger) && values.Distinct().Count() == values.Length;
        }

        bool labelsBoth = values
            .Skip(1)
            .SequenceEqual(Enumerable.Range(row + 1, below).Select(other => EntryOf(sheet, other, 0)));
        return values.Length > 2 && IsNumbering(values) && (below == values.Length || labelsBoth || values.Length > 8);
    }

    private static bool IsNumbering(IEnumerable<double> values)
    {
        double before = -1;
        return values.All(value =>
            double.IsInteger(value) && (before < 0 ? value is 0 or 1 : value > before) && (before = value) >= 0
        );
    }
}
