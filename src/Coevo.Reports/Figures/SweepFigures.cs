using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using SweptKey = (string Name, object?[] Values);

namespace Coevo.Reports;

/// <summary>Measures from outside a sweep, such as those of a real food web, to draw beside it.</summary>
internal sealed record Reference(string Name, IReadOnlyDictionary<string, Estimate?> Measures);

/// <summary>Each measure against a swept parameter, and as a heat map where two are swept.</summary>
internal sealed class SweepFigures
{
    public const string Ended = "ended_early";

    private const int MostTiles = 10_000;
    private const int MostDeathsListed = 4;

    private static readonly Colour[] ReferenceColours = [Colour.Ink, Colour.Grey, Colour.Sky, Colour.Orange];

    private readonly IReadOnlyList<SetSummary> points;
    private readonly SweptKey[] axes;
    private readonly bool someEnded;

    /// <summary>All lines, whether or not a measure has values on them, so that each keeps its colour in every figure.</summary>
    private readonly IGrouping<string, SetSummary>[] lines;

    public SweepFigures(IReadOnlyList<SetSummary> points)
    {
        this.points = points;

        // The parameter with the most values goes across.
        axes = [.. SetSummary.AxesOf(points).OrderByDescending(axis => axis.Values.Length)];
        someEnded = points.Any(point => EstimateOf(point, Ended)!.Value > 0);
        lines =
        [
            .. points
                .OrderBy(point => axes.Skip(1).Aggregate(0.0, (place, axis) => place * axis.Values.Length + PlaceOf(point, axis)))
                .GroupBy(LineOf),
        ];
    }

    public Reference[] References { get; init; } = [];

    /// <summary>The measures whose figures a page shows unfolded.</summary>
    public IReadOnlyList<string> Main { get; init; } = SetSummary.Headlines;

    private int LinesDrawn => Math.Min(lines.Length, Palette.InTurn.Length);

    /// <summary>The share of runs that died out or failed comes first, if there are any.</summary>
    public IEnumerable<Figure> Create(IEnumerable<string> measures, string prefix)
    {
        if (axes.Length == 0)
        {
            yield break;
        }

        foreach (string measure in someEnded ? measures.Prepend(Ended) : measures)
        {
            SetSummary[] known = [.. points.Where(point => EstimateOf(point, measure) is not null)];
            Figure curves = CurvesOf(measure, known, prefix);
            yield return curves;
            if (axes.Length == 2 && known.Length is > 0 and <= MostTiles)
            {
                yield return MapOf(measure, known, curves);
            }
        }
    }

    private static Estimate? EstimateOf(SetSummary point, string measure) =>
        measure == Ended
            ? new Estimate((double)(point.Outcomes.Extinct + point.Outcomes.Failed) / point.Outcomes.Runs, null)
            : point.Measures.GetValueOrDefault(measure);

    private static int PlaceOf(SetSummary point, SweptKey axis) => Array.IndexOf(axis.Values, point.ValueOf(axis.Name));

    private static string TextOf(object? value) => value is null ? "none" : ParameterSet.TextOf(value);

    private static Axis AxisOf(SweptKey axis, bool asNames)
    {
        double[] numbers = [.. axis.Values.Select(value => SetSummary.NumberOf(value) ?? double.NaN)];
        return asNames || !numbers.All(double.IsFinite)
            ? new Axis(axis.Name, axis.Name) { Names = [.. axis.Values.Select(TextOf)] }
            : new Axis(
                axis.Name,
                axis.Name,
                IsLog: numbers[0] > 0
                    && numbers.Length > 2
                    && numbers[^1] >= 10 * numbers[0]
                    && numbers[numbers.Length / 2] < numbers[^1] / 2.5
            );
    }

    private string LineOf(SetSummary point) =>
        string.Join(", ", axes.Skip(1).Select(axis => $"{axis.Name} = {TextOf(point.ValueOf(axis.Name))}"));

    private (string Name, double Value)[] ReferencesOf(string measure) =>
        [
            .. References
                .Where(one => one.Measures.GetValueOrDefault(measure) is not null)
                .Select(one => (Readable.Plain(one.Name), one.Measures[measure]!.Value)),
        ];

