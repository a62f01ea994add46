using Coevo.Import;
using static Coevo.EquationSet;

namespace Coevo.Runs;

/// <summary>Checks that the parts of a draft fit together, and makes them a set of equations.</summary>
internal sealed class EquationChecker
{
    private readonly EquationDraft draft;
    private readonly EquationText text;
    private readonly Definition[] typed;
    private readonly Declarations declared;
    private readonly OrderedDictionary<string, Meaning> names;
    private readonly IndexExpander expander;
    private readonly bool hasBirth;
    private readonly bool overlaps;

    private EquationChecker(EquationDraft draft, bool basisOverlaps)
    {
        this.draft = draft;
        text = draft.Text!;
        typed = text.Locate(() => EquationParser.Definitions(text));
        declared = new Declarations(draft, typed);
        names = declared.Names;
        expander = new IndexExpander(declared.Sizes, names);
        hasBirth = Defines(Birth);
        overlaps = basisOverlaps && hasBirth;
    }

    public static EquationSet Check(EquationDraft draft, bool basisOverlaps) => new EquationChecker(draft, basisOverlaps).Check();

    private bool Defines(string name) => typed.Any(one => !one.IsNext && one.Name == name);

    /// <summary>Only the migration rate can differ between species.</summary>
    private bool DefinesAsRate(string key) =>
        Defines(key) && (names[key].Shape is [] || (key == MigrationRate && names[key].Shape is [Meaning.Species]));

    private EquationSet Check()
    {
        bool usesClock = text.Locate(CheckDefinitions).Contains(Clock);
        Definition[] all = text.Locate(() => typed.SelectMany(expander.Expand).ToArray());
        var next = all.Where(one => one.IsNext).ToDictionary(one => one.Name, one => one.Body);
        string[] environment = ElementsOf(draft.Environment);
        Formula[] nextValues = [.. environment.Select(name => next.GetValueOrDefault(name) ?? new Mention(0, name, []))];
        Formula tick = new FunctionCall(0, Operation.Add, new Mention(0, Clock, []), new Number(0, 1));
        string[] records = [.. draft.Records.Select(RecordOf).Distinct()];
        string[] Recorded(int species) =>
            [
                .. records
                    .Where(name => names[name].Kind != Meaning.Variable && names[name].SpeciesIndices == species)
                    .SelectMany(declared.ElementsOf),
            ];
        return new EquationSet
        {
            Definitions = new(all.Where(one => !one.IsNext).Select(one => KeyValuePair.Create(one.Name, one))),
            Parameters = ElementsOf(draft.Parameters),
            Traits = [.. draft.Traits.SelectMany(DeclarationsOf)],
            Matrices = [.. draft.Matrices.SelectMany(DeclarationsOf)],
            Inherited = [.. draft.Inherited.SelectMany(DeclarationsOf)],
            Environment = usesClock ? [.. environment, Clock] : environment,
            Next = usesClock ? [.. nextValues, tick] : nextValues,
            Noises = expander.Noises,
            HighestGene = expander.HighestGene,
            Shapes = names
                .Where(one => one.Value.Kind is Meaning.Parameter or Meaning.Variable)
                .ToDictionary(one => one.Key, one => one.Value.Shape),
            ReplacedKeys = [.. EquationDraft.Replaceable.Select(key => key.Name).Where(DefinesAsRate).Except(draft.KeptKeys)],
            Records = Recorded(species: 0),
            SpeciesRecords = [.. ElementsOf(draft.Inherited.Select(one => one.Setting)).Union(Recorded(species: 1))],
            Interactions = Named(EquationDraft.Interactions, species: 2, "effect[i,j]"),
            Diet = Named(EquationDraft.Diet, species: 2, "eaten[i,j]"),
            ResourceDiet = Named(EquationDraft.ResourceDiet, species: 1, "grazed[i]"),
            Overlaps = overlaps,
        };
    }

    private string[] ElementsOf(IEnumerable<Setting> settings) =>
        [.. settings.SelectMany(one => declared.ElementsOf(ValueLists.NameIn(one.Key)))];

    /// <summary>Returns the names that they use.</summary>
    private HashSet<string> CheckDefinitions()
    {
        HashSet<(string, bool)> earlier = [];
        foreach (Definition one in typed)
        {
            string? fault = earlier.Add((one.Name, one.IsNext))
                ? FaultOf(one)
                : $"{(one.IsNext ? "next " : "")}{Wording.OneLine(one.Name, 60)} is defined twice; keep one";
            fault ??= one.IsNext
                ? null
                : declared.Add(one.Name, new Meaning("a definition", declared.ShapeOf(one)) { Definition = one });
            if (fault is not null)
            {
                throw new EquationException(one.Position, fault);
            }
        }

        // A model's own name goes before these.
        names.TryAdd("gene", Meaning.Gene);
        foreach (string constant in Constants.Keys)
        {
            names.TryAdd(constant, new Meaning(Meaning.Constant));
        }

        var checker = new FormulaChecker(names, declared.Sizes);
        Array.ForEach(typed, checker.Check);
        return hasBirth || Defines(Offspring)
            ? checker.Used
            : throw new EquationException(
                0,
                "the equations must define birth[i], the chance of an individual of species i to reproduce, "
                    + "or offspring[i], its mean number of offspring"
            );
    }

