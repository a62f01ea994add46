using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The figures of the catalogue, the phases and what comes back.</summary>
internal static class HistoryFigures
{
    private const int MostSpells = 1000;

    public static IEnumerable<Figure> Create(GroupResult group)
    {
        string which = group.Runs.Count > 1 ? " The figure shows the first run." : "";
        Figure[] details =
        [
            Catalogue(group),
            Visited(group.GenotypesVisited, which),
            Communities(group.Revisits, which),
            .. group.Get<RecurringSpecies>().Totals.First is { } recurrence
                ? [Recurrence(recurrence, group.Conventions.Abundant, which)]
                : Array.Empty<Figure>(),
        ];
        return [Spells(group), .. details.Select(figure => figure with { IsDetail = true })];
    }

    /// <summary>A number that grows with the time.</summary>
    public static Curve Count(string label, Colour colour, IEnumerable<(long Generation, long Count)> counts) =>
        Curve.Of(label, Mark.Line, colour, counts, point => point.Generation, point => point.Count).InSteps();

    private static IEnumerable<PhaseSpell> Longest(PhaseStatistics phase) =>
        phase.AllSpells.OrderByDescending(spell => spell.Duration).Take(MostSpells);

    private static Figure Spells(GroupResult group) =>
        new(
            "phases",
            "Spells of each phase",
            $"There is one point for each spell, up to the {MostSpells:N0} longest of a phase.",
            new Axis("start (generation)", "start"),
            new Axis("length (generations)", "duration", IsLog: true),
            [
                .. group.Phases.Zip([Colour.Green, Colour.Blue, Colour.Vermillion], (phase, colour) =>
                    Curve.Of(phase.Phase, Mark.Points, colour, Longest(phase), spell => spell.Start, spell => spell.Duration)
                ),
            ]
        );

    private static Figure Catalogue(GroupResult group) =>
        new(
            "catalogue",
            "Long-lived communities",
            "There is one point for each quiet period of the catalogue.",
            new Axis("length of the quiet period (generations)", "duration", IsLog: true),
            new Axis($"mean {group.Spec.InteractionName}", "mean_interaction"),
            [
                Curve.Of(
                    "communities",
                    Mark.Points,
                    Colour.Blue,
                    group.Periods,
                    one => one.Duration,
                    one => one.Portrait.MeanInteraction
                ),
            ]
        );

    public static Figure Visited(IEnumerable<VisitedCount> levels, string which) =>
        new(
            "visited",
            "Genotypes visited",
            $"The curves count the genomes that have reached each population n so far.{which}",
            TimeFigures.Time,
            new Axis("genotypes", "genotypes"),
            [.. levels.Zip(Palette.InTurn, (level, colour) => Count($"n ≥ {level.Population}", colour, level.Growth))]
        );

    public static Figure Communities(IReadOnlyList<RevisitCount> cutoffs, string which)
    {
        static Curve[] Growth(RevisitCount one, int i) =>
            [
                Count($"all at {one.Overlap:F2}", i == 0 ? Colour.Sky : Colour.Orange, one.First.Communities),
                Count($"prototypes at {one.Overlap:F2}", Palette.InTurn[i], one.First.Prototypes),
            ];
        return new(
            "communities",
            "Communities visited",
            "A new community begins when the overlap with the last falls below a cutoff. "
                + $"It is a prototype if it is unlike all earlier ones.{which}",
            TimeFigures.Time,
            new Axis("communities", "communities"),
            [.. cutoffs.SelectMany(Growth)]
        );
    }

    public static Figure Recurrence(Recurrence recurrence, long abundant, string which) =>
        new(
            "recurrence",
            "Recurrence of abundant species",
            $"Only species with over {abundant:N0} individuals are counted. There are more extinctions than genotypes "
                + $"if genotypes return and die out again.{which}",
            TimeFigures.Time,
            new Axis("species so far", "species"),
            [
                Count("different genotypes", Colour.Ink, recurrence.NewGenomes),
                .. recurrence.Extinctions.Select(species =>
                    Count(
                        species.Key == Quantities.All ? "extinctions" : $"of {Readable.Name(species.Key)}",
                        LawCurves.OfClass(species.Key),
                        species.Value
                    )
                ),
            ]
        );
}
