using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The choices behind the statistics of one parameter set. Ranges are in generations, or in their inverse.</summary>
/// <param name="Cutoff">A sample is quiet if |dS/dt| is below this.</param>
/// <param name="LifetimeRange">The range of the fit to the lifetimes of species.</param>
/// <param name="QuietRange">The range of the fit to the quiet periods.</param>
/// <param name="SpectrumRange">The range of the fits to the spectra.</param>
internal sealed record Conventions(double Cutoff, Interval LifetimeRange, Interval QuietRange, Interval SpectrumRange)
{
    private static readonly Interval Durations = new(10, 1e6);

    /// <summary>Rikvold and Zia (2003).</summary>
    public static Conventions ModelA { get; } = new(0.015, Durations, new(200, 1e6), new(1e-6, 1e-2));

    /// <summary>Rikvold and Sevim (2007).</summary>
    public static Conventions ModelB { get; } = new(0.010, Durations, Durations, Interval.Everything);

    /// <summary>Rikvold (2009).</summary>
    public static Conventions Of2009 { get; } = ModelB with { Cutoff = 0.016 };

    /// <summary>The shortest quiet period of the catalogue, as in Table I of Rikvold and Zia (2003).</summary>
    public long LongQuiet { get; init; } = 20_000;

    /// <summary>Species above this population count for recurrence, as in Rikvold (2009b).</summary>
    public long Abundant { get; init; } = 1000;

    /// <summary>The generations for which a community must be seen in order to count as lasting.</summary>
    public long Lasting { get; init; } = Spell.UsualLasting;

    /// <summary>The ages that enter the fits of ageing. When it is absent, the quakes choose their own start.</summary>
    public Interval? AgeingRange { get; init; }

    /// <summary>The generations between a window of a forecast and its quake. The window is four times as long.</summary>
    public long Lead { get; init; } = 64;

    /// <summary>The diversity that divides the low phase from the high one, in a model that has both.</summary>
    public double? DiverseAbove { get; init; }

    /// <summary>The generations of a window of the test for stationarity. It follows from the runs' length when absent.</summary>
    public long? Window { get; init; }

    /// <summary>Confines the analysis to the longest spell of this phase in each run.</summary>
    public Setting? Phase { get; init; }

    /// <summary>Those of the papers on the spec's model. A user's model has those of its basis.</summary>
    public static Conventions OfPapers(RunSpec spec) =>
        spec.Definition.Basis.Name switch
        {
            // None of the five papers studies these. They have the cutoff of Model A, and thresholds that suit their short runs.
            var name when spec.Definition.HasOffspring || name is "tangled-nature" or "gaia" => ModelB with
            {
                Cutoff = ModelA.Cutoff,
                LongQuiet = 1000,
                Abundant = 100,
                Lead = 16,
            },
            "mutualistic" => ModelA,
            "functional-response" => Of2009,

            // The threshold lies midway, by ratio, between the diversities of 10 and 100 that the papers report.
            "adaptive-foraging" => Of2009 with { DiverseAbove = 30 },
            _ => ModelB,
        };
}
