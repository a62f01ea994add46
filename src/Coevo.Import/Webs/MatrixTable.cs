using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Reads an adjacency matrix, square or not, and works out which of its rows and columns are the same taxa.</summary>
internal sealed partial class MatrixTable(MatrixLayout layout)
{
    private const string Totals = "Totals were left out";

    private readonly Sheet sheet = layout.Sheet;
    private readonly WebDraft draft = new(layout.Sheet.Path, "a matrix", Sides.Matrix, layout.Sheet.Notes);

    /// <summary>The rows of the sheet that are taxa.</summary>
    private int[] rows = layout.Rows;

    /// <summary>The columns that are taxa, counted from the first column of entries.</summary>
    private int[] columns = [.. Enumerable.Range(0, layout.Columns)];

    private IEnumerable<int> LabelColumns => Enumerable.Range(0, layout.Left);

    public WebDraft Read()
    {
        if (Math.Max(rows.Length, columns.Length) > WebDraft.MostTaxa + 10)
        {
            throw draft.TooMany(sheet.LineOf(layout.Top));
        }

        draft.Stated = Stated();
        LeaveOutTotals();
        bool writesZeros = rows.Take(200).Any(row => columns.Any(j => sheet[row, layout.Left + j] is "0" or "0.0"));
        (int Header, int Column)? key = KeyLabels();
        LeaveOutWhatIsNoTaxon(key, writesZeros);
        if (writesZeros && !sheet.IsWorkbook)
        {
            RefuseRagged();
        }

        int[] ofColumn = AddTaxa(key);
        draft.Guess = ofColumn.All(taxon => taxon >= rows.Length)
            ? "the table was taken for a matrix, although no column matches a row"
            : null;
        foreach ((int taxon, int row) in rows.Index())
        {
            for (int j = 0; j < columns.Length && (writesZeros || layout.Left + columns[j] < sheet.Width(row)); j++)
            {
                double entry = LinkEntry.InMatrix(sheet, row, layout.Left + columns[j], writesZeros);
                draft.Link(taxon, ofColumn[j], entry, sheet.LineOf(row));
            }
        }

        sheet.NoteTheRest(layout.Top, layout.Rows[^1] + 1);
        return draft;
    }

    /// <summary>The row of each column, or -1: by its name, or by what R leaves of it. Repeats pair in order.</summary>
    private static int[] Match(string[] header, string[] labels)
    {
        Func<string, string>[] keys =
        [
            name => TaxonNames.KeyOf(TaxonNames.Clean(name)),
            TaxonNames.LooseKeyOf,
            name => TaxonNames.LooseKeyOf(Repeat().Replace(name, "")),
        ];
        int[] matched = [.. header.Select(_ => -1)];
        foreach (Func<string, string> keyOf in keys)
        {
            var free = Enumerable
                .Range(0, labels.Length)
                .Except(matched)
                .GroupBy(row => keyOf(labels[row]))
                .ToDictionary(group => group.Key, group => new Queue<int>(group));
            foreach (int j in Enumerable.Range(0, header.Length).Where(j => matched[j] < 0 && keyOf(header[j]) != ""))
            {
                matched[j] = free.TryGetValue(keyOf(header[j]), out Queue<int>? same) && same.TryDequeue(out int row) ? row : -1;
            }
        }

        return matched;
    }

    private string[] HeaderAt(int header) => [.. columns.Select(j => layout.Headers[header].Labels[j])];

    private int[] Match((int Header, int Column) key) => Match(HeaderAt(key.Header), layout.LabelsIn(key.Column, rows));

    private void LeaveOutRows(Func<int, bool> isLeftOut, string reason)
    {
        int[] gone = [.. rows.Where(isLeftOut)];
        Array.ForEach(gone, row => sheet.LeaveOutRow(row, reason));
        rows = [.. rows.Except(gone)];
    }

