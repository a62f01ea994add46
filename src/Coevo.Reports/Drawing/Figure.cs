using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Reports;

internal enum Mark
{
    Line,

    /// <summary>A pale line behind the means of a thinned series.</summary>
    Extremes,
    Points,
    JoinedPoints,

    /// <summary>A fit or a threshold.</summary>
    Dashes,

    /// <summary>Each two points are the ends of one stroke.</summary>
    Strokes,

    /// <summary>The same, but thin.</summary>
    Hairlines,

    /// <summary>Rings that single out places on other curves.</summary>
    Rings,
}

/// <param name="Label">The name that people read.</param>
/// <param name="Column">The name in the figure's CSV file.</param>
/// <param name="IsLog">Points that are not positive are then left out of the picture.</param>
internal sealed record Axis(string Label, string Column, bool IsLog = false)
{
    /// <summary>Whether a linear axis shows zero, however far the points are from it.</summary>
    public bool HasZero { get; init; }

    /// <summary>The ends of the axis, if they are not to follow from the points.</summary>
    public Interval? Limits { get; init; }

    /// <summary>Whether its numbers mean nothing, as in a sketch.</summary>
    public bool IsHidden { get; init; }

    /// <summary>On an axis of choices, the names of the places 0, 1, 2 and so on.</summary>
    public IReadOnlyList<string>? Names { get; init; }
}

/// <summary>An event on an axis of time.</summary>
internal sealed record EventMark(double From, double To, string Label);

internal readonly record struct Point(double X, double Y, double? Error = null);

/// <summary>What a reader sees on pointing at a part of a figure.</summary>
/// <param name="Row">The first cell of its row in the <see cref="Figure.Key"/>, to which a click leads.</param>
internal sealed record Tooltip(string Text, string? Row = null);

internal sealed record Curve(string Label, Mark Mark, Colour Colour, IReadOnlyList<Point> Points)
{
    /// <summary>There is one for each stroke, if the label does not say enough. A stroke with null has none.</summary>
    public IReadOnlyList<Tooltip?>? Tooltips { get; init; }

    /// <summary>Whether a legend would name it.</summary>
    public bool HasKey => Points.Count > 0 && Label != "" && Mark != Mark.Extremes;

    public bool HasMarkers => Mark is Mark.Points or Mark.JoinedPoints;

    public bool HasLine => Mark is not (Mark.Points or Mark.Rings);

    public bool IsStrokes => Mark is Mark.Strokes or Mark.Hairlines;

    public double Width =>
        Mark switch
        {
            Mark.Strokes => 2,
            Mark.Hairlines => 1,
            _ => Points.Count > 400 ? 0.9 : 1.3,
        };

    /// <summary>The radius of its markers.</summary>
    public double MarkerSize =>
        Mark == Mark.Rings ? 5
        : Points.Count > 40 ? 2
        : 3.2;

    /// <summary>It runs from 0 to 255.</summary>
    public byte Opacity => Mark == Mark.Extremes ? (byte)70 : byte.MaxValue;

    public static Curve Through(string label, Mark mark, Colour colour, IEnumerable<(double X, double Y)> points) =>
        new(label, mark, colour, [.. points.Select(point => new Point(point.X, point.Y))]);

    /// <summary>The curve with its values in units of this.</summary>
    public Curve In(double unit) =>
        this with
        {
            Points = [.. Points.Select(at => new Point(at.X, at.Y / unit, at.Error / unit))],
        };

    /// <summary>The curve of a count, which keeps each value until the next.</summary>
    public Curve InSteps() =>
        this with
        {
            Points = [.. Points.SelectMany((at, i) => (Point[])[at with { Y = Points[Math.Max(0, i - 1)].Y }, at]).Distinct()],
        };

    /// <summary>There is a point for each item that has a value.</summary>
    public static Curve Of<T>(
        string label,
        Mark mark,
        Colour colour,
        IEnumerable<T> items,
        Func<T, double> x,
        Func<T, double?> y
    ) => Through(label, mark, colour, items.Where(item => y(item) is not null).Select(item => (x(item), y(item)!.Value)));