    /// <summary>Gives what is wrong with the left side of a definition, or null if nothing is.</summary>
    private string? FaultOf(Definition one)
    {
        string name = Wording.OneLine(one.Name, 60);
        Meaning? meaning = names.GetValueOrDefault(one.Name);
        int[] shape = declared.ShapeOf(one);
        bool isVariable = meaning?.Kind == Meaning.Variable;
        bool isRate = hasBirth ? one.Name is Birth or Death : one.Name is Offspring or Survival;
        return one switch
        {
            _ when one.Indices.Any(index => index.Number is not null) =>
                "a definition holds for every number of its indices; use if(r == 1, a, b)",
            _ when one.Indices.DistinctBy(index => index.Index).Count() < one.Indices.Length => "the two indices must differ",
            { IsNext: true } when !isVariable => $"{name} needs a starting value under [environment]"
                + Wording.Hint(one.Name, draft.Environment.Select(variable => ValueLists.NameIn(variable.Key))),
            { IsNext: true } when shape.Contains(Meaning.Species) =>
                "an environment variable has no index, unless [indices] declares it",
            { IsNext: true } when !shape.SequenceEqual(meaning!.Shape) =>
                $"{name} starts as {ValueLists.InWords(meaning.Shape)}, "
                    + $"and this makes it {ValueLists.InWords(shape)}; let the two agree",
            { IsNext: true } => null,
            _ when isVariable => $"{name} is an environment variable, so write next {name} = ...",
            _ when shape.Count(size => size == Meaning.Species) > 2 => "a definition has at most two indices that are species",
            _ when isRate && shape is not [Meaning.Species] => $"{name} has one index, as in {name}[i]",
            { Name: Death } when hasBirth && !overlaps =>
                "death[i] needs overlapping generations, as with based_on = \"tangled-nature\"; here all die after breeding",
            { Name: MutationRate } when shape is not [] => "mutation_rate is one number for all species, so it has no index",
            _ => null,
        };
    }

    private IEnumerable<RandomDeclaration> DeclarationsOf(RandomDraft one)
    {
        string[] indices = ValueLists.IndicesIn(one.Setting.Key);
        return one.Distribution.Locate(() =>
        {
            RandomDeclaration whole = EquationParser.Declaration(ValueLists.NameIn(one.Setting.Key), one.Distribution);
            Array.ForEach(whole.Arguments, argument => CheckFixed(argument, indices, "a distribution"));
            return expander
                .Expand(whole.Name, indices, (name, expand) =>
                    new RandomDeclaration(name, whole.Kind, [.. whole.Arguments.Select(expand)])
                )
                .ToArray();
        });
    }

    private IEnumerable<InheritedDeclaration> DeclarationsOf(InheritedDraft one)
    {
        string[] indices = ValueLists.IndicesIn(one.Setting.Key);
        return expander.Expand(ValueLists.NameIn(one.Setting.Key), indices, (name, expand) =>
        {
            Formula? Part(string key, int place = 0) =>
                one.Parts.GetValueOrDefault(key)?[place] is { } number
                    ? number.Locate(() => expand(CheckFixed(EquationParser.Value(number), indices, $"the {key} of a trait")))
                    : null;
            Formula Needed(string key, int place = 0) =>
                Part(key, place)
                ?? throw one.Setting.Error(
                    $"{name} needs a {key}, as in {name} = {{ start = 1, deviation = 0.05, range = [-4, 4] }}"
                );

            return new InheritedDeclaration(
                name,
                Needed(InheritedDraft.Start),
                Needed(InheritedDraft.Deviation),
                Needed(InheritedDraft.Range, 0),
                Needed(InheritedDraft.Range, 1)
            )
            {
                Step = Part(InheritedDraft.Step),
                Resolution = Part(InheritedDraft.Resolution),
                Rate = Part(InheritedDraft.Rate),
            };
        });
    }

    private Formula CheckFixed(Formula formula, string[] indices, string what)
    {
        var checker = new FormulaChecker(names, declared.Sizes);
        checker.Check(formula, indices);
        return checker.Used.All(name => names[name].Kind is Meaning.Parameter or Meaning.Constant) && !checker.HasSums
            ? formula
            : throw new EquationException(0, $"{what} takes numbers and parameters, and nothing else");
    }

    private string RecordOf(Setting record)
    {
        string name = ValueLists.NameIn(record.Text);
        string[] fitting =
        [
            .. names
                .Where(one =>
                    one.Value is { Definition: not null } or { Kind: Meaning.Variable or Meaning.Trait or Meaning.Inherited }
                )
                .Select(one => one.Key),
        ];
        return !fitting.Contains(name)
                ? throw record.Error($"record lists definitions, and {Wording.Quote(name)} is none{Wording.Hint(name, fitting)}")
            : names[name].SpeciesIndices < 2 ? name
            : throw record.Error(
                $"{name} has a value for each pair of species, which no table holds; "
                    + "record its sum over j, or name it as the interactions"
            );
    }

    /// <summary>The definition that a key of the spec names, if the spec has that key.</summary>
    private string? Named(string key, int species, string example)
    {
        if (draft.Header.GetValueOrDefault(key) is not { } setting)
        {
            return null;
        }

        string name = ValueLists.NameIn(setting.Text);
        string[] fitting =
        [
            .. names
                .Where(one => one.Value.Definition is not null && one.Value.Shape.SequenceEqual(new int[species]))
                .Select(one => one.Key),
        ];
        return fitting.Contains(name)
            ? name
            : throw setting.Error(
                $"{key} names a definition with {(species == 1 ? "one index" : "two indices")}, as in {example}, "
                    + $"and {Wording.Quote(name)} is none{Wording.Hint(name, fitting)}"
            );
    }
}
