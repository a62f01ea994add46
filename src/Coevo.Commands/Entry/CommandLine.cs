using System.CommandLine.Help;
using System.Globalization;
using System.Reflection;
using System.Text;
using Coevo.Commands.Entry;
using Coevo.Commands.Screen;
using Coevo.Commands.Verbs;
using MathNet.Numerics;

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
        ("status", terminal => new StatusCommand(terminal)),
        ("analyze", terminal => new AnalyzeCommand(terminal)),
        ("report", terminal => new ReportCommand(terminal)),
        ("export", terminal => new ExportCommand(terminal)),
        ("community", terminal => new CommunityCommand(terminal)),
        ("escape", terminal => new EscapeCommand(terminal)),
        ("landscape", terminal => new LandscapeCommand(terminal)),
        ("theory", terminal => new TheoryCommand(terminal)),
        ("web", terminal => new WebCommand(terminal)),
        ("fit", terminal => new FitCommand(terminal)),
        ("spectrum", terminal => new SpectrumCommand(terminal)),
        ("reproduce", terminal => new ReproduceCommand(terminal)),
        ("models", terminal => new ModelsCommand(terminal)),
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

    /// <summary>
    /// Parses the arguments, calls the command, and turns each kind of error into a message and an exit status.
    /// </summary>
    internal static int Run(string[] arguments, Terminal terminal, params Type[] models)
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

        Func<string, string>? earlier = Wording.SpellSetting;
        Wording.SpellSetting = name => $"--{name.Replace('_', '-')}";
        try
        {
            Array.ForEach(models, UserModels.Register);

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
        catch (Exception error) when (error is BadInputException or SlurmException)
        {
            terminal.Problem(error.Message);
            return ExitStatus.BadInput;
        }
        catch (UnreadException)
        {
            return ExitStatus.Done;
        }
        catch (AggregateException errors) when (errors.Flatten().InnerException is ModelException fault)
        {
            terminal.Problem(fault.Message);
            return ExitStatus.Failed;
        }
        catch (NonConvergenceException)
        {
            terminal.Problem("the eigenvalues of this community's matrix did not converge, so there is no answer");
            return ExitStatus.Failed;
        }
        catch (Exception error)
            when (error
                    is IOException
                        or LimitExceededException
                        or ModelException
                        or UnauthorizedAccessException
                        or OutOfMemoryException
            )
        {
            terminal.Problem(
                error is OutOfMemoryException ? "there is not enough memory; a run keeps its last checkpoint" : error.Message
            );
            return ExitStatus.Failed;
        }
        finally
        {
            Wording.SpellSetting = earlier;
        }
    }
}
