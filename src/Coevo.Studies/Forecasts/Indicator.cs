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
/// <param name="ValueIn">It gives null where it does not exist.</param>
internal sealed record Indicator(string Name, Func<PastWindow, double?> ValueIn)
{
    public const string Radius = "spectral_radius";
    public const string Hazard = "invasion_hazard";

    public static Indicator[] All { get; } =
    [
        new("variance", window => window.Population.Variance),
        new("autocorrelation", window => window.Population.Autocorrelation),
        new(Radius, window => window.Core.SpectralRadius),
        new("mutant_growth", window => window.MutantGrowth),
        new(Hazard, window => window.Core.InvasionHazard),
    ];
}
