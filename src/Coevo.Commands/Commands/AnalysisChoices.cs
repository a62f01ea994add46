namespace Coevo.Commands;

/// <summary>The options with which analyze, report and export depart from the choices of the papers.</summary>
internal sealed class AnalysisChoices
{
    private readonly Option<string> cutoff = Shared.Value(
        "--cutoff",
        "Y",
        "A sample is quiet if |dS/dt| is below this; the paper's when absent"
    );
    private readonly Option<string> lifetimes = Shared.Value(
        "--lifetime-range",
        "FROM..TO",
        "The lifetimes to fit, in generations"
    );
    private readonly Option<string> quiet = Shared.Value("--quiet-range", "FROM..TO", "The quiet periods to fit, in generations");
    private readonly Option<string> spectra = Shared.Value(
        "--spectrum-range",
        "FROM..TO",
        "The frequencies to fit, per generation"
    );
    private readonly Option<string> window = Shared.Value(
        "--window",
        "N",
        "The generations of a window of the means; about a 64th of the run when absent"
    );
    private readonly Option<string> longQuiet = Shared.Value(
        "--long-quiet",
        "N",
        "The shortest quiet period of the catalogue; 20000 generations when absent"
    );
    private readonly Option<string> abundant = Shared.Value(
        "--abundant",
        "N",
        "Species above this population count for recurrence; 1000 when absent"
    );
    private readonly Option<string> diverse = Shared.Value(
        "--diverse-above",
        "D",
        "The diversity at which the high phase begins; 30 in adaptive-foraging when absent"
    );
    private readonly Option<string> phase = Shared.Value(
        "--phase",
        "NAME",
        "Only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity"
    );

    public Option<string[]> Where { get; } = Shared.Where();

    public Option[] Options => [Where, cutoff, lifetimes, quiet, spectra, window, longQuiet, abundant, diverse, phase];

    public AnalysisOptions Read(ParseResult parsed) =>
        new()
        {
            Cutoff = parsed.Setting(cutoff, "the cutoff") is { } rate ? Numbers.Real(rate, 1e-9, 1) : null,
            LifetimeRange = parsed.Range(lifetimes),
            QuietRange = parsed.Range(quiet),
            SpectrumRange = parsed.Range(spectra),
            Window = parsed.Count(window, "the window", 1, SpecKeys.MostGenerations),
            LongQuiet = parsed.Count(longQuiet, "the length", 1, SpecKeys.MostGenerations),
            Abundant = parsed.Count(abundant, "the population", 0, Limits.Population),
            DiverseAbove = parsed.Setting(diverse, "the diversity") is { } level ? Numbers.Real(level, 1, Limits.Richness) : null,
            Phase = parsed.Setting(phase, "the phase"),
            Where = parsed.Settings(Where),
        };
}
