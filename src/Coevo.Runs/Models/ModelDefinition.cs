using static Coevo.Runs.SpecKeys;

namespace Coevo.Runs;

/// <summary>What a model is built from: the values of its keys, its random traits, and the names of species.</summary>
internal sealed record ModelInputs(IReadOnlyDictionary<SpecKey, object> Values, VariatePool Variates, Func<ulong, string> NameOf)
{
    /// <summary>The keys that will change from generation to generation.</summary>
    public SpecKey[] Moving { get; init; } = [];

    public T Get<T>(SpecKey<T> key)
        where T : notnull => key.ValueIn(Values);
}

/// <summary>A named model: the keys that it uses, their defaults, and how to build it.</summary>
internal sealed record ModelDefinition(string Name, string Summary, string Source, Func<ModelInputs, Model> Create)
{
    public required IReadOnlyDictionary<SpecKey, object> Defaults { get; init; }

    /// <summary>
    /// Whether it has the form of <see cref="LogisticModel"/>, whose fixed points have a closed form with Θ and Φ.
    /// </summary>
    public bool IsLogistic { get; init; }

    /// <summary>Whether generations overlap.</summary>
    public bool Overlaps => Defaults.ContainsKey(DeathProbability);

    /// <summary>Whether it has the ecologists' life cycle, with a Poisson number of offspring.</summary>
    public bool HasOffspring => Equations?.Set.HasOffspring == true;

    public long MostIndividuals => Overlaps ? Limits.OverlappingPopulation : Limits.Population;

    public int MostSpecies { get; init; } = Limits.Richness;

    /// <summary>What its landscape draws.</summary>
    public required PoolKind Pool { get; init; }

    /// <summary>The part of that which the model uses. Nothing else is recorded, measured or shown.</summary>
    public PoolKind UsedPool { get => field ?? Pool; init; }

    /// <summary>The keys that it has although they would change nothing, which only equations can.</summary>
    public SpecKey[] IdleKeys { get; init; } = [];

    /// <summary>It is 1 where an interaction is a share of the prey.</summary>
    public double LargestInteraction { get; init; } = Limits.Magnitude;

    /// <summary>Only a user's model in C# has one.</summary>
    public ModelDescription? Description { get; init; }

    /// <summary>Only a model that is typed as equations has them.</summary>
    public EquationDescription? Equations { get; init; }

    /// <summary>The built-in model that gives it its life cycle and its pool, which may be itself.</summary>
    public ModelDefinition Basis => Description?.Basis ?? Equations?.Basis ?? this;

    /// <summary>The names of what its <see cref="Model.Record"/> works out.</summary>
    public string[] Records { get; init; } = [];

    /// <summary>The names of its environment variables, without the clock.</summary>
    public string[] Variables => Equations?.Variables ?? [];

    /// <summary>The names of what it records for each species, which are columns of the snapshots.</summary>
    public string[] SpeciesRecords => Equations?.Set.SpeciesRecords ?? [];

    /// <summary>The columns that it adds to the series.</summary>
    public string[] OwnColumns => [.. Variables, .. Records, .. SpeciesRecords.SelectMany(ColumnsOf)];

    /// <summary>The names of the traits that it draws itself, and then of those that are inherited.</summary>
    public string[] OwnTraits =>
        [
            .. Equations?.Set.Traits.Select(trait => trait.Name).Concat(Equations.Set.Inherited.Select(trait => trait.Name))
                ?? (Defaults.ContainsKey(HabitatStrength) ? GaiaLandscape.HabitatTraits : []),
        ];

    /// <summary>Whether it draws numbers from the landscape seed even where a spec has its own matrix.</summary>
    public bool HasOwnVariates =>
        Defaults.ContainsKey(HabitatStrength) || Equations?.Set is { Traits: [_, ..] } or { Matrices: [_, ..] };

    /// <summary>The keys that a user's model brings.</summary>
    public SpecKey[] Parameters { get; init; } = [];

    /// <summary>The keys that can change during a run, of which a spec may lack some.</summary>
    public IEnumerable<SpecKey> SettableKeys =>
        Parameters.Where(one => one.Role != KeyRole.Environment).Except(Equations?.PoolKeys ?? []).Concat(OfTheRules);

    /// <summary>The class of a user's model, if this program has it.</summary>
    public Type? Code { get; init; }

    /// <summary>Why this program cannot simulate the model; null if it can.</summary>
    public string? Missing { get; init; }

    /// <summary>The identity of the assembly with a user's model. It changes whenever any of its source does.</summary>
    public string? Build => Code?.Module.ModuleVersionId.ToString("N");

    /// <summary>The two columns of the series for what is recorded of each species.</summary>
    public static string[] ColumnsOf(string speciesRecord) => [$"mean_{speciesRecord}", $"deviation_{speciesRecord}"];

    /// <summary>Whether its equations define what this key would set.</summary>
    public bool Replaces(SpecKey key) => Equations?.Set.ReplacedKeys.Contains(key.Name) == true;

    /// <inheritdoc cref="EquationDescription.ElementsOf"/>
    public IEnumerable<Setting> ElementsOf(Setting setting) => Equations?.ElementsOf(setting) ?? [setting];

    /// <summary>What the bits of a genome stand for, with these values of the keys.</summary>
    public GenomeLayout LayoutWith(IReadOnlyDictionary<SpecKey, object> values)
    {
        int genes = (int)(values.GetValueOrDefault(SpecKeys.GenomeLength) as long? ?? 0);
        return Equations?.LayoutWith(genes, values) ?? new GenomeLayout(genes);
    }

    /// <summary>Gives the model with a user's keys and their defaults in place of those that give the probabilities.</summary>
    public ModelDefinition WithOwnKeys((SpecKey Key, object Value)[] own) =>
        this with
        {
            Parameters = [.. own.Select(one => one.Key)],
            Records = [],
            IsLogistic = false,
            LargestInteraction = Limits.Magnitude,
            Defaults = Defaults
                .ExceptBy(OfTheProbabilities.Concat(own.Select(one => one.Key)).Select(key => key.Name), entry => entry.Key.Name)
                .Concat(own.Select(one => KeyValuePair.Create(one.Key, one.Value)))
                .ToDictionary(),
        };

    /// <summary>Equations keep their keys in their sections, but for the start of a clock that does not start at 0.</summary>
    public SpecKey[] KeysAtTop(IReadOnlyDictionary<SpecKey, object> values) =>
        [.. Parameters.Where(key => Equations is null || (key.Name == EquationDescription.ClockKey && values[key] is not 0.0))];

    public bool HasKey(string name) => SpecKeys.All.Concat(Parameters).Any(key => key.Name == name);

    public void RefuseIfMissing(string place)
    {
        if (Missing is not null)
        {
            throw new BadInputException(place, Missing);
        }
    }
}
