using Coevo.Import;
using Tomlyn.Syntax;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Turns TOML into a draft, in which each value remembers its line and keys are in lower case.</summary>
internal sealed partial class SpecReader(string text, string source)
{
    private const string SweepAdvice = "[sweep] holds lists, such as mutation_rate = [0.001, 0.002]; other keys go above it";

    private const string EventAdvice = "write one event as its keys with commas between, such as 'at=1000, set.resource=500'";
    private const string TableAdvice = "write a table as in a spec, such as { file = \"sites.csv\", name = \"id\" }";

    private readonly List<Setting> settings = [];
    private readonly List<SweepDraft> sweeps = [];

    /// <summary>The tables of each name, in whichever of TOML's ways they are written.</summary>
    private readonly Dictionary<string, List<SettingGroup>> blocks = new()
    {
        [SpecKeys.Species] = [],
        [SpecKeys.Event] = [],
        [SpecKeys.Patch] = [],
        [SpecKeys.Parent] = [],
        [SpecKeys.UserModel] = [],
    };

    private MatrixDraft? matrix;

    /// <summary>If the text is the value of an option, what to say when it cannot be parsed.</summary>
    private string? OptionAdvice { get; init; }

    private bool IsStored { get; init; }

    private string[] KeptKeys { get; init; } = [];

    private bool IsDictionary => text.StartsWith(SpecDictionary.Heading, StringComparison.Ordinal);

    private string[] KeysOfLines => field ??= SpecDictionary.KeysOfLines(text);

    /// <summary>The folder of the spec, in which its tables are found.</summary>
    private string Folder { get; init; } = "";

    public static SpecDraft Read(string text, string source, string folder = "") =>
        new SpecReader(text, source) { Folder = folder }.Read();

    /// <summary>Reads a spec that Coevo wrote. Work that is stored goes on, so what has no effect in it is not refused.</summary>
    /// <param name="keptKeys">The keys that no definition replaces, besides those that the spec sets.</param>
    public static SpecDraft ReadStored(string text, string source, params string[] keptKeys) =>
        new SpecReader(text, source) { IsStored = true, KeptKeys = keptKeys }.Read();

    /// <summary>The keys of one event, with commas between them.</summary>
    public static SettingGroup ReadEvent(string keys, string place) =>
        new SpecReader($"{SpecKeys.Event} = [{{ {keys.Trim()} }}]", place) { OptionAdvice = EventAdvice }.Read()
            is { Events: [var only], Settings: [] }
            ? only
            : throw new BadInputException(place, EventAdvice);

    private SpecDraft Read()
    {
        DocumentSyntax document = new SpecSyntax(text, source, Place, OptionAdvice).Parse();
        equations = DefinesEquations(document) ? new EquationDraft() : null;
        foreach ((string key, KeyValueSyntax pair) in Pairs(document.KeyValues.Where(pair => !TakeForEquations(pair))))
        {
            if (key == SpecKeys.Matrix)
            {
                matrix = new MatrixDraft([.. Items(pair.Value!, "matrix must be a list of rows").Select(Row)], Place(pair));
            }
            else if (blocks.TryGetValue(key, out List<SettingGroup>? named))
            {
                named.AddRange(InlineBlocks(key, pair.Value!));
            }
            else if (key.Split('.', 2) is [string table, string inner] && blocks.ContainsKey(table))
            {
                AddToLastBlock(table, Flattened(inner, pair.Value!), pair);
            }
            else if (key == SpecKeys.Sweep)
            {
                AddSweeps(
                    pair.Value is InlineTableSyntax inline
                        ? inline.Items.Select(item => item.KeyValue!)
                        : throw new BadInputException(Place(pair), SweepAdvice)
                );
            }
            else if (key.Split('.', 2) is [SpecKeys.Sweep, string swept])
            {
                AddSweep(swept, pair);
            }
            else
            {
                settings.Add(IsTable(key) ? TableSetting(key, TableValueOf(pair.Value!), Place(pair)) : Scalar(key, pair.Value!));
            }
        }

        foreach (TableSyntaxBase table in document.Tables)
        {
            AddTable(table);
        }

        settings.AddRange(arrays.Select(array => TableSetting(array.Key, array.Value.Rows.ToArray(), array.Value.Place)));
        EquationDescription? defined = DescribeEquations();
        return new SpecDraft(source, settings, blocks[SpecKeys.Species], matrix)
        {
            Equations = defined,
            Sweeps = sweeps,
            Descriptions = [.. blocks[SpecKeys.UserModel].Select(ModelDescription.Read)],
            Events = blocks[SpecKeys.Event],
            Patches = blocks[SpecKeys.Patch],
            Parent = blocks[SpecKeys.Parent] is [_, var second, ..]
                ? throw second.Error("a run has only one [parent]")
                : blocks[SpecKeys.Parent].SingleOrDefault(),
        };
    }

    private void AddToLastBlock(string name, IEnumerable<Setting> more, SyntaxNode place)
    {
        List<SettingGroup> named = blocks[name];
        if (named.Count == 0)
        {
            named.Add(new SettingGroup([], Place(place)));
        }

        named[^1] = SettingGroup.Distinct([.. named[^1].Settings, .. more], named[^1].Place);
    }

