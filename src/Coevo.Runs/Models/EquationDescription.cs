using System.Collections.Concurrent;
using Coevo.Import;
using static System.FormattableString;
using static Coevo.Runs.EquationDraft;
using Values = System.Collections.Generic.IReadOnlyDictionary<Coevo.Runs.SpecKey, object>;

namespace Coevo.Runs;

/// <summary>
/// A model that a spec defines by equations. Every stored spec holds all of it, so any Coevo can resume its runs.
/// </summary>
internal sealed class EquationDescription
{
    /// <summary>The key with the value of t in generation 0, by which a fork goes on with the clock of its parent.</summary>
    public const string ClockKey = "t_start";

    /// <summary>The runs of an ensemble share their compiled code, as do the specs that are read from them.</summary>
    private static readonly ConcurrentDictionary<string, PlanLibrary> Libraries = [];

    private readonly EquationDraft draft;
    private readonly PlanLibrary library;

    /// <summary>For each parameter and variable as it was typed, the keys of its elements.</summary>
    private readonly Dictionary<string, SpecKey<double>[]> elements = [];
    private readonly SpecKey<double>[] parameters;
    private readonly SpecKey<double>[] environment;

    public EquationDescription(EquationDraft draft)
    {
        this.draft = draft;
        Basis = draft.Header.GetValueOrDefault(BasedOn) is { } basis ? BuiltInOf(basis) : ModelCatalog.BuiltIn[0];
        library = Libraries.GetOrAdd($"{Basis.Name}\0{draft.Essence}", _ =>
        {
            EquationSet equations = EquationChecker.Check(draft, Basis.Overlaps);
            return draft.Text!.Locate(() => new PlanLibrary(equations, Basis.Pool.HasProducers));
        });
        EquationNames.Check(draft, Set, EquationDefaults.LackedBy(Set));

        SpecKey<double> Parameter(string list, string element) =>
            SpecKey.Parameter(
                element,
                double.MinValue,
                double.PositiveInfinity,
                draft.Meanings.GetValueOrDefault(list, "a parameter of the equations"),
                draft.Ranges.GetValueOrDefault(list)
            );

        (SpecKey<double> Key, object Value)[] ofParameters = [.. draft.Parameters.SelectMany(one => Declare(one, Parameter))];
        (SpecKey<double> Key, object Value)[] ofEnvironment =
        [
            .. draft.Environment.SelectMany(one => Declare(one, (_, element) => SpecKey.Variable(element))),
            .. Set.Environment is [.., EquationSet.Clock]
                ? [(SpecKey.Variable(ClockKey), 0.0)]
                : Array.Empty<(SpecKey<double>, object)>(),
        ];
        parameters = [.. ofParameters.Select(one => one.Key)];
        environment = [.. ofEnvironment.Select(one => one.Key)];
        Definition = Define([.. ofParameters, .. ofEnvironment]);
    }

    public ModelDefinition Basis { get; }

    public ModelDefinition Definition { get; }

    /// <summary>The equations as they were typed.</summary>
    public string Text => draft.Text!.Text;

    public EquationSet Set => library.Equations;

    /// <summary>The keys of the starting values, in the order of the model's environment.</summary>
    public IReadOnlyList<SpecKey<double>> Environment => environment;

    /// <summary>The variables that the spec declares, which leaves out the clock.</summary>
    public string[] Variables => field ??= [.. Set.Environment.Where(name => name != EquationSet.Clock)];

    /// <summary>The parameters that some distribution uses, or that decide the values of an inherited trait.</summary>
    public IEnumerable<SpecKey> PoolKeys => parameters.Where(key => Set.PoolUses(key.Spelling));

    /// <summary>Its keys at the top of a spec.</summary>
    public IEnumerable<string> Header
    {
        get
        {
            string[] records =
            [
                .. draft.Records.Select(one => ValueLists.NameIn(one.Text)).Where(name => !elements.ContainsKey(name)).Distinct(),
            ];
            return
            [
                .. ((string[])[Name, BasedOn, Summary, EquationDraft.Source, .. Roles])
                    .Where(draft.Header.ContainsKey)
                    .Select(key => $"{key} = {TomlText.Quoted(draft.Header[key].Text)}"),
                .. records is [] ? [] : (string[])[$"{Record} = [{string.Join(", ", records.Select(TomlText.Quoted))}]"],
                $"{EquationDraft.Equations} = {TomlText.Lines(draft.Text!.Text.TrimEnd() + '\n')}",
            ];
        }
    }

    /// <summary>Its sections, with these values of its keys.</summary>
    public IEnumerable<string> Sections(Values values)
    {
        string ValueOf(Setting typed)
        {
            (string key, string value) = (TomlText.Key(typed.Key), TomlText.Value(Valued(typed, values).Value));
            return draft.Ranges.GetValueOrDefault(ValueLists.NameIn(typed.Key)) is var (least, most)
                ? $"{key} = {{ value = {value}, range = [{Numbers.Show(least)}, {Numbers.Show(most)}] }}"
                : $"{key} = {value}";
        }

        static string DistributionOf(RandomDraft one) => $"{TomlText.Key(one.Setting.Key)} = {TomlText.Quoted(one.Setting.Text)}";
        static string[] Section(string name, IEnumerable<string> lines) => lines.Any() ? ["", $"[{name}]", .. lines] : [];

        return
        [
            .. Section(
                IndicesSection,
                draft.Indices.Select(one => $"{TomlText.Key(one.Key)} = {TomlText.NumberOrQuoted(one.Text)}")
            ),
            .. Section(ParametersSection, draft.Parameters.Select(ValueOf)),
            .. Section(InheritedSection, draft.Inherited.Select(one => $"{one}")),
            .. Section(TraitsSection, draft.Traits.Select(DistributionOf)),
            .. Section(MatricesSection, draft.Matrices.Select(DistributionOf)),
            .. Section(EnvironmentSection, draft.Environment.Select(ValueOf)),
        ];
    }

