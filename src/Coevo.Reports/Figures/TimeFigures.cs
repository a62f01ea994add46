using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

internal static class TimeFigures
{
    private const int MostShaded = 4000;

    /// <summary>A printed figure needs no detail that only zooming would show.</summary>
    public const int CoarserInPrint = 8;

    public static readonly Axis Time = new("generation", "generation");

    /// <summary>The figures that the page draws with its script, so that they can be zoomed, or their files.</summary>
    public static Figure[] Panes(GroupResult group, Timeline timeline, bool printed)
    {
        Interval span = timeline.Span;
        double cutoff = group.Conventions.Cutoff;

        // In print, each active spell leaves a gap that can be seen. The script does that for each zoom.
        double gap = printed ? (span.To - span.From) * CoarserInPrint / Timeline.SeriesSlices : 0;
        Interval[] quiet =
        [
            .. group
                .Get<QuietPeriods>()
                .Listed
                .Where(period => period.IsQuiet && period.Duration > 4 * gap && !group.Spec.IsSpatial)
                .OrderByDescending(period => period.Duration)
                .Take(MostShaded)
                .Select(period => new Interval(period.Start, period.End - gap)),
        ];
        Curve[] Along(string quantity, string label, Colour colour = Colour.Blue) =>
            CurvesOf(timeline.Series[quantity].Coarser(printed ? CoarserInPrint : 1), label, colour);
        Curve[] ByClass(string quantity) =>
            [
                .. group.Spec.Pool.Classes
                    .SelectMany(species => Along(Within(species, quantity), Readable.Name(species), LawCurves.OfClass(species))),
            ];
        Figure Pane(string quantity, string title, string label, Curve[]? curves = null) =>
            new(
                quantity,
                title,
                "",
                Time,
                new Axis(label, quantity),
                [.. (curves ?? Along(quantity, label)).OrderBy(curve => curve.Mark != Mark.Extremes)]
            )
            {
                Span = span,
                Shaded = quiet,
            };

        Figure[] figures =
        [
            .. group.Spec.Inherited.Select(trait => SpeciesFigure.OfTrait(trait, timeline, Time)),
            Pane(MorphCount, "Morphs", "morphs", group.Spec.Inherited is [] ? [] : null) with
            {
                Y = new("morphs", MorphCount) { HasZero = true },
            },
            Pane(Diversity, "Diversity", "diversity", ByClass(Diversity)),
            Pane(Population, "Population", "individuals", ByClass(Population)),
            .. group.Spec.Inherited is [] ? [SpeciesFigure.Create(timeline, Time)] : Array.Empty<Figure>(),
            Pane(Richness, "Richness", "species", ByClass(Richness)),
            .. group.Spec.OwnColumns.Select(column => Pane(column, column, column) with { Name = $"model_{column}" }),
            Pane(
                LocalDiversity,
                "Diversity in space",
                "diversity",
                group.Spec.IsSpatial
                    ?
                    [
                        .. Along(RegionalDiversity, "regional"),
                        .. Along(LocalDiversity, "local", Colour.Green),
                        .. Along(BetweenDiversity, "between patches", Colour.Vermillion),
                    ]
                    : []
            ),
            Pane(
                Activity,
                "Activity",
                "|dS/dt|",
                [
                    .. Along(Activity, "|dS/dt|"),
                    Curve.Through("cutoff", Mark.Dashes, Colour.Ink, [(span.From, cutoff), (span.To, cutoff)]),
                ]
            ),
            Pane(ExtinctionSize, "Extinctions", "extinction size"),
            Pane(Theta, "Interaction strength of the core", "strength Θ"),
            Pane(CommunityFitness, "Community fitness of the core", "fitness Φ"),
        ];
        EventMark[] events = EventSummary.Marks(group.Spec, span);
        long[] quakes = [.. group.Get<Quakes>().All.Select(quake => quake.Start)];
        return [.. figures.Where(figure => !figure.IsEmpty).Select(figure => figure with { Events = events, Quakes = quakes })];
    }

    /// <summary>Time is logarithmic, to show the transient (Rikvold 2007, Figs. 3 and 4).</summary>
    public static Figure[] FromFounders(Timeline timeline, RunSpec spec)
    {
        Curve[] Along(string quantity, Colour colour) =>
            CurvesOf(timeline.FromFounders[quantity], Readable.Name(quantity), colour);
        Axis time = Time with { IsLog = true };
        bool coupled = OfFixedPoint(spec).Contains(ResourceCoupling);
        return
        [
            new(
                "theta_from_founders",
                "Θ from the founders on",
                "Θ is the net effect of the core's species on each other. Evolution pushes it towards the highest value that the "
                    + "model allows. The warm-up is included.",
                time,
                new Axis(coupled ? "strength Θ and coupling ℰ" : Readable.Name(Theta), "value"),
                [.. Along(Theta, Colour.Blue), .. coupled ? Along(ResourceCoupling, Colour.Green) : []]
            ),
            new(
                "fitness_from_founders",
                "Φ from the founders on",
                "Φ grows with the population that the core can support. The warm-up is included. The pale line joins the "
                    + "extremes, and the dark one the means.",
                time,
                new Axis(Readable.Name(CommunityFitness), CommunityFitness),
                Along(CommunityFitness, Colour.Blue)
            ),
        ];
    }

    public static Curve[] CurvesOf(ThinnedSeries series, string label, Colour colour)
    {
        if (series.IsThinned)
        {
            return
            [
                Curve.Through($"{label}, extremes", Mark.Extremes, colour, series.Extremes),
                Curve.Through(label, Mark.Line, colour, series.Means),
            ];
        }

        return series.Extremes.Any() ? [Curve.Through(label, Mark.Line, colour, series.Extremes)] : [];
    }
}
