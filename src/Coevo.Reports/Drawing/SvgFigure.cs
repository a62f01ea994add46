using System.Text.RegularExpressions;
using Coevo.Analysis;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>A figure as SVG, for a file and for a page.</summary>
/// <param name="File">It is dark on white, for a paper.</param>
/// <param name="Tooltips">Gives the layer that only a page has.</param>
internal sealed record DrawnFigure(string File, Func<string> Tooltips)
{
    public string OnPage => Palette.Themed(File).Replace("</svg>", $"{Tooltips()}</svg>", StringComparison.Ordinal);
}

internal static partial class SvgFigure
{
    /// <summary>With this size, the text of a figure that fills a phone has at least ten pixels.</summary>
    public const int FontSize = 13;

    private const int RowHeight = 17;
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    public static DrawnFigure Draw(Figure figure)
    {
        if (figure.Web is { } web)
        {
            return new(web.Draw(), () => "");
        }

        var model = new PlotModel
        {
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = FontSize,
            TextColor = Palette.ToOxyColor(Colour.Ink),
            PlotAreaBorderColor = Palette.ToOxyColor(Colour.Ink),
            Padding = new OxyThickness(4, 6, 22, 4),
        };
        Point[] shown = [.. figure.Curves.SelectMany(curve => curve.Points).Where(figure.CanShow)];
        Interval across = figure.Span ?? figure.X.Limits ?? Limits(shown.Select(point => point.X), figure.X.IsLog);
        Interval up = figure.Y.Limits ?? Limits(
            shown
                .SelectMany(point =>
                    (double[])
                        [
                            point.Y,
                            point.Y + (point.Error ?? 0),
                            Math.Max(figure.Y.IsLog ? point.Y / 2 : double.MinValue, point.Y - (point.Error ?? 0)),
                        ]
                )
                .Concat(figure.Y.HasZero ? [0] : []),
            figure.Y.IsLog
        );
        HeatMap.Add(model, figure);

        // Rows along the time are all named, on the side on which they end.
        int? rows = figure.Span is null ? null : figure.Y.Names?.Count;
        OxyPlot.Axes.Axis bottom = AxisOf(figure.X, AxisPosition.Bottom, across);
        OxyPlot.Axes.Axis side = AxisOf(figure.Y, rows is null ? AxisPosition.Left : AxisPosition.Right, up);
        model.Axes.Add(bottom);
        model.Axes.Add(side);
        if (figure.HasLegend)
        {
            model.Legends.Add(
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopLeft,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendFontSize = FontSize,
                    LegendItemSpacing = 14,
                    LegendLineSpacing = 3,
                    LegendSymbolLength = 18,
                    LegendMargin = 2,
                    LegendPadding = 4,
                }
            );
        }

