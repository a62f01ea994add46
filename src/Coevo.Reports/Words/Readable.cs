using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>Numbers and names for people to read.</summary>
internal static class Readable
{
    public const string TooLittle = "not enough data";

    private static readonly Dictionary<string, string> Names = new()
    {
        [Quantities.Population] = "individuals",
        [Quantities.Extinctions] = "extinctions per sample",
        [Quantities.ExtinctionSize] = "extinction size per sample",
        [Quantities.LargestExtinctionSize] = "largest in one generation",
        [Quantities.RichnessAboveOne] = "species of two or more",
        [Quantities.HammingMean] = "Hamming distance",
        [Quantities.HammingSpread] = "its spread",
        [Quantities.Theta] = "interaction strength Θ",
        [Quantities.ResourceCoupling] = "resource coupling ℰ",
        [Quantities.CommunityFitness] = "community fitness Φ",
        [Quantities.BetweenDiversity] = "between-patch diversity",
        [Quantities.AreaExponent] = "species-area exponent",
        ["cost"] = "cost b",
        ["coupling"] = "coupling η",
        ["self_interaction"] = "self-interaction",
        [Quantities.FixedPointTotal] = "individuals",
        ["stable_fraction"] = "share that is stable",
        ["invading_fraction"] = "share of invaders",
        ["nearest_invading_fraction"] = "the same among nearest neighbours",
        ["common_ancestor_age"] = "age of the common ancestor",
        ["colless"] = "Colless index",
        ["link_strength"] = "link strength",
        ["trophic_species"] = "number of species",
        ["linkage_density"] = "links per species",
        ["mean_level_above_resource"] = "mean trophic level",
        ["basal"] = "share of basal species",
        ["top"] = "share of top species",
        ["omnivory"] = "share of omnivores",
        ["degree_correlation"] = "correlation of prey and predators",
        [Quantities.All] = "all species",
        [Quantities.Producer] = "producers",
        [Quantities.Consumer] = "consumers",
    };

    public static string Name(string quantity) => Names.GetValueOrDefault(quantity) ?? quantity.Replace('_', ' ');

    /// <summary>A user's words for a figure. The drawing library would take braces for its own markup.</summary>
    public static string Plain(string text) => Wording.OneLine(text, 30).Replace('{', '(').Replace('}', ')');

    /// <summary>The error to two digits, and the value to the same place.</summary>
    public static string WithError(Estimate? estimate)
    {
        if (estimate is not { Error: > 0 and double error, Value: double value } || error < 1e-9 * Math.Abs(value))
        {
            return estimate is null ? TooLittle : Number(estimate.Value, 4);
        }

        int place = (int)Math.Floor(Math.Log10(error)) - 1;
        int power = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(value), error)));
        return power is > 8 or < -5
            ? $"({WithError(new Estimate(value / Math.Pow(10, power), error / Math.Pow(10, power)))})e{power}"
            : $"{Rounded(value, place)} ± {Rounded(error, place)}";
    }

    public static string Number(double value, int digits)
    {
        if (value == 0)
        {
            return "0";
        }

        if (Math.Abs(value) is >= 1e9 or < 1e-3)
        {
            return value.ToString($"0.{new string('#', digits - 1)}e0", null);
        }

        return double.IsInteger(value)
            ? Rounded(value, 0)
            : Rounded(value, Math.Min(0, (int)Math.Floor(Math.Log10(Math.Abs(value))) - digits + 1));
    }

    public static string Range(Interval range) => $"{Number(range.From, 2)} to {Number(range.To, 2)}";

    /// <summary>A label of a linear axis: 2.5M on one that reaches millions.</summary>
    public static string Tick(double value, Interval limits) =>
        Math.Abs(value) < 1e-9 * (limits.To - limits.From)
            ? "0"
            : (
                Math.Max(-limits.From, limits.To) switch
                {
                    >= 1e12 or < 1e-4 => Invariant($"{value:0.###e0}"),
                    >= 1e9 => Invariant($"{value / 1e9:G7}G"),
                    >= 1e6 => Invariant($"{value / 1e6:G7}M"),
                    >= 1e5 => Invariant($"{value / 1e3:G7}k"),
                    _ => Invariant($"{value:#,0.########}"),
                }
            ).Replace('-', '−');

    private static string Rounded(double value, int place)
    {
        double unit = Math.Pow(10, place);
        return (Math.Round(value / unit) * unit + 0.0).ToString($"N{Math.Max(0, -place)}", null);
    }
}
