using Coevo.Commands;
using Coevo.Import;

namespace Coevo.Tests.Manual;

/// <summary>Lists every command with the arguments and options that its request declares.</summary>
internal static class CommandReference
{
    public static string Generate()
    {
        var page = new ReferencePage("Commands");
        page.Paragraph(
            "Each command prints the same with `--help`. [Runs and specs](runs.md) says what the commands have in common, and "
                + "[Python and R](python-and-r.md) how to call them from there."
        );
        page.Table(
            ["Command", "What it does"],
            Verb.All.Select(verb => (string[])[$"[`{verb.Name}`](#coevo-{verb.Name})", WithFlags(verb.Summary)])
        );
        Array.ForEach(Verb.All, verb => Describe(page, verb, "coevo"));
        return page.ToString();
    }

    private static void Describe(ReferencePage page, Verb verb, string parent)
    {
        string name = $"{parent} {verb.Name}";
        page.Heading(name.Split(' ').Length, $"`{name}`");
        page.Paragraph(WithFlags(verb.Summary));
        string[] Row(RequestOption option) =>
            [
                $"`{Typed(option)}`",
                WithFlags(VerbCommand.HelpOf(verb, option)),
            ];
        if (verb.Topics is [])
        {
            page.Table(["Argument or option", "Meaning"], verb.Arguments.Concat(verb.Options).Select(Row));
        }

        Array.ForEach(verb.Topics, topic => Describe(page, topic, name));
    }

    private static string Typed(RequestOption option) =>
        option.Parameter is null ? $"{Wording.AsFlag(option.Name)} {option.Kind.Placeholder}".TrimEnd() : option.Kind.Placeholder;

    private static string WithFlags(string help) => Wording.Spell(help, Wording.AsFlag);
}
