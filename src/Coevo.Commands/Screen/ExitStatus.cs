namespace Coevo.Commands;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    /// <summary>Shells report an end by signal as this plus the signal's number.</summary>
    public const int Signalled = 128;

    /// <summary>That of Ctrl-C.</summary>
    public const int Interrupted = Signalled + 2;
}
