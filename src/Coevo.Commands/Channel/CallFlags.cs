using System.CommandLine;
using System.Text.Json;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>
/// Turns a call into the arguments of its command. An option is a flag if the command has one of that name, and otherwise a key
/// for --set. So a client needs to know neither.
/// </summary>
internal static class CallFlags
{
    private const string Set = "--set";
    private const string Json = "--json";

    /// <summary>Without a command, the parser is left to say which was meant.</summary>
    public static string[] ArgumentsOf(Call call, Command? command)
    {
        string[] words = [call.Name!, .. call.Arguments];
        if (command is null)
        {
            return words[..1];
        }

        Command chosen = command.Subcommands.FirstOrDefault(topic => topic.Name == words.ElementAtOrDefault(1)) ?? command;
        string[] flags = [.. call.Options.SelectMany(option => FlagsOf(option, chosen))];
        return Find(chosen, Json) is null ? [.. words, .. flags] : [.. words, .. flags.Where(flag => flag != Json), Json];
    }

    private static IEnumerable<string> FlagsOf(JsonProperty given, Command command)
    {
        string name = given.Name.Replace('_', '-');
        JsonElement value = given.Value;
        bool isTruth = value.ValueKind is JsonValueKind.True or JsonValueKind.False;
        if (isTruth && name == "help")
        {
            return value.GetBoolean() ? ["--help"] : [];
        }

        if (isTruth && Find(command, $"--no-{name}") is { } opposite)
        {
            return value.GetBoolean() ? [] : [opposite.Name];
        }

        if (Find(command, $"--{name}") is not { } option)
        {
            return [Find(command, Set) is null ? $"--{name}" : $"{Set}={CallValues.Assignment(given)}"];
        }

        if (isTruth && option is Option<bool>)
        {
            return value.GetBoolean() ? [option.Name] : [];
        }

        IEnumerable<string> texts = option switch
        {
            { Name: "--event" } => CallValues.Events(value),
            Option<string[]> => CallValues.Assignments(given.Name, value),
            { HelpName: "yes|no" } when isTruth => [value.GetBoolean() ? "yes" : "no"],
            { HelpName: "FROM..TO" } => [CallValues.Text(given.Name, value, separator: "..")],
            _ => [CallValues.Text(given.Name, value)],
        };
        return texts.Select(text =>
            text == "" ? throw new BadInputException($"{option.Name}: the value is empty") : $"{option.Name}={text}"
        );
    }

    private static Option? Find(Command command, string flag) =>
        command.Options.FirstOrDefault(option => option.Name == flag || option.Aliases.Contains(flag));
}
