using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// All of a user's model but its code. Every stored spec has it as a [[user_model]] block, and so opens in any Coevo.
/// </summary>
internal sealed partial record ModelDescription(
    string Name,
    string Summary,
    ModelDefinition Basis,
    string Class,
    string Program,
    IReadOnlyList<(string Key, double Value)> Defaults
)
{
    private const string DefaultsPrefix = "defaults.";

    private static readonly string[] TextKeys = ["name", "summary", "based_on", "class", "program"];

    /// <summary>What a change of the code must keep if stored runs are to go on.</summary>
    public string Signature =>
        $"based on {Basis.Name} with the parameters "
        + $"({string.Join(", ", Defaults.Select(one => one.Key).Order(StringComparer.Ordinal))})";

    public IEnumerable<string> Lines =>
        [
            "",
            "# Which code this needs. Other keys go above.",
            $"[[{SpecKeys.UserModel}]]",
            .. TextKeys.Zip([Name, Summary, Basis.Name, Class, Program], (key, text) => $"{key} = {TomlText.Value(text)}"),
            .. Defaults.Select(one => $"{DefaultsPrefix}{one.Key} = {Numbers.Show(one.Value)}"),
        ];

    public static ModelDescription Read(SettingGroup block)
    {
        static bool IsDefault(Setting setting) => setting.Key.StartsWith(DefaultsPrefix, StringComparison.Ordinal);
        if (block.Settings.FirstOrDefault(setting => !IsDefault(setting) && !TextKeys.Contains(setting.Key)) is { } stray)
        {
            throw stray.Error($"{Wording.Quote(stray.Key)} stands inside the [[{SpecKeys.UserModel}]] block; move it above");
        }

        string[] texts = [.. TextKeys.Select(key => block[key]?.Text ?? throw block.Error($"this block lacks the key {key}"))];
        return Checked(
            block.Place,
            texts[0],
            texts[1],
            texts[2],
            texts[3],
            texts[4],
            [
                .. block
                    .Settings.Where(IsDefault)
                    .Select(setting => (KeyWithoutCode(setting.Key[DefaultsPrefix.Length..]), setting)),
            ]
        );
    }

    public static ModelDescription Checked(
        string place,
        string name,
        string summary,
        string basedOn,
        string type,
        string program,
        (SpecKey<double> Key, Setting Default)[] parameters
    )
    {
        string[] builtIn = [.. ModelCatalog.BuiltIn.Select(model => model.Name)];
        CheckName(place, name, taken: []);
        ModelDefinition basis = ModelCatalog.BuiltIn.FirstOrDefault(model => model.Name == basedOn)
            ?? throw new BadInputException(
                place,
                $"a model is based on {Wording.Join(builtIn, "or")}, not on {Wording.Quote(basedOn)}"
            );

        HashSet<string> taken = [.. SpecKeys.Indispensable];
        if (parameters.FirstOrDefault(one => !KeyName().IsMatch(one.Key.Name) || !taken.Add(one.Key.Name)).Key is { } wrong)
        {
            throw new BadInputException(
                place,
                $"a parameter cannot be called {Wording.Quote(wrong.Name)}; "
                    + "choose up to 24 plain letters and digits that are no other key"
            );
        }

        return new(
            name,
            Wording.OneLine(summary, 200).TrimEnd('.'),
            basis,
            Wording.OneLine(type, 100),
            Wording.OneLine(program, 100),
            [.. parameters.Select(one => (one.Key.Name, (double)one.Key.Read(one.Default)))]
        );
    }

    public static void CheckName(string place, string name, IEnumerable<string> taken)
    {
        if (!ModelName().IsMatch(name) || taken.Contains(name))
        {
            throw new BadInputException(
                place,
                $"a model's name must be new, and have up to 40 small letters, digits and hyphens, unlike {Wording.Quote(name)}"
            );
        }
    }

    /// <summary>The range and the meaning of a parameter are in the code alone.</summary>
    public static SpecKey<double> KeyWithoutCode(string name) =>
        SpecKey.Parameter(name, double.MinValue, double.PositiveInfinity, "a parameter of the model");

    public bool Fits(ModelDescription other) => Signature == other.Signature;

    /// <summary>The model of the basis, with other probabilities.</summary>
    public ModelDefinition Define(SpecKey[] parameters, Func<ModelInputs, Model> create) =>
        Basis.WithOwnKeys([.. parameters.Select(key => (key, (object)Defaults.Single(one => one.Key == key.Name).Value))]) with
        {
            Name = Name,
            Summary = Summary,
            Source = $"{Class} in {Program}",
            Create = create,
            Description = this,
        };

    [GeneratedRegex(@"^[a-z][a-z0-9-]{0,39}\z")]
    private static partial Regex ModelName();

    /// <summary>Several must fit the name of a run's folder.</summary>
    [GeneratedRegex(@"^[a-z][a-z0-9_]{0,23}\z")]
    private static partial Regex KeyName();
}
