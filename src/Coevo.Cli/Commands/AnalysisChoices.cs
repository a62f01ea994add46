namespace Coevo.Cli;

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

    public Option[] Options => [cutoff, lifetimes, quiet, spectra, window];

    public AnalysisOptions Read(ParseResult parsed) =>
        new()
        {
            Cutoff = parsed.Setting(cutoff, "the cutoff") is { } rate ? Numbers.Real(rate, 1e-9, 1) : null,
            LifetimeRange = parsed.Range(lifetimes),
            QuietRange = parsed.Range(quiet),
            SpectrumRange = parsed.Range(spectra),
            Window = parsed.Setting(window, "the window") is { } length
                ? (long)Numbers.Count(length, 1, 1_000_000_000_000_000)
                : null,
        };

    public GroupAnalysis[] Analyze(ParseResult parsed, string folder)
    {
        AnalysisOptions options = Read(parsed);
        return [.. RunGroup.In(folder).Select(group => new GroupAnalysis(group, options))];
    }
}
