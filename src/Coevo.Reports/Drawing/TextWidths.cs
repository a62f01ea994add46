using OxyPlot;

namespace Coevo.Reports;

/// <summary>Measures text for the layout of a figure. OxyPlot's own measure is a quarter too narrow for SVG.</summary>
internal sealed class TextWidths : RenderContextBase
{
    /// <summary>Stands before an exponent in a label, until that is set as a superscript.</summary>
    public const char Raised = '\uE000';

    public override int ClipCount => 0;

    /// <summary>The widths of Helvetica and Arial, rounded up to four classes.</summary>
    public static double Measure(string text, double fontSize) =>
        fontSize
        * text.Sum(letter =>
            letter == Raised ? -0.2
            : " .,:;'|/()-fijlrt".Contains(letter, StringComparison.Ordinal) ? 0.3
            : char.IsUpper(letter) || letter is 'm' or 'w' or '%' or > '\u2E7F' ? 0.85
            : 0.57
        );

    /// <summary>With room for DejaVu Sans, the widest font that commonly stands in. A legend clips what does not fit.</summary>
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(1.15 * Measure(text ?? "", fontSize), 1.15 * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    { }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    { }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    { }

    public override void PushClip(OxyRect clippingRectangle) { }

    public override void PopClip() { }
}
