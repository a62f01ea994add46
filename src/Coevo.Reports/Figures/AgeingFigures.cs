using Coevo.Analysis;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The figures of an ensemble in logarithmic time.</summary>
internal static class AgeingFigures
{
    private static readonly Axis Age = new("generations since the founders", "generation", IsLog: true);

    public static Figure[] Create(Ageing ageing)
    {
        ILookup<string, AgeRow> rows = ageing.Rows.ToLookup(row => row.Quantity);
        const string OfTheLiving = "Each point is the mean of the living runs in one octave. A rise as log t is a straight line.";
        return
        [
            AgainstAge(
                "ageing_population",
                "Population against age",
                OfTheLiving,
                new("individuals", "population"),
                rows[Quantities.Population]
            ),
            AgainstAge(
                "ageing_richness",
                "Richness against age",
                OfTheLiving,
                new("species", "richness"),
                rows[Quantities.Richness]
            ),
            QuakeRate(ageing, [.. rows[Ageing.QuakeRateName]]),
            Survival(ageing),
            AgainstAge(
                "ageing_extinctions",
                "Extinctions against age",
                "This counts the species lost in each generation that had ever exceeded one individual.",
                new("extinctions per generation", RunAge.ExtinctionRate) { HasZero = true },
                rows[RunAge.ExtinctionRate]
            ),
            new(
                "ageing_alive",
                "Runs that are alive",
                "This is the share of the runs that have not died out by the end of each window.",
                Age,
                new Axis("share alive", Ageing.Alive) { HasZero = true },
                rows[Ageing.Alive].Any(row => row.Mean.Value < 1) ? [Means("alive", rows[Ageing.Alive])] : []
            ),
        ];
    }

    private static double CentreOf(AgeRow row) => Math.Sqrt(row.Window.From * row.Window.To);

    private static Curve Means(string label, IEnumerable<AgeRow> rows, Mark mark = Mark.JoinedPoints) =>
        Curve.Through(label, mark, Colour.Blue, rows.Select(row => (CentreOf(row), (Estimate?)row.Mean)));

    private static Figure AgainstAge(string name, string title, string caption, Axis quantity, IEnumerable<AgeRow> rows)
    {
        var medians = Curve.Of("median", Mark.JoinedPoints, Colour.Vermillion, rows, CentreOf, row => row.Median);
        return new(name, title, caption, Age, quantity, [Means("mean", rows), medians]);
    }

    private static Figure QuakeRate(Ageing ageing, AgeRow[] rows)
    {
        AgeingResult result = ageing.Result;
        double[] fitted =
        [
            .. rows.Where(row => row.Window.From >= result.QuakesFrom && row.Window.To <= result.To).Select(CentreOf),
        ];
        Curve Law(string label, Colour colour, double? factor, double exponent) =>
            Curve.Of(label, Mark.Dashes, colour, fitted, t => t, t => factor > 0 ? factor * Math.Pow(t, -exponent) : null);
        return new(
            "ageing_quakes",
            "Quakes against age",
            "The rate is constant in a stationary ecosystem, and falls as 1/t if quakes are log-Poisson. Windows without a "
                + "quake have no point.",
            Age,
            new Axis("quakes per generation", Ageing.QuakeRateName, IsLog: true),
            [
                Means("runs", rows, Mark.Points),
                Law(
                    $"fit, exponent {WithError(result.QuakeExponent)}",
                    Colour.Ink,
                    ageing.QuakeFactor,
                    result.QuakeExponent?.Value ?? 0
                ),
                Law("1/t", Colour.Vermillion, result.QuakesPerEFold?.Value, 1),
            ]
        );
    }

    private static Figure Survival(Ageing ageing)
    {
        AgeingResult result = ageing.Result;
        SurvivalRow[] rows = [.. ageing.Survival.Where(row => row.Age >= result.From - 1 && row.Generation <= result.To)];
        IGrouping<long, SurvivalRow>[] cohorts = [.. rows.GroupBy(row => row.Age)];
        int stride = 1 + (cohorts.Length - 1) / Palette.InTurn.Length;
        IEnumerable<Curve> curves = cohorts
            .Where((_, i) => i % stride == 0)
            .Zip(Palette.InTurn, (cohort, colour) => new Curve(
                $"from {cohort.Key:N0}",
                Mark.JoinedPoints,
                colour,
                [.. cohort.Select(row => new Point(row.Generation / row.Age, row.Mean.Value, row.Mean.Error))]
            ));
        IEnumerable<(double, double)> law = result.SurvivalExponent is { } exponent
            ? rows.Select(row => (double)row.Generation / row.Age)
                .Distinct()
                .Select(ratio => (ratio, ageing.SurvivalFactor!.Value * Math.Pow(ratio, -exponent.Value)))
            : [];
        return new(
            "ageing_survival",
            "Survival of abundant species",
            "Each curve follows the abundant species of one generation. They fall on one line if only the ratio of the ages "
                + "matters.",
            new Axis("later age / earlier age", "ratio", IsLog: true),
            new Axis("share still present", "share", IsLog: true),
            [.. curves, Curve.Through($"fit, exponent {WithError(result.SurvivalExponent)}", Mark.Dashes, Colour.Ink, law)]
        );
    }
}
