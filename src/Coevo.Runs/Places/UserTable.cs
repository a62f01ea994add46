using Coevo.Import;
using static System.FormattableString;
using static Coevo.Import.NumberTable;

namespace Coevo.Runs;

/// <summary>A key or a starting value that a table can give.</summary>
/// <param name="Name">The header of its column.</param>
/// <param name="Check">Refuses a value that it cannot have.</param>
internal sealed record Quantity(string Name, Action<Setting> Check)
{
    /// <summary>Another header that stands for it, unless that means something else.</summary>
    public string? Alias { get; init; }
}

/// <summary>
/// A user's table of patches, routes or drivers. A column means what the user says, or else what its header says, and nothing
/// is guessed. Rows count from the first row of data.
/// </summary>
internal sealed class UserTable
{
    private readonly TableSource source;
    private readonly Sheet sheet;
    private readonly int end;
    private readonly Dictionary<string, int> columns = [];
    private readonly HashSet<int> used = [];

    /// <param name="header">The row of the names, or -1 for none. Without it, the columns of numbers show where it is.</param>
    public UserTable(TableSource source, Sheet sheet, int? header)
    {
        this.source = source;
        this.sheet = sheet;
        Cells = new NumberTable(sheet, sheet.IsGiven ? 0 : header);
        end = sheet.EndOfTable();
        if (Rows > 1 && !sheet.IsGiven && !TakesAllAsTheyStand && Sheet.IsSummary(sheet.Cells(end - 1).First(cell => cell != "")))
        {
            sheet.LeaveOutRow(--end, Sheet.SummaryNote);
        }

        if (Rows <= 0)
        {
            throw Error($"there are no {source.Kind} in this table");
        }
    }

    public NumberTable Cells { get; }

    public int Rows => end - Cells.FirstRow;

    /// <summary>The column with a meaning, if there is one.</summary>
    public int? this[string meaning] => columns.TryGetValue(meaning, out int column) ? column : null;

    /// <summary>
    /// Opens a table that may hold nothing but names. Its header is the row that names the columns which it needs.
    /// </summary>
    public static UserTable Open(TableSource source, params string[] needed)
    {
        Sheet sheet = source.Read();
        string[] names = [.. needed.Select(meaning => source[meaning]?.Text ?? meaning)];
        int top = sheet.FindHeader(row =>
            sheet.Width(row) >= Math.Min(needed.Length, sheet.Width(sheet.Rows / 2)) && !sheet.IsCaption(row)
        ) ?? 0;
        int? header =
            source[TableSource.Header] is not null ? top - (source.IsOn(TableSource.Header) ? 0 : 1)
            : names.Any(IsNumber) ? null
            : sheet.FindHeader(row => names.All(name => sheet.Cells(row).Any(cell => IsCalled(cell, name))));
        if (header is null && !sheet.IsGiven && sheet.HoldsOnlyWords)
        {
            // Without numbers, only a name that comes again shows that the first row is no header.
            bool recurs = Enumerable
                .Range(top + 1, sheet.Rows - top - 1)
                .SelectMany(sheet.Cells)
                .Intersect(sheet.Cells(top))
                .Any();
            header =
                recurs ? top - 1
                : !names.Any(IsNumber) ? top
                : throw sheet.Error(top, "this may be a header or not; say header = true or header = false");
        }

        var table = new UserTable(source, sheet, header);
        table.Cells.RefuseLongRows(sheet.Separator is null or ' ' ? table.Rows : 0);
        return table;
    }

    /// <summary>
    /// Finds the columns of these meanings. A spelling that fits exactly goes first, and then the first meaning.
    /// </summary>
    /// <param name="options">The other entries that this kind of table takes.</param>
    public void Assign(string[] meanings, params string[] options)
    {
        foreach (
            Setting entry in source.Entries.Where(one =>
                !TableSource.Options.Concat(options).Any(name => IsCalled(one.Key, name))
            )
        )
        {
            string meaning = meanings.FirstOrDefault(one => one == entry.Key)
                ?? meanings.FirstOrDefault(one => IsCalled(entry.Key, one))
                ?? throw entry.Unknown(
                    $"the table of {source.Kind}",
                    [.. meanings.Distinct(), .. options, .. TableSource.Options]
                );
            columns[meaning] = Cells.Find(entry.Text);
        }

        foreach (Func<string, string, bool> fits in (Func<string, string, bool>[])[string.Equals, IsCalled])
        {
            foreach (string meaning in meanings.Where(meaning => !columns.ContainsKey(meaning)))
            {
                int[] found = [.. Cells.Named(name => fits(name, meaning)).Except(columns.Values).Except(used)];
                if (found is not [])
                {
                    columns[meaning] = Cells.Only(found, meaning);
                }
            }
        }
    }

    /// <summary>Counts a column as one that enters the result.</summary>
    public int Use(int column)
    {
        used.Add(column);
        return column;
    }

    /// <summary>Refuses the table for a missing column, and shows the line that would name it.</summary>
    public BadInputException Lacks(string what, params string[] meanings)
    {
        IEnumerable<string> entries = source
            .Entries.Where(one => !IsCalled(one.Key, TableSource.File))
            .Select(one => $"{one.Key} = {TomlText.NumberOrQuoted(one.Text)}")
            .Concat(meanings.Select(meaning => $"{meaning} = {(Cells.Names is [] ? "NUMBER" : "\"COLUMN\"")}"));
        return Error(
            $"no column is known to hold {what}; {Cells.ListOfColumns}.\n"
                + $"Say which does, as in {source.Kind} = {{ file = {source.FileText}, {string.Join(", ", entries)} }}"
        );
    }

