using System.CommandLine;
using System.Text.RegularExpressions;
using Coevo.Commands;
using Verb = System.CommandLine.Command;

namespace Coevo.Tests.Manual;

/// <summary>Lists every command with the arguments and options that its help has.</summary>
internal static class CommandReference
{
    public static string Generate()
    {
        var page = new ReferencePage("Commands");
        page.Paragraph(
            "Each command prints the same with `--help`. [Runs and specs](runs.md) says what the commands have in common, and "
                + "[Python and R](python-and-r.md) how to call them from there."
        );
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null, IsInteractive: false);
        Verb[] commands = [.. CommandLine.CreateAll(terminal).Where(command => !command.Hidden)];
        page.Table(
            ["Command", "What it does"],
            commands.Select(command => (string[])[$"[`{command.Name}`](#coevo-{command.Name})", command.Description])
        );
        Array.ForEach(commands, command => Describe(page, command, "coevo"));
        return page.ToString();
    }

    private static void Describe(ReferencePage page, Verb command, string parent)
    {
        string name = $"{parent} {command.Name}";
        page.Heading(name.Split(' ').Length, $"`{name}`");
        page.Paragraph(command.Description);
        string[][] rows =
        [
            .. command.Arguments.Select(argument => Row(argument.Name, argument)),
            .. command.Options.Where(option => !option.Hidden).Select(option => Row($"{option.Name} {option.HelpName}", option)),
        ];
        if (rows.Length > 0)
        {
            page.Table(["Argument or option", "Meaning"], rows);
        }

        command.Subcommands.ToList().ForEach(topic => Describe(page, topic, name));
    }

    /// <summary>The help names the program that runs it, which here is that of the tests.</summary>
    private static string[] Row(string typed, Symbol symbol) =>
        [$"`{typed.TrimEnd()}`", Regex.Replace(symbol.Description, @"'\S+ models", "'coevo models")];
}
