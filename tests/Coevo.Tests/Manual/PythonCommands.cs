using Coevo.Import;

namespace Coevo.Tests.Manual;

/// <summary>Writes the module with a typed and documented function for each command.</summary>
internal static class PythonCommands
{
    private const string Head = """"
        """A function for each command. This file is generated from the source; the page on development says how to renew it."""

        from __future__ import annotations

        from collections.abc import Sequence
        from typing import TYPE_CHECKING, Literal

        from coevo._data import compare, study, study_counts
        from coevo._folder import Folder, read_table, with_scratch
        from coevo._live import LivePage, serve
        from coevo._results import Result, Trees, Webs, answer, options_in, reply_to
        from coevo._stepping import Stepping
        from coevo._types import Count, Event, Number, Pairs, Patch, Range, Source, Spec, Sweep, Word

        if TYPE_CHECKING:
            import pandas as pd

            from coevo._types import SpecTable, Values, Web
        """";

    private const string RunHead = """"
        class Run(Folder):
            """The folder of a run, an ensemble or a batch. Each command on it is a method.

            It can stand wherever a path can. It also holds what the command that gave it has printed, such as
            ``lake.runs[0].state_hash``.

            Attributes:
                folder: Its absolute path.
            """

            __module__ = "coevo"

            table = export
        """";

    private const string SimulationHead = """"
        class Simulation(Stepping):
            """An evolving ecosystem in memory, which stores nothing. Its founders, or a snapshot of a run, are generation 0.

            Use it in a ``with`` block, or ``close`` it, to free its memory at once. Another process can get it as an argument:
            it is then simulated again from its ``spec``, which gives the same bits.
            """

            __module__ = "coevo"

            community = community
        """";

    public static string Generate()
    {
        ClientFunction[] commands = ClientFunction.Commands;
        IEnumerable<string> methods = commands.Where(one => one.TakesRun).Select(one => $"\n    {one.Name} = {one.Name}");
        IEnumerable<string> names = commands.Select(one => one.Name).Concat(["Run", "Simulation"]).Order(StringComparer.Ordinal);
        string[] parts =
        [
            $"{Head}\n\n__all__ = [\n{string.Concat(names.Select(name => $"    \"{name}\",\n"))}]",
            .. commands.Select(FunctionOf),
            RunHead + string.Concat(methods),
            string.Join(
                "\n\n",
                SimulationHead,
                MethodOf(ClientFunction.Simulation with { Name = "__init__" }, "self._start(source, {0})"),
                MethodOf(ClientFunction.Set, "self._ask(\"set\", options={0})")
            ),
        ];
        return string.Join("\n\n\n", parts) + "\n";
    }

    private static string FunctionOf(ClientFunction command)
    {
        string given = $"\"{command.Name}\", [{string.Join(", ", command.Arguments.Select(one => one.Name))}]";
        (string type, string body) = command.Name switch
        {
            "run" or "resume" or "fork" => ("Run", $"Run(reply_to({given}, {{0}}))"),
            "tree" => ("Trees", $"Trees(reply_to({given}, {{0}}))"),
            "batch" => ("Run", "with_scratch(lambda options: Run(reply_to(\"batch\", [source], options)), {0})"),
            "infer" => ("Result", "with_scratch(lambda options: study_counts(values, batches, options), {0})"),
            "export" => ("pd.DataFrame", "read_table(folder, name, {0})"),
            "live" => ("LivePage", "serve(source, {0})"),
            "fit" or "spectrum" => ("Result", $"study(\"{command.Name}\", values, {{0}})"),
            "web" => ("Webs", "compare(sources, {0})"),
            _ => ("Result", $"answer({given}, {{0}})"),
        };
        return Define(command, type, $"return {body}", margin: 0);
    }

    private static string MethodOf(ClientFunction method, string body) => Define(method, "None", body, margin: 4);

    private static string Define(ClientFunction function, string type, string body, int margin)
    {
        string[] self = margin > 0 ? ["self"] : [];
        string[] given = [.. self, .. function.Arguments.Select(one => one.Name)];
        bool isRepeated = function.Arguments.Any(one => one.IsRepeated);
        string[] signature =
        [
            .. self,
            .. function.Arguments.Select(Declare),
            .. isRepeated ? [] : (string[])["/", "*"],
            .. function.Keywords.Select(Declare),
            .. function.TakesParameters ? (string[])["**parameters: object"] : [],
        ];
        (string Name, string Help)[] described =
        [
            .. function.Arguments.Concat(function.Keywords).Select(one => (one.IsRepeated ? $"*{one.Name}" : one.Name, one.Help)),
            .. function.TakesParameters ? [("**parameters", ClientFunction.ParametersHelp)] : Array.Empty<(string, string)>(),
        ];
        string options = $"options_in(locals(), {string.Join(", ", given.Select(name => $"\"{name}\""))})";
        string[] lines =
        [
            $"def {function.Name}(",
            .. signature.Select(parameter => $"    {parameter},"),
            $") -> {type}:",
            $"    \"\"\"{Spelled(function.Summary)}",
            "",
            "    Args:",
            .. described.SelectMany(one => ClientFunction.Wrap($"{one.Name}: {Spelled(one.Help)}", 8, 4).Split('\n')),
            "    \"\"\"",
            $"    {body.Replace("{0}", options)}",
        ];
        return string.Join('\n', lines.Select(line => line == "" ? "" : new string(' ', margin) + line));
    }

    private static string Declare(Keyword keyword) =>
        keyword switch
        {
            { IsRepeated: true } => $"*{keyword.Name}: {keyword.Type}",
            { IsNeeded: true } => $"{keyword.Name}: {keyword.Type}",
            { Default: null } => $"{keyword.Name}: {keyword.Type} | None = None",
            { Default: string word } => $"{keyword.Name}: {keyword.Type} = \"{word}\"",
            _ => $"{keyword.Name}: {keyword.Type} = {keyword.Default}",
        };

    private static string Spelled(string help) => Wording.Spell(help, name => $"``{name}``");
}
