using Coevo.Analysis;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Studies;
using static Coevo.Papers.PaperFigures;
using static Coevo.Reports.LawCurves;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>Figures 1 to 8 and Table I of Rikvold and Zia (2003).</summary>
internal static class ZiaFigures
{
    private const string Relative = "population / N0 ln(F - 1)";

    public static Counterparts Create(Evidence evidence)
    {
        GroupResult all = evidence[Experiment.ModelA].Analysis;
        MutualisticStudy study = evidence.Mutualism;
        LastingCommunities lasting = evidence.Lasting;
        IReadOnlyList<RevisitCount> revisits = all.Revisits;
        const string Zoom = "This is the twentieth of part a that has the most active periods.";
        return new(
            [
                DiversityAndPopulation(study.Beginning, study).As("1a"),
                DiversityAndPopulation(study.Upheaval, study).As("1b", caption: Zoom),
                SpeciesFigure
                    .Create(study.Beginning, TimeFigures.Time, all.Spec)
                    .As("2a", caption: "This is the run of Fig. 1. Species of up to ten individuals are left out."),
                SpeciesFigure.Create(study.Upheaval, TimeFigures.Time, all.Spec).As("2b", caption: Zoom),
                Invaders(lasting, 1).As("3a", "Nearest neighbours as invaders"),
                Invaders(lasting, 2).As("3b", "Second neighbours as invaders"),
                StatisticsFigures
                    .EntropyRates(all)
                    .With(
                        Points(
                            "ten communities without mutation",
                            Colour.Vermillion,
                            lasting.EntropyRatesWithoutMutation(),
                            Mark.Line
                        )
                    )
                    .As("4a"),
                StatisticsFigures.Periods(all).As("4b"),
                StatisticsFigures.Spectrum(all, Diversity).As("5a"),
                StatisticsFigures.Spectrum(all, Population).As("5b"),
                Windows(all, study).As("6"),
                HistoryFigures.Visited(all.GenotypesVisited, "").As("7"),
                .. revisits is [.., RevisitCount finest]
                    ? (Figure[])
                        [
                            HistoryFigures.Communities(revisits, "").As("8a"),
                            Returns(finest).As("8b"),
                            Ratios(revisits).As("8c"),
                        ]
                    : [],
            ],
            Table(lasting)
        );
    }

    private static Figure DiversityAndPopulation(Timeline timeline, MutualisticStudy study) =>
        Series(timeline, "Diversity and population", "diversity; relative population", (Diversity, "diversity", Colour.Blue))
            .With(
                Series(timeline, "", "", (Population, Relative, Colour.Vermillion))
                    .Curves.Select(curve => curve.In(study.LonePopulation))
            );

    private static Figure Returns(RevisitCount cutoff) =>
        Plot(
            "Revisits and their prototypes",
            $"This is an even sample at the overlap {cutoff.Overlap:F2}. Points on the diagonal are fluctuations, and the others "
                + "are returns to old communities.",
            new Axis("generation of the revisit", "generation"),
            new Axis("generation of the prototype", "prototype"),
            Curve.Of("revisits", Mark.Points, Colour.Blue, cutoff.First.Sample, one => one.Generation, one => one.Prototype)
        );

    private static Figure Ratios(IReadOnlyList<RevisitCount> cutoffs)
    {
        static IEnumerable<(double X, double Y)> Cumulated(Bin[] bins) =>
            bins.Select((bin, i) => (bin.From, bins.Take(i + 1).Sum(one => one.Count) / bins.Sum(one => one.Count)));
        return Plot(
            "How far back revisits reach",
            "A ratio near 1 is a fluctuation around a recent community.",
            new Axis("time of the prototype / time of the revisit", "ratio"),
            new Axis("cumulative share of revisits", "share"),
            cutoffs.Zip(Palette.InTurn, (one, colour) =>
                Curve.Through($"overlap {one.Overlap:F2}", Mark.Line, colour, Cumulated(one.Ratios))
            )
        );
    }

    private static Figure Invaders(LastingCommunities lasting, int distance)
    {
        (Bin[] evolved, Bin[] random) = lasting.Rates(distance);
        return Plot(
            "",
            "A mutant with a multiplication rate above 1 grows when it is rare.",
            new Axis("multiplication rate", "rate"),
            PoolFigures.Density,
            Joined("long-lived communities", Colour.Blue, evolved),
            Joined("random feasible ones", Colour.Green, random)
        );
    }

    private static Figure Windows(GroupResult all, MutualisticStudy study) =>
        Plot(
            "Stationarity",
            $"The points are means over the runs, in windows of {Wording.Count(all.Measured.Window, "generation")}.",
            TimeFigures.Time,
            new Axis("mean", "mean") { HasZero = true },
            ((string[])[Richness, RichnessAboveOne, Diversity, HammingMean, Population, HammingSpread]).Zip(
                Palette.InTurn,
                (quantity, colour) =>
                    StatisticsFigures.InWindows(all, quantity, colour, quantity == Population ? study.LonePopulation : 1) with
                    {
                        Label = quantity == Population ? Relative : Readable.Name(quantity),
                    }
            )
        );

    private static TextTable? Table(LastingCommunities lasting) =>
        TextTable.Of(
            lasting.Escapes.OrderBy(one => one.Mean?.Value ?? double.PositiveInfinity),
            "These communities stayed quiet for over 20,000 generations, within the first million of a run. Each trial "
                + "starts at the fixed point, and is cut off after a million generations. The folder escapes has the trials.",
            ("genomes (fixed point)", one => string.Join("; ", one.Portrait.Species.Select(s => $"{s.Genome} ({s.Population})"))),
            ("⟨H⟩", one => Show.Number(one.Portrait.HammingMean, 2)),
            ("σ of H", one => Show.Number(one.Portrait.HammingSpread, 2)),
            ("⟨M⟩", one => Show.Number(one.Portrait.MeanInteraction, 2)),
            ("σ of M", one => Show.Number(one.Portrait.InteractionDeviation, 2)),
            ("mean lifetime", one => Show.Number(one.MeanLifetime, 0)),
            ("its deviation", one => Show.Number(one.LifetimeDeviation, 0)),
            ("escaped", one => $"{one.Escaped} of {one.Trials}")
        );
}
