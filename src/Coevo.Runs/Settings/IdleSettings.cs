using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A setting that would have no effect is refused, because its user expects one.</summary>
internal static class IdleSettings
{
    /// <summary>Null, false and an empty list count as absent.</summary>
    public static void Refuse(string when, params (string Name, object? Value)[] settings)
    {
        foreach ((string name, object? value) in settings)
        {
            if (value is not (null or false or IReadOnlyCollection<string> { Count: 0 }))
            {
                throw BadInputException.At(Wording.Setting(name), $"this option has no effect {when}");
            }
        }
    }
}
