using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>For each model, the data over its nearest simulations, and the prior and the posterior of each key.</summary>
internal static class InferenceFigures
{
    private const int MostCurves = 40;

    public static Figure[] Create(InferResult result) =>
        [
            .. from one in result.Models.Index()
            where one.Item.FitP is not null
            let name = InferenceSummary.NameOf(one.Item, result)
            from figure in one
                .Item.Parameters.Values.Select(key => PosteriorOf(key, name))
                .Prepend(RankAbundance(result, one.Item, name))
            select figure with
            {
                Name = result.NameFor(one.Index, figure.Name),
            },
        ];

    private static Figure RankAbundance(InferResult result, FittedModel model, string name)
    {
        long[][] simulated = model.Sampled.CountsOf(model.Nearest.Take(MostCurves).Select(one => one.Index));
        long commonest = simulated.Append(result.Counts.Counts).Max(counts => counts[0]);
        return new Figure(
            "rank_abundance",
            $"The data and {name}",
            "The species stand in the order of their abundance. "
                + $"The pale lines are the samples of the {simulated.Length} nearest runs.",
            new Axis("rank of the species", "rank"),
            new Axis("individuals", "individuals", IsLog: true) { Limits = new(0.8, Math.Max(11, 1.3 * commonest)) },
            [
                .. simulated.Select(
                    (counts, i) => Curve.Through($"simulation {i + 1}", Mark.Extremes, Colour.Blue, Ranked(counts))
                ),
                Curve.Through("data", Mark.JoinedPoints, Colour.Vermillion, Ranked(result.Counts.Counts)),
            ]
        )
        {
            NamesEachCurve = true,
        };
    }

    /// <summary>Of many species with the same count, the first and the last give the same line.</summary>
    private static IEnumerable<(double Rank, double Count)> Ranked(long[] counts) =>
        counts
            .Index()
            .Where(one =>
                counts.Length < 200
                || one.Item != counts.ElementAtOrDefault(one.Index - 1)
                || one.Item != counts.ElementAtOrDefault(one.Index + 1)
            )
            .Select(one => (one.Index + 1.0, (double)one.Item));

    private static Figure PosteriorOf(FittedParameter parameter, string name)
    {
        Posterior posterior = parameter.Posterior;
        double[] prior = posterior.Key.Prior;
        Axis axis = BatchFigures.AxisOf(parameter.Column);
        bool isChoice = posterior.Key.IsChoice;
        Curve CurveOf(string label, Colour colour, IEnumerable<(double Value, double Weight)> values) =>
            Curve.Through(
                label,
                isChoice ? Mark.Points : Mark.Line,
                colour,
                isChoice
                        ? values
                            .AggregateBy(one => one.Value, 0.0, (sum, one) => sum + one.Weight)
                            .Select(one => (one.Key, one.Value))
                    : axis.IsLog
                        ? Binning
                            .Outline(values.Select(one => (Math.Log10(one.Value), one.Weight)))
                            .Select(at => (Math.Pow(10, at.X), at.Density))
                    : Binning.Outline(values)
            );

        return new Figure(
            $"posterior_{parameter.Column.Name}",
            $"{parameter.Column.Name} in {name}",
            "The prior is what the batch drew, and the posterior what the data leave of it."
                + (isChoice ? "" : " The shade holds 90% of the posterior."),
            axis,
            new Axis(
                isChoice ? "probability" : (axis.IsLog ? "probability per decade" : "probability density"),
                isChoice ? "probability" : "density"
            )
            {
                HasZero = true,
            },
            [
                CurveOf("prior", Colour.Grey, prior.Select(value => (value, 1.0 / prior.Length))),
                CurveOf("posterior", Colour.Blue, posterior.Weighted),
            ]
        )
        {
            Shaded = isChoice ? [] : [posterior.Interval],
        };
    }
}
