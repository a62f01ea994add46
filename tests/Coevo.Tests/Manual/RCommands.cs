using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Tests.Manual;

/// <summary>Writes a function of R for each command, and its help page.</summary>
internal static class RCommands
{
    public const string Mark = "This file is generated from the source. The page on development says how to renew it.";

    private static readonly Keyword Simulation = new("simulation", "A simulation.", "") { IsNeeded = true };

    private static ClientFunction[] Functions =>
        [
            .. ClientFunction.Commands.Select(one => one.Name == "export" ? one with { Name = "table" } : one),
            ClientFunction.Simulation,
            ClientFunction.Set with
            {
                Arguments = [Simulation],
            },
        ];

    /// <summary>Each by its path in the repository.</summary>
    public static IEnumerable<(string Path, string Text)> Files =>
        Functions
            .Select(function => ($"r/man/coevo_{function.Name}.Rd", PageOf(function)))
            .Prepend(("r/R/commands.R", $"# {Mark}\n{string.Concat(Functions.Select(CodeOf))}"));

    /// <summary>A dot keeps R from taking a parameter of a model for a short form of an argument.</summary>
    private static string NameOf(ClientFunction function, Keyword argument) =>
        argument.Name switch
        {
            "sources" or "batches" => "...",
            "folder" => ".run",
            "source" when function.Name == "fork" => ".run",
            "name" or "model" or "paper" => argument.Name,
            _ => $".{argument.Name}",
        };

    private static string[] ArgumentsOf(ClientFunction function) =>
        [.. function.Arguments.Select(one => NameOf(function, one)), .. function.TakesParameters ? (string[])["..."] : []];

    private static string SignatureOf(ClientFunction function)
    {
        static string Declare(string name, Keyword keyword) =>
            keyword switch
            {
                { IsNeeded: true } => name,
                { Name: "open" } => "open = interactive()",
                { Default: string word } => $"{name} = \"{word}\"",
                _ => $"{name} = {$"{keyword.Default ?? "null"}".ToUpperInvariant()}",
            };
        string[] parameters =
        [
            .. function.Arguments.Select(one => Declare(NameOf(function, one), one)),
            .. function.TakesParameters ? (string[])["..."] : [],
            .. function.Keywords.Select(one => Declare(one.Name, one)),
        ];
        return $"(\n{string.Join(",\n", parameters.Select(one => $"  {one}"))}\n)";
    }

    /// <summary>The function that does the work, and what the help says of its value.</summary>
    private static (string Helper, string Value) KindOf(ClientFunction function)
    {
        const string Result =
            "A \\link[=coevo_result]{result}, which is a list of what the command prints as JSON.";
        return function.Name switch
        {
            "run" or "resume" or "fork" => (
                "answer_with_run",
                "A \\link[=coevo_result]{run}: a list with its \\code{folder}, and with the state of its \\code{runs}."
            ),
            "batch" => ("answer_with_batch", "A batch: a list with its \\code{folder}, and with the counts of its runs."),
            "infer" => ("study_counts", Result),
            "table" => (
                "read_table",
                "A data frame. Seeds are character, and so are genomes of more than 49 bits, so that no digit is lost."
            ),
            "live" => (
                "serve",
                "A list whose \\code{url} is the address of the page, which is served until you \\code{close} it or R ends."
            ),
            "fit" or "spectrum" => ("study", Result),
            "web" => ("with_tables", Result),
            "simulation" => (
                "start_simulation",
                "A simulation, which \\code{\\link{coevo_advance}} and its relatives change in place."
            ),
            "set" => ("set_keys", "The simulation, so that calls can be joined in a pipe."),
            _ => ("answer", Result),
        };
    }

    private static string CodeOf(ClientFunction function)
    {
        string[] arguments = ArgumentsOf(function);
        string plain = string.Concat(arguments.Where(name => name[0] != '.').Select(name => $", \"{name}\""));
        string given = $"c(list({string.Join(", ", arguments)}), options_in(environment(){plain}))";
        string command = function.Name == "table" ? "export" : function.Name;
        string body = $"{KindOf(function).Helper}(\"{command}\", {given})";
        return $"\ncoevo_{function.Name} <- function{SignatureOf(function)} {{\n  {body}\n}}\n";
    }

    private static string PageOf(ClientFunction function)
    {
        IEnumerable<(string Name, string Help)> items =
        [
            .. function.Arguments.Select(one => (NameOf(function, one), one.Help)),
            .. function.TakesParameters ? [("...", ClientFunction.ParametersHelp)] : Array.Empty<(string, string)>(),
            .. function.Keywords.Select(one => (one.Name, one.Help)),
        ];
        string name = $"coevo_{function.Name}";
        return $$"""
            % {{Mark}}
            \name{{{name}}}
            \alias{{{name}}}
            \encoding{UTF-8}
            \title{{{Marked(Regex.Match(function.Summary, "^[^.:]*").Value)}}}
            \description{
            {{Marked(function.Summary)}}
            }
            \usage{
            {{name}}{{SignatureOf(function)}}
            }
            \arguments{
            {{string.Join(
                '\n',
                items.Select(item => ClientFunction.Wrap($"\\item{{{item.Name}}}{{{Marked(item.Help)}}}", 0, 2))
            )}}
            }
            \value{
            {{KindOf(function).Value}}
            }
            \seealso{
            \link{coevo} says how values are given, and has examples.
            }

            """;
    }

    private static string Marked(string help) =>
        Wording.Spell(Regex.Replace(help, @"[%\\{}]", @"\$0"), name => $"\\code{{{name}}}");
}
