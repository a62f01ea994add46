using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Engine;

/// <summary>
/// A draw is a function of one uniform variate, so these tests compare it with the exact one and need no statistics.
/// </summary>
public class BinomialTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(201)]
    [InlineData(3000)]
    [InlineData(1_000_000)]
    [InlineData(1_000_000_000)]
    [InlineData(1_000_000_000_000)]
    [Trait("Tier", "Slow")]
    public void The_quantile_steps_where_the_exact_distribution_does(long trials)
    {
        foreach (double p in (double[])[1e-12, 1e-7, 0.001, 0.034, 0.25, 0.5, 0.73, 0.999, 1 - 1e-10])
        {
            var exact = new ExactBinomial(trials, p);
            for (long k = exact.Least; k < exact.Most; k += 1 + (exact.Most - exact.Least) / 60)
            {
                // At 1e12 trials, the last bit of p moves each step by 1e-4 of its height.
                double step = exact.UpTo(k),
                    nudge = Math.Min(exact.Mass(k), exact.Mass(k + 1)) * (1e-6 + trials * 1e-14);
                bool resolved = nudge > 1e-13 || (p <= 0.5 && step is > 1e-16 and < 0.5);
                if (resolved)
                {
                    Assert.Equal(k, BinomialQuantile.At(trials, p, step - nudge));
                    Assert.Equal(k + 1, BinomialQuantile.At(trials, p, step + nudge));
                }
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(199)]
    [InlineData(200)]
    [InlineData(1e12)]
    [Trait("Tier", "Slow")]
    public void The_most_extreme_variates_give_possible_outcomes(double trials)
    {
        const double Least = 1.0 / (1L << 53);
        foreach (double u in (double[])[Least, 0.5, 1 - Least])
        {
            Assert.Equal(0, BinomialQuantile.At(trials, 0, u));
            Assert.Equal(trials, BinomialQuantile.At(trials, 1, u));
            Assert.All([1e-300, 1e-11, 0.5, 1 - 1e-11], p =>
            {
                var exact = new ExactBinomial((long)trials, p);
                Assert.InRange(BinomialQuantile.At(trials, p, u), exact.Least, exact.Most);
            });
        }
    }

    [Fact]
    public void Few_births_step_where_the_exact_distribution_does()
    {
        int steps = 0;
        for (int trials = 1; trials < 16; trials++)
        {
            foreach (double p in (double[])[1e-12, 1e-7, 0.001, 0.034, 0.25, 0.5, 0.73, 0.9, 0.999, 1 - 1e-5])
            {
                double upTo = 0;
                for (int k = 0; k < Math.Min(4, trials); k++)
                {
                    // The nudge is relative, so the steps of the lower tail count too, down to 1e-75.
                    upTo += Binomial.PMF(p, trials, k);
                    double nudge = 1e-13 * upTo;
                    if (Binomial.PMF(p, trials, k + 1) > 4 * nudge && Binomial.PMF(p, trials, k) > 4 * nudge)
                    {
                        Assert.Equal(k, Few(trials, p, upTo - nudge, out _));
                        Assert.Equal(k + 1, Few(trials, p, upTo + nudge, out _));
                        steps++;
                    }
                }
            }
        }

        Assert.InRange(steps, 400, 600);
    }

    [Fact]
    public void Few_births_leave_open_what_they_cannot_decide()
    {
        const double Least = 1.0 / (1L << 53);
        foreach (double u in (double[])[Least, 0.5, 1 - Least])
        {
            Assert.Null(Few(16, 0.01, u));
            for (int trials = 1; trials < 16; trials++)
            {
                Assert.Equal(0, Few(trials, 0, u, out _));
                Assert.Null(Few(trials, 1, u));
                Assert.All([1e-300, 1e-11, 0.3, 1 - Least], p => Assert.InRange(Few(trials, p, u) ?? 0, 0, Math.Min(4, trials)));
            }
        }
    }

    [Fact]
    public void The_bracket_holds_with_half_its_margin()
    {
        double rough = -Normal.InvCDF(0, 1, NormalQuantile.RoughTail) + NormalQuantile.RoughError<Singles>();
        double used = Math.Max(
            Cases(BinomialBracket.LeastVariance, 50, 20_000).Max(one => ShareOfMarginUsed(one.Trials, one.P, rough)),
            Cases(50, 1e6, 1000).Max(one => ShareOfMarginUsed(one.Trials, one.P, rough))
        );

        // The lower end shows that the check sees the real error.
        Assert.InRange(used, 0.2, 0.5);
    }

    [Fact]
    public void At_large_variance_the_bracket_holds_in_the_far_tails() =>
        Assert.InRange(
            Cases(BinomialQuantile.LargeVariance, 1e6, 300).Max(one => ShareOfMarginUsed(one.Trials, one.P, 8.3)),
            0.2,
            0.75
        );

    [Fact]
    public void The_vector_sampler_gives_the_quantile_of_its_variate()
    {
        const int Count = 64;
        var random = new Random(1);
        var sampler = new BinomialSampler(1, SeedUse.Births);
        var variates = new RandomStream(1, SeedUse.Births);
        double[] trials = new double[Count + Simd.Padding],
            chances = [.. trials],
            draws = [.. trials];
        for (int round = 0; round < 20_000; round++)
        {
            for (int i = 0; i < Count; i++)
            {
                trials[i] = Math.Floor(Math.Pow(i % 8 == 0 ? 1e9 : 3000, random.NextDouble()));
                double small = Math.Pow(1e-12, random.NextDouble());
                chances[i] = random.Next(20) switch
                {
                    0 => 0,
                    1 => 1,
                    2 or 3 => small,
                    4 or 5 => 1 - small,
                    _ => random.NextDouble(),
                };
            }

            // The total only chooses the precision, and both must give the same.
            sampler.Draw(trials, total: round % 2 == 0 ? 0 : 1e12, new KnownChances(chances), draws, Count);
            Assert.Equal(
                Enumerable.Range(0, Count).Select(i => BinomialQuantile.At(trials[i], chances[i], variates.Next())),
                draws[..Count]
            );
        }
    }

    private static double? Few(double trials, double p, double u) =>
        Few(trials, p, u, out bool isCertain) is var births && isCertain ? births : null;

    private static double Few(double trials, double p, double u, out bool isCertain)
    {
        Lanes births = FewBirths.Quantile<KnownChances, Lanes>(trials, p, 0.0, u, out Lanes certain);
        isCertain = certain.Flags != 0;
        return births.First;
    }

    private static IEnumerable<(long Trials, double P)> Cases(double leastVariance, double mostVariance, int count)
    {
        var random = new Random(count);
        for (int i = 0; i < count; i++)
        {
            double rarer =
                i % 10 == 0 ? 0.5
                : i % 3 == 0 ? 0.5 * Math.Pow(1e-5, random.NextDouble())
                : 0.001 + 0.499 * random.NextDouble();
            double variance = leastVariance * Math.Pow(mostVariance / leastVariance, Math.Pow(random.NextDouble(), 2));
            yield return (Math.Max(3, (long)Math.Ceiling(variance / (rarer * (1 - rarer)))), i % 2 == 0 ? rarer : 1 - rarer);
        }
    }

    /// <summary>
    /// While z runs between two steps the quantile is k, and the centre must stay within its margin of the interval from k to
    /// k + 1. It is checked at both steps and at points between them.
    /// </summary>
    private static double ShareOfMarginUsed(long trials, double p, double largestZ)
    {
        var exact = new ExactBinomial(trials, p);
        double worst = 0,
            from = -largestZ;
        for (long k = exact.Least; from < largestZ; k++)
        {
            double step = exact.UpTo(k) < 0.5 ? Normal.InvCDF(0, 1, exact.UpTo(k)) : -Normal.InvCDF(0, 1, exact.Beyond(k));
            double to = Math.Min(step, largestZ);
            for (int i = 0; to > from && i <= 4; i++)
            {
                double centre = BinomialBracket
                    .Centre<Lanes>(trials, p, from + (to - from) * i / 4, NormalQuantile.PreciseError, out Lanes margin)
                    .First;
                worst = Math.Max(worst, Math.Max(k - centre, centre - (k + 1)) / margin.First);
            }

            from = Math.Max(from, to);
        }

        return worst;
    }
}
