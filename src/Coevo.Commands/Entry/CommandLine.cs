using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using System.Reflection;
using System.Text;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The commands of Coevo, for a program of your own.</summary>
public static class CommandLine
{
    /// <summary>The commands, in the order of the help.</summary>
    private static readonly (string Name, Func<Terminal, Command> Create)[] Verbs =
    [
        ("run", terminal => new RunCommand(terminal)),
        ("resume", terminal => new ResumeCommand(terminal)),
        ("fork", terminal => new ForkCommand(terminal)),
        ("live", terminal => new LiveCommand(terminal)),
        ("status", terminal => new StatusCommand(terminal)),
        ("analyze", terminal => new AnalyzeCommand(terminal)),
        ("report", terminal => new ReportCommand(terminal)),
        ("export", terminal => new ExportCommand(terminal)),
        ("forecast", terminal => new ForecastCommand(terminal)),
        ("tree", terminal => new TreeCommand(terminal)),
        ("community", terminal => new CommunityCommand(terminal)),
        ("escape", terminal => new EscapeCommand(terminal)),
        ("landscape", terminal => new LandscapeCommand(terminal)),
        ("theory", terminal => new TheoryCommand(terminal)),
        ("web", terminal => new WebCommand(terminal)),
        ("fit", terminal => new FitCommand(terminal)),
        ("spectrum", terminal => new SpectrumCommand(terminal)),
        ("reproduce", terminal => new ReproduceCommand(terminal)),
        ("models", terminal => new ModelsCommand(terminal)),
        (ServeCommand.Verb, terminal => new ServeCommand(terminal, Serve)),
        (SlurmTaskRequest.Command, terminal => new SlurmTaskCommand(terminal)),
    ];

    /// <summary>Does what <c>coevo</c> does with these arguments, on the console, and returns the exit status.</summary>
    /// <param name="arguments">Those of the program.</param>
    /// <param name="models">Your own models, as for <see cref="UserModels.Register"/>.</param>
    public static int Run(string[] arguments, params Type[] models)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        ArgumentNullException.ThrowIfNull(models);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Wording.Program = Assembly.GetEntryAssembly()?.GetName().Name ?? Wording.Program;
        if (arguments is ["run" or "fork", ..])
        {
            Runner.WarmUp();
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

    /// <summary>Gives every command, from which the reference of the manual is generated.</summary>
    internal static IEnumerable<Command> CreateAll(Terminal terminal) => Verbs.Select(verb => verb.Create(terminal));

    /// <summary>Parses the arguments, calls the command, and returns its exit status.</summary>
    internal static int Run(string[] arguments, Terminal terminal, params Type[] models)
    {
        Func<string, string>? earlier = Wording.SpellSetting;
        Wording.SpellSetting = name => $"--{name.Replace('_', '-')}";
        try
        {
            return Failures.Explain(terminal, () =>
            {
                Array.ForEach(models, UserModels.Register);
                return Invoke(arguments, terminal);
            });
        }
        finally
        {
            Wording.SpellSetting = earlier;
        }
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(
            $"Exact, fast simulation of individual-based coevolution. To begin: {Wording.Program} run mutualistic"
        );

        // Setting up all commands takes a tenth of the start, so a known one is set up alone.
        string? first = arguments.FirstOrDefault();
        bool needsAll = arguments is not ["--version"] && !Verbs.Any(verb => verb.Name == first);
        foreach ((_, Func<Terminal, Command> create) in Verbs.Where(verb => needsAll || verb.Name == first))
        {
            root.Add(create(terminal));
        }

        // A folder or a spec may have a name that starts with @.
        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is not HelpAction)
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

    /// <summary>Serves one command of the channel, whose options are not yet flags.</summary>
    private static int Serve(Call call, Terminal terminal)
    {
        Command? command = Verbs.FirstOrDefault(verb => verb.Name == call.Name).Create?.Invoke(terminal);
        return Run(CallFlags.ArgumentsOf(call, command), terminal);
    }
}
