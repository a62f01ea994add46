using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;

namespace Coevo.Reports;

internal static class DataFigures
{
    private const int MostPoints = 400;

    public static Figure Create(FitResult study)
    {
        var sample = study.Fit?.Sample ?? new Sample([.. study.Values]);
        double span = Math.Log(sample.Distinct.LastOrDefault(1)) - Math.Log(sample.Distinct.FirstOrDefault(1)) + 1;

        // Values that would be drawn on top of each other are thinned; the sparse tail stays whole.
        int[] shown =
        [
            .. Enumerable
                .Range(0, sample.Distinct.Length)
                .DistinctBy(i =>
                    ((int)(Math.Log(sample.Distinct[i]) / span * MostPoints), (int)(20 * Math.Log(sample.AtLeast[i])))
                ),
        ];
        Curve[] Fitted(PowerLawFit fit)
        {
            IEnumerable<double> tail = shown.Select(i => sample.Distinct[i]).Where(x => x > fit.Xmin).Prepend(fit.Xmin);
            string label = $"fit, α = {Readable.WithError(new Estimate(fit.Alpha, fit.AlphaError))}";
            return [Curve.Of(label, Mark.Dashes, Colour.Ink, tail, x => x, x => fit.ShareFrom(x))];
        }

        return new Figure(
            "fit",
            "Power-law fit",
            "On these axes a power law is a straight line.",
            new Axis(NameOf(study.Column), "value", IsLog: true),
            new Axis("share at or above", "share", IsLog: true),
            [
                Curve.Of(
                    "data",
                    Mark.Points,
                    Colour.Blue,
                    shown,
                    i => sample.Distinct[i],
                    i => (double)sample.AtLeast[i] / sample.Count
                ),
                .. study.Fit is null ? [] : Fitted(study.Fit),
            ]
        );
    }

    public static Figure Create(SpectrumResult study) =>
        new(
            "spectrum",
            "Power spectrum",
            "The power is averaged in octaves. An exponent of 1 is 1/f noise.",
            new Axis("frequency", "frequency", IsLog: true),
            new Axis($"power spectral density of {NameOf(study.Column)}", "power", IsLog: true),
            [LawCurves.Points("data", Colour.Blue, study.Law.Octaves), .. LawCurves.Slope(study.Law.Octaves, study.Law.Slope)]
        );

    private static string NameOf(NumberColumn column) => Readable.Plain(column.Name ?? "value");
}
