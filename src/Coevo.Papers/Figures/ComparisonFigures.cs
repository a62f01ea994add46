using Coevo.Analysis;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Papers.PaperFigures;
using static Coevo.Reports.LawCurves;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>Figures 1 to 12 and Table I of Rikvold (2007).</summary>
internal static class ComparisonFigures
{
    private static readonly Axis Strength = new(Readable.Name(Theta), Theta);
    private static readonly Axis Fitness = new(Readable.Name(CommunityFitness), CommunityFitness);
    private static readonly Axis Total = new("total population", FixedPointTotal);

    public static Counterparts Create(ComparisonStudy study, LastingCommunities lasting)
    {
        ExperimentRuns a = study.A;
        ExperimentRuns b = study.B;
        (string Name, OperatingPoint? Point, Colour Colour)[] models =
        [
            ("A", study.PointOfA, Colour.Blue),
            ("B", study.PointOfB, Colour.Vermillion),
        ];
        Figure Both(Figure like, Func<GroupResult, Bin[]> bins) =>
            like with
            {
                Caption = "Each curve is over all runs of its model. Any dashed curve is there to compare with, and is no fit.",
                Curves =
                [
                    Joined("Model A", Colour.Blue, bins(a.Analysis)),
                    Joined("Model B", Colour.Vermillion, bins(b.Analysis)),
                ],
            };
        Figure Spectra(string quantity) =>
            Both(StatisticsFigures.Spectrum(a.Analysis, quantity), runs => runs.Get<SeriesSpectra>().Laws[quantity].Octaves)
                .With(Guide(1, "f", b.Analysis.Get<SeriesSpectra>().Laws[quantity].Octaves));
        static Bin[] Quiet(GroupResult runs) => runs.Get<QuietPeriods>().Laws[QuietPeriods.Quiet].Octaves;
        static Figure Along(ExperimentRuns runs, string quantity) =>
            Series(runs.Timeline, "", Readable.Name(quantity), (quantity, quantity, Colour.Blue));

        // The paper magnifies the generations from 10 to 16 million of 33.6.
        static Timeline Part(ExperimentRuns runs) =>
            runs.Excerpt(runs.Example.Generations / 16 * 5, runs.Example.Generations / 16 * 3);
        return new(
            [
                Plot(
                        "Fixed-point population",
                        "The lines are Eq. 9 at the measured ℰ, and the points are the simulations.",
                        Strength,
                        Total,
                        models.SelectMany(model => AgainstTheta(model, isFitness: false))
                    )
                    .As("1a"),
                Plot(
                        "Greatest community fitness",
                        "The lines are Eq. 11, and the points are the simulations.",
                        Strength,
                        Fitness,
                        models.SelectMany(model => AgainstTheta(model, isFitness: true))
                    )
                    .As("1b"),
                Plot(
                        "Community fitness",
                        "Solid lines have the measured Θ, and dashed ones its opposite. The runs lie at the maxima.",
                        Total,
                        Fitness,
                        models.SelectMany(AgainstTotal)
                    )
                    .As("2"),
                .. Transient(a, "3", study.Optimum.Theta),
                .. Transient(b, "4", study.PointOfB?.Theta.Value),
                Along(a, Population).As("5a", "Population of Model A"),
                Along(b, Population).As("5b", "Population of Model B"),
                Along(a, Diversity).As("6a", "Diversity of Model A"),
                Along(b, Diversity).As("6b", "Diversity of Model B"),
                Both(StatisticsFigures.EntropyRates(a.Analysis), runs => runs.Get<QuietPeriods>().EntropyRates)
                    .With(Gaussian(a.Analysis, Mark.Dashes, Colour.Ink))
                    .As("7a"),
                Both(StatisticsFigures.Periods(a.Analysis), Quiet)
                    .With(Guide(2, "t", Quiet(a.Analysis)), Guide(1, "t", Quiet(b.Analysis), Colour.Grey))
                    .As("7b", "Quiet periods"),
                Both(StatisticsFigures.Lifetimes(a.Analysis), runs => runs.Get<Lifetimes>().Laws[All].Octaves)
                    .With(Guide(2, "t", b.Analysis.Get<Lifetimes>().Laws[All].Octaves))
                    .As("8"),
                SpeciesFigure.Create(a.Timeline, TimeFigures.Time, a.Spec).As("9a", "Species of Model A"),
                Genomes(b, b.Timeline, producers: true).As("9b", "Producers of Model B"),
                SpeciesFigure.Create(Part(a), TimeFigures.Time, a.Spec).As("10a", "Species of Model A, magnified"),
                Genomes(b, Part(b), producers: true).As("10b", "Producers of Model B, magnified"),
                Matrix(lasting.Communities.MaxBy(one => one.Entry.Portrait.Species.Count)).As("11a"),
                CoreWeb(b, 0.5).As("11b"),
                Spectra(Diversity).As("12a"),
                Spectra(Population).As("12b"),
            ],
            Table(study.Table)
        );
    }

