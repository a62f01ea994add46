using System.Runtime.CompilerServices;

namespace Coevo;

internal static class Require
{
    /// <summary>Returns the argument if it is in range, which NaN never is.</summary>
    public static double Within(
        double value,
        double least,
        double most,
        [CallerArgumentExpression(nameof(value))] string? name = null
    ) =>
        value >= least && value <= most
            ? value
            : throw new ArgumentOutOfRangeException(name, value, FormattableString.Invariant($"Must be from {least} to {most}."));
}