    /// <summary>The same equations with these values of their parameters and variables.</summary>
    public EquationDescription WithDefaults(Values values) =>
        new(
            draft with
            {
                Parameters = [.. draft.Parameters.Select(one => Valued(one, values))],
                Environment = [.. draft.Environment.Select(one => Valued(one, values))],
            }
        );

    /// <summary>Gives a setting for each element if this one sets a whole list, and otherwise the setting itself.</summary>
    public IEnumerable<Setting> ElementsOf(Setting setting) =>
        Set.Shapes.FirstOrDefault(one => one.Key.Equals(setting.Key, StringComparison.OrdinalIgnoreCase)).Value is [_, ..] shape
            ? ValueLists.Elements(setting with { Value = ValueLists.Parsed(setting.Value, shape) }, shape)
            : [setting];

    public GenomeLayout LayoutWith(int genes, Values values) => InheritedWith(values).LayoutAbove(genes);

    public double?[] TraitRates(Values values) => Set.Inherited is [] ? [] : InheritedWith(values).Rates();

    public BadInputException ErrorIn(string definition, string problem) =>
        draft.Text!.Error(Set.Definitions[definition].Position, problem);

    /// <summary>Refuses values for which a distribution, a rate of mutation or a gene does not exist.</summary>
    /// <param name="values">Those of all keys.</param>
    /// <param name="placeOfLength">Where genome_length is given, if it is.</param>
    public void Check(Values values, string? placeOfLength)
    {
        _ = TraitRates(values);
        if (values.GetValueOrDefault(SpecKeys.GenomeLength) is long genes && genes < Set.HighestGene)
        {
            throw new BadInputException(
                placeOfLength!,
                Invariant($"the equations read gene {Set.HighestGene}, so genome_length must be at least that")
            );
        }

        double[] numbers = NumbersIn(values);
        foreach (RandomDeclaration declared in Set.Traits.Concat(Set.Matrices))
        {
            RandomDraft typed = ValueLists.OwnerOf(declared.Name, draft.Traits.Concat(draft.Matrices), one => one.Setting);
            if (typed.Distribution.Locate(() => ModelVariates.DistributionOf(declared, Set, numbers)).Fault is { } fault)
            {
                throw typed.Distribution.Error(
                    0,
                    $"{declared.Name} = {Wording.Quote(typed.Setting.Text)} is no distribution, as {fault}"
                );
            }
        }
    }

    private static ModelDefinition BuiltInOf(Setting basis)
    {
        string name = basis.OneOf([.. ModelCatalog.BuiltIn.Select(model => model.Name)]);
        return ModelCatalog.BuiltIn.First(model => model.Name == name);
    }

    private double[] NumbersIn(Values values) => [.. parameters.Select(key => key.ValueIn(values))];

    private InheritedTraits InheritedWith(Values values) => new(draft, Set, NumbersIn(values));

    /// <summary>Makes a key for each element of a parameter or a variable, and reads its value.</summary>
    private (SpecKey<double> Key, object Value)[] Declare(Setting typed, Func<string, string, SpecKey<double>> keyOf)
    {
        string name = ValueLists.NameIn(typed.Key);
        Setting[] settings = [.. ValueLists.Elements(typed, Set.Shapes[name])];
        elements[name] = [.. settings.Select(one => keyOf(name, one.Key))];
        return [.. elements[name].Zip(settings, (key, setting) => (key, key.Read(setting)))];
    }

    private Setting Valued(Setting typed, Values values)
    {
        string name = ValueLists.NameIn(typed.Key);
        return typed with { Value = ValueLists.Nested([.. elements[name].Select(key => values[key])], Set.Shapes[name]) };
    }

    private ModelDefinition Define((SpecKey Key, object Value)[] own)
    {
        string TextOf(string key, string usual) =>
            Wording.OneLine(draft.Header.GetValueOrDefault(key)?.Text ?? usual, 200).TrimEnd('.');

        ModelDefinition model = Basis.WithOwnKeys(own);
        return model with
        {
            Name = draft.Header.GetValueOrDefault(Name)?.Text ?? EquationDraft.Equations,
            Summary = TextOf(Summary, "A model that is typed as equations"),
            Source = TextOf(EquationDraft.Source, Set.HasOffspring ? "with Poisson offspring" : $"based on {Basis.Name}"),
            Create = inputs => new EquationModel(
                library,
                NumbersIn(inputs.Values),
                [.. environment.Select(inputs.Get)],
                inputs.Variates
            )
            {
                Moving = [.. inputs.Moving.Select(key => Array.IndexOf<SpecKey>(parameters, key)).Where(i => i >= 0).Order()],
                NameOf = genome => Wording.OneLine(inputs.NameOf(genome), 60),
                PlaceOf = draft.Text!.PlaceOf,
            },
            Equations = this,
            IdleKeys = IdleEquations.KeysIn(Set, parameters),
            UsedPool = Basis.Pool.AsUsed(matrix: Set.RatesUse("M"), coupling: Set.Uses("eta"), cost: Set.Uses("cost")),
            IsLogistic = LogisticForm.Has(Set, Basis.Pool.Has(TraitKind.Cost)),
            Records = Set.Records,
            MostSpecies = Math.Min(Set.HasOffspring ? Limits.Richness : Basis.MostSpecies, library.MostSpecies),
            Defaults = EquationDefaults.Of(Set, model.Defaults),
        };
    }
}
