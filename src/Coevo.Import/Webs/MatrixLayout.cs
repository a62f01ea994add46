namespace Coevo.Import;

/// <summary>Where the entries of a matrix lie in a sheet, and where its labels.</summary>
/// <param name="Left">The first column of entries. The columns before it label the rows.</param>
/// <param name="Columns">The number of columns of entries.</param>
/// <param name="Headers">The rows of labels, each aligned with the entries; none if the columns have no labels.</param>
internal sealed record MatrixLayout(Sheet Sheet, int[] Rows, int Left, int Columns, (int Row, string[] Labels)[] Headers)
{
    private const int MostRowsAbove = 30;
    private const int MostLabelColumns = 6;
    private const int SampledRows = 200;

    public int Top => Rows[0];

    /// <summary>Gives null if the sheet has no block of entries.</summary>
    public static MatrixLayout? Find(Sheet sheet)
    {
        // The lower rows are below any titles and headers, so they show which columns hold labels.
        int end = sheet.EndOfTable();
        int[] lower = [.. Between(end / 2, end).Take(SampledRows)];
        int width = Between(0, end).Max(sheet.Width);
        bool HoldsWords(int column) =>
            lower.Count(row => LinkEntry.IsWord(sheet, row, column)) > lower.Count(row => !sheet[row, column].IsEmpty) / 2;

        // Notes or labels to the right of the entries are moved to their left.
        int right = 1 + Between(0, width).LastOrDefault(column => !HoldsWords(column), -1);
        if (right < width && right > 1 && Between(MostRowsAbove, end).All(row => sheet.Width(row) > 2))
        {
            int widest = Between(0, sheet.Rows).Max(sheet.Width);
            sheet = sheet.Rearranged([.. Between(right, width), .. Between(0, right), .. Between(width, widest)]);
        }

        int left = 1 + Between(0, MostLabelColumns).LastOrDefault(HoldsWords, -1);
        if (sheet.IsGiven)
        {
            // Only the names of the rows have no label, and they can be numbers.
            left = Math.Max(left, sheet[0, 0].IsEmpty ? 1 : 0);
            return width > left ? new(sheet, [.. Between(1, end)], left, width - left, [(0, sheet.Cells(0)[left..])]) : null;
        }

        int top = Between(0, Math.Min(MostRowsAbove, end)).FirstOrDefault(row => StartsEntries(sheet, row, end, left), -1);
        if (top < 0 || width <= left)
        {
            return null;
        }

        // Labels can be numbers too: of the columns in a first row, and of the rows in a first column.
        int[] rows = [.. Between(NumbersColumns(sheet, top, end, left) ? top + 1 : top, end)];
        int[] headers =
        [
            .. Between(0, rows[0])
                .TakeLast(2)
                .Where(row => 2 * sheet.Cells(row).Count(cell => cell != "") > width - left - 1 && sheet.Width(row) > 1),
        ];
        int columns = rows.Concat(headers).Max(sheet.Width);
        bool isSquare = columns - left == rows.Length;
        string[] header = headers.Length > 0 ? sheet.Cells(headers[^1]) : [];
        int blanks = left == 0 || !isSquare ? header.Skip(left).TakeWhile(cell => cell == "").Count() : 0;
        bool isHeaderShort = left == 0 && header.Length > 0 && header.Length == columns - 1;
        double[] firsts = [.. rows.Select(row => LinkEntry.ValueOf(sheet, row, left))];
        bool repeatsHeader = header.Skip(left + 1).SequenceEqual(rows.Select(row => sheet[row, left].ToString()));
        bool isNumbered = rows.Length > 2 && !isSquare && (IsNumbering(firsts) || repeatsHeader);
        left += Math.Max(blanks, isHeaderShort || isNumbered ? 1 : 0);

        // R's write.table leaves out the corner.
        bool mayLackCorner = left > 0 && rows.Any(row => sheet.Width(row) == columns);
        (int, string[]) Aligned(int row)
        {
            bool lacksCorner = mayLackCorner && sheet.Width(row) == columns - 1 && !sheet[row, 0].IsEmpty;
            int start = lacksCorner ? left - 1 : left;
            return (
                row,
                [.. Between(start, start + columns - left).Select(column => TaxonNames.Unguard(sheet[row, column].ToString()))]
            );
        }

        return columns > left ? new MatrixLayout(sheet, rows, left, columns - left, [.. headers.Select(Aligned)]) : null;
    }

