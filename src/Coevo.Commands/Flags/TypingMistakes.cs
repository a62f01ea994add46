using System.CommandLine;
using System.CommandLine.Parsing;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>Says in one line what the parser could not make sense of, and what was probably meant.</summary>
internal static class TypingMistakes
{
    public static void Refuse(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> path = parsed.Tokens.Where(token => token.Type == TokenType.Command).Select(token => token.Value);
        string help = string.Join(' ', [Wording.Program, .. path, "--help"]);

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
            string hint = Wording.Hint(option.Split('=')[0], ["--help", .. command.Options.Select(known => known.Name)], ".");
            throw new BadInputException($"there is no option {Wording.Quote(option)}{hint} See '{help}'.");
        }

        if (parsed.UnmatchedTokens is [string word, ..])
        {
            IEnumerable<string> commands = command.Subcommands.Where(known => !known.Hidden).Select(known => known.Name);
            throw new BadInputException(
                command.Subcommands.Count > 0
                    ? $"there is no command {Wording.Quote(word)}{Wording.Hint(word, commands, ".")} See '{help}'."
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
