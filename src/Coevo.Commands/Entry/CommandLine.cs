using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using System.Reflection;
using System.Text;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The commands of Coevo, for a program of your own.</summary>
public static class CommandLine
{
    /// <summary>Does what <c>coevo</c> does with these arguments, on the console, and returns the exit status.</summary>
    /// <param name="arguments">Those of the program.</param>
    /// <param name="models">Your own models, as for <see cref="UserModels.Register"/>.</param>
    public static int Run(string[] arguments, params Type[] models)
    {
        AddressLimit.MakeRoom();
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Wording.Program = Assembly.GetEntryAssembly()?.GetName().Name ?? Wording.Program;
        if (Environment.ProcessorCount > 1 && arguments is ["run" or "fork" or "batch" or "report", ..])
        {
            new Thread(() => WarmUp(arguments)) { IsBackground = true }.Start();
        }

        var stream = new StandardOutput(endsIfUnread: arguments is ["export", ..]);
        var output = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16);
        var terminal = new Terminal(output, Console.Error, IsInteractive: !Console.IsErrorRedirected);
        terminal.Heartbeat.Start(terminal.Notice, () => stream.IsMidway);
        try
        {
            return Run(arguments, terminal, models);
        }
        finally
        {
            terminal.Heartbeat.End();
        }
    }

    /// <summary>Parses the arguments, calls the command, and returns its exit status.</summary>
    internal static int Run(string[] arguments, Terminal terminal, params Type[] models) => Failures.Explain(terminal, () =>
        {
            Array.ForEach(models, UserModels.Register);
            return Invoke(arguments, terminal);
        });

    /// <summary>Setting up all commands takes a tenth of the start, so a known one is set up alone.</summary>
    internal static Command[] CommandsFor(string? first, Terminal terminal) =>
        first switch
        {
            "--version" => [],
            Server.Command => [new ServeCommand(terminal)],
            JobScript.Command => [new SlurmTaskCommand(terminal)],
            _ when Verb.All.FirstOrDefault(verb => verb.Name == first) is { } known =>
            [
                new VerbCommand(known, terminal, isChosen: true),
            ],
            _ => [.. Verb.All.Select(verb => new VerbCommand(verb, terminal, isChosen: false)), new ServeCommand(terminal)],
        };

    /// <summary>Loads what the command will need later, on a core that would be idle at the start.</summary>
    private static void WarmUp(string[] arguments)
    {
        if (arguments[0] != "report")
        {
            EncoderWarmup.Run();
        }

        if (!arguments.Contains("--no-report"))
        {
            PageWarmup.Run();
        }
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(
            $"Exact, fast simulation of individual-based coevolution. To begin: {Wording.Program} run mutualistic"
        );
        Array.ForEach(CommandsFor(arguments.FirstOrDefault(), terminal), root.Add);

        // A folder or a spec may have a name that starts with @.
        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is HelpAction)
        {
            root.Subcommands.OfType<VerbCommand>().ToList().ForEach(command => command.Describe());
        }
        else
        {
            TypingMistakes.Refuse(parsed);
        }

        int status = parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );
        terminal.Output.Flush();
        return status;
    }
}
