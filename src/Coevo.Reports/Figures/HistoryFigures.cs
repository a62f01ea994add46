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
        yield return Spells(group);
        yield return Catalogue(group);
        yield return Visited(group.GenotypesVisited, which);
        if (group.Revisits is [.., RevisitCount finest] cutoffs)
        {
            yield return Communities(cutoffs, which);
            yield return Returns(finest, which);
            yield return Ratios(cutoffs);
        }

        if (group.Get<RecurringSpecies>().Totals.First is { } recurrence)
        {
            yield return Recurrence(recurrence, group.Conventions.Abundant, which);
        }
    }

    /// <summary>A number that grows with the time.</summary>
    public static Curve Count(string label, Colour colour, IEnumerable<(long Generation, long Count)> counts) =>
        Curve.Of(label, Mark.Line, colour, counts, point => point.Generation, point => point.Count);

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
            $"The curves count the genomes that have reached each population. Plateaus are quiet periods.{which}",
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
            $"The curves count all communities and the prototypes among them, for two cutoffs of the overlap.{which}",
            TimeFigures.Time,
            new Axis("communities", "communities"),
            [.. cutoffs.SelectMany(Growth)]
        );
    }

    public static Figure Returns(RevisitCount cutoff, string which) =>
        new(
            "revisits",
            "Revisits and their prototypes",
            $"This is an even sample at the overlap {cutoff.Overlap:F2}. Points on the diagonal are fluctuations, and the others "
                + $"are returns to old communities.{which}",
            new Axis("generation of the revisit", "generation"),
            new Axis("generation of the prototype", "prototype"),
            [
                Curve.Of(
                    "revisits",
                    Mark.Points,
                    Colour.Blue,
                    cutoff.First.Sample,
                    visit => visit.Generation,
                    visit => visit.Prototype
                ),
            ]
        );

    public static Figure Ratios(IReadOnlyList<RevisitCount> cutoffs)
    {
        static IEnumerable<(double X, double Y)> Cumulated(Bin[] bins) =>
            bins.Select((bin, i) => (bin.From, bins.Take(i + 1).Sum(one => one.Count) / bins.Sum(one => one.Count)));
        return new(
            "revisit_ratios",
            "How far back revisits reach",
            "The step at 1 is the share of revisits that are fluctuations around a recent community.",
            new Axis("time of the prototype / time of the revisit", "ratio"),
            new Axis("cumulative share of revisits", "share"),
            [
                .. cutoffs.Zip(Palette.InTurn, (one, colour) =>
                    Curve.Through($"overlap {one.Overlap:F2}", Mark.Line, colour, Cumulated(one.Ratios))
                ),
            ]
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
