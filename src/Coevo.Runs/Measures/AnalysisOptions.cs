namespace Coevo.Runs;

/// <summary>The choices behind the statistics of one parameter set. Ranges are in generations, or in their inverse.</summary>
/// <param name="Cutoff">A sample is quiet if |dS/dt| is below this.</param>
/// <param name="LifetimeRange">Of the fit to the lifetimes of species.</param>
/// <param name="QuietRange">Of the fit to the quiet periods.</param>
/// <param name="SpectrumRange">Of the fits to the spectra.</param>
internal sealed record Conventions(double Cutoff, Interval LifetimeRange, Interval QuietRange, Interval SpectrumRange)
{
    private static readonly Interval Durations = new(10, 1e6);

    /// <summary>Rikvold and Zia (2003).</summary>
    public static Conventions ModelA { get; } = new(0.015, Durations, new(200, 1e6), new(1e-6, 1e-2));

    /// <summary>Rikvold and Sevim (2007).</summary>
    public static Conventions ModelB { get; } = new(0.010, Durations, Durations, Interval.Everything);

    /// <summary>Rikvold (2009).</summary>
    public static Conventions Of2009 { get; } = ModelB with { Cutoff = 0.016 };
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

    public Conventions Over(Conventions papers) =>
        new(
            Cutoff ?? papers.Cutoff,
            LifetimeRange ?? papers.LifetimeRange,
            QuietRange ?? papers.QuietRange,
            SpectrumRange ?? papers.SpectrumRange
        );
}
