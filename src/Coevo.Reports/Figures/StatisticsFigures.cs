using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.LawCurves;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

/// <summary>The distributions and spectra of a group of runs.</summary>
internal static class StatisticsFigures
{
    public static readonly Axis Share = new("share per possible value", "density", IsLog: true);
    public static readonly Axis Frequency = new("frequency (per generation)", "frequency", IsLog: true);
    public static readonly Axis Power = new("power spectral density", "power", IsLog: true);

    public static Figure[] Create(GroupResult group) =>
        [
            Lifetimes(group),
            Spectrum(group, Diversity),
            Abundances(group),
            .. Details(group).Select(figure => figure with { IsDetail = true }),
        ];

    private static Figure[] Details(GroupResult group) =>
        [
            .. group.Get<QuietPeriods>().Laws.Count > 0 ? (Figure[])[Periods(group), EntropyRates(group)] : [],
            Spectrum(group, Population),
            ExtinctionSpectra(group),
            ExtinctionSizes(group),
            .. group.Averages.ContainsKey(HammingMean) ? (Figure[])[Hamming(group)] : [],
            Windows(group),
        ];

    public static Figure Lifetimes(GroupResult group)
    {
        OrderedDictionary<string, DurationLaw> laws = group.Get<Lifetimes>().Laws;
        return new(
            "lifetimes",
            "Lifetimes of species",
            $"Every species counts, however rare, from its arrival to its extinction. {Describe(laws[All].Slope, "generations")}",
            new Axis("lifetime (generations)", "lifetime", IsLog: true),
            Share,
            [.. laws.Select(law => OfClass(law.Key, law.Value.Octaves)), .. Slope(laws[All].Octaves, laws[All].Slope)]
        );
    }

    public static Figure Periods(GroupResult group)
    {
        DurationLaw quiet = group.Get<QuietPeriods>().Laws[QuietPeriods.Quiet];
        return new(
            "periods",
            "Quiet and active periods",
            Invariant($"A period is an unbroken stretch with |dS/dt| below or above {group.Conventions.Cutoff}. ")
                + Describe(quiet.Slope, "generations"),
            new Axis("duration (generations)", "duration", IsLog: true),
            Share,
            [
                Points("quiet", Colour.Blue, quiet.Octaves),
                Points("active", Colour.Vermillion, group.Get<QuietPeriods>().Laws[QuietPeriods.Active].Octaves),
                .. Slope(quiet.Octaves, quiet.Slope),
            ]
        );
    }

    public static Figure EntropyRates(GroupResult group)
    {
        double[] densities =
        [
            .. group.Get<QuietPeriods>().EntropyRates.Select(bin => bin.Mean).Where(density => density > 0).DefaultIfEmpty(1),
        ];
        Curve Cutoff(string label, double at) =>
            Curve.Through(label, Mark.Dashes, Colour.Ink, [(at, densities.Min()), (at, densities.Max())]);
        return new(
            "entropy_rates",
            "Rate of change of the entropy",
            "S is the logarithm of the diversity. A sample counts as quiet if it lies between the two cutoffs.",
            new Axis("dS/dt over 16 generations (per generation)", "rate"),
            new Axis("probability density", "density", IsLog: true),
            [
                Points("samples", Colour.Blue, group.Get<QuietPeriods>().EntropyRates),
                Cutoff("cutoff", group.Conventions.Cutoff),
                Cutoff("", -group.Conventions.Cutoff),
            ]
        );
    }

    public static Figure Spectrum(GroupResult group, string quantity)
    {
        OrderedDictionary<string, SpectralLaw> laws = group.Get<SeriesSpectra>().Laws;
        return new(
            $"{quantity}_spectrum",
            $"Spectrum of the {quantity}",
            "The power is averaged in octaves. An exponent of 1 is 1/f noise. "
                + Describe(laws[quantity].Slope, "per generation"),
            Frequency,
            Power,
            [
                .. group.Spec.Pool.Classes.Select(species => OfClass(species, laws[Within(species, quantity)].Octaves)),
                .. Slope(laws[quantity].Octaves, laws[quantity].Slope),
            ]
        );
    }

