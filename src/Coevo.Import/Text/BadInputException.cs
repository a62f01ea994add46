using Coevo.Import;

// Programs catch these where they make requests, so they have that namespace, although the readers throw them too.
namespace Coevo.Runs;

/// <summary>A request was refused. The message names each setting between backticks, as in `long_quiet`.</summary>
public abstract class RefusalException : Exception
{
    private protected RefusalException(string marked)
        : base(Wording.Spell(marked)) => Marked = marked;

    /// <summary>The message with its settings still as <see cref="Wording.Setting"/> marks them, to pass on.</summary>
    internal string Marked { get; }

    /// <summary>The message with your own names for the settings.</summary>
    /// <param name="spellSetting">Turns a name such as long_quiet into what your users type.</param>
    public string Describe(Func<string, string> spellSetting) => Wording.Spell(Marked, spellSetting);
}

/// <summary>A spec, a setting or a file is wrong. The message says what, where, and what would be right.</summary>
/// <param name="message">One or two plain lines.</param>
public sealed class BadInputException(string message) : RefusalException(message)
{
    internal BadInputException(string place, string problem)
        : this($"{place}: {problem}") { }

    /// <summary>Nothing is wrong but that another process has the folder.</summary>
    internal bool IsFolderInUse { get; init; }
}

/// <summary>A folder could not be written, and the advice names a setting.</summary>
internal sealed class WriteException(string marked, Exception cause) : IOException(Wording.Spell(marked), cause)
{
    public string Marked => marked;
}
