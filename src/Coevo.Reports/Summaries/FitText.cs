using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>A fitted power law and its tests.</summary>
internal static class FitText
{
    /// <summary>The threshold of Clauset, Shalizi and Newman for both tests.</summary>
    private const double Significant = 0.1;

    public static void Write(TextWriter output, FitResult study)
    {
        output.WriteLine(ColumnText.Describe(study.Reading, study.Values.Length) + "\n");
        if (study.Fit is { } fit)
        {
            WriteFit(output, study, fit);
        }
        else
        {
            output.WriteLine($"There is {Readable.TooLittle}: a fit needs 20 values from xmin on, of which three differ.");
        }
    }

    private static void WriteFit(TextWriter output, FitResult study, PowerLawFit fit)
    {
        output.WriteLine($"{(study.Discrete ? "Discrete" : "Continuous")} power law, p(x) ~ x^-alpha from xmin on");
        Show.Table(
            output,
            2,
            [
                ["  alpha", Readable.WithError(new Estimate(fit.Alpha, fit.AlphaError))],
                ["  xmin", Readable.Number(fit.Xmin, 6)],
                ["  values from xmin on", $"{fit.TailCount:N0}{(fit.TailCount < 50 ? ", too few to rely on" : "")}"],
                ["  Kolmogorov-Smirnov distance", Readable.Number(fit.Distance, 3)],
            ]
        );
        output.WriteLine();
        output.WriteLine($"Against the exponential: {Verdict(study.Exponential!, "exponential")}");
        output.WriteLine($"Against the lognormal: {Verdict(study.Lognormal!, "lognormal")}");
        Show.Paragraph(
            output,
            study.Bootstrap is not { } test
                ? $"Add {Wording.Setting("bootstrap")} 1000 to test whether it fits at all."
                : $"By {test.Trials:N0} synthetic sets the power law is "
                    + $"{(test.PValue > Significant ? "plausible" : "ruled out")} (p = {test.PValue:F3}). "
                    + $"Over as many resamplings, the standard errors are {Readable.Number(test.AlphaError, 2)} for alpha "
                    + $"and {Readable.Number(test.XminError, 2)} for xmin."
        );
    }

    private static string Verdict(RivalComparison rival, string name) =>
        (
            rival.PValue >= Significant
                ? "the data cannot tell them apart"
                : $"the {(rival.LogLikelihoodRatio > 0 ? "power law" : name)} fits better"
        ) + $" (log-likelihood ratio {Readable.Number(rival.LogLikelihoodRatio, 3)}, p = {Readable.Number(rival.PValue, 2)}).";
}