    private Figure CurvesOf(string measure, SetSummary[] known, string prefix)
    {
        Axis across = AxisOf(axes[0], asNames: false);
        double X(SetSummary point) =>
            across.Names is null ? SetSummary.NumberOf(point.ValueOf(axes[0].Name))!.Value : PlaceOf(point, axes[0]);
        Curve CurveOf(IGrouping<string, SetSummary> line, Colour colour) =>
            Curve.Through(
                line.Key,
                across.Names is null ? Mark.JoinedPoints : Mark.Points,
                colour,
                line.OrderBy(X).Select(point => (X(point), EstimateOf(point, measure)))
            );
        IEnumerable<Curve> curves = Thinning.EvenlySpaced(lines, LinesDrawn).Zip(Palette.InTurn, CurveOf);

        SetSummary[] ringed =
        [
            .. Thinning
                .EvenlySpaced(lines, LinesDrawn)
                .SelectMany(line => line)
                .Intersect(known)
                .Where(point => point.Outcomes.Extinct > 0),
        ];
        ringed = measure == Ended ? [] : ringed;
        var deaths = Curve.Of("some runs died out", Mark.Rings, Colour.Ink, ringed, X, point =>
            EstimateOf(point, measure)?.Value
        );
        bool hasErrors = known.Any(point => EstimateOf(point, measure)!.Error > 0);
        string name = measure == Ended ? "share that died out or failed" : SweepSummary.NameOf(measure);
        return new(
            prefix + measure,
            char.ToUpperInvariant(name[0]) + name[1..],
            $"Each point is one parameter set{(hasErrors ? ", with its standard error" : "")}. "
                + (ReferencesOf(measure) is [] ? "" : "The level lines are there to compare with. ")
                + (someEnded && measure != Ended ? "A run that ended early counts for as long as it lived. " : "")
                + (ringed.Length > 0 ? Deaths(ringed) : "")
                + (lines.Length > LinesDrawn ? $"Of the {lines.Length:N0} lines, {LinesDrawn} are drawn." : ""),
            across,
            new Axis(name, measure),
            [
                .. curves,
                .. ringed.Length > 0 ? [deaths] : (Curve[])[],
                .. known.Length > 0 ? Levels(measure, points.Min(X), points.Max(X)) : [],
            ]
        )
        {
            NamesEachCurve = true,
            IsDetail = measure != Ended && !Main.Contains(measure),
            OwnData = Table
                .FromRows(
                    known,
                    ("value", point => EstimateOf(point, measure)!.Value),
                    ("error", point => EstimateOf(point, measure)!.Error),
                    ("runs", point => point.Outcomes.Runs),
                    ("extinct", point => point.Outcomes.Extinct)
                )
                .LabelledByRow([.. known.Select(point => point.Labels)], inFront: true),
        };
    }

    /// <summary>Says how many runs died out at each ring, or at the worst if there are many.</summary>
    private string Deaths(SetSummary[] ringed)
    {
        string Describe(SetSummary point) =>
            $"{point.Outcomes.Extinct:N0} of {point.Outcomes.Runs:N0} at "
            + string.Join(", ", axes.Select(axis => $"{axis.Name} = {TextOf(point.ValueOf(axis.Name))}"));
        return ringed.Length <= MostDeathsListed
            ? $"Runs died out: {string.Join("; ", ringed.Select(Describe))}. "
            : $"Runs died out at each ring, and most were {Describe(ringed.MaxBy(point => EstimateOf(point, Ended)!.Value)!)}. ";
    }

    /// <summary>A level line for each reference. Those that are too many to tell apart share one name.</summary>
    private Curve[] Levels(string measure, double from, double to)
    {
        (string Name, double Value)[] levels = ReferencesOf(measure);
        (double, double)[] Ends(double value) => [(from, value), (to, value)];
        if (References.Length > ReferenceColours.Length)
        {
            string label = Wording.Count(levels.Length, "real web");
            return [Curve.Through(label, Mark.Hairlines, Colour.Grey, levels.SelectMany(level => Ends(level.Value)))];
        }

        return [.. levels.Select(level => Curve.Through(level.Name, Mark.Dashes, ColourOf(level.Name), Ends(level.Value)))];
    }

    private Colour ColourOf(string reference) =>
        ReferenceColours[Array.FindIndex(References, one => Readable.Plain(one.Name) == reference)];

    private Figure MapOf(string measure, SetSummary[] known, Figure curves)
    {
        (int X, int Y, double Value)[] tiles =
        [
            .. known.Select(point => (PlaceOf(point, axes[0]), PlaceOf(point, axes[1]), EstimateOf(point, measure)!.Value)),
        ];
        (double, double) NearestTo(double value)
        {
            (int x, int y, _) = tiles.MinBy(tile => Math.Abs(tile.Value - value));
            return (x, y);
        }

        (string Name, double Value)[] levels = ReferencesOf(measure);
        IEnumerable<Curve> rings =
            References.Length > ReferenceColours.Length
                ? [Curve.Through("nearest to a real web", Mark.Rings, Colour.Grey, levels.Select(one => NearestTo(one.Value)))]
                : levels.Select(level =>
                    Curve.Through(
                        $"nearest to {level.Name} ({Readable.Number(level.Value, 3)})",
                        Mark.Rings,
                        ColourOf(level.Name),
                        [NearestTo(level.Value)]
                    )
                );
        return curves with
        {
            Name = $"{curves.Name}_map",
            Caption = "There is one tile for each parameter set with a value.",
            X = AxisOf(axes[0], asNames: true),
            Y = AxisOf(axes[1], asNames: true),
            Curves = [.. rings],
            Tiles = tiles,
            IsDetail = true,
            TileLabel = curves.Y.Label,
        };
    }
}
