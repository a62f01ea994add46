namespace Coevo.Runs;

/// <summary>A spec, option or stored file is wrong. The message says what, where, and what would be right.</summary>
/// <param name="message">One or two plain lines.</param>
public sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>Nothing is wrong but that another process has the folder.</summary>
    internal bool IsFolderInUse { get; init; }

    internal static BadInputException At(string place, string problem) => new($"{place}: {problem}");
}
