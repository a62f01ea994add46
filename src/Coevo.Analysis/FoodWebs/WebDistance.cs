namespace Coevo.Analysis;

/// <summary>
/// How unlike two food webs are: the mean of the differences in eight measures, each scaled to lie between 0 and 1. The scales
/// are fixed, so a distance does not depend on which other webs are compared.
/// </summary>
internal static class WebDistance
{
    /// <summary>Each measure with what its difference is divided by. Sizes differ by a ratio, and shares by an amount.</summary>
    private static readonly (string Name, Func<double, double, double> Scale)[] Measures =
    [
        ("trophic_species", (one, other) => one + other),
        ("linkage_density", (one, other) => one + other),
        ("mean_level_above_resource", (one, other) => one + other),
        ("mean_chain_length", (one, other) => one + other),
        ("basal", (_, _) => 1),
        ("top", (_, _) => 1),
        ("omnivory", (_, _) => 1),
        ("degree_correlation", (_, _) => 2),
    ];

    public static IEnumerable<string> Names => Measures.Select(measure => measure.Name);

    /// <summary>The error adds up those of the evolved measures, which bounds it however they are correlated.</summary>
    public static Estimate Between(IReadOnlyDictionary<string, Estimate?> evolved, IReadOnlyDictionary<string, Estimate?> real)
    {
        Estimate[] differences = [.. Differences(evolved, real).Values];
        bool hasError = evolved.Values.Any(value => value?.Error is not null);
        return new Estimate(differences.Average(one => one.Value), hasError ? differences.Average(one => one.Error ?? 0) : null);
    }

    /// <summary>
    /// A measure that the real web lacks is left out, and one that only the evolved web lacks counts as the largest difference.
    /// </summary>
    public static OrderedDictionary<string, Estimate> Differences(
        IReadOnlyDictionary<string, Estimate?> evolved,
        IReadOnlyDictionary<string, Estimate?> real
    )
    {
        OrderedDictionary<string, Estimate> differences = [];
        foreach ((string name, Func<double, double, double> scaleOf) in Measures)
        {
            if (real[name] is not { } wanted)
            {
                continue;
            }

            if (evolved[name] is not { } found)
            {
                differences[name] = new Estimate(1, 0);
                continue;
            }

            double Difference(double value) =>
                value == wanted.Value ? 0 : (value - wanted.Value) / scaleOf(value, wanted.Value);
            double? error = found.Error is { } step ? Math.Abs(Difference(found.Value + step) - Difference(found.Value)) : null;
            differences[name] = new Estimate(Math.Abs(Difference(found.Value)), error);
        }

        return differences;
    }
}