    private static IEnumerable<double> Steps(double from, double to) =>
        Enumerable.Range(0, 101).Select(step => from + (to - from) * step / 100);

    private static Curve Measured(Colour colour, double x, Estimate y) =>
        new("", Mark.Points, colour, [new Point(x, y.Value, y.Error)]);

    private static Curve[] AgainstTheta((string Name, OperatingPoint? Point, Colour Colour) model, bool isFitness) =>
        model.Point is not { } point
            ? []
            :
            [
                Curve.Through(
                    $"Model {model.Name}",
                    Mark.Line,
                    model.Colour,
                    from theta in Steps(-1, point.Theta.Value < 0 ? point.Theta.Value / 1.5 : 1.3 * point.Theta.Value)
                    let total = point.Landscape.TotalAt(theta)
                    where total is not null
                    select (theta, isFitness ? point.Landscape.At(total.Value, theta) : total.Value)
                ),
                Measured(model.Colour, point.Theta.Value, isFitness ? point.Fitness : point.Total),
            ];

    private static Curve[] AgainstTotal((string Name, OperatingPoint? Point, Colour Colour) model)
    {
        if (model.Point is not { } point)
        {
            return [];
        }

        IEnumerable<(double, double)> At(double theta) =>
            Steps(0, 2 * point.Total.Value)
                .Select(total => (total, Fitness: point.Landscape.At(total, theta)))
                .Where(at => at.Fitness >= -point.Fitness.Value / 2 && at.Fitness <= 1.5 * point.Fitness.Value);
        return
        [
            Curve.Through($"Model {model.Name}", Mark.Line, model.Colour, At(point.Theta.Value)),
            Curve.Through("", Mark.Dashes, model.Colour, At(-point.Theta.Value)),
            Measured(model.Colour, point.Total.Value, point.Fitness),
        ];
    }

    /// <summary>The paper has N* and Φ in one panel, with two axes.</summary>
    private static Figure[] Transient(ExperimentRuns runs, string number, double? theta)
    {
        Figure[] core = TimeFigures.FromFounders(runs.Timeline, runs.Spec);
        Curve[] Along(string quantity, string label, Colour colour) =>
            TimeFigures.CurvesOf(runs.Timeline.FromFounders[quantity], label, colour);
        double[] times = [.. core[0].Curves.SelectMany(curve => curve.Points, (_, point) => point.X).DefaultIfEmpty(1)];
        string level = runs.Spec.Pool.FormsFoodWebs ? "mean of late cores" : "likeliest Θ";
        return
        [
            core[0].With(theta is null ? [] : [Level(level, new(times.Min(), times.Max()), theta.Value)]).As($"{number}a"),
            Plot(
                    "Population from the founders on",
                    "The simulated population is drawn beside the one that the theory gives for its core.",
                    core[0].X,
                    Total,
                    [
                        .. Along(Population, "simulated", Colour.Green),
                        .. Along(FixedPointTotal, "fixed point of the core", Colour.Blue),
                    ]
                )
                .As($"{number}b"),
            core[1].As($"{number}b fitness"),
        ];
    }

    /// <summary>Every pair of mutualists is linked both ways, which a matrix shows better than arrows.</summary>
    private static Figure Matrix(LastingCommunities.Member? community)
    {
        Species[] species = [.. community?.Start.StartingSpecies ?? []];
        string[] names = [.. species.Select(one => Invariant($"{one.Genome}"))];
        (int X, int Y, double Value)[] tiles =
        [
            .. from i in species.Index()
            from j in species.Index()
            select (j.Index, i.Index, community!.Spec.Landscape.Interaction(i.Item.Genome, j.Item.Genome)),
        ];
        return Plot(
            "A long-lived core of Model A",
            $"These are its interactions M_IJ. The populations are {string.Join(", ", species.Select(one => one.Population))}.",
            new Axis("the effect of J", "source") { Names = names },
            new Axis("on I", "target") { Names = names }
        ) with
        {
            Tiles = tiles,
            OwnData = Runs.Table.FromRows(
                tiles,
                ("source", tile => names[tile.X]),
                ("target", tile => names[tile.Y]),
                ("interaction", tile => tile.Value)
            ),
        };
    }

    private static TextTable? Table(StationaryRow[] rows) =>
        TextTable.Of(
            rows,
            "The values come from fits of a (1 - exp(-t/τ)) to the diversity and the population of each run of Model B.",
            ("L", row => Invariant($"{row.Runs.Spec.Landscape.GenomeLength}")),
            ("R", row => Invariant($"{row.Runs.Spec.Get(SpecKeys.Resource):N0}")),
            ("μ", row => Invariant($"{row.Runs.Spec.Get(SpecKeys.MutationRate):0.#####}")),
            ("runs", row => Invariant($"{row.Runs.Group.Runs.Count}")),
            ("τ (generations)", row => Readable.WithError(row.Time)),
            ("τ / its deviation", row => Invariant($"{row.TimeOverDeviation:F2}")),
            ("diversity", row => Readable.WithError(row.Diversity)),
            ("population", row => Readable.WithError(row.Population))
        );
}
