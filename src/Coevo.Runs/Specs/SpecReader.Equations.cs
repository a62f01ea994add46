using Coevo.Import;
using Tomlyn.Syntax;

namespace Coevo.Runs;

// The keys and sections that define a model by equations. In other specs these names are free for the parameters of users'
// models.
internal sealed partial class SpecReader
{
    private EquationDraft? equations;

    private string SectionAdvice =>
        equations is null
            ? "[sweep], [[species]] and [[event]]"
            : "[indices], [parameters], [inherited], [traits], [matrices], [environment], [sweep], [[species]] and [[event]]";

    private static bool DefinesEquations(DocumentSyntax document) =>
        document.KeyValues.Any(pair => KeyName(pair.Key!) == EquationDraft.Equations && HoldsWords(pair));

    /// <summary>A number would instead set a model's own parameter of that name.</summary>
    private static bool HoldsWords(KeyValueSyntax pair) =>
        pair.Value is StringValueSyntax { Value: string text } && double.IsNaN(Numbers.Real(text));

    /// <summary>Says whether a key at the top of the spec belongs to its equations.</summary>
    private bool TakeForEquations(KeyValueSyntax pair)
    {
        string key = KeyName(pair.Key!);
        string section = key.Split('.')[0];
        bool isInHeader = EquationDraft.Keys.Contains(key) || (EquationDraft.Roles.Contains(key) && HoldsWords(pair));
        bool isSection =
            EquationDraft.Sections.Contains(section)
            && (key != section || pair.Value is not (IntegerValueSyntax or FloatValueSyntax));
        if (equations is null || !(isInHeader || isSection))
        {
            return false;
        }

        if (key != section)
        {
            AddToSection(section, KeyAsTyped(pair.Key!)[(section.Length + 1)..], pair.Value!);
        }
        else if (EquationDraft.Sections.Contains(key))
        {
            var inline =
                pair.Value as InlineTableSyntax ?? throw new BadInputException(Place(pair), $"{key} must be a section, [{key}]");
            AddSection(key, inline.Items.Select(item => item.KeyValue!), pair);
        }
        else
        {
            AddToHeader(key, pair.Value!);
        }

        return true;
    }

    private void AddToHeader(string key, ValueSyntax value)
    {
        if (!equations!.Header.TryAdd(key, Scalar(key, value)))
        {
            throw new BadInputException(Place(value), $"{Wording.Quote(key)} is given twice; keep one");
        }

        if (key == EquationDraft.Equations)
        {
            equations.Text = FormulasOf(value);
        }
        else if (key == EquationDraft.Record)
        {
            IEnumerable<ValueSyntax> names = value is ArraySyntax list ? list.Items.Select(item => item.Value!) : [value];
            equations.Records.AddRange(names.Select(name => Scalar(key, name)));
        }
    }

    /// <param name="prefix">The rest of a heading such as [inherited.x], with a dot after it.</param>
    private void AddSection(string section, IEnumerable<KeyValueSyntax> pairs, SyntaxNode start, string prefix = "")
    {
        if (equations is null)
        {
            throw new BadInputException(
                Place(start),
                $"[{section}] belongs to a spec with the key equations, above its first section"
            );
        }

        foreach (KeyValueSyntax pair in pairs)
        {
            AddToSection(section, prefix + KeyAsTyped(pair.Key!), pair.Value!);
            if (CommentAfter(pair) is { Length: > 0 } meaning)
            {
                equations.Meanings[ValueLists.NameIn(KeyAsTyped(pair.Key!))] = meaning;
            }
        }
    }

    private static string? CommentAfter(KeyValueSyntax pair) =>
        pair.Tokens(includeCommentsAndWhitespaces: true)
            .OfType<SyntaxTrivia>()
            .FirstOrDefault(trivia => trivia.Kind == TokenKind.Comment && trivia.Span.Start.Line == pair.Value!.Span.End.Line)
            ?.Text?.TrimStart('#')
            .Trim();

    private void AddToSection(string section, string name, ValueSyntax value)
    {
        Setting setting = Scalar(name, value);
        switch (section)
        {
            case EquationDraft.IndicesSection:
                equations!.Indices.Add(setting);
                break;
            case EquationDraft.ParametersSection:
                equations!.Parameters.Add(value is InlineTableSyntax table ? TakeRange(setting, table) : setting);
                break;
            case EquationDraft.EnvironmentSection:
                equations!.Environment.Add(setting);
                break;
            case EquationDraft.InheritedSection:
                AddInherited(setting, value);
                break;
            default:
                (section == EquationDraft.TraitsSection ? equations!.Traits : equations!.Matrices).Add(
                    new(setting, FormulasOf(value))
                );
                break;
        }
    }

