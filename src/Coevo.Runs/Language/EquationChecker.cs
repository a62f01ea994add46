using System.Text.RegularExpressions;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Checks that the parts of a draft fit together, and makes them a set of equations.</summary>
internal sealed partial class EquationChecker
{
    /// <summary>The limit of parameters, traits, matrices and environment variables together.</summary>
    public const int MostDeclared = 200;

    private readonly EquationDraft draft;
    private readonly EquationText text;
    private readonly OrderedDictionary<string, Meaning> names = [];

    private EquationChecker(EquationDraft draft)
    {
        this.draft = draft;
        text = draft.Text!;
        foreach ((string name, int indices) in EquationSet.Given)
        {
            names[name] = new Meaning(indices, "given in every model");
        }
    }

    public static EquationSet Check(EquationDraft draft, bool overlaps) => new EquationChecker(draft).Check(overlaps);

    private EquationSet Check(bool overlaps)
    {
        draft.Parameters.ForEach(one => Declare(one, Meaning.Parameter));
        draft.Environment.ForEach(one => Declare(one, Meaning.Variable));
        draft.Traits.ForEach(one => Declare(one.Setting, Meaning.Trait));
        draft.Matrices.ForEach(one => Declare(one.Setting, Meaning.Matrix));
        Definition[] all = text.Locate(() => EquationParser.Definitions(text));
        OrderedDictionary<string, Definition> next = [];
        OrderedDictionary<string, Definition> definitions = [];
        foreach (Definition one in all)
        {
            if (FaultOf(one, one.IsNext ? next : definitions, overlaps) is { } fault)
            {
                throw text.Error(one.Position, fault);
            }

            (one.IsNext ? next : definitions)[one.Name] = one;
            names.TryAdd(one.Name, new Meaning(one.Indices.Length, "a definition") { Definition = one });
        }

        foreach (string constant in EquationSet.Constants.Keys)
        {
            names.TryAdd(constant, Meaning.Constant);
        }

        var checker = new FormulaChecker(names);
        text.Locate(() => Array.ForEach(all, checker.Check));
        if (!definitions.ContainsKey(EquationSet.Birth))
        {
            throw text.Error(0, "the equations must define birth[i], the chance of an individual of species i to reproduce");
        }

        string[] environment = [.. draft.Environment.Select(one => one.Key)];
        Formula[] nextValues = [.. environment.Select(name => next.GetValueOrDefault(name)?.Body ?? new Mention(0, name, []))];
        bool usesClock = checker.Used.Contains(EquationSet.Clock);
        Formula tick = new FunctionCall(0, Operation.Add, new Mention(0, EquationSet.Clock, []), new Number(0, 1));
        return new EquationSet
        {
            Definitions = definitions,
            Parameters = [.. draft.Parameters.Select(one => one.Key)],
            Traits = [.. draft.Traits.Select(DeclarationOf)],
            Matrices = [.. draft.Matrices.Select(DeclarationOf)],
            Environment = usesClock ? [.. environment, EquationSet.Clock] : environment,
            Next = usesClock ? [.. nextValues, tick] : nextValues,
            Noises = [.. checker.Noises],
            Records = [.. draft.Records.Where(one => !environment.Contains(one.Text)).Select(RecordOf).Distinct()],
            Interactions = draft.Header.GetValueOrDefault(EquationDraft.Interactions) is { } pairs ? InteractionsOf(pairs) : null,
            Overlaps = overlaps,
        };
    }

    private void Declare(Setting setting, Meaning meaning)
    {
        if (!PlainName().IsMatch(setting.Key))
        {
            throw setting.Error(
                $"a name is a letter and up to 23 further letters, digits and underscores, unlike {Wording.Quote(setting.Key)}"
            );
        }

        if (!names.TryAdd(setting.Key, meaning))
        {
            throw setting.Error($"{setting.Key} is {names[setting.Key].Kind} already; choose another name");
        }

        if (names.Count > EquationSet.Given.Count + MostDeclared)
        {
            throw setting.Error(
                Invariant($"there are more than {MostDeclared} parameters, traits, matrices and environment variables")
            );
        }
    }

    /// <summary>What is wrong with the left side of a definition; null if nothing is.</summary>
    private string? FaultOf(Definition one, OrderedDictionary<string, Definition> earlier, bool overlaps)
    {
        string name = Wording.OneLine(one.Name, 60);
        Meaning? meaning = names.GetValueOrDefault(one.Name);
        bool isVariable = ReferenceEquals(meaning, Meaning.Variable);
        return one switch
        {
            _ when earlier.ContainsKey(one.Name) => $"{(one.IsNext ? "next " : "")}{name} is defined twice; keep one",
            { IsNext: true } when !isVariable => $"{name} needs a starting value under [environment]"
                + Wording.Hint(one.Name, draft.Environment.Select(variable => variable.Key)),
            { IsNext: true, Indices: [_, ..] } => "an environment variable has no index",
            { IsNext: true } => null,
            _ when isVariable => $"{name} is an environment variable, so write next {name} = ...",
            _ when meaning is not null => $"{name} is {meaning.Kind} already; choose another name",
            { Indices.Length: > 2 } => "a definition has at most two indices",
            { Indices: [Subscript first, Subscript second] } when first.Index == second.Index => "the two indices must differ",
            { Name: EquationSet.Birth or EquationSet.Death, Indices.Length: not 1 } => $"{name} has one index, as in {name}[i]",
            { Name: EquationSet.Death } when !overlaps =>
                "death[i] needs overlapping generations, as with based_on = \"tangled-nature\"; here all die after breeding",
            { Name: EquationSet.MutationRate, Indices: [_, ..] } =>
                "mutation_rate is one number for all species, so it has no index",
            _ => null,
        };
    }

    private RandomDeclaration DeclarationOf(RandomDraft one) =>
        one.Distribution.Locate(() =>
        {
            RandomDeclaration declaration = EquationParser.Declaration(one.Setting.Key, one.Distribution);
            var checker = new FormulaChecker(names);
            Array.ForEach(declaration.Arguments, checker.Check);
            bool IsFixed(string name) =>
                ReferenceEquals(names[name], Meaning.Parameter) || ReferenceEquals(names[name], Meaning.Constant);
            return checker.Used.All(IsFixed) && !checker.HasSums
                ? declaration with
                {
                    Parameters = [.. checker.Used],
                }
                : throw new EquationException(0, "a distribution takes numbers and parameters, and nothing else");
        });

    private string RecordOf(Setting record) => DefinitionNamed(record, indices: 0, "record lists definitions without an index");

    private string InteractionsOf(Setting name) =>
        DefinitionNamed(name, indices: 2, "interactions names a definition with two indices, as in effect[i,j]");

    private string DefinitionNamed(Setting name, int indices, string rule)
    {
        string[] fitting = [.. names.Where(one => one.Value.Definition?.Indices.Length == indices).Select(one => one.Key)];
        return fitting.Contains(name.Text)
            ? name.Text
            : throw name.Error($"{rule}, and {Wording.Quote(name.Text)} is none{Wording.Hint(name.Text, fitting)}");
    }

    /// <summary>Several parameters must fit the name of a run's folder.</summary>
    [GeneratedRegex(@"^\p{L}[\p{L}0-9_]{0,23}\z")]
    private static partial Regex PlainName();
}