    private void LeaveOutTotals()
    {
        LeaveOutRows(row => LabelColumns.Any(column => Sheet.IsSummary(sheet[row, column])), Totals);
        foreach ((int row, string[] labels) in layout.Headers)
        {
            foreach (int j in columns.Where(j => Sheet.IsSummary(labels[j])))
            {
                sheet.Notes.Add(Totals, sheet.LineOf(row), labels[j]);
                Array.ForEach(rows, below => sheet.Use(below, layout.Left + j));
            }

            columns = [.. columns.Where(j => !Sheet.IsSummary(labels[j]))];
        }
    }

    /// <summary>The header and the column of labels that pair most columns with rows; null if none do.</summary>
    private (int Header, int Column)? KeyLabels() =>
        Enumerable
            .Range(0, layout.Headers.Length)
            .SelectMany(
                _ => LabelColumns,
                (header, column) => (Key: (header, column), Pairs: Match((header, column)).Count(row => row >= 0))
            )
            .Where(choice => choice.Pairs > 0)
            .OrderByDescending(choice => choice.Pairs)
            .Select(choice => ((int, int)?)choice.Key)
            .FirstOrDefault();

    /// <summary>Headings have a label alone. Units and Ecopath's imports lack the label that the taxa have.</summary>
    private void LeaveOutWhatIsNoTaxon((int Header, int Column)? key, bool writesZeros)
    {
        HashSet<int> paired = key is null ? [] : [.. Match(key.Value).Where(i => i >= 0).Select(i => rows[i])];
        LeaveOutRows(
            row => writesZeros && sheet.Width(row) <= layout.Left && !paired.Contains(row),
            "A row with a label and no entries was left out"
        );

        int[] labelled = [.. rows.Where(row => !sheet[row, key?.Column ?? Math.Max(0, layout.Left - 1)].IsEmpty)];
        bool HasLinks(int row) => columns.Any(j => LinkEntry.ValueOf(sheet, row, layout.Left + j) > 0);
        bool IsOutside(int row) => layout.Left > 0 && labelled.Length > 0 && (row < labelled[0] || row > labelled[^1]);
        LeaveOutRows(
            row => IsOutside(row) && (rows.Length != columns.Length || !HasLinks(row)),
            "A row without the label that the taxa have was left out"
        );
    }

    /// <summary>Where every entry is written, a short or long row has lost or gained a cell, which shifts the others.</summary>
    private void RefuseRagged()
    {
        bool HasBlanks(int row) => sheet.Cells(row).Skip(layout.Left).Contains("");
        int named = layout.Headers.Length > 0 ? layout.Headers[^1].Labels.Count(label => label != "") : rows.Length;
        int usual = rows.CountBy(sheet.Width)
            .DefaultIfEmpty()
            .MaxBy(width => (width.Value, width.Key == layout.Left + named))
            .Key;
        int odd = rows.FirstOrDefault(row => sheet.Width(row) != usual, -1);
        if (odd >= 0 && !rows.Take(200).Any(HasBlanks))
        {
            throw sheet.Error(
                odd,
                Invariant($"this row of the matrix has {sheet.Width(odd)} cells, and the others have {usual}")
            );
        }
    }