    /// <summary>Notes the range of a parameter that is given as a table, and gives its value.</summary>
    private Setting TakeRange(Setting parameter, InlineTableSyntax table)
    {
        KeyValueSyntax[] parts = [.. table.Items.Select(item => item.KeyValue!)];
        ValueSyntax? Part(string key) => Array.Find(parts, part => KeyName(part.Key!) == key)?.Value;
        double[] ends = Part(InheritedDraft.Range) is ArraySyntax list
            ? [.. list.Items.Select(item => Numbers.Real(Scalar(parameter.Key, item.Value!), -1e300, 1e300))]
            : [];
        if (parts.Length != 2 || Part("value") is not { } value || ends is not [double least, double most] || least >= most)
        {
            throw parameter.Error(
                $"give {parameter.Key} a number, or a value and a rising range, as in {{ value = 290, range = [270, 310] }}"
            );
        }

        equations!.Ranges[ValueLists.NameIn(parameter.Key)] = (least, most);
        return Scalar(parameter.Key, value);
    }

    /// <summary>Takes a whole trait, or one of its keys, as in x.start = 1.</summary>
    private void AddInherited(Setting setting, ValueSyntax value)
    {
        string[] path = setting.Key.Split('.', 2);
        if (path is [_] || equations!.Inherited.All(known => known.Setting.Key != path[0]))
        {
            equations!.Inherited.Add(new InheritedDraft(setting with { Key = path[0] }));
        }

        InheritedDraft trait = equations.Inherited.Last(known => known.Setting.Key == path[0]);
        IEnumerable<(string Key, ValueSyntax Value)> parts =
            path is [_, string inner] ? [(inner.ToLowerInvariant(), value)]
            : value is InlineTableSyntax table ? table.Items.Select(item => (KeyName(item.KeyValue!.Key!), item.KeyValue.Value!))
            : throw setting.MustBe("a table, such as { start = 1, deviation = 0.05, range = [-4, 4] }");
        foreach ((string key, ValueSyntax numbers) in parts)
        {
            Setting part = Scalar(key, numbers);
            ValueSyntax[] items = numbers is ArraySyntax list ? [.. list.Items.Select(item => item.Value!)] : [numbers];
            if (!InheritedDraft.Keys.Contains(key))
            {
                throw part.Unknown("an inherited trait", InheritedDraft.Keys);
            }

            if (items.Length != (key == InheritedDraft.Range ? 2 : 1))
            {
                throw part.MustBe(key == InheritedDraft.Range ? "its two ends, as in [-4, 4]" : "one number");
            }

            if (!trait.Parts.TryAdd(key, [.. items.Select(FormulasOf)]))
            {
                throw part.Error($"{key} is given twice; keep one");
            }
        }
    }

    /// <summary>TOML drops a line break that follows three opening quotes.</summary>
    private EquationText FormulasOf(ValueSyntax value)
    {
        if (IsDictionary)
        {
            return new EquationText(Scalar("", value).Text.ReplaceLineEndings("\n"), Place(value), 1, 1);
        }

        string typed = (value as StringValueSyntax)?.Token?.Text ?? "";
        int quotes = typed is ['"', '"', '"', ..] or ['\'', '\'', '\'', ..] ? 3 : Math.Min(1, typed.Length);
        bool startsBelow = quotes == 3 && typed[3] == '\n';
        TextPosition start = value.Span.Start;
        return new EquationText(
            Scalar("", value).Text,
            source,
            start.Line + (startsBelow ? 2 : 1),
            startsBelow ? 1 : start.Column + quotes + 1
        );
    }

    /// <summary>A spec with equations needs no key model.</summary>
    private EquationDescription? DescribeEquations()
    {
        if (equations is null)
        {
            return null;
        }

        equations.KeptKeys =
        [
            .. EquationDraft
                .Replaceable.Select(key => key.Name)
                .Where(key => IsStored && settings.Exists(one => one.Key == key))
                .Union(KeptKeys),
        ];
        var description = new EquationDescription(equations);
        if (!IsStored)
        {
            IdleEquations.Refuse(equations, description.Set, description.Definition);
            if (matrix is not null && !description.Set.Uses("M"))
            {
                throw new BadInputException(matrix.Place, "this matrix would have no effect, as no equation uses M");
            }
        }

        Setting? model = settings.Find(setting => setting.Key == SpecKeys.Model);
        if (model is null)
        {
            settings.Insert(0, new Setting(SpecKeys.Model, EquationDraft.Equations, source) { IsStored = IsStored });
        }
        else if (
            !((string[])[EquationDraft.Equations, description.Definition.Name]).Contains(
                model.Text.Trim(),
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            throw model.Error(
                $"a spec with equations has model = \"equations\"; based_on gives it the life cycle and pool of a built-in model"
            );
        }

        return description;
    }
}
