using MathNet.Numerics.Distributions;
using static Coevo.Tests.Statistics;

namespace Coevo.Tests.Batches;

/// <summary>The draws of a batch from its priors, and of a sample from a community.</summary>
public class DrawTests
{
    private const int Draws = 4096;

    public static TheoryData<string, double, double> Priors =>
        new()
        {
            { "resource=uniform(100, 500)", 200, 0.25 },
            { "mutation_rate=LogUniform(1e-4,1e-2)", 1e-3, 0.5 },
            { "resource=normal(1000, 100)", 1100, Normal.CDF(0, 1, 1) },
            { "resource=lognormal(5, 2)", Math.Exp(3), Normal.CDF(0, 1, -1) },
            { "resource=normal(0, 100)", 100, 2 * Normal.CDF(0, 1, 1) - 1 },
            { "fecundity=uniform(2, 5)", 2, 0.25 },
            { "fecundity=uniform(2, 5)", 4, 0.75 },
            { "fecundity=choice(2, 9, 9)", 2, 1.0 / 3 },
        };

    /// <summary>Independent draws would miss by some 30, so the bound also shows that the space is filled evenly.</summary>
    [Theory]
    [MemberData(nameof(Priors))]
    public void A_prior_has_its_distribution(string prior, double value, double shareUpTo)
    {
        VariedKey key = PlanOf(prior).Keys[0];
        Assert.Equal(
            shareUpTo * Draws,
            Enumerable.Range(0, Draws).Count(set => Numbers.Real(key.ValueIn(set)) <= value),
            tolerance: 1
        );
    }

    [Fact]
    public void Two_keys_fill_their_square_in_whichever_order_they_are_typed()
    {
        string[] priors = ["mutation_rate=uniform(0,1)", "resource=uniform(0,1)"];
        (double X, double Y)[] PointsOf(VariedKey x, VariedKey y) =>
            [.. Enumerable.Range(0, 8 * 9 * 5).Select(set => ((double)x.ValueIn(set), (double)y.ValueIn(set)))];
        VariedKey[] keys = PlanOf(priors).Keys;
        VariedKey[] reversed = PlanOf(priors[1], priors[0]).Keys;
        (double X, double Y)[] points = PointsOf(keys[0], keys[1]);
        Assert.Equal(points, PointsOf(reversed[1], reversed[0]));
        Assert.All(points.CountBy(at => ((int)(8 * at.X), (int)(9 * at.Y))), cell => Assert.Equal(5, cell.Value));
    }

    [Theory]
    [InlineData(30, 50, 20, 60)]
    [InlineData(3, 4000, 2, 3000)]
    [InlineData(20_000, 15_000, 5000, 30_000)]
    public void A_sample_is_drawn_without_replacement(int first, int second, int third, int size)
    {
        int total = first + second + third;
        double PValue(IEnumerable<long> counts)
        {
            Dictionary<long, int> seen = counts.CountBy(count => count).ToDictionary();
            return ChiSquare(
                Enumerable
                    .Range(0, size + 1)
                    .Select(count =>
                        (
                            (double)seen.GetValueOrDefault(count),
                            Draws * Math.Exp(Hypergeometric.PMFLn(total, second, size, count))
                        )
                    ),
                Draws
            );
        }

        long[][] samples = [.. Enumerable.Range(0, Draws).Select(seed => Subsample.Draw([first, second, third], size, seed))];
        Assert.All(samples, sample => Assert.Equal(size, sample.Sum()));
        Accept(PValue(samples.Select(sample => sample[1])));

        var random = new Random(1);
        Reject(PValue(Enumerable.Range(0, Draws).Select(_ => (long)Binomial.Sample(random, (double)second / total, size))));
    }

    [Fact]
    public void A_sample_can_be_the_whole_community_and_no_more()
    {
        Assert.Equal([4, 2, 1, 1], Subsample.Draw([4, 2, 1, 1], 8, seed: 1));
        Assert.Null(Subsample.Draw([4, 2, 1, 1], 9, seed: 1));
        var summary = SampleSummary.Of([4, 0, 2, 1, 1]);
        Assert.Equal(new SampleSummary(4, summary.Diversity, 64.0 / 22, 0.5, 2), summary);
        Assert.Equal(Math.Pow(2, 1.75), summary.Diversity, 12);
    }

    private static BatchPlan PlanOf(params string[] priors) =>
        new(
            SpecDraft.Load("predator-prey", [new("seed", 1L, "")]),
            null,
            priors.Select(prior => Setting.Parse(prior, "")),
            [new(Draws, 1)]
        );
}
