using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>All that an indicator may know of a window. None of it is later than the sample that ends the window.</summary>
/// <param name="Generation">That of this sample.</param>
/// <param name="Population">The samples of the total population within the window.</param>
/// <param name="Core">What the theory says of the core of the last snapshot.</param>
/// <param name="MutantGrowth">The highest multiplication rate among its other species.</param>
internal sealed record PastWindow(long Generation, Fluctuations Population, CoreOutlook Core, double? MutantGrowth);

/// <summary>A number that may warn of a quake by being high.</summary>
/// <param name="Name">The name that it has in JSON and in tables.</param>
/// <param name="Meaning">What it measures, for a reader of the result.</param>
/// <param name="ValueIn">It gives null where it does not exist.</param>
internal sealed record Indicator(string Name, string Meaning, Func<PastWindow, double?> ValueIn)
{
    public const string Radius = "spectral_radius";
    public const string Hazard = "invasion_hazard";

    public static Indicator[] All { get; } =
    [
        new("variance", "how widely the population fluctuates", window => window.Population.Variance),
        new("autocorrelation", "how slowly the population fluctuates", window => window.Population.Autocorrelation),
        new(Radius, "how slowly the core would return after a push", window => window.Core.SpectralRadius),
        new("mutant_growth", "how fast the best species outside the core multiplies", window => window.MutantGrowth),
        new(Hazard, "how often a mutant of the core would found a lasting line", window => window.Core.InvasionHazard),
    ];
}
