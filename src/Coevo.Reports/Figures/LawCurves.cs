using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The curves of histograms and spectra, and of their fits.</summary>
internal static class LawCurves
{
    public static Curve Points(string label, Colour colour, IEnumerable<Bin> bins, Mark mark = Mark.Points) =>
        new(
            label,
            mark,
            colour,
            [.. bins.Select(bin => new Point(bin.From == bin.To ? bin.From : bin.Centre, bin.Mean, bin.Error))]
        );

    public static Curve Joined(string label, Colour colour, IEnumerable<Bin> bins) =>
        Points(label, colour, bins, Mark.JoinedPoints);

    /// <summary>Draws a histogram of abundances as the species in each octave, as in Preston's plots.</summary>
    public static Curve PerOctave(string label, Colour colour, IEnumerable<Bin> bins, Mark mark = Mark.JoinedPoints) =>
        new(
            label,
            mark,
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
        Curve.Of(label, Mark.Dashes, Colour.Ink, bins, bin => bin.Centre, predict);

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