        foreach (Interval shaded in figure.Shaded)
        {
            model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = shaded.From,
                    MaximumX = shaded.To,
                    Fill = OxyColor.FromAColor(45, Palette.ToOxyColor(Colour.Grey)),
                    Layer = AnnotationLayer.BelowAxes,
                }
            );
        }

        foreach (Area area in figure.Areas)
        {
            var polygon = new PolygonAnnotation
            {
                Fill = Palette.ToOxyColor(area.Colour),
                Layer = AnnotationLayer.BelowAxes,
                MinimumSegmentLength = 0,
                EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
            };
            polygon.Points.AddRange(area.Outline.Select(point => new DataPoint(point.X, point.Y)));
            model.Annotations.Add(polygon);
        }

        EventMarks.Add(model, figure.Events, across, up);
        EventMarks.AddQuakes(model, figure.Quakes, across, up);
        int marker = 0;
        foreach (Curve curve in figure.Curves)
        {
            IEnumerable<Point> points = curve.Points.Where(figure.CanShow);
            if (curve.Mark == Mark.Strokes && figure.Span is { } span)
            {
                points = Lengthened(points, span, parts: rows is null ? 2000 : 150);
            }

            Add(
                model,
                curve with { Points = [.. points] },
                curve.HasMarkers ? Markers[marker++ % Markers.Length] : MarkerType.None,
                up.From
            );
        }

        (int width, int height) = figure.Span is null ? (460, 350) : (900, Math.Max(300, 90 + RowHeight * (rows ?? 0)));
        var tooltips = new TooltipLayer(figure, point => bottom.Transform(point.X, point.Y, side));
        return new(Export(model, figure.Name, width, height), () => tooltips.Draw(up.From, up.To));
    }

    /// <summary>
    /// Gives the SVG with a view box, so that it scales, and with identifiers that no other figure of the page has.
    /// </summary>
    private static string Export(PlotModel model, string name, int width, int height)
    {
        string svg = SvgExporter.ExportToString(
            model,
            width,
            height,
            isDocument: false,
            new TextWidths(),
            useVerticalTextAlignmentWorkaround: true
        );
        string body = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        body = Exponent()
            .Replace(ClipName().Replace(WithFewerDecimals(body), name), """<tspan dy="-5" font-size="11">$1</tspan>""");
        return Invariant(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
              <rect class="paper" width="100%" height="100%" fill="white" />{body}

            """
        );
    }

    /// <summary>Cuts the numbers within tags to a hundredth of a pixel, which is fine enough and halves the size.</summary>
    private static string WithFewerDecimals(string svg)
    {
        char[] kept = new char[svg.Length];
        int length = 0;
        int decimals = -1;
        bool isInTag = false;
        foreach (char letter in svg)
        {
            isInTag = letter == '<' || (isInTag && letter != '>');
            decimals =
                letter == '.' && isInTag ? 0
                : decimals >= 0 && char.IsAsciiDigit(letter) ? decimals + 1
                : -1;
            if (decimals <= 2)
            {
                kept[length++] = letter;
            }
        }

        return new string(kept, 0, length);
    }

    /// <summary>A species that was seen once would have a stroke too short to see, so each gets a part of the span.</summary>
    private static IEnumerable<Point> Lengthened(IEnumerable<Point> ends, Interval span, int parts) =>
        ends.Chunk(2)
            .SelectMany(stroke =>
                (Point[])[stroke[0], stroke[1] with { X = Math.Max(stroke[1].X, stroke[0].X + (span.To - span.From) / parts) }]
            );

    private static void Add(PlotModel model, Curve curve, MarkerType marker, double floor)
    {
        var colour = OxyColor.FromAColor(curve.Opacity, Palette.ToOxyColor(curve.Colour));
        var bars = new LineSeries
        {
            Color = colour,
            StrokeThickness = 1,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        foreach (Point point in curve.Points.Where(point => point.Error > 0))
        {
            bars.Points.AddRange([
                new(point.X, Math.Max(floor, point.Y - point.Error!.Value)),
                new(point.X, point.Y + point.Error.Value),
                DataPoint.Undefined,
            ]);
        }

        var line = new LineSeries
        {
            Title = curve.HasKey ? curve.Label : null,
            Color = colour,
            LineStyle =
                !curve.HasLine ? LineStyle.None
                : curve.Mark == Mark.Dashes ? LineStyle.Dash
                : LineStyle.Solid,
            StrokeThickness = curve.Width,
            LineJoin = LineJoin.Round,
            MinimumSegmentLength = 0,
            MarkerType = marker,
            MarkerFill = colour,
            MarkerSize = curve.MarkerSize,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        if (curve.Mark == Mark.Rings)
        {
            line.MarkerType = MarkerType.Circle;
            line.MarkerFill = OxyColors.White;
            line.MarkerStroke = colour;
            line.MarkerStrokeThickness = 2;
        }

        foreach ((int index, Point point) in curve.Points.Index())
        {
            line.Points.AddRange(
                curve.IsStrokes && index % 2 == 1
                    ? [new(point.X, point.Y), DataPoint.Undefined]
                    : [new(point.X, point.Y)]
            );
        }

        model.Series.Add(bars);
        model.Series.Add(line);
    }

    /// <summary>The limits have a margin, and are wide enough for two labels.</summary>
    private static Interval Limits(IEnumerable<double> values, bool isLog)
    {
        double[] scaled = [.. values.Select(value => isLog ? Math.Log10(value) : value).DefaultIfEmpty()];
        double low = scaled.Min();
        double high = scaled.Max();
        if (isLog)
        {
            double room = 0.04 * (high - low) + 0.05;
            return high - low > 2
                ? new(Math.Pow(10, low - room), Math.Pow(10, high + room))
                : new(Math.Pow(10, Math.Floor(low - 0.01)), Math.Pow(10, Math.Ceiling(high + 0.01)));
        }

        double margin =
            high - low > 1e-9 * Math.Abs(high) ? 0.05 * (high - low) : Math.Max(0.05 * Math.Abs(high), high == 0 ? 1 : 0);
        return new Interval(low >= 0 && low < 0.3 * high ? 0 : low - margin, high + margin);
    }

    private static OxyPlot.Axes.Axis AxisOf(Axis axis, AxisPosition position, Interval limits)
    {
        limits = axis.Names is null ? limits : new Interval(-0.5, axis.Names.Count - 0.5);
        OxyPlot.Axes.Axis drawn =
            axis.Names is { } names ? NamedAxis(names, position)
            : axis.IsLog ? new DecadeAxis()
            : new LinearAxis
            {
                IntervalLength = position == AxisPosition.Left ? 40 : 70,
                LabelFormatter = value => Readable.Tick(value, limits),
            };
        drawn.Position = position;
        drawn.Title = axis.Label;
        drawn.IsAxisVisible = !axis.IsHidden;
        drawn.Minimum = limits.From;
        drawn.Maximum = limits.To;
        drawn.TickStyle = TickStyle.Inside;
        drawn.TicklineColor = Palette.ToOxyColor(Colour.Ink);
        drawn.MajorTickSize = 5;
        drawn.MinorTickSize = 2.5;
        drawn.AxisTitleDistance = position == AxisPosition.Bottom ? 6 : 16;
        drawn.AxisTickToLabelDistance = 5;
        drawn.ClipTitle = false;
        return drawn;
    }

    /// <summary>Only as many places are named as there is room for.</summary>
    private static LinearAxis NamedAxis(IReadOnlyList<string> names, AxisPosition position)
    {
        double room = position switch
        {
            AxisPosition.Right => names.Count,
            AxisPosition.Left => 260 / 18.0,
            _ => 300 / (names.Max(name => TextWidths.Measure(name, 14)) + 6),
        };
        double step = Math.Ceiling(names.Count / room);
        return new LinearAxis
        {
            MajorGridlineStyle = position == AxisPosition.Right ? LineStyle.Solid : LineStyle.None,
            MajorGridlineColor = OxyColor.FromAColor(35, Palette.ToOxyColor(Colour.Grey)),
            MajorStep = step,
            MinorStep = step,
            LabelFormatter = place => names.ElementAtOrDefault((int)Math.Round(place)) ?? "",
        };
    }

    [GeneratedRegex("""(?<=id="|url\(#)clipPath""")]
    private static partial Regex ClipName();

    [GeneratedRegex("\uE000(−?[0-9]+)")]
    private static partial Regex Exponent();
}
