using System.Text.RegularExpressions;
using Coevo.Import.Sheets;

namespace Coevo.Import.Webs;

/// <summary>Reads an adjacency matrix, square or not, and works out which of its rows and columns are the same taxa.</summary>
internal static partial class MatrixTable
{
    public static WebDraft Read(MatrixLayout layout)
    {
        Sheet sheet = layout.Sheet;
        var draft = new WebDraft(sheet.Path, "a matrix", Sides.Matrix) { Stated = Stated(sheet, layout) };
        if (Math.Max(layout.Rows, layout.Columns) > WebDraft.MostTaxa + 1)
        {
            throw draft.TooMany(sheet.LineOf(layout.Top));
        }

        string[][] rowLabels = [.. Enumerable.Range(0, layout.Left).Select(column => layout.LabelsIn(column).ToArray())];
        int rows = layout.Rows - (rowLabels.Any(labels => NumberColumn.IsSummary(labels[^1])) ? 1 : 0);
        int columns =
            layout.Columns
            - (layout.Headers.Any(labels => labels.Length == layout.Columns && NumberColumn.IsSummary(labels[^1])) ? 1 : 0);
        if (rows < layout.Rows || columns < layout.Columns)
        {
            draft.Remark("Totals were left out", () => rows < layout.Rows ? sheet.NameOf(sheet.Rows - 1) : "the last column");
        }

        RefuseRagged(sheet, layout, rows);
        int[] ofRow = AddRows(draft, layout, rowLabels, rows);
        int[] ofColumn = MatchColumns(draft, layout, [.. rowLabels.Select(labels => labels[..rows])], ofRow, columns);
        for (int i = 0; i < rows; i++)
        {
            int row = layout.Top + i;
            for (int j = 0, end = Math.Min(columns, sheet.Width(row) - layout.Left); j < end; j++)
            {
                double entry = MatrixLayout.EntryOf(sheet, row, layout.Left + j);
                if (double.IsNaN(entry))
                {
                    string cell = Wording.Quote(sheet[row, layout.Left + j].ToString());
                    throw sheet.Error(row, Invariant($"{cell} in column {layout.Left + j + 1} is no number"));
                }

                draft.Link(ofRow[i], ofColumn[j], entry, sheet.LineOf(row));
                if (entry == 0 && sheet[row, layout.Left + j] is [var letter, ..] && (letter is 'N' or '#' or '?'))
                {
                    draft.Remark("A missing entry counts as no link", () => sheet.NameOf(row));
                }
            }
        }

        return draft;
    }

    /// <summary>Where zeros are written, a short or long row has lost or gained a cell, which shifts the others.</summary>
    private static void RefuseRagged(Sheet sheet, MatrixLayout layout, int rows)
    {
        int[] all = [.. Enumerable.Range(layout.Top, rows)];
        (int usual, int count) = all.CountBy(sheet.Width)
            .DefaultIfEmpty()
            .MaxBy(width => (width.Value, width.Key == layout.Left + (layout.Headers.LastOrDefault()?.Length ?? rows)));
        bool hasBlanks = all.Take(200)
            .Any(row =>
                Enumerable
                    .Range(layout.Left, Math.Max(0, sheet.Width(row) - layout.Left))
                    .Any(column => sheet[row, column].IsEmpty)
            );
        bool hasZeros = all.Take(200)
            .Any(row => Enumerable.Range(layout.Left, layout.Columns).Any(column => sheet[row, column] is "0" or "0.0"));
        if (count < rows && hasZeros && !hasBlanks && !sheet.IsWorkbook)
        {
            int odd = all.First(row => sheet.Width(row) != usual);
            throw sheet.Error(
                odd,
                Invariant($"this row of the matrix has {sheet.Width(odd)} cells, and the others have {usual}")
            );
        }
    }

    /// <summary>Of several columns of labels, the names are in the one with the most different words.</summary>
    private static int[] AddRows(WebDraft draft, MatrixLayout layout, string[][] labels, int rows)
    {
        string[]? names = labels.MaxBy(column =>
            (column.Distinct().Count(label => !NumberText.Read(label).IsNumber), column.Distinct().Count())
        );
        return
        [
            .. Enumerable
                .Range(0, rows)
                .Select(i =>
                    draft.Add(
                        names?[i] is [_, ..] name ? TaxonNames.Unguard(name) : Invariant($"{i + 1}"),
                        layout.Sheet.LineOf(layout.Top + i)
                    )
                ),
        ];
    }

