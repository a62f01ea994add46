using Coevo.Commands;

namespace Coevo.Tests.Manual;

/// <summary>An argument or a keyword of a function in Python and R.</summary>
/// <param name="Help">Other settings in it are marked.</param>
/// <param name="Type">Its annotation in Python.</param>
/// <param name="Default">It is a truth, a word, or null.</param>
internal sealed record Keyword(string Name, string Help, string Type, object Default = null)
{
    public bool IsNeeded { get; init; }

    /// <summary>Whether any number of them can be given.</summary>
    public bool IsRepeated { get; init; }
}

/// <summary>A command as Python and R have it. All of it follows from the declarations of its request and of the keys.</summary>
internal sealed record ClientFunction(string Name, string Summary, Keyword[] Arguments, Keyword[] Keywords, bool TakesParameters)
{
    public const string ParametersHelp = "The parameters of your own model.";

    private const string AsDictionary = "A spec can be a dictionary, or in R a list with names.";

    private static readonly Keyword Progress = new(
        "progress",
        "Whether to draw a bar. By default long work gets one where a person is watching.",
        "bool"
    );

    public static ClientFunction[] Commands => [.. Verb.All.Select(verb => Of(verb, Progress))];

    public static ClientFunction Simulation => Of(SimulationCalls.Start);

    public static ClientFunction Set =>
        new(
            "set",
            "Change parameters of a simulation. Each holds until the next change of its key.",
            [],
            [
                .. SpecKeys.All.Intersect([.. SpecKeys.OfTheRules, .. SpecKeys.OfTheProbabilities]).Select(Of),
                new(SpecKeys.Patch, "The one patch in which they change. By default they change in all.", "Patch"),
            ],
            TakesParameters: true
        );

    /// <summary>Whether it can be asked of a folder of runs.</summary>
    public bool TakesRun { get; private init; }

    /// <summary>Breaks a text into lines, of which the later ones are indented further.</summary>
    public static string Wrap(string text, int indent, int further = 0)
    {
        List<string> lines = [new(' ', indent)];
        foreach (string word in text.Split(' '))
        {
            if (lines[^1].Length + word.Length > 120)
            {
                lines.Add(new(' ', indent + further));
            }

            lines[^1] += $"{word} ";
        }

        return string.Join('\n', lines.Select(line => line.TrimEnd()));
    }

    private static ClientFunction Of(Verb verb, params Keyword[] last)
    {
        Verb[] parts = verb.Topics is [] ? [verb] : verb.Topics;
        Keyword[] arguments = [.. parts[0].Arguments.Select(argument => Argument(parts[0], argument))];
        if (verb.Topics is not [])
        {
            string help = string.Join(' ', parts.Select(topic => $"With \"{topic.Name}\", {Continuing(topic.Summary)}"));
            arguments = [new("topic", help, Literal(parts.Select(topic => topic.Name))) { IsNeeded = true }, .. arguments];
        }

        Keyword[] options = [.. parts.SelectMany(part => part.Options.Where(one => one.Name != "json"), Option)];
        bool takesKeys = options.Any(option => option.Name == "set");
        IEnumerable<Keyword> keywords = options.Concat(takesKeys ? SpecKeys.All.Select(Of) : []).Concat(last);
        return new(verb.Name, verb.Summary, arguments, [.. keywords.DistinctBy(keyword => keyword.Name)], takesKeys)
        {
            TakesRun = parts[0].Arguments[0].Kind.Placeholder.Split('|').Contains("DIR"),
        };
    }

    /// <summary>Data can be in memory in Python and R, and a table is the series unless another is named.</summary>
    private static Keyword Argument(Verb verb, RequestOption argument)
    {
        string help = OptionHelp.Describe(argument, verb.UsualValueOf(argument));
        var plain = new Keyword(argument.Name, help, TypeOf(argument)) { IsNeeded = !argument.Parameter.IsOptional };
        return argument.Name switch
        {
            "table" => plain with { Name = "name", Type = "str", Default = "series", IsNeeded = false },
            "file" => plain with
            {
                Name = "values",
                Help = $"{help} Numbers or a data frame can stand in for it.",
                Type = "Values",
            },
            "batches" => plain with { Type = "Source", IsRepeated = true },
            "sources" => plain with
            {
                Help = $"{help} A data frame, a matrix or a directed graph can stand in for a file.",
                Type = "Web",
                IsRepeated = true,
            },
            _ when verb.Name == "community" => plain with
            {
                Help = $"{help} {AsDictionary} A simulation will do too.",
                Type = "Spec | Stepping",
            },
            _ when argument.Kind.Placeholder.Contains("SPEC") => plain with { Help = $"{help} {AsDictionary}", Type = "Spec" },
            _ => plain.Type == "Word" ? plain with { Type = "str" } : plain,
        };
    }

    private static Keyword Option(Verb verb, RequestOption option)
    {
        string help = OptionHelp.Describe(option, verb.UsualValueOf(option));
        return option.Name.StartsWith("no_", StringComparison.Ordinal)
            ? new(option.Name["no_".Length..], $"If this is false, {Continuing(help)}", "bool", true)
            : new(option.Name, help, TypeOf(option), option.IsSwitch ? false : null);
    }

    private static Keyword Of(SpecKey key) => new(key.Name, $"A key of the spec: {key.Meaning}.", TypeOf(key));

    private static string Continuing(string sentence) => char.ToLowerInvariant(sentence[0]) + sentence[1..];

    private static string Literal(IEnumerable<string> words) =>
        $"Literal[{string.Join(", ", words.Select(word => $"\"{word}\""))}]";

    private static string TypeOf(RequestOption option) =>
        option.Kind switch
        {
            KeyAttribute => TypeOf(option.Key),
            CountAttribute => "Count",
            RealAttribute => "Number",
            RangeAttribute => "Range",
            PatchAttribute => "Patch",
            PathAttribute => option.Name == "spec" ? "Spec" : "Source",
            TableAttribute => "SpecTable",
            SweepAttribute => "Sweep",
            EventsAttribute => "Event | Sequence[Event]",
            ChoiceAttribute choice => Literal(choice.Words),
            _ when option.IsSwitch || option.Type == typeof(bool?) => "bool",
            _ when option.Kind.Placeholder.Contains('=') => "Pairs",
            _ when option.IsList || option.Kind.Placeholder.Contains(',') => "Word | Sequence[Word]",
            _ => "Word",
        };

    private static string TypeOf(SpecKey key) =>
        key switch
        {
            SpecKey<long> => "Count",
            SpecKey<double> => "Number",
            SpecKey<bool> => "bool",
            SpecKey<Grid> => "tuple[int, int] | str",
            SpecKey<SpecTable> => "SpecTable",
            _ => key.Choices is { } words ? Literal(words) : "str",
        };
}