    /// <summary>The same with error bars.</summary>
    public static Curve Through(string label, Mark mark, Colour colour, IEnumerable<(double X, Estimate? Y)> points) =>
        new(
            label,
            mark,
            colour,
            [.. from point in points where point.Y is not null select new Point(point.X, point.Y.Value, point.Y.Error)]
        );
}

/// <summary>A filled outline, which covers those before it.</summary>
internal sealed record Area(Colour Colour, IReadOnlyList<Point> Outline, Tooltip? Tooltip);

/// <summary>What a figure shows, apart from how it is drawn. Its <paramref name="Name"/> is that of its files.</summary>
internal sealed record Figure(string Name, string Title, string Caption, Axis X, Axis Y, IReadOnlyList<Curve> Curves)
{
    /// <summary>The stretch of generations, for a figure along a run.</summary>
    public Interval? Span { get; init; }

    public IReadOnlyList<Interval> Shaded { get; init; } = [];

    public IReadOnlyList<EventMark> Events { get; init; } = [];

    /// <summary>The generations in which quakes began.</summary>
    public IReadOnlyList<long> Quakes { get; init; } = [];

    public IReadOnlyList<Area> Areas { get; init; } = [];

    /// <summary>A heat map has these instead of curves, and names on both axes.</summary>
    public IReadOnlyList<(int X, int Y, double Value)> Tiles { get; init; } = [];

    /// <summary>A map has these, each a coloured dot.</summary>
    public IReadOnlyList<(double X, double Y, double Value)> Spots { get; init; } = [];

    /// <summary>What the colours of the tiles or the spots measure.</summary>
    public string? TileLabel { get; init; }

    /// <summary>Whether even a single curve is named in a legend.</summary>
    public bool NamesEachCurve { get; init; }

    /// <summary>A food web, which stands in for the axes and the curves.</summary>
    public WebDrawing? Web { get; init; }

    /// <summary>A table of what its lines and areas stand for, which a page shows below it.</summary>
    public TextTable? Key { get; init; }

    /// <summary>Whether it is for specialists, so that a page folds it away.</summary>
    public bool IsDetail { get; init; }

    /// <summary>Stands in for the points in the CSV file.</summary>
    public Table? OwnData { get; init; }

    public bool IsEmpty =>
        Web is null
        && Tiles.Count + Spots.Count + Areas.Count == 0
        && !Curves.Any(curve => curve.Mark != Mark.Dashes && curve.Points.Any(CanShow));

    public Table Data =>
        OwnData
        ?? Web?.Data
        ?? Table.FromRows(
            Curves.SelectMany(curve => curve.Points, (curve, point) => (curve.Label, Point: point)),
            ("curve", row => row.Label),
            (X.Column, row => row.Point.X),
            (Y.Column, row => row.Point.Y),
            ("error", row => row.Point.Error)
        );

    public bool IsWide => Span is not null || Web is not null;

    /// <summary>Whether its curves are named in a legend.</summary>
    public bool HasLegend => Curves.Count(curve => curve.HasKey) > (NamesEachCurve ? 0 : 1);

    public bool CanShow(Point point) => (!X.IsLog || point.X > 0) && (!Y.IsLog || point.Y > 0);

    /// <summary>A curve that has the points of an earlier one would hide it, so the caption names it instead.</summary>
    public Figure WithoutCopies()
    {
        Curve OriginalOf(Curve curve) => Curves.First(one => one.Mark == curve.Mark && one.Points.SequenceEqual(curve.Points));
        Curve[] copies = [.. Curves.Where(curve => OwnData is null && curve.Points.Count > 0 && OriginalOf(curve) != curve)];
        IEnumerable<string> remarks = copies
            .Where(copy => copy.HasKey)
            .Select(copy => $"Here “{copy.Label}” is the same as “{OriginalOf(copy).Label}”.");
        return this with
        {
            Curves = [.. Curves.Except(copies)],
            Caption = Show.Sentences([Caption, .. remarks]),
            NamesEachCurve = HasLegend,
        };
    }
}
