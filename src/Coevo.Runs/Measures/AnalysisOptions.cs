namespace Coevo.Runs;

/// <summary>The choices behind the statistics of one parameter set. Ranges are in generations, or in their inverse.</summary>
/// <param name="Cutoff">A sample is quiet if |dS/dt| is below this.</param>
/// <param name="LifetimeRange">Of the fit to the lifetimes of species.</param>
/// <param name="QuietRange">Of the fit to the quiet periods.</param>
/// <param name="SpectrumRange">Of the fits to the spectra.</param>
internal sealed record Conventions(double Cutoff, Interval LifetimeRange, Interval QuietRange, Interval SpectrumRange)
{
    private static readonly Interval Durations = new(10, 1e6);

    /// <summary>The shortest quiet period of the catalogue, as in Table I of Rikvold and Zia (2003).</summary>
    public long LongQuiet { get; init; } = 20_000;

    /// <summary>Species above this population count for recurrence, as in Rikvold (2009b).</summary>
    public long Abundant { get; init; } = 1000;

    /// <summary>The diversity that divides the low phase from the high one, in a model that has both.</summary>
    public double? DiverseAbove { get; init; }

    /// <summary>Rikvold and Zia (2003).</summary>
    public static Conventions ModelA { get; } = new(0.015, Durations, new(200, 1e6), new(1e-6, 1e-2));

    /// <summary>Rikvold and Sevim (2007).</summary>
    public static Conventions ModelB { get; } = new(0.010, Durations, Durations, Interval.Everything);

    /// <summary>Rikvold (2009).</summary>
    public static Conventions Of2009 { get; } = ModelB with { Cutoff = 0.016 };

    /// <summary>The threshold lies midway, by ratio, between the diversities of 10 and 100 that the papers report.</summary>
    public static Conventions OfForaging { get; } = Of2009 with { DiverseAbove = 30 };

    /// <summary>
    /// None of the five papers studies it. It has the cutoff of Model A, and thresholds that suit its short runs.
    /// </summary>
    public static Conventions OfTangledNature { get; } = ModelB with { Cutoff = ModelA.Cutoff, LongQuiet = 1000, Abundant = 100 };
}

/// <summary>What a user changes about an analysis. Null keeps the choice of the model's paper.</summary>
internal sealed record AnalysisOptions
{
    public double? Cutoff { get; init; }

    public Interval? LifetimeRange { get; init; }

    public Interval? QuietRange { get; init; }

    public Interval? SpectrumRange { get; init; }

    /// <summary>The generations of a window of the test for stationarity.</summary>
    public long? Window { get; init; }

    public long? LongQuiet { get; init; }

    public long? Abundant { get; init; }

    public double? DiverseAbove { get; init; }

    /// <summary>Confines the analysis to the longest spell of this phase in each run.</summary>
    public Setting? Phase { get; init; }

    /// <summary>Leaves out the parameter sets with other values.</summary>
    public IReadOnlyList<Setting> Where { get; init; } = [];

    public Conventions Over(Conventions papers) =>
        new(
            Cutoff ?? papers.Cutoff,
            LifetimeRange ?? papers.LifetimeRange,
            QuietRange ?? papers.QuietRange,
            SpectrumRange ?? papers.SpectrumRange
        )
        {
            LongQuiet = LongQuiet ?? papers.LongQuiet,
            Abundant = Abundant ?? papers.Abundant,
            DiverseAbove = DiverseAbove ?? papers.DiverseAbove,
        };
}