    private void AddTable(TableSyntaxBase table)
    {
        switch (KeyName(table.Name!))
        {
            case SpecKeys.Sweep:
                AddSweeps(table.Items);
                break;
            case var name when IsTable(name):
                AddTableSection(name, table);
                break;
            case var name when EquationDraft.Sections.Contains(name):
                AddSection(name, table.Items, table);
                break;
            case var name when name.Split('.') is [EquationDraft.InheritedSection, _]:
                AddSection(EquationDraft.InheritedSection, table.Items, table, $"{KeyAsTyped(table.Name!).Split('.')[1]}.");
                break;
            case var name when blocks.TryGetValue(name, out List<SettingGroup>? named):
                named.Add(Block(table.Items, table));
                break;
            case var name when name.Split('.', 2) is [string outer, string inner] && blocks.ContainsKey(outer):
                AddToLastBlock(outer, Flattened(table.Items, $"{inner}."), table);
                break;
            case var name:
                throw new BadInputException(
                    Place(table),
                    $"a spec has no section {Wording.Quote(name)}; keys go at the top, then {SectionAdvice}"
                );
        }
    }

    private void AddSweeps(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach ((string key, KeyValueSyntax pair) in Pairs(pairs))
        {
            AddSweep(key, pair);
        }
    }

    private void AddSweep(string key, KeyValueSyntax pair) =>
        sweeps.Add(
            sweeps.Any(sweep => sweep.Key == key)
                ? throw new BadInputException(Place(pair), $"{Wording.Quote(key)} is swept twice; keep one")
                : new SweepDraft(key, [.. Items(pair.Value!, SweepAdvice).Select(value => Scalar(key, value))], Place(pair))
        );

    private IEnumerable<(string Key, KeyValueSyntax Pair)> Pairs(IEnumerable<KeyValueSyntax> pairs)
    {
        var lines = new Dictionary<string, int>();
        foreach (KeyValueSyntax pair in pairs)
        {
            string key = KeyName(pair.Key!);
            yield return lines.TryAdd(key, pair.Span.Start.Line + 1)
                ? (key, pair)
                : throw new BadInputException(
                    Place(pair),
                    Invariant($"{Wording.Quote(key)} is already set on line {lines[key]}; keep one")
                );
        }
    }

    private SettingGroup Block(IEnumerable<KeyValueSyntax> pairs, SyntaxNode block) =>
        SettingGroup.Distinct([.. Flattened(pairs, "")], Place(block));

    /// <summary>An inline table gives dotted keys.</summary>
    private IEnumerable<Setting> Flattened(IEnumerable<KeyValueSyntax> pairs, string prefix) =>
        Pairs(pairs).SelectMany(entry => Flattened(prefix + entry.Key, entry.Pair.Value!));

    private IEnumerable<Setting> Flattened(string key, ValueSyntax value) =>
        value is InlineTableSyntax { Items.ChildrenCount: > 0 } inner
            ? Flattened(inner.Items.Select(item => item.KeyValue!), $"{key}.")
            : [Scalar(key, value)];

    private IEnumerable<SettingGroup> InlineBlocks(string key, ValueSyntax list) =>
        (list is ArraySyntax array ? array.Items.Select(item => item.Value!) : [list]).Select(value =>
            value is InlineTableSyntax table
                ? Block(table.Items.Select(item => item.KeyValue!), table)
                : throw new BadInputException(Place(value), $"{key} must be [[{key}]] blocks")
        );

    private SettingGroup Row(ValueSyntax row) =>
        new(
            [
                .. Items(row, "each row of the matrix must be a list, as in [[0, 0.5], [-0.5, 0]]")
                    .Select(item => Scalar("an element of the matrix", item)),
            ],
            Place(row)
        );

    private IEnumerable<ValueSyntax> Items(ValueSyntax value, string problem) =>
        value is ArraySyntax array ? array.Items.Select(item => item.Value!) : throw new BadInputException(Place(value), problem);

    private Setting Scalar(string key, ValueSyntax value) => new(key, ValueOf(value), Place(value)) { IsStored = IsStored };

    /// <summary>A real number stays as it was typed, because only the key's check knows whether 1.000 is a count.</summary>
    private static object ValueOf(ValueSyntax value) =>
        value switch
        {
            StringValueSyntax quoted => quoted.Value ?? "",
            IntegerValueSyntax { Token.Text: ['0', 'x' or 'o' or 'b', ..] } bits => (ulong)bits.Value,
            IntegerValueSyntax whole => whole.Value,
            FloatValueSyntax real => real.Token!.Text!,
            BooleanValueSyntax truth => truth.Value,
            ArraySyntax list => list.Items.Select(item => ValueOf(item.Value!)).ToArray(),
            _ => value.ToString().Trim(),
        };

    private static string KeyName(KeySyntax key) => KeyAsTyped(key).ToLowerInvariant();

    private static string KeyAsTyped(KeySyntax key) =>
        string.Join(
            '.',
            key.DotKeys.Select(part => part.Key)
                .Prepend(key.Key)
                .Select(part => part is StringValueSyntax quoted ? quoted.Value : ((BareKeySyntax)part!).Key!.Text)
        );

    private string Place(SyntaxNode node) => Place(node.Span.Start.Line);

    private string Place(int lineIndex) =>
        OptionAdvice is not null ? source
        : IsDictionary ? $"{source}, {KeysOfLines.ElementAtOrDefault(lineIndex)}"
        : Invariant($"{source}, line {lineIndex + 1}");
}
