using System.Numerics;
using static Coevo.Runs.Quantities;

namespace Coevo.Runs;

/// <summary>The mean of a quantity, its change over the run, and its mean in each window.</summary>
internal sealed record TimeCourse(Estimate? Mean, Estimate? Trend, Estimate?[] Windows)
{
    /// <summary>Whether the change is more than three errors; null if that cannot be told.</summary>
    public bool? Drifts => Trend is { Error: { } error } ? Math.Abs(Trend.Value) > 3 * error : null;
}

/// <summary>The statistics of the runs of one parameter set. Errors are over runs, or for one run over its long blocks.</summary>
internal sealed class GroupAnalysis
{
    public const string Quiet = "quiet";
    public const string Active = "active";

    private const int MostWindows = 100_000;

    public GroupAnalysis(RunGroup group, AnalysisOptions options, bool withTimeline = false)
    {
        (Group, Conventions) = (group, options.Over(group.Spec.Definition.Conventions));
        Phases = new Phases(Spec, Conventions.DiverseAbove);
        Phase = options.Phase is null ? null : Phases.Named(options.Phase);
        Stretch[] stretches = [.. group.Runs.InOrder(run => Stretch.Choose(run.Run, Phases, Phase))];
        long longest = stretches.Max(stretch => stretch.Length);
        Origin = stretches.All(stretch => stretch.Origin == stretches[0].Origin) ? stretches[0].Origin : 0;
        Window = options.Window ?? Math.Max(1L << BitOperations.Log2((ulong)longest / 64), Spec.Get(SpecKeys.SnapshotEvery));
        if (longest / Window > MostWindows)
        {
            throw BadInputException.At(
                "--window",
                Invariant($"this gives {longest / Window:N0} windows, and the limit is {MostWindows:N0}")
            );
        }

        Timeline = withTimeline && (Phase is null || longest > 0) ? new Timeline(group.Runs[0].Run, Spec, stretches[0]) : null;
        Runs =
        [
            .. group
                .Runs.Zip(stretches)
                .InOrder(
                    one => new RunDigest(
                        new RunMeasures(one.First.Run, one.First.Spec, one.Second, Conventions.Cutoff, Window, Timeline),
                        Conventions.LongQuiet,
                        isAlone: stretches.Length == 1
                    ),
                    itemsPerCore: 16
                ),
        ];
        PhaseStatistics = Phase is null ? [.. Phases.Names.Select(name => Coevo.Runs.PhaseStatistics.OverRuns(name, Runs))] : [];
        Courses = Each(run => run.Courses, (_, runs) => CourseOf(runs));
        Spectra = Each(run => run.Spectra, (_, runs) => SpectralLaw.Fit(SpectralOctave.OverRuns(runs), Conventions.SpectrumRange));

        // A run can hold only a few durations that are nearly as long as itself, and cuts many of them short.
        DurationLaw LawOf(Durations[] runs, Interval range) =>
            DurationLaw.Fit(Durations.OverRuns(runs), range with { To = Math.Min(range.To, longest / 16.0) });
        Lifetimes = Each(run => run.Lifetimes, (_, runs) => LawOf(runs, Conventions.LifetimeRange));
        Periods = Each(run => run.Periods, (name, runs) => LawOf(runs, name == Quiet ? Conventions.QuietRange : default));

        EntropyRates = SeriesMeasures.DensityOf(Pool(run => run.EntropyRates));
        ExtinctionSizes = Each(run => run.ExtinctionSizes, (_, runs) => Histogram.OverRuns(runs).Octaves());
        Abundances = Each(run => run.Abundances, (_, runs) => Histogram.OverRuns(runs).Octaves());
        AbundanceFit = AbundanceFit.Fit(Pool(run => run.CoreSums));
        Distances = [.. Pool(run => run.Distances).Densities(distance => distance)];
        SpeciesArea =
        [
            .. Runs[0]
                .SpeciesArea.Select(
                    (point, i) => point with { Richness = Estimate.OverRuns(Runs.Select(run => run.SpeciesArea[i].Richness)) }
                ),
        ];
    }

    public RunGroup Group { get; }

    public RunSpec Spec => Group.Spec;

    public Conventions Conventions { get; }

    public Phases Phases { get; }

    /// <summary>The phase to which the analysis is confined, if any.</summary>
    public string? Phase { get; }

    /// <summary>None if a phase was chosen.</summary>
    public PhaseStatistics[] PhaseStatistics { get; }

