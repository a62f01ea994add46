using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The curves of histograms and spectra, and of their fits.</summary>
internal static class LawCurves
{
    public static Curve Points(string label, Colour colour, IEnumerable<Bin> bins) =>
        new(
            label,
            Mark.Points,
            colour,
            [.. bins.Select(bin => new Point(bin.From == bin.To ? bin.From : bin.Centre, bin.Mean, bin.Error))]
        );

    /// <summary>Draws a histogram of abundances as the species in each octave, as in Preston's plots.</summary>
    public static Curve PerOctave(string label, Colour colour, IEnumerable<Bin> bins) =>
        new(
            label,
            Mark.JoinedPoints,
            colour,
            [
                .. bins.SkipWhile(bin => bin.Count == 0)
                    .Select(bin => new Point(bin.Centre, bin.Mean * Width(bin), bin.Error * Width(bin))),
            ]
        );

    /// <summary>The whole numbers in a bin.</summary>
    public static double Width(Bin bin) => bin.To - bin.From + 1;

    /// <summary>Gives no curve if there was too little data for a fit.</summary>
    public static Curve[] Slope(IEnumerable<Bin> bins, OctaveSlope? slope) =>
        slope is null ? [] : [Fitted($"fit, exponent {Readable.WithError(slope.Exponent)}", bins, slope.Predict)];

    public static Curve Fitted(string label, IEnumerable<Bin> bins, Func<Bin, double?> predict) =>
        Curve.Through(
            label,
            Mark.Dashes,
            Colour.Ink,
            bins.Where(bin => predict(bin) is not null).Select(bin => (bin.Centre, predict(bin)!.Value))
        );

    public static string Describe(OctaveSlope? slope, string unit) =>
        slope is null
            ? $"There is {Readable.TooLittle} for a fit."
            : $"The line is fitted from {Readable.Range(slope.Range)} {unit}.";

    public static Colour OfClass(string species) =>
        species switch
        {
            Quantities.Producer => Colour.Green,
            Quantities.Consumer => Colour.Vermillion,
            _ => Colour.Blue,
        };
}
