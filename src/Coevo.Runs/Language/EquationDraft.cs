namespace Coevo.Runs;

/// <summary>A trait or a matrix, with the text of its distribution.</summary>
internal sealed record RandomDraft(Setting Setting, EquationText Distribution);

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
    /// <summary>It is not among the <see cref="Keys"/>, as a model's own parameter of this name goes first.</summary>
    public const string Interactions = "interactions";

    public const string ParametersSection = "parameters";
    public const string TraitsSection = "traits";
    public const string MatricesSection = "matrices";
    public const string EnvironmentSection = "environment";

    public static readonly string[] Keys = [Equations, Name, BasedOn, Summary, Source, Record];
    public static readonly string[] Sections = [ParametersSection, TraitsSection, MatricesSection, EnvironmentSection];

    public EquationText? Text { get; set; }

    /// <summary>The name, the basis, the summary, the source and the name of the interactions.</summary>
    public Dictionary<string, Setting> Header { get; } = [];

    public List<Setting> Records { get; } = [];

    public List<Setting> Parameters { get; init; } = [];

    /// <summary>The comment that follows a parameter on its line, by the name of the parameter.</summary>
    public Dictionary<string, string> Meanings { get; } = [];

    public List<Setting> Environment { get; init; } = [];

    public List<RandomDraft> Traits { get; } = [];

    public List<RandomDraft> Matrices { get; } = [];

    /// <summary>All that decides the compiled code, which the values of parameters do not.</summary>
    public string Essence =>
        string.Join(
            '\0',
            Text?.Text,
            Header.GetValueOrDefault(Interactions)?.Text,
            string.Join('\n', Records.Select(one => one.Text)),
            string.Join('\n', Parameters.Select(one => one.Key)),
            string.Join('\n', Environment.Select(one => one.Key)),
            string.Join('\n', Traits.Select(one => $"{one.Setting.Key}={one.Setting.Text}")),
            string.Join('\n', Matrices.Select(one => $"{one.Setting.Key}={one.Setting.Text}"))
        );
}