    private static int[] MatchColumns(WebDraft draft, MatrixLayout layout, string[][] rowLabels, int[] ofRow, int columns)
    {
        int line = layout.Sheet.LineOf(Math.Max(0, layout.Top - 1));
        string[][] headers =
        [
            .. layout.Headers.Select(header =>
                Enumerable.Range(0, columns).Select(j => TaxonNames.Unguard(header.ElementAtOrDefault(j) ?? "")).ToArray()
            ),
        ];
        string[] names =
            headers.MaxBy(header => header.Distinct().Count(label => !Placeholder().IsMatch(label)))
            ?? [.. Enumerable.Repeat("", columns)];
        int[] matched =
            headers.SelectMany(_ => rowLabels, Match).MaxBy(found => found.Count(row => row >= 0))
            ?? [.. Enumerable.Repeat(-1, columns)];
        bool unnamedColumns = names.All(Placeholder().IsMatch);
        bool unnamedRows = draft.Taxa.All(taxon => Placeholder().IsMatch(taxon.Name));
        int unmatched = matched.Count(row => row < 0);

        // A square matrix lists the same taxa in the same order, unless its labels say otherwise.
        bool ownNumbers = unnamedRows && names is [var first, ..] && NumberText.Read(first).WithPoint > 1;
        if (columns == ofRow.Length && unmatched > 0 && (unnamedColumns || unnamedRows) && !ownNumbers)
        {
            matched = [.. Enumerable.Range(0, columns)];
        }
        else if (
            columns == ofRow.Length
            && 4 * (unmatched - names.Count(name => name == "")) <= columns
            && matched.Index().All(pair => pair.Item == pair.Index || pair.Item < 0)
        )
        {
            foreach (int j in Enumerable.Range(0, columns).Where(j => matched[j] < 0))
            {
                draft.Remark(
                    "A column whose name differs from its row's was taken for the same taxon, as the others are in order",
                    () => Wording.Quote(names[j])
                );
                matched[j] = j;
            }
        }

        foreach (int j in Enumerable.Range(0, unnamedRows && !unnamedColumns ? columns : 0).Where(j => matched[j] >= 0))
        {
            draft.Taxa[ofRow[matched[j]]] = new Taxon(names[j]);
        }

        if (matched.Count(row => row < 0) is > 0 and int own)
        {
            draft.Remark("Columns that match no row are further taxa", () => Invariant($"{own:N0} of {columns:N0}"));
        }

        return
        [
            .. matched.Select(
                (row, j) => row >= 0 ? ofRow[row] : draft.Add(names[j] == "" ? Invariant($"column {j + 1}") : names[j], line)
            ),
        ];
    }

    /// <summary>The row of each column, or -1: by its name, or by what R leaves of it. Repeats pair in order.</summary>
    private static int[] Match(string[] header, string[] labels)
    {
        int[] rows = [.. header.Select(_ => -1)];
        foreach (
            Func<string, string> keyOf in (Func<string, string>[])
                [
                    name => TaxonNames.KeyOf(TaxonNames.Clean(name)),
                    TaxonNames.LooseKeyOf,
                    name => TaxonNames.LooseKeyOf(Repeat().Replace(name, "")),
                ]
        )
        {
            var free = Enumerable
                .Range(0, labels.Length)
                .Except(rows)
                .GroupBy(row => keyOf(TaxonNames.Unguard(labels[row])))
                .ToDictionary(group => group.Key, group => new Queue<int>(group));
            foreach (int j in Enumerable.Range(0, header.Length).Where(j => rows[j] < 0 && keyOf(header[j]) != ""))
            {
                rows[j] =
                    free.TryGetValue(keyOf(header[j]), out Queue<int>? candidates) && candidates.TryDequeue(out int row)
                        ? row
                        : -1;
            }
        }

        return rows;
    }

    /// <summary>The corner may say "prey \ predator", or name the rows; a word above the header names the columns.</summary>
    private static (bool, string)? Stated(Sheet sheet, MatrixLayout layout)
    {
        foreach (int row in Enumerable.Range(0, layout.Top).TakeLast(3).Reverse())
        {
            string[] cells = sheet.Cells(row);
            int words = cells.Count(cell => cell != "");
            bool hasCorner = row < layout.Top - 1 || layout.Headers is not [.., string[] labels] || labels.Length < cells.Length;
            foreach (
                (int column, string cell) in cells
                    .Index()
                    .Take(hasCorner ? layout.Left + (words <= 2 && row < layout.Top - 1 ? 1 : 0) : 0)
                    .Where(cell => words > 1 || cell.Index > 0)
            )
            {
                if (FeedingSide.RoleOf(cell.Split('\\', '/', '|')[0]) is { Detail: "" or "NAME" or "SPECIES" or "TAXON" } role)
                {
                    return (role.Eats == column < layout.Left, $"as {sheet.NameOf(row)} has {Wording.Quote(cell)}");
                }
            }
        }

        return null;
    }

    /// <summary>What R and pandas add to a repeated name.</summary>
    [GeneratedRegex(@"(?<=\D)\.[0-9]{1,2}\z")]
    private static partial Regex Repeat();

    /// <summary>The labels that programs give: none, 7, V7 or X7.</summary>
    [GeneratedRegex(@"^(\[?,?[VX]?\.?[0-9]*,?\]?)\z")]
    private static partial Regex Placeholder();
}
