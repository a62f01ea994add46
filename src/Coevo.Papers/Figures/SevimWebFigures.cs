using Coevo.Analysis;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Studies;
using static Coevo.Papers.PaperFigures;
using static Coevo.Reports.LawCurves;

namespace Coevo.Papers;

/// <summary>Figures 11 to 16 of Rikvold and Sevim (2007): what is selected, and the structure of the webs.</summary>
internal static class SevimWebFigures
{
    private const string OverSnapshots = "This is the distribution over the snapshots of all runs.";

    public static Figure[] Create(PredatorPreyStudy study, EmpiricalWebs empirical)
    {
        SnapshotSample snapshots = study.Snapshots;
        Figure Scatter(string title, string measure, Interval range, double width) =>
            Plot(
                title,
                OverSnapshots,
                new Axis(Readable.Name(measure), measure),
                PoolFigures.Density,
                Joined("core", Colour.Blue, snapshots.DensityOf(WebScope.Core, measure, range, width)),
                Joined("full", Colour.Vermillion, snapshots.DensityOf(WebScope.Full, measure, range, width))
            );
        Figure Shares(string title, WebScope scope) =>
            Plot(
                title,
                OverSnapshots,
                new Axis("share of the species", "share"),
                PoolFigures.Density,
                WebMeasures.Shares.Zip([Colour.Green, Colour.Blue, Colour.Vermillion], (kind, colour) =>
                    Joined(kind, colour, snapshots.DensityOf(scope, kind, new(0, 1), 0.05))
                )
            );
        return
        [
            Selected(study, "cost", LogDensity).As("11 left"),
            Selected(study, "coupling", LogDensity).As("11 right"),
            Selected(study, "link_strength", PoolFigures.Density).As("12a"),
            Plot(
                    "Θ and ℰ of the cores",
                    OverSnapshots,
                    new Axis("strength Θ and coupling ℰ", "value"),
                    PoolFigures.Density,
                    Joined("Θ", Colour.Blue, snapshots.DensityOf(core => core.Theta, new(-1, 2), 0.02)),
                    Joined("ℰ", Colour.Green, snapshots.DensityOf(core => core.ResourceCoupling, new(-1, 2), 0.02))
                )
                .As("12b"),
            Scatter("Linkage density", "linkage_density", new(0, 20), 0.1).As("13"),
            Scatter("Connectance", "connectance", new(0, 0.25), 0.005).As("13 inset"),
            Degrees(study.Core).As("14a", "Degrees in the cores"),
            Degrees(study.Full).As("14b", "Degrees in the full communities"),
            Scatter("Correlation of prey and predators", "degree_correlation", new(-1, 1), 0.05)
                .With(
                    Curve.Through(
                        "empirical webs",
                        Mark.Strokes,
                        Colour.Ink,
                        empirical.ValuesOf("degree_correlation").SelectMany(r => ((double, double)[])[(r, 0), (r, 0.5)])
                    )
                )
                .As("14c"),
            Rescaled(study, empirical, "vulnerability").As("15a", "Predators of a species"),
            Rescaled(study, empirical, "generality").As("15b", "Prey of a species"),
            Rescaled(study, empirical, "degree").As("15c", "Prey and predators of a species"),
            Shares("Basal, intermediate and top species in the cores", WebScope.Core).As("16a"),
            Shares("The same in the full communities", WebScope.Full).As("16b"),
        ];
    }

    private static Figure Selected(PredatorPreyStudy study, string trait, Axis density)
    {
        TraitSelection? In(EvolvedWebs webs) => webs.Selection.FirstOrDefault(one => one.Trait == trait);
        return Plot(
            $"Selection of the {Readable.Name(trait)}",
            "The species that evolved are drawn against the pool from which they came.",
            new Axis(Readable.Name(trait), trait),
            density,
            Joined("core", Colour.Blue, In(study.Core)?.SurvivorDensity ?? []),
            Joined("full", Colour.Vermillion, In(study.Full)?.SurvivorDensity ?? []),
            WebFigures.InPool(In(study.Core))
        );
    }

    private static Figure Degrees(EvolvedWebs webs) =>
        Plot(
            "",
            "Generality counts prey, and vulnerability predators.",
            new Axis("links", "links"),
            new Axis("share of species", "share"),
            WebFigures.Shares(WebDistributions.Degrees, webs.Profile)
        );

    private static Figure Rescaled(PredatorPreyStudy study, EmpiricalWebs empirical, string degree)
    {
        WebProfile[] real = [.. empirical.Webs.Select(web => web.Profile)];
        static Curve Cut(Curve tail) => tail with { Points = [.. tail.Points.Where(point => point.Y >= 1e-4)] };
        return Plot(
            "",
            "The number of links is divided by 2z, where z is the linkage density."
                + (real.Length == 0 ? $" The option {Wording.Setting("webs")} adds the empirical webs." : ""),
            new Axis($"{degree} / 2z", "rescaled_degree"),
            WebFigures.Tail,
            Cut(WebFigures.Tails("empirical webs", Mark.Points, Colour.Grey, degree, real)),
            WebFigures.MeanTail("their mean", Colour.Ink, degree, real),
            Cut(WebFigures.Tails("core", Mark.JoinedPoints, Colour.Blue, degree, study.Core.Profile)),
            Cut(WebFigures.Tails("full", Mark.JoinedPoints, Colour.Vermillion, degree, study.Full.Profile))
        );
    }
}
