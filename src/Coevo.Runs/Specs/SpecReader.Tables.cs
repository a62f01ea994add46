using Coevo.Import;
using Tomlyn.Syntax;

namespace Coevo.Runs;

// The keys whose values are tables. Their entries keep their letter case, as they can name the parameters x and X.
internal sealed partial class SpecReader
{
    /// <summary>The rows so far of each array of tables.</summary>
    private readonly Dictionary<string, (List<object> Rows, string Place)> arrays = [];

    /// <summary>Reads an option whose value is written as it would be in a spec.</summary>
    public static Setting ReadTable(Setting option) =>
        new SpecReader($"{option.Key} = {option.Text}", option.Place) { OptionAdvice = TableAdvice }
            .Read()
            .Settings[0];

    private static bool IsTable(string key) => SpecKeys.Tables.Any(table => table.Name == key);

    private Setting TableSetting(string key, object value, string place) =>
        new(key, value, place) { IsStored = IsStored, Folder = Folder };

    private object TableValueOf(ValueSyntax value) =>
        value switch
        {
            InlineTableSyntax inline => RowOf(inline.Items.Select(item => item.KeyValue!), inline),
            ArraySyntax list => list.Items.Select(item => TableValueOf(item.Value!)).ToArray(),
            _ => ValueOf(value),
        };

    private TableRow RowOf(IEnumerable<KeyValueSyntax> pairs, SyntaxNode start)
    {
        var row = new TableRow(start.Span.Start.Line + 1);
        foreach (KeyValueSyntax pair in pairs)
        {
            if (!row.TryAdd(KeyAsTyped(pair.Key!), TableValueOf(pair.Value!)))
            {
                throw new BadInputException(Place(pair), $"{Wording.Quote(KeyAsTyped(pair.Key!))} is given twice; keep one");
            }
        }

        return row;
    }

    /// <summary>Takes a section such as [drivers], or a block such as [[patches]].</summary>
    private void AddTableSection(string key, TableSyntaxBase section)
    {
        if (settings.Exists(setting => setting.Key == key))
        {
            throw new BadInputException(Place(section), $"{key} is given twice; keep one");
        }

        if (section is TableArraySyntax)
        {
            arrays.TryAdd(key, ([], Place(section)));
            arrays[key].Rows.Add(RowOf(section.Items, section));
        }
        else
        {
            settings.Add(TableSetting(key, RowOf(section.Items, section), Place(section)));
        }
    }
}
