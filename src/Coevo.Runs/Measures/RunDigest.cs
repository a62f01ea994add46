namespace Coevo.Runs;

/// <summary>The mean of a quantity in one run, its change, and its mean in each window, which is NaN without a sample.</summary>
internal sealed record RunTimeCourse(Estimate? Mean, Estimate? Trend, double[] Windows);

/// <summary>
/// What a group needs of one run. Among several, a run keeps neither its blocks nor its lists of periods, so that thousands fit
/// in memory.
/// </summary>
internal sealed class RunDigest
{
    private readonly Lazy<CatalogueEntry[]> catalogue;

    public RunDigest(RunMeasures measures, long longQuiet, bool isAlone)
    {
        (SeriesMeasures series, SnapshotMeasures snapshots) = (measures.Series, measures.Snapshots);
        Histogram Kept(Histogram histogram) => isAlone ? histogram : histogram.Joined();
        Durations KeptDurations(Durations durations) => isAlone ? durations : durations.Joined();

        (Run, Stretch, Whole, Spectra) = (measures.Run, measures.Stretch, isAlone ? measures : null, series.Spectra);
        Courses = Map(series.Averages.Concat(measures.Space.Averages).Concat(snapshots.Averages), average => new RunTimeCourse(
            average.Mean,
            average.Trend,
            [.. Enumerable.Range(0, average.WindowCount).Select(i => average.MeanIn(i) ?? double.NaN)]
        ));
        SpeciesArea = measures.Space.Curve;
        Lifetimes = Map(measures.Lifetimes, KeptDurations);
        Periods = series.Periods is { } splitter
            ? new()
            {
                [GroupAnalysis.Quiet] = KeptDurations(splitter.DurationsOf(quiet: true)),
                [GroupAnalysis.Active] = KeptDurations(splitter.DurationsOf(quiet: false)),
            }
            : [];
        long[] quiet = [.. (series.Periods?.Periods ?? []).Where(period => period.IsQuiet).Select(period => period.Duration)];
        (QuietPeriods, LongestQuiet) = (quiet.Length, quiet.DefaultIfEmpty().Max());
        (EntropyRates, CoreSums, Distances) = (Kept(series.EntropyRates), Kept(snapshots.CoreSums), Kept(snapshots.Distances));
        (ExtinctionSizes, Abundances) = (Map(series.ExtinctionSizes, Kept), Map(snapshots.Abundances, Kept));
        PhaseMeans = Map(series.ByPhase, averages => averages.Means);
        catalogue = isAlone ? Later(measures, longQuiet) : new(Runs.Catalogue.List(measures, longQuiet));
    }

    public StoredRun Run { get; }

    public Stretch Stretch { get; }

    /// <summary>Only of a run that is alone.</summary>
    public RunMeasures? Whole { get; }

    public OrderedDictionary<string, RunTimeCourse> Courses { get; }

    public OrderedDictionary<string, SpectralOctave[]> Spectra { get; }

    public OrderedDictionary<string, Durations> Lifetimes { get; }

    public OrderedDictionary<string, Durations> Periods { get; }

    public AreaRichness[] SpeciesArea { get; }

    public int QuietPeriods { get; }

    public long LongestQuiet { get; }

    public Histogram EntropyRates { get; }

    public Histogram CoreSums { get; }

    public Histogram Distances { get; }

    public OrderedDictionary<string, Histogram> ExtinctionSizes { get; }

    public OrderedDictionary<string, Histogram> Abundances { get; }

    /// <summary>By quantity, and then by phase.</summary>
    public OrderedDictionary<string, Dictionary<string, Estimate?>> PhaseMeans { get; }

    public CatalogueEntry[] Catalogue => catalogue.Value;

    private static Lazy<CatalogueEntry[]> Later(RunMeasures measures, long longQuiet) =>
        new(() => Runs.Catalogue.List(measures, longQuiet));

    private static OrderedDictionary<string, TResult> Map<T, TResult>(
        IEnumerable<KeyValuePair<string, T>> items,
        Func<T, TResult> convert
    ) => new(items.Select(item => KeyValuePair.Create(item.Key, convert(item.Value))));
}
