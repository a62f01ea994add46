using Coevo.Analysis;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Studies;
using static System.FormattableString;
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
        RevisitCount[] revisits = all.Get<CommunityRevisits>().Cutoffs;
        const string Zoom = "This is the twentieth of part a that has the most active periods.";
        return new(
            [
                DiversityAndPopulation(study.Beginning, study).As("1a"),
                DiversityAndPopulation(study.Upheaval, study).As("1b", caption: Zoom),
                SpeciesFigure
                    .Create(study.Beginning, TimeFigures.Time)
                    .As("2a", caption: "This is the run of Fig. 1. Species of up to ten individuals are left out."),
                SpeciesFigure.Create(study.Upheaval, TimeFigures.Time).As("2b", caption: Zoom),
                Invaders(lasting, 1).As("3a", "Nearest neighbours as invaders"),
                Invaders(lasting, 2).As("3b", "Second neighbours as invaders"),
                StatisticsFigures
                    .EntropyRates(all)
                    .With(
                        Points("ten communities without mutation", Colour.Vermillion, lasting.EntropyRatesWithoutMutation()) with
                        {
                            Mark = Mark.Line,
                        }
                    )
                    .As("4a"),
                StatisticsFigures.Periods(all).As("4b"),
                StatisticsFigures.Spectrum(all, Diversity).As("5a"),
                StatisticsFigures.Spectrum(all, Population).As("5b"),
                Windows(all, study).As("6"),
                HistoryFigures.Visited(all.Get<VisitedGenomes>(), "").As("7"),
                .. revisits is [.., RevisitCount finest]
                    ? (Figure[])
                        [
                            HistoryFigures.Communities(revisits, "").As("8a"),
                            HistoryFigures.Returns(finest, "").As("8b"),
                            HistoryFigures.Ratios(revisits).As("8c"),
                        ]
                    : [],
            ],
            Table(lasting)
        );
    }

    private static Curve Divided(Curve curve, double unit) =>
        curve with
        {
            Points = [.. curve.Points.Select(point => point with { Y = point.Y / unit })],
        };

    private static Figure DiversityAndPopulation(Timeline timeline, MutualisticStudy study) =>
        Series(timeline, "Diversity and population", "diversity; relative population", (Diversity, "diversity", Colour.Blue))
            .With(
                Series(timeline, "", "", (Population, Relative, Colour.Vermillion))
                    .Curves.Select(curve => Divided(curve, study.LonePopulation))
            );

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

    private static TextTable Table(LastingCommunities lasting)
    {
        static string Fixed(double? value, int decimals) => value?.ToString($"N{decimals}", null) ?? "-";
        static string[] Row(EscapeResult escapes) =>
            [
                string.Join("; ", escapes.Portrait.Species.Select(one => Invariant($"{one.Genome} ({one.Population})"))),
                Fixed(escapes.Portrait.Distances?.Mean, 2),
                Fixed(escapes.Portrait.Distances?.Deviation, 2),
                Fixed(escapes.Portrait.MeanInteraction, 2),
                Fixed(escapes.Portrait.InteractionDeviation, 2),
                Fixed(escapes.Mean?.Value, 0),
                Fixed(escapes.LifetimeDeviation, 0),
                Invariant($"{escapes.Lifetimes.Length} of {escapes.Ended.Length}"),
            ];
        return new(
            [
                ["genomes (fixed point)", "⟨H⟩", "σ of H", "⟨M⟩", "σ of M", "mean lifetime", "its deviation", "escaped"],
                .. lasting.Escapes.OrderBy(escapes => escapes.Mean?.Value ?? double.PositiveInfinity).Select(Row),
            ],
            "These communities stayed quiet for over 20,000 generations, within the first million of a run. Each trial "
                + "starts at the fixed point, and is cut off after a million generations. The folder escapes has the trials."
        );
    }
}
