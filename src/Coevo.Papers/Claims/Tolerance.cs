using Coevo.Analysis;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Papers;

/// <summary>The values that agree with a claim.</summary>
/// <param name="Text">It says so in a few words.</param>
/// <param name="Accepted">Gives the values that agree, from the published value and our standard error.</param>
internal sealed record Tolerance(string Text, Func<double, double, Interval> Accepted)
{
    /// <summary>A value differs if it lies beyond the tolerance by more than this many of our standard errors.</summary>
    public double Margin { get; private init; } = 2;

    /// <summary>Whether nothing can be said without our error.</summary>
    public bool NeedsError { get; private init; }

    /// <summary>The error that the paper prints, if it does.</summary>
    public double? PublishedError { get; private init; }

    /// <summary>No difference from the published value beyond three of our standard errors.</summary>
    public static Tolerance ThreeErrors { get; } =
        new("3 standard errors", (value, error) => Around(value, 3 * error)) { NeedsError = true };

    /// <summary>Above the published value by three standard errors. It differs only if it is below by two.</summary>
    public static Tolerance ClearlyAbove { get; } =
        new("above, by 3 standard errors", (value, error) => Over(value + 3 * error)) { NeedsError = true, Margin = 5 };

    public static Tolerance ClearlyBelow { get; } =
        new("below, by 3 standard errors", (value, error) => Under(value - 3 * error)) { NeedsError = true, Margin = 5 };

    public static Tolerance Above { get; } = new("above", (value, _) => Over(value));

    public static Tolerance Below { get; } = new("below", (value, _) => Under(value));

    public static Tolerance AtLeast { get; } = new("at least", (value, _) => new(value, double.PositiveInfinity));

    public static Tolerance Within(double distance) =>
        new(Invariant($"± {distance:0.######}"), (value, _) => Around(value, distance));

    public static Tolerance Percent(int percent) =>
        new(Invariant($"{percent}%"), (value, _) => Around(value, Math.Abs(value) * percent / 100));

    public static Tolerance Factor(double factor) =>
        new(Invariant($"factor {factor}"), (value, _) => new(value / factor, value * factor));

    public static Tolerance Between(double least, double most) =>
        new($"{Number(least, 3)} to {Number(most, 3)}", (_, _) => new(least, most));

    /// <summary>Three times the combined error, where the paper prints one.</summary>
    public static Tolerance Printed(double published) =>
        new("3 combined standard errors", (value, error) => Around(value, 3 * double.Hypot(published, error)))
        {
            NeedsError = true,
            Margin = 0,
            PublishedError = published,
        };

    private static Interval Around(double value, double distance) => new(value - distance, value + distance);

    private static Interval Over(double bound) => new(Math.BitIncrement(bound), double.PositiveInfinity);

    private static Interval Under(double bound) => new(double.NegativeInfinity, Math.BitDecrement(bound));
}
