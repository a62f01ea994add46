using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// What the requests to analyze, report and export share. A setting that is absent keeps the choice of the papers.
/// </summary>
public abstract record AnalysisRequest : Request
{
    private protected AnalysisRequest(string folder) => Folder = folder;

    /// <summary>A run folder, or a folder of runs.</summary>
    public string Folder { get => UserPath.Expand(field); init; }

    /// <summary>Only the runs of a sweep that have these values are taken. Each is KEY=VALUE.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>A sample is quiet if |dS/dt| is below this.</summary>
    public SettingValue? Cutoff { get; init; }

    /// <summary>The lifetimes to fit, as FROM..TO in generations.</summary>
    public SettingValue? LifetimeRange { get; init; }

    /// <summary>The quiet periods to fit, as FROM..TO in generations.</summary>
    public SettingValue? QuietRange { get; init; }

    /// <summary>The frequencies to fit, as FROM..TO per generation.</summary>
    public SettingValue? SpectrumRange { get; init; }

    /// <summary>The generations of a window of the means. It is about a 64th of the run when absent.</summary>
    public SettingValue? Window { get; init; }

    /// <summary>The shortest quiet period of the catalogue, in generations.</summary>
    public SettingValue? LongQuiet { get; init; }

    /// <summary>Species above this population count for recurrence.</summary>
    public SettingValue? Abundant { get; init; }

    /// <summary>The diversity at which the high phase begins.</summary>
    public SettingValue? DiverseAbove { get; init; }

    /// <summary>Confines the analysis to each run's longest spell of this phase.</summary>
    public SettingValue? Phase { get; init; }

    /// <summary>For quakes, the generations for which a community must be seen in order to count as lasting.</summary>
    public SettingValue? Lasting { get; init; }

    /// <summary>The ages that enter the fits of ageing, as FROM..TO in generations.</summary>
    public SettingValue? AgeingRange { get; init; }

    /// <summary>The settings that only an analysis uses.</summary>
    private protected (string Name, object? Value)[] Choices =>
        [
            ("cutoff", Cutoff),
            ("lifetime_range", LifetimeRange),
            ("quiet_range", QuietRange),
            ("spectrum_range", SpectrumRange),
            ("window", Window),
            ("long_quiet", LongQuiet),
            ("abundant", Abundant),
            ("diverse_above", DiverseAbove),
            ("phase", Phase),
            ("lasting", Lasting),
            ("ageing_range", AgeingRange),
        ];

    /// <summary>A wrong setting is refused before any run is read.</summary>
    internal IReadOnlyList<ParameterSet> FindSets()
    {
        _ = Over(Conventions.ModelB);
        return ParameterSet.In(Folder, Setting.ParseAll(Where, "where"));
    }

    internal Conventions ConventionsOf(RunSpec spec) => Over(Conventions.OfPapers(spec));

    internal Response[] MeasureResponses(IReadOnlyList<ParameterSet> sets, CallOptions options) =>
        Response.MeasureAll(sets, Setting.ParseAll(Where, "where"), options.Stop);

    private Conventions Over(Conventions papers) =>
        new(
            Cutoff?.AsReal("cutoff", "the cutoff", 1e-9, 1) ?? papers.Cutoff,
            LifetimeRange?.AsRange("lifetime_range") ?? papers.LifetimeRange,
            QuietRange?.AsRange("quiet_range") ?? papers.QuietRange,
            SpectrumRange?.AsRange("spectrum_range") ?? papers.SpectrumRange
        )
        {
            Window = Window?.AsCount("window", "the window", 1, SpecKeys.MostGenerations),
            LongQuiet = LongQuiet?.AsCount("long_quiet", "the length", 1, SpecKeys.MostGenerations) ?? papers.LongQuiet,
            Abundant = Abundant?.AsCount("abundant", "the population", 0, Limits.Population) ?? papers.Abundant,
            DiverseAbove = DiverseAbove?.AsReal("diverse_above", "the diversity", 1, Limits.Richness) ?? papers.DiverseAbove,
            Phase = Phase?.AsSetting("phase", "the phase"),
            Lasting = Quakes.LastingOf(Lasting),
            AgeingRange = AgeingRange?.AsRange("ageing_range"),
        };
}