    /// <summary>Whether this is likelier a matrix than an edge list with weights or with numbers for names.</summary>
    public bool IsPlausible()
    {
        double[] entries =
        [
            .. from row in Rows.Take(SampledRows)
            from column in Enumerable.Range(Left, Math.Min(Columns, SampledRows))
            select LinkEntry.ValueOf(Sheet, row, column),
        ];
        bool binary = entries.All(entry => entry is 0 or 1 or double.NaN);

        // An edge list may leave weights out, but never its first two cells.
        bool lacksWeights =
            (Left, Columns) == (0, 3)
            && Rows.Take(SampledRows).CountBy(Sheet.Width).Count() > 1
            && Rows.All(row => !Sheet[row, 0].IsEmpty && !Sheet[row, 1].IsEmpty);
        bool sparse = !lacksWeights && 4 * entries.Count(entry => entry == 0) >= entries.Length;
        if (
            (Left, Headers.Length, Rows.Length, Columns, binary, sparse) is (0, 0, 3, 3, false, true)
            && entries.Chunk(3).All(link => double.IsInteger(link[0]) && double.IsInteger(link[1]) && link[2] > 0)
        )
        {
            throw Sheet.Error(
                Top,
                "these three rows of three numbers could be a matrix or an edge list; "
                    + $"say {Wording.Setting("layout")} matrix or {Wording.Setting("layout")} edges"
            );
        }

        IEnumerable<string> rowKeys = Between(0, Left).SelectMany(column => LabelsIn(column, Rows)).Select(TaxonNames.LooseKeyOf);
        bool IsLabelledAlike(string[] labels) =>
            2 * labels.Select(TaxonNames.LooseKeyOf).Where(key => key != "").Intersect(rowKeys).Count() > Columns;
        bool hasShape = Between(0, Left).Count(column => LinkEntry.IsWord(Sheet, Rows[^1], column)) switch
        {
            0 => binary || Columns > 4 || (sparse && Columns > 2),
            1 => true,
            _ => Columns > 3 && sparse,
        };
        return Columns > 1 && (hasShape || Headers.Any(header => IsLabelledAlike(header.Labels)));
    }

    public string[] LabelsIn(int column, int[] rows) =>
        [.. rows.Select(row => TaxonNames.Unguard(Sheet[row, column].ToString()))];

    private static IEnumerable<int> Between(int first, int end) => Enumerable.Range(first, Math.Max(0, end - first));

    /// <summary>A title has few cells and a header below it, and a header has as many words as entries, or more.</summary>
    private static bool StartsEntries(Sheet sheet, int row, int end, int left)
    {
        int Words(int of) => Between(left, sheet.Width(of)).Count(column => LinkEntry.IsWord(sheet, of, column));
        int Filled(int of) => Between(left, sheet.Width(of)).Count(column => !sheet[of, column].IsEmpty);
        bool IsHeader(int below) => NumbersColumns(sheet, below, end, left) || 2 * Words(below) > sheet.Width(below) - left;
        bool isTitle = Between(row + 1, end).Take(8).Any(below => sheet.Width(below) > sheet.Width(row) && IsHeader(below));
        return 2 * Words(row) < Math.Max(1, Filled(row)) && !isTitle && (sheet.Width(row) > left || (left > 0 && row > 0));
    }

    /// <summary>Numbers beside an empty corner, or rising ones that leave a square below them.</summary>
    private static bool NumbersColumns(Sheet sheet, int row, int end, int left)
    {
        int start = sheet.NumberAt(row, 0).IsNumber ? left : Math.Max(1, left);
        double[] values =
        [
            .. Between(start, sheet.Width(row))
                .Where(column => !Sheet.IsSummary(sheet[row, column]))
                .Select(column => LinkEntry.ValueOf(sheet, row, column)),
        ];
        IEnumerable<int> below = Between(row + 1, end);
        if (values.Length < 2 || !below.Any())
        {
            return false;
        }

        if (sheet[row, 0].IsEmpty && (left > 0 || below.All(other => !sheet[other, 0].IsEmpty)))
        {
            return values.All(double.IsInteger) && values.Distinct().Count() == values.Length;
        }

        bool labelsBoth = values.Skip(1).SequenceEqual(below.Select(other => LinkEntry.ValueOf(sheet, other, 0)));
        bool isSquare = below.Count() == values.Length;

        // Ids that start anywhere stand out only above entries that are marks or fractions.
        double[] next = [.. Between(start, sheet.Width(row + 1)).Select(column => LinkEntry.ValueOf(sheet, row + 1, column))];
        bool areIds = isSquare && Rise(values) && (next.All(entry => entry <= 1) || !next.All(double.IsInteger));
        return values.Length > 2
            && (
                areIds
                || (IsNumbering(values) && (isSquare || labelsBoth || values.Length > 8))
                || (labelsBoth && values.Length > 3 && Rise(values[1..]))
            );
    }

    private static bool IsNumbering(double[] values) => values[0] is 0 or 1 && Rise(values);

    private static bool Rise(double[] values) =>
        values.All(double.IsInteger) && values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);
}
