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

    private const string DiversityCaption = "The diversity is the number of equally common species that would be as diverse.";
    public const string ExtinctionCaption = "The size of an extinction is the sum of the peak populations of the species lost.";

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
        Figure Pane(string quantity, string title, string label, string caption, Curve[]? curves = null) =>
            new(
                quantity,
                title,
                caption,
                Time,
                new Axis(label, quantity),
                [.. (curves ?? Along(quantity, label)).OrderBy(curve => curve.Mark != Mark.Extremes)]
            )
            {
                Span = span,
            };

        Figure morphs = Pane(MorphCount, "Morphs", "morphs", "A morph is a peak in the distribution of the inherited traits.");
        Figure[] figures =
        [
            .. group.Spec.Inherited.Select(trait => SpeciesFigure.OfTrait(trait, timeline, Time)),
            morphs with
            {
                Y = morphs.Y with { HasZero = true },
                Curves = group.Spec.Inherited is [] ? [] : morphs.Curves,
            },
            Pane(Diversity, "Diversity", "diversity", DiversityCaption, ByClass(Diversity)),
            Pane(Population, "Population", "individuals", "The population is the number of individuals.", ByClass(Population)),
            .. group.Spec.Inherited is [] ? [SpeciesFigure.Create(timeline, Time, group.Spec)] : Array.Empty<Figure>(),
            .. group.Spec.OwnColumns.Select(column =>
                Pane(column, column, column, OwnColumnSummary.Describe(column, group.Spec)) with
                {
                    Name = $"model_{column}",
                    IsDetail = group.Spec.Inherited.Any(trait => ModelDefinition.ColumnsOf(trait.Name).Contains(column)),
                }
            ),
            Pane(
                LocalDiversity,
                "Diversity in space",
                "diversity",
                "The regional diversity is that of all patches together, and the local one that of a typical patch.",
                group.Spec.IsSpatial
                    ?
                    [
                        .. Along(RegionalDiversity, "regional"),
                        .. Along(LocalDiversity, "local", Colour.Green),
                        .. Along(BetweenDiversity, "between patches", Colour.Vermillion),
                    ]
                    : []
            ),
            Pane(Richness, "Richness", "species", "This counts every species, however rare.", ByClass(Richness)) with
            {
                IsDetail = true,
            },
            Pane(
                Activity,
                "Activity",
                "|dS/dt|",
                "This is how fast the entropy S, the logarithm of the diversity, changes. Below the cutoff it is quiet."
                    + (quiet is [] ? "" : " Quiet periods are shaded where they are wide enough to see."),
                [
                    .. Along(Activity, "|dS/dt|"),
                    Curve.Through("cutoff", Mark.Dashes, Colour.Ink, [(span.From, cutoff), (span.To, cutoff)]),
                ]
            ) with
            {
                Shaded = quiet,
                IsDetail = true,
            },
            Pane(ExtinctionSize, "Extinctions", "extinction size", ExtinctionCaption) with
            {
                IsDetail = true,
            },
        ];
        EventMark[] events = EventSummary.Marks(group.Spec, span);
        long[] quakes = [.. group.Get<Quakes>().All.Select(quake => quake.Start)];
        return
        [
            .. from figure in figures
            where !figure.IsEmpty
            orderby figure.IsDetail
            select figure.WithoutCopies() with { Events = events, Quakes = quakes },
        ];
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
                "Θ is the net effect of the core's species on each other"
                    + (coupled ? ", and ℰ is how well they use the resource. " : ". ")
                    + "The warm-up is included.",
                time,
                new Axis(coupled ? "strength Θ and coupling ℰ" : Readable.Name(Theta), "value"),
                [.. Along(Theta, Colour.Blue), .. coupled ? Along(ResourceCoupling, Colour.Green) : []]
            ),
            new(
                "fitness_from_founders",
                "Φ from the founders on",
                "Φ grows with the population that the core can support. The warm-up is included.",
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