    /// <summary>Null if a phase was chosen, as what comes back is counted over whole runs.</summary>
    public GroupHistory? History => Phase is null ? field ??= new GroupHistory(Group, Conventions.Abundant) : null;

    public IEnumerable<CatalogueEntry> Catalogue => Runs.SelectMany(run => run.Catalogue);

    /// <summary>Over the communities of the catalogue.</summary>
    public Estimate? MeanInteraction => Estimate.MeanOf(Catalogue, entry => entry.Community.MeanInteraction);

    /// <summary>Of the only run, if it was asked for.</summary>
    public Timeline? Timeline { get; }

    /// <summary>The generation before the first window; 0 if the runs' spells start at different times.</summary>
    public long Origin { get; }

    /// <summary>In generations. A run of 2^25 has the papers' 2^19.</summary>
    public long Window { get; }

    public IReadOnlyList<RunDigest> Runs { get; }

    public OrderedDictionary<string, TimeCourse> Courses { get; }

    /// <summary>Of each column of the series.</summary>
    public OrderedDictionary<string, SpectralLaw> Spectra { get; }

    /// <summary>By class of species.</summary>
    public OrderedDictionary<string, DurationLaw> Lifetimes { get; }

    /// <summary>Quiet and active, of which only the quiet are fitted; none if the samples are spaced unsuitably.</summary>
    public OrderedDictionary<string, DurationLaw> Periods { get; }

    public Estimate? QuietExponent => Periods.GetValueOrDefault(Quiet)?.Slope?.Exponent;

    public Estimate? LifetimeExponent => Lifetimes[All].Slope?.Exponent;

    public Bin[] EntropyRates { get; }

    public OrderedDictionary<string, Bin[]> ExtinctionSizes { get; }

    public OrderedDictionary<string, Bin[]> Abundances { get; }

    public AbundanceFit? AbundanceFit { get; }

    public Bin[] Distances { get; }

    /// <summary>Empty without a grid.</summary>
    public AreaRichness[] SpeciesArea { get; }

    /// <summary>Every slope by its name, such as lifetime, quiet or diversity_spectrum.</summary>
    public IEnumerable<(string Name, OctaveSlope? Slope, Estimate? Likeliest)> Exponents =>
        [
            .. Lifetimes.Select(law => (Within(law.Key, "lifetime"), law.Value.Slope, law.Value.Likeliest)),
            (Quiet, Periods.GetValueOrDefault(Quiet)?.Slope, Periods.GetValueOrDefault(Quiet)?.Likeliest),
            .. Spectra.Select(law => ($"{law.Key}_spectrum", law.Value.Slope, (Estimate?)null)),
        ];

    /// <summary>The means and the exponents, by their names in JSON.</summary>
    public SweepPoint Point =>
        new(
            Group.Set.Labels,
            Group.Outcomes,
            new([
                .. Courses.Select(course => KeyValuePair.Create(FieldOf(course.Key), course.Value.Mean)),
                KeyValuePair.Create("spectrum_exponent", Spectra[Diversity].Slope?.Exponent),
                .. Exponents.Select(law => KeyValuePair.Create($"{law.Name}_exponent", law.Slope?.Exponent)),
            ])
        );

    /// <summary>Of each set in turn. None is kept once the caller has moved on.</summary>
    public static IEnumerable<GroupAnalysis> AnalyzeEach(IEnumerable<ParameterSet> sets, AnalysisOptions options) =>
        sets.InOrder(set => new GroupAnalysis(set.Open(), options), itemsPerCore: 2);

    private static TimeCourse CourseOf(RunTimeCourse[] runs) =>
        new(
            Estimate.OverRuns(runs.Select(run => run.Mean)),
            Estimate.OverRuns(runs.Select(run => run.Trend)),
            [
                .. Enumerable
                    .Range(0, runs.Max(run => run.Windows.Length))
                    .Select(window =>
                        Estimate.MeanOf([
                            .. runs.Where(run => window < run.Windows.Length)
                                .Select(run => run.Windows[window])
                                .Where(double.IsFinite),
                        ])
                    ),
            ]
        );

    /// <summary>Joins the runs, for each name that the first has.</summary>
    private OrderedDictionary<string, TResult> Each<T, TResult>(
        Func<RunDigest, OrderedDictionary<string, T>> part,
        Func<string, T[], TResult> join
    ) => new(part(Runs[0]).Keys.Select(name => KeyValuePair.Create(name, join(name, [.. Runs.Select(run => part(run)[name])]))));

    private Histogram Pool(Func<RunDigest, Histogram> histogram) => Histogram.OverRuns([.. Runs.Select(histogram)]);
}
