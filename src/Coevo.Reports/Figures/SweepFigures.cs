using Coevo.Reports.Drawing;
using Coevo.Reports.Summaries;

namespace Coevo.Reports.Figures;

/// <summary>Each measure against a swept parameter, and as a heat map where two are swept.</summary>
internal static class SweepFigures
{
    private const string Ended = "ended_early";
    private const int MostTiles = 10_000;

    /// <summary>The share of runs that died out or failed comes first, if there are any.</summary>
    public static IEnumerable<Figure> Create(IReadOnlyList<SweepPoint> points, IEnumerable<string> measures, string prefix)
    {
        // The parameter with the most values goes across.
        (string Name, object?[] Values)[] axes = [.. SweepPoint.AxesOf(points).OrderByDescending(axis => axis.Values.Length)];
        bool someEnded = points.Any(point => EstimateOf(point, Ended)!.Value > 0);
        foreach (
            string measure in axes.Length == 0 ? []
            : someEnded ? measures.Prepend(Ended)
            : measures
        )
        {
            (SweepPoint Point, Estimate Estimate)[] known =
            [
                .. points
                    .Where(point => EstimateOf(point, measure) is not null)
                    .Select(point => (point, EstimateOf(point, measure)!)),
            ];
            string name = measure == Ended ? "share that died out or failed" : SweepSummary.NameOf(measure);
            Figure curves = new(
                prefix + measure,
                char.ToUpperInvariant(name[0]) + name[1..],
                (someEnded && measure != Ended ? "Runs that ended early count with what they recorded. " : "")
                    + CaptionOf(axes, known),
                AxisOf(axes[0], asNames: false),
                new Axis(name, measure),
                CurvesOf(axes, known)
            )
            {
                OwnData = Table
                    .FromRows(known, ("value", row => row.Estimate.Value), ("error", row => row.Estimate.Error))
                    .LabelledByRow([.. known.Select(row => row.Point.Labels)], inFront: true),
            };
            yield return curves;
            if (axes is [var across, var up] && known.Length <= MostTiles)
            {
                yield return curves with
                {
                    Name = $"{curves.Name}_map",
                    Caption = "One tile for each parameter set with a value.",
                    X = AxisOf(across, asNames: true),
                    Y = AxisOf(up, asNames: true),
                    Curves = [],
                    Tiles = [.. known.Select(one => (PlaceOf(one.Point, across), PlaceOf(one.Point, up), one.Estimate.Value))],
                };
            }
        }
    }

    private static Estimate? EstimateOf(SweepPoint point, string measure) =>
        measure == Ended
            ? new Estimate((double)(point.Outcomes.Extinct + point.Outcomes.Failed) / point.Outcomes.Runs, null)
            : point.Measures.GetValueOrDefault(measure);

    private static int PlaceOf(SweepPoint point, (string Name, object?[] Values) axis) =>
        Array.IndexOf(axis.Values, point.ValueOf(axis.Name));

    private static Axis AxisOf((string Name, object?[] Values) axis, bool asNames)
    {
        double[] numbers = [.. axis.Values.Select(value => SweepPoint.NumberOf(value) ?? double.NaN)];
        return asNames || !numbers.All(double.IsFinite)
            ? new Axis(axis.Name, axis.Name)
            {
                Names = [.. axis.Values.Select(value => value is null ? "none" : ParameterSet.TextOf(value))],
            }
            : new Axis(
                axis.Name,
                axis.Name,
                IsLog: numbers[0] > 0
                    && numbers.Length > 2
                    && numbers[^1] >= 10 * numbers[0]
                    && numbers[numbers.Length / 2] < numbers[^1] / 2.5
            );
    }

    private static string RestOf(SweepPoint point, (string Name, object?[] Values)[] axes) =>
        string.Join(", ", axes.Skip(1).Select(axis => ParameterSet.TextOf(point.ValueOf(axis.Name))));

    private static string CaptionOf((string Name, object?[] Values)[] axes, (SweepPoint Point, Estimate Estimate)[] known)
    {
        int lines = known.DistinctBy(one => RestOf(one.Point, axes)).Count();
        return axes.Length == 1
            ? ""
            : $"One line for each {Wording.Join([.. axes.Skip(1).Select(axis => axis.Name)], "and")}"
                + (lines > Palette.InTurn.Length ? $"; {Palette.InTurn.Length} of the {lines:N0} are drawn." : ".");
    }

    private static Curve[] CurvesOf((string Name, object?[] Values)[] axes, (SweepPoint Point, Estimate Estimate)[] known)
    {
        bool named = AxisOf(axes[0], asNames: false).Names is not null;
        IGrouping<string, Point>[] lines =
        [
            .. known
                .OrderBy(one =>
                    axes.Skip(1).Aggregate(0.0, (place, axis) => place * axis.Values.Length + PlaceOf(one.Point, axis))
                )
                .GroupBy(
                    one => RestOf(one.Point, axes),
                    one => new Point(
                        named ? PlaceOf(one.Point, axes[0]) : SweepPoint.NumberOf(one.Point.ValueOf(axes[0].Name))!.Value,
                        one.Estimate.Value,
                        one.Estimate.Error
                    )
                ),
        ];
        int drawn = Math.Min(lines.Length, Palette.InTurn.Length);
        return
        [
            .. Enumerable
                .Range(0, drawn)
                .Select(i => lines[i * (lines.Length - 1) / Math.Max(1, drawn - 1)])
                .Zip(Palette.InTurn, (line, colour) =>
                    new Curve(line.Key, named ? Mark.Points : Mark.JoinedPoints, colour, [.. line.OrderBy(point => point.X)])
                ),
        ];
    }
}
