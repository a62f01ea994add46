using Coevo.Analysis;
using Coevo.Reports;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Papers.PaperFigures;
using static Coevo.Reports.LawCurves;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>Figures 1 to 18 of Rikvold and Sevim (2007). Those of food webs are in <see cref="SevimWebFigures"/>.</summary>
internal static class SevimFigures
{
    /// <summary>The text gives no cutoffs. These span the sizes of abundant species.</summary>
    private static readonly double[] ExtinctionCutoffs = [200, 400, 800, 1600];

    public static Counterparts Create(Evidence evidence)
    {
        ExperimentRuns runs = evidence[Experiment.B20];
        PredatorPreyStudy study = evidence.PredatorPrey;
        GroupResult all = runs.Analysis;
        Timeline timeline = runs.Timeline;
        return new([
            ByClass(runs, Diversity).As("1a"),
            ByClass(runs, Population).As("1b"),
            Abundances(all, study.Snapshots).As("2a"),
            Richnesses(study).As("2b"),
            Series(timeline, "Activity", "|dS/dt|", (Activity, "|dS/dt|", Colour.Blue))
                .With(Level("cutoff", timeline.Span, all.Conventions.Cutoff))
                .As("3a"),
            (
                Series(timeline, "Extinctions", "", (LargestExtinctionSize, "size", Colour.Blue)) with
                {
                    Y = new("largest in a generation", "size", IsLog: true),
                }
            )
                .With(ExtinctionCutoffs.Select((cutoff, i) => Level(i == 0 ? "cutoffs" : "", timeline.Span, cutoff)))
                .As("3b"),
            StatisticsFigures.Spectrum(all, Diversity).As("4a"),
            StatisticsFigures.Spectrum(all, Population).As("4b"),
            StatisticsFigures.ExtinctionSpectra(all).As("4c"),
            StatisticsFigures.Lifetimes(all).As("5"),
            EntropyRates(all).As("6a"),
            QuietPeriodsByCutoff(runs, 0.006, 0.008, 0.010, 0.012, 0.016).As("6b"),
            BetweenExtinctions(runs).As("7"),
            Genomes(runs, timeline, producers: true).As("8a"),
            Genomes(runs, timeline, producers: false).As("8b"),
            // The paper's are near 22, 27 and 35 million generations.
            CoreWeb(runs, 0.64).As("9a"),
            CoreWeb(runs, 0.78).As("9b"),
            CoreWeb(runs, 1).As("9c"),
            Invaders(study).As("10"),
            .. SevimWebFigures.Create(study, evidence.Webs),
            Correlations(evidence.Xor, XorStudy.Sum).As("17a", "Correlations by Eq. A1"),
            Correlations(evidence.Xor, XorStudy.Shifted).As("17b", "Correlations by Eq. A2"),
            Plot(
                    "Interactions by Eq. A2",
                    "The triangle is the distribution that the interactions should have.",
                    new Axis("interaction", "value"),
                    PoolFigures.Density,
                    Points("one matrix", Colour.Blue, evidence.Xor.ElementsOf(XorStudy.Shifted, null).Density),
                    Curve.Through("triangle", Mark.Dashes, Colour.Ink, [(-1, 0), (0, 1), (1, 0)])
                )
                .As("18"),
        ]);
    }

    private static Figure Abundances(GroupResult all, SnapshotSample snapshots)
    {
        Curve Line(string label, Colour colour, WebScope scope, string species) =>
            PerOctave(label, colour, snapshots.Abundances(scope, species), Mark.Line);
        return StatisticsFigures
            .Abundances(all)
            .With(
                Line("producers", Colour.Sky, WebScope.Full, Producer),
                Line("consumers", Colour.Purple, WebScope.Full, Consumer),
                Line("core producers", Colour.Green, WebScope.Core, Producer),
                Line("core consumers", Colour.Orange, WebScope.Core, Consumer)
            );
    }

    private static Figure Richnesses(PredatorPreyStudy study)
    {
        Bin[] Sizes(WebScope scope) =>
            study.Snapshots.DensityOf(scope, WebProfile.Species, new(0, SnapshotSample.MostSpecies), 1);
        return Plot(
            "Richness and diversity",
            "The diversity is close to the richness of the core.",
            new Axis("species", "species"),
            PoolFigures.Density,
            Joined("full community", Colour.Vermillion, Sizes(WebScope.Full)),
            Joined("core", Colour.Blue, Sizes(WebScope.Core)),
            Joined("diversity", Colour.Green, study.Diversities)
        );
    }

    private static Figure BetweenExtinctions(ExperimentRuns runs)
    {
        Bin[][] periods = [.. ExtinctionCutoffs.Select(runs.PeriodsWithoutExtinctions)];
        return Plot(
            "Periods between large extinctions",
            "Each curve is for one cutoff of the extinction size.",
            Duration,
            StatisticsFigures.Share,
            [
                .. periods.Select((bins, i) => Joined(Invariant($"{ExtinctionCutoffs[i]}"), Palette.InTurn[i], bins)),
                Guide(1, "t", periods[^1]),
            ]
        );
    }

    private static Figure Invaders(PredatorPreyStudy study) =>
        Plot(
            "Invaders",
            "Invaders are tried against the final core of each run, and against random feasible communities.",
            new Axis("multiplication rate", "rate"),
            LogDensity,
            Joined("nearest neighbours", Colour.Blue, study.NeighbourRates),
            Joined("the pool", Colour.Vermillion, study.StrangerRates),
            Joined("the pool, random", Colour.Orange, study.Pool.Rates)
        );

    private static Figure Correlations(XorStudy study, string scheme) =>
        PoolFigures.Correlations(
            "",
            "interactions",
            "Each curve is from one matrix. The distance counts the genes that differ, in both species together.",
            [
                .. ((int[])[6, 8, 9]).Zip(Palette.InTurn, (genes, colour) =>
                    (study.ElementsOf(scheme, genes) with { Name = Invariant($"L = {genes}") }, colour)
                ),
            ]
        );
}
