using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Papers;

public class PaperEstimatorTests
{
    [Theory]
    [InlineData(3e4)]
    [InlineData(5e6)]
    public void A_saturating_curve_gives_its_level_and_time(double time)
    {
        var fit = Saturation.Fit([
            .. Enumerable.Range(1, 4000).Select(i => (8192.0 * i, 7700 * (1 - Math.Exp(-8192.0 * i / time)))),
        ]);
        Assert.Equal(1, fit.Level / 7700, 1e-5);
        Assert.Equal(1, fit.Time / time, 1e-4);
    }

    [Fact]
    public void The_error_of_a_median_is_its_spread_between_samples()
    {
        var random = new Random(1);
        Estimate[] medians =
        [
            .. Enumerable.Range(0, 1000).Select(_ => Estimate.MedianOf(Exponential.Samples(random, 1).Take(21))),
        ];
        Assert.InRange(
            medians.Average(median => median.Error.Value) / medians.Select(median => median.Value).StandardDeviation(),
            0.9,
            1.2
        );
        Assert.Equal(2.5, Estimate.MedianOf([9, 1, 3, 2]).Value);
        Assert.Null(Estimate.MedianOf([]));
    }

    [Fact]
    public void Errors_of_differences_and_ratios_add_in_quadrature()
    {
        Assert.Equal(new Estimate(90, 5), Estimate.Difference(new(100, 3), new(10, 4)));
        Assert.Equal(0.5, Estimate.Ratio(new(100, 3), new(10, 0.4)).Error.Value, 1e-12);
        Assert.Null(Estimate.Ratio(new(100, 3), new(0, 1)));
    }

    [Fact]
    public void A_density_counts_what_is_out_of_range_and_finds_a_gaussian_peak()
    {
        Assert.Equal(
            [(0.5, 1.0), (1.0, 0.5)],
            Density
                .Measure(
                    [
                        [0.3, 0.7],
                        [1.0, 9, double.NaN],
                    ],
                    new(0, 1),
                    0.5
                )
                .Select(bin => (bin.From, bin.Mean))
        );

        Bin[] bins = Density.Measure([Normal.Samples(new Random(1), 0, 2).Take(200_000)], new(-10, 10), 0.25);
        (double X, double Y)[] fitted = [.. Density.CentralGaussian(bins).Where(point => Math.Abs(point.X) <= 4)];
        Assert.Equal(33, fitted.Length);
        Assert.All(fitted, point => Assert.Equal(1, point.Y / Normal.PDF(0, 2, point.X), 0.03));
    }

    [Fact]
    public void Invaders_by_distance_are_those_of_the_survey_of_the_whole_pool()
    {
        RunSpec spec = Specs.Of("mutualistic seed=1");
        foreach (RandomCommunity community in new LandscapeResult(spec, wanted: 3).Communities)
        {
            var rates = InvaderRates.Survey(spec.CreateMeanField(), community.Portrait);
            Assert.Equal(
                spec.CreateMeanField()
                    .Solve(community.Portrait.Species)
                    .SurveyInvaders()
                    .Shells.Take(3)
                    .Select(shell => (shell.Candidates, shell.InvadingFraction)),
                ((int[])[1, 2, 3]).Select(rates.At).Select(shell => ((long)shell.Length, InvaderRates.Invading(shell).Value))
            );
        }
    }
}
