using System.Collections.Concurrent;
using Coevo.Import;
using static Coevo.Runs.EquationDraft;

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
        EquationNames.Check(draft, Set);
        parameters =
        [
            .. draft.Parameters.Select(one =>
                SpecKey.Parameter(
                    one.Key,
                    double.MinValue,
                    double.PositiveInfinity,
                    draft.Meanings.GetValueOrDefault(one.Key, "a parameter of the equations")
                )
            ),
        ];
        environment = [.. Set.Environment.Select(name => SpecKey.Variable(name == EquationSet.Clock ? ClockKey : name))];
        Definition = Define();
    }

    public ModelDefinition Basis { get; }

    public ModelDefinition Definition { get; }

    /// <summary>The equations as they were typed.</summary>
    public string Text => draft.Text!.Text;

    public EquationSet Set => library.Equations;

    /// <summary>The keys of the starting values, in the order of the model's environment.</summary>
    public IReadOnlyList<SpecKey<double>> Environment => environment;

    /// <summary>The variables that the spec declares, which leaves out the clock.</summary>
    public string[] Variables => [.. draft.Environment.Select(one => one.Key)];

    /// <summary>The parameters that some distribution uses.</summary>
    public IEnumerable<SpecKey> DistributionKeys =>
        parameters.Where(key => Set.Traits.Concat(Set.Matrices).Any(one => one.Parameters.Contains(key.Spelling)));

    /// <summary>Its keys at the top of a spec.</summary>
    public IEnumerable<string> Header =>
        [
            .. ((string[])[Name, BasedOn, Summary, EquationDraft.Source, EquationDraft.Interactions])
                .Where(draft.Header.ContainsKey)
                .Select(key => $"{key} = {TomlText.Quoted(draft.Header[key].Text)}"),
            .. Set.Records is [] ? [] : (string[])[$"{Record} = [{string.Join(", ", Set.Records.Select(TomlText.Quoted))}]"],
            $"{EquationDraft.Equations} = {TomlText.Lines(draft.Text!.Text.TrimEnd() + '\n')}",
        ];

    /// <summary>Its sections, with these values of its keys.</summary>
    public IEnumerable<string> Sections(IReadOnlyDictionary<SpecKey, object> values)
    {
        string ValueOf(SpecKey key) => $"{TomlText.Key(key.Spelling)} = {TomlText.Value(values[key])}";
        static string DistributionOf(RandomDraft one) =>
            $"{TomlText.Key(one.Setting.Key)} = {TomlText.Quoted(one.Setting.Text)}";
        static string[] Section(string name, IEnumerable<string> lines) => lines.Any() ? ["", $"[{name}]", .. lines] : [];
        return
        [
            .. Section(ParametersSection, parameters.Select(ValueOf)),
            .. Section(TraitsSection, draft.Traits.Select(DistributionOf)),
            .. Section(MatricesSection, draft.Matrices.Select(DistributionOf)),
            .. Section(EnvironmentSection, environment.Take(draft.Environment.Count).Select(ValueOf)),
        ];
    }

    /// <summary>The same equations with these values of their parameters and variables.</summary>
    public EquationDescription WithDefaults(IReadOnlyDictionary<SpecKey, object> values)
    {
        List<Setting> Valued(List<Setting> settings, SpecKey[] keys) =>
            [.. settings.Zip(keys, (setting, key) => setting with { Value = values[key] })];
        return new(
            draft with
            {
                Parameters = Valued(draft.Parameters, parameters),
                Environment = Valued(draft.Environment, environment),
            }
        );
    }

    /// <summary>Refuses values of the parameters for which a distribution does not exist.</summary>
    public void CheckDistributions(IReadOnlyDictionary<SpecKey, object> values)
    {
        double[] numbers = [.. parameters.Select(key => key.ValueIn(values))];
        foreach (
            (RandomDeclaration declared, RandomDraft typed) in Set
                .Traits.Concat(Set.Matrices)
                .Zip(draft.Traits.Concat(draft.Matrices))
        )
        {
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

    private ModelDefinition Define()
    {
        string TextOf(string key, string usual) =>
            Wording.OneLine(draft.Header.GetValueOrDefault(key)?.Text ?? usual, 200).TrimEnd('.');
        (SpecKey Key, object Value)[] own =
        [
            .. parameters.Zip(draft.Parameters, (key, setting) => (key, key.Read(setting))),
            .. environment.Select((key, i) => (key, i < draft.Environment.Count ? key.Read(draft.Environment[i]) : 0.0)),
        ];
        ModelDefinition model = Basis.WithOwnKeys(own);
        return model with
        {
            Name = draft.Header.GetValueOrDefault(Name)?.Text ?? EquationDraft.Equations,
            Summary = TextOf(Summary, "A model that is typed as equations"),
            Source = TextOf(EquationDraft.Source, $"based on {Basis.Name}"),
            Create = inputs => new EquationModel(
                library,
                [.. parameters.Select(inputs.Get)],
                [.. environment.Select(inputs.Get)],
                inputs.Variates,
                genome => Wording.OneLine(inputs.NameOf(genome), 60)
            ),
            Equations = this,
            IdleKeys = IdleEquations.KeysIn(Set, parameters),
            UsedPool = Basis.Pool.AsUsed(matrix: Set.RatesUse("M"), coupling: Set.Uses("eta"), cost: Set.Uses("cost")),
            IsLogistic = LogisticForm.Has(Set, Basis.Pool.Has(TraitKind.Cost)),
            Records = Set.Records,
            MostSpecies = Math.Min(Basis.MostSpecies, library.MostSpecies),
            Defaults = model.Defaults.Where(entry => entry.Key != SpecKeys.MutationRate || !Set.SetsMutationRate).ToDictionary(),
        };
    }
}