    private static Curve OfClass(string species, Bin[] bins) => Points(Readable.Name(species), LawCurves.OfClass(species), bins);

    public static Figure ExtinctionSpectra(GroupResult group) =>
        new(
            "extinction_spectra",
            "Spectra of extinctions",
            "Extinctions are summed in each sample. The steady loss of mutants adds white noise, "
                + "which flattens the spectrum at high frequencies.",
            Frequency,
            Power,
            [
                Points("extinction size", Colour.Blue, group.Get<SeriesSpectra>().Laws[ExtinctionSize].Octaves),
                Points("species lost", Colour.Vermillion, group.Get<SeriesSpectra>().Laws[Extinctions].Octaves),
            ]
        );

    private static Figure ExtinctionSizes(GroupResult group) =>
        new(
            "extinction_sizes",
            "Sizes of extinctions",
            TimeFigures.ExtinctionCaption,
            new Axis("extinction size (individuals)", "size", IsLog: true),
            Share,
            [
                Points("sum over a sample", Colour.Blue, group.Get<ExtinctionSizes>().Octaves[ExtinctionSize]),
                Points("its largest generation", Colour.Vermillion, group.Get<ExtinctionSizes>().Octaves[LargestExtinctionSize]),
            ]
        );

    public static Figure Abundances(GroupResult group)
    {
        Bin[] core = [.. group.Get<Abundances>().Octaves[Studies.Abundances.Core].SkipWhile(bin => bin.Count == 0)];
        return new(
            "abundances",
            "Abundances of species",
            Show.Sentences(
                "These are means over the snapshots.",
                core is [] ? null : "The core leaves out passing mutants.",
                group.Get<Abundances>().Fit is null ? null : "The fit is Eq. 14 of Rikvold and Sevim (2007)."
            ),
            new Axis("population of a species", "population", IsLog: true),
            new Axis("species per octave", "species"),
            [
                PerOctave("all species", Colour.Blue, group.Get<Abundances>().Octaves[All]),
                PerOctave("core", Colour.Vermillion, core),
                .. group.Get<Abundances>().Fit is { } fit
                    ? (Curve[])[Fitted("fit", core, bin => fit.Predict(bin) * Width(bin))]
                    : [],
            ]
        );
    }

    private static Figure Hamming(GroupResult group) =>
        new(
            "hamming",
            "Hamming distances",
            "The distance counts the genes in which an individual differs from one of another species of its community.",
            new Axis("Hamming distance", "distance"),
            new Axis("share of pairs", "share"),
            [Points("pairs", Colour.Blue, group.Get<GenomeDistances>().Shares)]
        );

    private static Figure Windows(GroupResult group) =>
        new(
            "windows",
            "Stationarity",
            $"Each mean over {Wording.Count(group.Measured.Window, "generation")} is divided by the mean of the whole run.",
            new Axis("generation", "generation"),
            new Axis("mean of a window / overall mean", "ratio"),
            [
                .. ((string[])[Richness, Diversity, Population, HammingMean])
                    .Zip([Colour.Blue, Colour.Vermillion, Colour.Green, Colour.Purple])
                    .Where(curve => group.Averages.GetValueOrDefault(curve.First)?.Mean is { Value: > 0 })
                    .Select(curve => InWindows(group, curve.First, curve.Second, group.Averages[curve.First].Mean!.Value)),
            ]
        )
        {
            Events = EventSummary.Marks(
                group.Spec,
                new(
                    group.Measured.Origin,
                    group.Measured.Origin + group.Measured.Window * group.Averages[Population].Windows.Length
                )
            ),
        };

    /// <summary>The means of a quantity in the windows, in units of <paramref name="unit"/>.</summary>
    public static Curve InWindows(GroupResult group, string quantity, Colour colour, double unit)
    {
        MeanEstimate mean = group.Averages[quantity];
        double MiddleOf(int window) => group.Measured.Origin + (window + 0.5) * group.Measured.Window;
        IEnumerable<(double, Estimate?)> points = mean.Windows.Select((inWindow, i) => (MiddleOf(i), inWindow));
        return Curve.Through(Readable.Name(quantity), mean.Windows.Length > 1 ? Mark.Line : Mark.Points, colour, points).In(unit);
    }
}
