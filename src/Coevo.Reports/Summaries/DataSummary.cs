using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The fit or the spectrum of a user's numbers, and how they were read.</summary>
internal static class DataSummary
{
    /// <summary>The threshold of Clauset, Shalizi and Newman for both tests.</summary>
    private const double Significant = 0.1;

    /// <summary>Says which column was read, what was skipped, and what was guessed.</summary>
    public static string Describe(ColumnReading reading, int count)
    {
        string total = reading.Skipped == 0 ? "; none was skipped." : $", and skipped {reading.Skipped:N0}:";
        IEnumerable<string> reasons = reading.Cells.Skipped.Select(cells =>
            $"  {cells.Count:N0} {cells.Reason}, first in line {cells.FirstLine}"
            + (cells.Examples.Count == 0 ? "" : $": {Wording.Quote(cells.Examples[0])}")
        );
        string heading = $"Read {Wording.Count(count, "value")} from {reading.Cells.Description}{total}";
        return string.Join('\n', [heading, .. reasons, .. reading.MarkedNotes.Select(note => $"{note}.")]);
    }

    public static ResultInWords Describe(FitResult study)
    {
        string title = Describe(study.Reading, study.N);
        if (study.Fit is not { } fit)
        {
            return new(title, $"There is {TooLittle}: a fit needs 20 values from xmin on, of which three differ.");
        }

        string[][] rows =
        [
            ["alpha", WithError(new Estimate(fit.Alpha, fit.AlphaError))],
            ["xmin", Number(fit.Xmin, 6)],
            ["values from xmin on", $"{fit.TailCount:N0}{(fit.TailCount < 50 ? ", too few to rely on" : "")}"],
            ["Kolmogorov-Smirnov distance", Number(fit.Distance, 3)],
        ];
        string test = study.Bootstrap is not { } sets
            ? $"Add {Wording.Setting("bootstrap")} 1000 to test whether it fits at all."
            : $"By {sets.Trials:N0} synthetic sets the power law is "
                + $"{(sets.PValue > Significant ? "plausible" : "ruled out")} (p = {sets.PValue:F3}). "
                + $"Over as many resamplings, the standard errors are {Number(sets.AlphaError, 2)} for alpha "
                + $"and {Number(sets.XminError, 2)} for xmin.";
        string note = $"{Against("exponential", study.Exponential!)}\n{Against("lognormal", study.Lognormal!)}\n{test}";
        string law = $"{(study.Discrete ? "Discrete" : "Continuous")} power law, p(x) ~ x^-alpha from xmin on";
        return new(title, law, new TextTable(rows, note, TextColumns: 2));
    }

    public static ResultInWords Describe(SpectrumResult study)
    {
        TextTable? octaves = TextTable.Of(
            study.Law.Octaves,
            "",
            ("frequency", octave => Number(octave.Centre, 3)),
            ("power", octave => WithError(new Estimate(octave.Mean, octave.Error)))
        );
        string story = study.Law.Slope is not { } slope
            ? $"There is {TooLittle} for an exponent: it needs four octaves with power in the range, and so about 80 values."
            : $"The power falls as f^-alpha with alpha = {WithError(slope.Exponent)}, for f from {Range(slope.Range)}. "
                + $"Beyond their noise, the octaves miss that line by a factor of {Math.Exp(slope.Scatter):F2}.";
        return new(Describe(study.Reading, study.N - study.Bridged), story, octaves?.WithTextColumns(0));
    }

    private static string Against(string name, RivalComparison rival)
    {
        string better = rival.LogLikelihoodRatio > 0 ? "power law" : name;
        string verdict = rival.PValue >= Significant ? "the data cannot tell them apart" : $"the {better} fits better";
        return $"Against the {name}: {verdict} "
            + $"(log-likelihood ratio {Number(rival.LogLikelihoodRatio, 3)}, p = {Number(rival.PValue, 2)}).";
    }
}
