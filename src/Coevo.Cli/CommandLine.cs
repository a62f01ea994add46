using System.CommandLine.Help;
using System.CommandLine.Parsing;
using MathNet.Numerics;

namespace Coevo.Cli;

/// <summary>Parses the arguments, calls the command, and turns each kind of error into a message and an exit status.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Exact, fast simulation of individual-based coevolution. To begin: coevo run mutualistic")
        {
            new RunCommand(terminal),
            new ResumeCommand(terminal),
            new StatusCommand(terminal),
            new AnalyzeCommand(terminal),
            new ReportCommand(terminal),
            new ExportCommand(terminal),
            new CommunityCommand(terminal),
            new EscapeCommand(terminal),
            new LandscapeCommand(terminal),
            new TheoryCommand(terminal),
            new WebCommand(terminal),
            new FitCommand(terminal),
            new SpectrumCommand(terminal),
            new ReproduceCommand(terminal),
            new ModelsCommand(terminal),
            new SlurmTaskCommand(terminal),
        };

        try
        {
            // A folder or a spec may have a name that starts with @.
            ParseResult parsed = root.Parse(
                arguments is [] ? ["--help"] : arguments,
                new ParserConfiguration { ResponseFileTokenReplacer = null }
            );
            if (parsed.Action is not HelpAction)
            {
                RefuseMistakes(parsed);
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
        catch (NonConvergenceException)
        {
            terminal.Problem("the eigenvalues of this community's matrix did not converge, so there is no answer");
            return ExitStatus.Failed;
        }
        catch (Exception error)
            when (error is IOException or LimitExceededException or UnauthorizedAccessException or OutOfMemoryException)
        {
            terminal.Problem(
                error is OutOfMemoryException ? "there is not enough memory; a run keeps its last checkpoint" : error.Message
            );
            return ExitStatus.Failed;
        }
    }

    private static void RefuseMistakes(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> path = parsed.Tokens.Where(token => token.Type == TokenType.Command).Select(token => token.Value);
        string help = string.Join(' ', ["coevo", .. path, "--help"]);

        // The parser takes an unknown option for an argument if one is still wanted.
        IEnumerable<string> values = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        if (
            values.Concat(parsed.UnmatchedTokens).FirstOrDefault(value => value.StartsWith("--", StringComparison.Ordinal)) is
            { } option
        )
        {
            string nearest = Wording.Nearest(option.Split('=')[0], ["--help", .. command.Options.Select(known => known.Name)]);
            throw new BadInputException($"there is no option {Wording.Quote(option)}; did you mean {nearest}? See '{help}'.");
        }

        if (parsed.UnmatchedTokens is [string word, ..])
        {
            IEnumerable<string> commands = command.Subcommands.Where(known => !known.Hidden).Select(known => known.Name);
            throw new BadInputException(
                command.Subcommands.Count > 0
                    ? $"there is no command {Wording.Quote(word)}; did you mean {Wording.Nearest(word, commands)}? See '{help}'."
                    : $"{Wording.Quote(word)} is one argument too many. See '{help}'."
            );
        }

        if (parsed.Errors is [ParseError error, ..])
        {
            throw new BadInputException(
                error.SymbolResult is ArgumentResult { Tokens: [], Parent: CommandResult } missing
                    ? $"{command.Name} needs {missing.Argument.Name}. See '{help}'."
                    : $"{error.Message} See '{help}'."
            );
        }

        if (parsed.Tokens.Any(token => token.Type == TokenType.Argument && token.Value.Length == 0))
        {
            throw new BadInputException($"an argument is empty; is a shell variable not set? See '{help}'.");
        }
    }
}
