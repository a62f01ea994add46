namespace Coevo.Runs;

/// <summary>A trait or a matrix, with the text of its distribution.</summary>
internal sealed record RandomDraft(Setting Setting, EquationText Distribution);

/// <summary>An inherited trait, with the text of each of its numbers. The two ends of its range are two of them.</summary>
internal sealed record InheritedDraft(Setting Setting)
{
    public const string Start = "start";
    public const string Deviation = "deviation";
    public const string Range = "range";
    public const string Step = "step";
    public const string Resolution = "resolution";
    public const string Rate = "rate";

    public static readonly string[] Keys = [Start, Deviation, Range, Step, Resolution, Rate];

    public OrderedDictionary<string, EquationText[]> Parts { get; } = [];

    /// <summary>Its line in a spec.</summary>
    public override string ToString()
    {
        static string Typed(EquationText number) => TomlText.NumberOrQuoted(number.Text);
        static string Part(EquationText[] numbers) =>
            numbers is [EquationText only] ? Typed(only) : $"[{string.Join(", ", numbers.Select(Typed))}]";

        string parts = string.Join(", ", Parts.Select(part => $"{part.Key} = {Part(part.Value)}"));
        return $"{TomlText.Key(Setting.Key)} = {{ {parts} }}";
    }
}

/// <summary>The parts of a spec that define a model by equations, as typed. Names keep their letter case.</summary>
internal sealed record EquationDraft
{
    /// <summary>The value of the key model, and the key that holds the text.</summary>
    public const string Equations = "equations";
    public const string Name = "name";
    public const string BasedOn = "based_on";
    public const string Summary = "summary";
    public const string Source = "source";
    public const string Record = "record";
    public const string Interactions = "interactions";
    public const string Diet = "diet";
    public const string ResourceDiet = "resource_diet";

    public const string IndicesSection = "indices";
    public const string ParametersSection = "parameters";
    public const string InheritedSection = "inherited";
    public const string TraitsSection = "traits";
    public const string MatricesSection = "matrices";
    public const string EnvironmentSection = "environment";

    public static readonly string[] Keys = [Equations, Name, BasedOn, Summary, Source, Record];

    /// <summary>
    /// The keys that name a definition. A model's own parameter can have one of their names, and then goes first.
    /// </summary>
    public static readonly string[] Roles = [Interactions, Diet, ResourceDiet];

    public static readonly string[] Sections =
    [
        IndicesSection,
        ParametersSection,
        InheritedSection,
        TraitsSection,
        MatricesSection,
        EnvironmentSection,
    ];

    /// <summary>
    /// The keys of a spec that a definition of the same name replaces, in the order in which they are worked out.
    /// </summary>
    public static readonly SpecKey[] Replaceable = [SpecKeys.MutationRate, SpecKeys.MigrationRate, SpecKeys.ImmigrationRate];

    public EquationText? Text { get; set; }

    /// <summary>The name, the basis, the summary, the source and the <see cref="Roles"/>.</summary>
    public Dictionary<string, Setting> Header { get; } = [];

    public List<Setting> Records { get; } = [];

    public List<Setting> Indices { get; } = [];

    public List<Setting> Parameters { get; init; } = [];

    /// <summary>The comment that follows a parameter on its line, by the name of the parameter.</summary>
    public Dictionary<string, string> Meanings { get; } = [];

    /// <summary>The range that a parameter states, by its name.</summary>
    public Dictionary<string, (double Least, double Most)?> Ranges { get; } = [];

    public List<Setting> Environment { get; init; } = [];

    public List<InheritedDraft> Inherited { get; } = [];

    public List<RandomDraft> Traits { get; } = [];

    public List<RandomDraft> Matrices { get; } = [];

    /// <summary>
    /// The replaceable keys that a stored spec gives a value, so that a definition of that name is an ordinary one.
    /// </summary>
    public string[] KeptKeys { get; set; } = [];

    /// <summary>All that decides the compiled code, which the values of parameters do not.</summary>
    public string Essence =>
        string.Join(
            '\0',
            Text?.Text,
            string.Join('\n', Roles.Select(role => Header.GetValueOrDefault(role)?.Text).Concat(KeptKeys)),
            string.Join('\n', Records.Select(one => one.Text)),
            string.Join('\n', Indices.Select(one => $"{one.Key}={one.Text}")),
            string.Join('\n', Parameters.Select(ValueLists.Outline)),
            string.Join('\n', Environment.Select(ValueLists.Outline)),
            string.Join('\n', Inherited),
            string.Join('\n', Traits.Select(one => $"{one.Setting.Key}={one.Setting.Text}")),
            string.Join('\n', Matrices.Select(one => $"{one.Setting.Key}={one.Setting.Text}"))
        );
}
