using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the requests to analyze, report and export share. An absent setting keeps the choice of the papers.</summary>
public abstract record AnalysisRequest<TResult> : FolderRequest<TResult>, ILastingOption
    where TResult : Result
{
    private protected AnalysisRequest(string folder)
        : base(folder) { }

    /// <summary>Call a sample quiet if |dS/dt| is below this. Each model has its own default.</summary>
    [Real("Y", 1e-9, 1)]
    public SettingValue? Cutoff { get; init; }

    /// <summary>Fit the lifetimes in this range of generations. Either end may be left open.</summary>
    [Range]
    public SettingValue? LifetimeRange { get; init; }

    /// <summary>Fit the quiet periods in this range of generations.</summary>
    [Range]
    public SettingValue? QuietRange { get; init; }

    /// <summary>Fit the spectra in this range of frequencies, which are per generation.</summary>
    [Range]
    public SettingValue? SpectrumRange { get; init; }

    /// <summary>
    /// Take means in windows of this many generations. The default is the largest power of two that gives 64 windows.
    /// </summary>
    [Count("N", 1)]
    public SettingValue? Window { get; init; }

    /// <summary>
    /// List the quiet periods of at least this many generations. The default is 20000, or 1000 if generations overlap.
    /// </summary>
    [Count("N", 1)]
    public SettingValue? LongQuiet { get; init; }

    /// <summary>Count species above this population for recurrence. The default is 1000, or 100 if generations overlap.</summary>
    [Count("N", 0, Limits.Population)]
    public SettingValue? Abundant { get; init; }

    /// <summary>
    /// Let the phase of high diversity begin here. The default is 30 in adaptive-foraging, and other models have none.
    /// </summary>
    [Real("D", 1, Limits.Richness)]
    public SettingValue? DiverseAbove { get; init; }

    /// <summary>Measure only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity.</summary>
    [Option("NAME")]
    public SettingValue? Phase { get; init; }

    /// <summary>Fit the ageing in this range of generations. The default starts at 128, or later for the quakes.</summary>
    [Range]
    public SettingValue? AgeingRange { get; init; }

    /// <inheritdoc/>
    public SettingValue Lasting { get; init; } = Spell.UsualLasting;

    internal Conventions ConventionsOf(RunSpec spec)
    {
        var papers = Conventions.OfPapers(spec);
        return new(
            Cutoff?.Real ?? papers.Cutoff,
            LifetimeRange?.Range ?? papers.LifetimeRange,
            QuietRange?.Range ?? papers.QuietRange,
            SpectrumRange?.Range ?? papers.SpectrumRange
        )
        {
            Window = Window?.Whole,
            LongQuiet = LongQuiet?.Whole ?? papers.LongQuiet,
            Abundant = Abundant?.Whole ?? papers.Abundant,
            DiverseAbove = DiverseAbove?.Real ?? papers.DiverseAbove,
            Phase = Phase?.Setting,
            Lasting = Lasting.Whole,
            AgeingRange = AgeingRange?.Range,
        };
    }

    internal ResponseResult[] MeasureResponses(IReadOnlyList<ParameterSet> sets, CallOptions options) =>
        ResponseResult.MeasureAll(sets, Where.Settings, options.Stop);

    /// <summary>Refuses the options that only an analysis uses.</summary>
    private protected void RefuseChoices(string when) =>
        RefuseIdle(
            when,
            RequestOption
                .AllIn(typeof(AnalysisRequest<TResult>))
                .Where(option => option.Type == typeof(SettingValue))
                .Select(option => option.Property.Name)
                .Where(name => name != nameof(Lasting) || Lasting.Whole != Spell.UsualLasting)
        );
}