    /// <summary>Adds a taxon for each row, and for each column that is no row's. Returns the taxon of each column.</summary>
    private int[] AddTaxa((int Header, int Column)? key)
    {
        // Of several rows or columns of labels, the names are in the one with the most different words.
        static (int, int) Words(string[] labels) =>
            (labels.Distinct().Count(label => !Placeholder().IsMatch(label)), labels.Distinct().Count());
        int nameColumn = LabelColumns.OrderByDescending(column => Words(layout.LabelsIn(column, rows))).FirstOrDefault(-1);
        int nameHeader = Enumerable
            .Range(0, layout.Headers.Length)
            .OrderByDescending(header => Words(HeaderAt(header)))
            .FirstOrDefault(-1);
        string[] rowNames = nameColumn < 0 ? [.. rows.Select(_ => "")] : UseLabels(nameColumn);
        string[] names = nameHeader < 0 ? [.. columns.Select(_ => "")] : UseHeader(nameHeader);
        int[] matched = key is (int header, int column)
            ? Match(UseHeader(header), UseLabels(column))
            : [.. columns.Select(_ => -1)];

        int line = sheet.LineOf(nameHeader < 0 ? layout.Top : layout.Headers[nameHeader].Row);
        bool areRowsUnnamed = rowNames.All(Placeholder().IsMatch);
        bool areColumnsUnnamed = names.All(Placeholder().IsMatch);
        bool haveOwnNumbers = nameColumn >= 0 && areRowsUnnamed && NumberText.Read(names.FirstOrDefault()).WithPoint > 1;
        if (columns.Length == rows.Length)
        {
            PairByPosition(matched, names, (areRowsUnnamed || areColumnsUnnamed) && !haveOwnNumbers, line);
        }

        // Numbers above rows without any label are the only names that the taxa have.
        bool namesRows = areColumnsUnnamed ? nameColumn < 0 && names.All(name => NumberText.Read(name).IsNumber) : areRowsUnnamed;
        foreach (int j in Enumerable.Range(0, names.Length).Where(j => namesRows && matched[j] >= 0))
        {
            rowNames[matched[j]] = names[j];
        }

        HashSet<int> paired = [.. matched];
        foreach ((int i, string name) in rowNames.Index())
        {
            draft.Add(name == "" ? Invariant($"{i + 1}") : name, sheet.LineOf(rows[i]));
            if (!paired.Contains(i))
            {
                sheet.Notes.Add("Rows that match no column are further taxa", sheet.LineOf(rows[i]), name);
            }
        }

        string further =
            $"Columns that match no row are further taxa; {Wording.Setting("ignore")} leaves out any that hold traits";
        foreach (int j in Enumerable.Range(0, names.Length).Where(j => matched[j] < 0))
        {
            matched[j] = draft.Add(names[j] == "" ? Invariant($"column {j + 1}") : names[j], line);
            sheet.Notes.Add(further, line, names[j]);
        }

        return matched;
    }

    /// <summary>A square matrix lists the same taxa in the same order, unless its labels say otherwise.</summary>
    private void PairByPosition(int[] matched, string[] names, bool lacksNames, int line)
    {
        int[] unmatched = [.. Enumerable.Range(0, matched.Length).Where(j => matched[j] < 0)];
        bool isInOrder = matched.Index().All(pair => pair.Item == pair.Index || pair.Item < 0);
        if (unmatched.Length == 0 || !(lacksNames || (isInOrder && 4 * unmatched.Count(j => names[j] != "") <= names.Length)))
        {
            return;
        }

        for (int j = 0; j < matched.Length; j++)
        {
            if (matched[j] < 0 && !lacksNames)
            {
                const string Reason =
                    "A column whose name differs from its row's was taken for the same taxon, as the others are in order";
                sheet.Notes.Add(Reason, line, names[j]);
            }

            matched[j] = j;
        }
    }

    private string[] UseHeader(int header)
    {
        sheet.UseRow(layout.Headers[header].Row);
        return HeaderAt(header);
    }

    private string[] UseLabels(int column)
    {
        Array.ForEach(rows, row => sheet.Use(row, column));
        return layout.LabelsIn(column, rows);
    }

    /// <summary>The corner may say "prey \ predator", or name the rows; a word above the header names the columns.</summary>
    private (bool, string)? Stated()
    {
        foreach (int row in Enumerable.Range(0, layout.Top).TakeLast(3).Reverse())
        {
            string[] cells = sheet.Cells(row);
            int words = cells.Count(cell => cell != "");
            bool lacksCorner =
                layout.Headers is [.., var header]
                && header.Row == row
                && header.Labels.Length >= cells.Length
                && header.Labels[^1] != "";
            int corner = layout.Left + (words <= 2 && row < layout.Top - 1 ? 1 : 0);
            foreach ((int column, string cell) in cells.Index().Take(lacksCorner ? 0 : corner).Skip(words > 1 ? 0 : 1))
            {
                if (FeedingSide.RoleOf(cell.Split('\\', '/', '|')[0]) is { Detail: "" or "NAME" or "SPECIES" or "TAXON" } role)
                {
                    sheet.Use(row, column);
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
