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

    /// <summary>None if there was too little data for a fit.</summary>
    public static Curve[] Slope(IEnumerable<Bin> bins, OctaveSlope? slope) =>
        slope is null ? [] : [Fitted($"fit, exponent {Readable.Of(slope.Exponent)}", bins, slope.Predict)];

    public static Curve Fitted(string label, IEnumerable<Bin> bins, Func<Bin, double?> predict) =>
        Curve.Of(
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
