using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A spec, a setting or a file is wrong. The message says what, where, and what would be right.</summary>
/// <param name="message">One or two plain lines.</param>
public sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>Nothing is wrong but that another process has the folder.</summary>
    internal bool IsFolderInUse { get; init; }

    internal static BadInputException At(string place, string problem) => new($"{place}: {problem}");

    /// <summary>
    /// Calls a reader of users' files. The readers lie below this assembly, so their refusals have another type.
    /// </summary>
    internal static T WhileImporting<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ImportException refusal)
        {
            throw new BadInputException(refusal.Message);
        }
    }
}
