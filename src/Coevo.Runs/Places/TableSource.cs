using System.Globalization;
using Coevo.Import;
using nietras.SeparatedValues;

namespace Coevo.Runs;

/// <summary>The columns of a data frame, which a program passes in place of a file.</summary>
internal sealed record GivenTable(GivenColumn[] Columns)
{
    public override string ToString() => "a data frame";
}

/// <summary>One of an array of tables in a spec, with the line on which it begins.</summary>
internal sealed class TableRow(int line) : OrderedDictionary<string, object>
{
    public int Line => line;
}

/// <summary>Where the table of a key is, and what the user has said of how to read it.</summary>
internal sealed class TableSource
{
    public const string File = "file";
    public const string Missing = "missing";
    public const string Header = "header";

    /// <summary>The entries that every table takes.</summary>
    public static readonly string[] Options = [File, SpecTable.TextKey, "sheet", "encoding", "decimal", Missing, Header];

    /// <summary>The columns in which digits are names, or seeds that a double could round.</summary>
    private static readonly string[] NameColumns =
    [
        PatchTable.Name,
        RouteTable.From,
        RouteTable.To,
        SpecKeys.Patch,
        SpecKeys.Seed.Name,
        SpecKeys.LandscapeSeed.Name,
    ];

    private readonly object content;

    public TableSource(Setting setting)
    {
        Setting = setting;

        // A table of nothing but lists holds the columns themselves.
        var entries = setting.Value as IDictionary<string, object>;
        Entries = entries?.Values.Any(value => value is not object[]) == true ? [.. entries.Select(Entry)] : [];
        content =
            Entries is [] ? setting.Value
            : this[SpecTable.TextKey] is { } text ? text
            : this[File]?.Value ?? throw setting.Error($"{Kind} needs its file, as in {Kind} = {{ file = \"{Kind}.csv\" }}");
        DecimalMark = this["decimal"]?.OneOf(".", ",")[0];
        Codes = IsPlain ? [NumberColumn.NoCode] : ListOf(this[Missing]);
    }

    public Setting Setting { get; }

    /// <summary>The key, such as patches.</summary>
    public string Kind => Setting.Key;

    /// <summary>What stands between the braces, with its keys as they were typed.</summary>
    public Setting[] Entries { get; }

    public char? DecimalMark { get; }

    /// <summary>What the table writes for a missing value.</summary>
    public string[] Codes { get; }

    /// <summary>Whether Coevo has written it, so that nothing in it needs a guess or a notice.</summary>
    public bool IsPlain => content is Runs.Setting or SpecTable;

    /// <summary>The file as the spec names it, for a line that a message proposes.</summary>
    public string FileText => content is string path ? TomlText.Quoted(Wording.OneLine(path, 100)) : "...";

    public Setting? this[string option] =>
        Entries.FirstOrDefault(one => one.Key.Equals(option, StringComparison.OrdinalIgnoreCase));

    public static string[] ListOf(Setting? entry) =>
        entry is null ? [] : [.. (entry.Value as object[] ?? [entry.Value]).Select(TomlText.Unquoted)];

    /// <summary>The readers name their options as those of a command, and here they are entries of the key.</summary>
    public static string Respell(string message) => Wording.Spell(message, option => $"{option} =");

    public bool IsOn(string option) => this[option]?.OneOf("true", "false") == "true";

    public Sheet Read()
    {
        string place = $"{Setting.Place}, {Kind}";
        return content switch
        {
            string path => new DataFile(
                Path.Combine(Setting.Folder, UserPath.Expand(path)),
                null,
                this["sheet"]?.Text,
                DecimalMark
            )
            {
                Encoding = this["encoding"]?.Text,
            }.ReadSheet(),
            Setting text => Sheet.From(place, ColumnsIn(text.Text)),
            SpecTable table => Sheet.From(place, ColumnsIn(table.Text)),
            GivenTable frame => Sheet.From($"the data frame of {Kind}", [.. frame.Columns.Select(WithEmptyCells)]),
            IDictionary<string, object> lists => Sheet.From(
                place,
                [.. lists.Select(list => ColumnOf(list.Key, [.. ((object[])list.Value).Select(TomlText.Unquoted)]))]
            ),
            object[] rows and [_, ..] when rows.All(row => row is IDictionary<string, object>) => SheetOf([
                .. rows.Cast<IDictionary<string, object>>(),
            ]),
            _ => throw Setting.MustBe("the name of a file, or a table"),
        };
    }

    private static GivenColumn WithEmptyCells(GivenColumn column) =>
        column.Cells is string?[] texts ? column with { Cells = Array.ConvertAll(texts, text => text ?? "") } : column;

    private static GivenColumn ColumnOf(string name, string[] cells)
    {
        static double NumberIn(string cell) =>
            cell == "" ? double.NaN
            : double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
            : Numbers.Real(cell);
        double[] numbers = NameColumns.Contains(name, StringComparer.OrdinalIgnoreCase) ? [] : Array.ConvertAll(cells, NumberIn);
        bool areNumbers = numbers.Length > 0 && !cells.Where((cell, row) => cell != "" && double.IsNaN(numbers[row])).Any();
        return new(name, areNumbers ? numbers : cells);
    }

    private GivenColumn[] ColumnsIn(string text)
    {
        try
        {
            using SepReader reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(text);
            List<string>[] cells = [.. reader.Header.ColNames.Select(_ => new List<string>())];
            foreach (SepReader.Row row in reader)
            {
                for (int column = 0; column < cells.Length; column++)
                {
                    cells[column].Add(row[column].ToString());
                }
            }

            return [.. reader.Header.ColNames.Zip(cells, (name, column) => ColumnOf(name, [.. column]))];
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException or NotSupportedException)
        {
            throw Setting.Error($"the text of {Kind} must be CSV with a header: {Wording.OneLine(error.Message, 120)}");
        }
    }

    private Sheet SheetOf(IDictionary<string, object>[] rows)
    {
        string[] names = [.. rows.SelectMany(row => row.Keys).Distinct()];
        GivenColumn[] columns =
        [
            .. names.Select(name =>
                ColumnOf(name, [.. rows.Select(row => row.TryGetValue(name, out object? cell) ? TomlText.Unquoted(cell) : "")])
            ),
        ];
        return rows[0] is TableRow && Setting.Place.Split(", line ") is [string spec, _]
            ? Sheet.From(spec, columns, [.. rows.Cast<TableRow>().Select(row => row.Line)])
            : Sheet.From(Setting.Place, columns);
    }

    private Setting Entry(KeyValuePair<string, object> entry) => new(entry.Key, entry.Value, Setting.Place);
}