    public ReadOnlySpan<char> Cell(int row, int column) => sheet[Cells.FirstRow + row, column];

    /// <summary>Whether the user has named the text of a cell as that of a missing value.</summary>
    public bool IsCode(int row, int column) =>
        !TakesAllAsTheyStand && source.Codes.Length > 0 && source.Codes.Contains(Cell(row, column).ToString());

    /// <summary>The name in a cell, on one line.</summary>
    public string NameIn(int row, int column)
    {
        string name = Cell(row, column).ToString().ReplaceLineEndings(" ");
        return name == "" ? throw Error(row, "a name is missing here")
            : IsCode(row, column) || (name is "-" or "NA" or "NaN" or "N/A" or "#N/A" && !TakesAllAsTheyStand)
                ? throw Error(row, $"{Wording.Quote(name)} stands for a missing name; if it is a name, say missing = \"none\"")
            : name;
    }

    /// <summary>The numbers of a column, with NaN where one is missing.</summary>
    public double[] NumbersIn(int column, char? mark = null)
    {
        double[] numbers = DecimalMark.ReadColumn(Cells, Use(column), source.DecimalMark ?? mark)[..Rows];
        double[] codes = [.. source.Codes.Select(code => NumberText.Read(code).With(source.DecimalMark))];
        for (int row = 0; row < Rows; row++)
        {
            if (double.IsNaN(numbers[row]) && !Cell(row, column).IsEmpty && !IsCode(row, column))
            {
                // A spec's own spellings, such as inf, hold here too.
                numbers[row] = Numbers.Real(Cell(row, column).ToString());
                if (double.IsNaN(numbers[row]) && !NumberText.IsMissing(Cell(row, column)))
                {
                    throw Error(row, $"{Wording.Quote(Cell(row, column).ToString())} is no number");
                }
            }

            numbers[row] = codes.Contains(numbers[row]) ? double.NaN : numbers[row];
        }

        // A table may well end in generation 999.
        RefuseLikelyCodes(column == this[DriverTable.Generation] ? [] : numbers);
        return numbers;
    }

    /// <summary>The same, each checked as the value of its key would be.</summary>
    public double[] ValuesOf(Quantity quantity, int column)
    {
        double[] values = NumbersIn(column);
        double[] given = [.. values.Where(value => !double.IsNaN(value))];
        if (given is [])
        {
            throw Error($"the column {Cells.Describe(column)} holds no numbers");
        }

        // Keys have ranges, and some take only whole numbers.
        foreach (double value in (double[])[given.Min(), given.Max(), given.FirstOrDefault(one => one % 1 != 0, given[0])])
        {
            quantity.Check(new Setting(quantity.Name, value, PlaceOf(Array.IndexOf(values, value))));
        }

        return values;
    }

    public string LineOf(int row) => sheet.NameOf(Cells.FirstRow + row);

    public string PlaceOf(int row) => $"{sheet.Path}, {LineOf(row)}";

    public BadInputException Error(int row, string problem) => new(PlaceOf(row), problem);

    public BadInputException Error(string problem) => new(sheet.Path, problem);

    public void Note(int row, string reason, string example = "") =>
        sheet.Notes.Add(reason, sheet.LineOf(Cells.FirstRow + row), example);

    public void Note(string reason, IEnumerable<string> examples) =>
        examples.ToList().ForEach(one => sheet.Notes.Add(reason, 0, one));

    /// <summary>Gives the notices of the table, once it has been read.</summary>
    public string[] Close()
    {
        if (source.IsPlain)
        {
            return [];
        }

        string[] notes = Cells.NotesBeside(Rows);
        int[] idle =
        [
            .. Enumerable
                .Range(0, Cells.Width)
                .Except(used)
                .Where(column => Cells.Names is [] || Cells.NameOf(column) is not null),
        ];
        string[] unused = idle is [] ? [] : [$"These columns mean nothing to the model, and were not used: {Cells.List(idle)}"];
        return [.. unused.Concat(notes).Select(note => TableSource.Respell($"{sheet.Path}: {note}."))];
    }

    private bool TakesAllAsTheyStand => source.Codes.Contains(NumberColumn.NoCode, StringComparer.OrdinalIgnoreCase);

    private static bool IsNumber(string column) => int.TryParse(column, out _);

    /// <summary>
    /// A code is a row of nines that lies far from all other values, or is very negative. Parameters are often round and far
    /// apart, so any other extreme value passes.
    /// </summary>
    private void RefuseLikelyCodes(double[] numbers)
    {
        double[] kept = TakesAllAsTheyStand ? [] : [.. numbers.Where(double.IsFinite)];
        foreach (double code in kept is [] ? [] : (double[])[kept.Min(), kept.Max()])
        {
            if (code != short.MinValue && (Math.Abs(code) < 99 || !NumberColumn.Nines().IsMatch(Invariant($"{code}"))))
            {
                continue;
            }

            double[] distances =
            [
                .. kept.Select(value => Math.Abs(value - code)).Where(distance => distance > 0).DefaultIfEmpty(),
            ];
            if (code <= -999 || distances.Min() > Math.Max(distances.Max() - distances.Min(), Math.Abs(code) / 2))
            {
                throw Error(
                    Array.IndexOf(numbers, code),
                    Invariant($"{code} looks like a code for a missing value; in the entry of {source.Kind}, ")
                        + Invariant($"say missing = {code} if it is one, or else missing = \"none\"")
                );
            }
        }
    }
}
