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
            : "[parameters], [traits], [matrices], [environment], [sweep], [[species]] and [[event]]";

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
        bool isInHeader = EquationDraft.Keys.Contains(key) || (key == EquationDraft.Interactions && HoldsWords(pair));
        if (equations is null || !(isInHeader || EquationDraft.Sections.Contains(section)))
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

    private void AddSection(string section, IEnumerable<KeyValueSyntax> pairs, SyntaxNode start)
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
            AddToSection(section, KeyAsTyped(pair.Key!), pair.Value!);
            if (CommentAfter(pair) is { Length: > 0 } meaning)
            {
                equations.Meanings[KeyAsTyped(pair.Key!)] = meaning;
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
        if (section is EquationDraft.ParametersSection or EquationDraft.EnvironmentSection)
        {
            (section == EquationDraft.ParametersSection ? equations!.Parameters : equations!.Environment).Add(setting);
        }
        else
        {
            (section == EquationDraft.TraitsSection ? equations!.Traits : equations!.Matrices).Add(
                new(setting, FormulasOf(value))
            );
        }
    }

    /// <summary>TOML drops a line break that follows three opening quotes.</summary>
    private EquationText FormulasOf(ValueSyntax value)
    {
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

        var description = new EquationDescription(equations);
        if (!IsStored)
        {
            IdleEquations.Refuse(equations, description.Set, description.Basis);
            if (matrix is not null && !description.Set.Uses("M"))
            {
                throw new BadInputException(matrix.Place, "this matrix would have no effect, as no equation uses M");
            }
        }

        Setting? model = settings.Find(setting => setting.Key == SpecKeys.Model);
        if (model is null)
        {
            settings.Insert(0, new Setting(SpecKeys.Model, EquationDraft.Equations, source));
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
