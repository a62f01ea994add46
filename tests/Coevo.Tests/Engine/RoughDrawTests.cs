using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Engine;

/// <summary>
/// A draw that is called certain must hold for every chance within its doubt. Variates are put where that is hardest.
/// </summary>
public class RoughDrawTests
{
    private const int Count = 64;

    [Theory]
    [InlineData(0, 15)]
    [InlineData(0, 1e5)]
    [InlineData(1e-4, 3000)]
    [InlineData(0.02, 15)]
    [InlineData(0.02, 100)]
    [InlineData(1, 15)]
    public void A_certain_draw_holds_at_both_ends_of_its_doubt(double doubt, double mostTrials)
    {
        foreach (
            (int certain, int wrong) in (ValueTuple<int, int>[])[Try<Singles>(doubt, mostTrials), Try<Lanes>(doubt, mostTrials)]
        )
        {
            Assert.Equal(0, wrong);
            Assert.InRange(certain, 2000, int.MaxValue);
        }
    }

    [Theory]
    [InlineData(0.002, 4, 0.98)]
    [InlineData(0.001, 3000, 0.7)]
    public void A_band_that_is_too_narrow_is_caught(double doubt, double mostTrials, double admitted) =>
        Assert.InRange(Try<Singles>(doubt, mostTrials, admitted).Wrong, 10, int.MaxValue);

    [Fact]
    public void The_logistic_function_in_single_precision_is_within_its_stated_error()
    {
        double worst = 0;
        double[] result = new double[Simd.Padding];
        for (float x = -90; x < 90; x += 0.000731f)
        {
            Singles.InverseOnePlusExp(x).Store(result, 0);
            double exact = 1 / (1 + Math.Exp(x));
            double allowed = exact * (2 + (1 - exact) * (8 + Math.Abs(x))) * Singles.Rounding + 1e-34;
            worst = Math.Max(worst, Math.Abs(result[0] - exact) / allowed);
        }

        Assert.InRange(worst, 0.2, 1);
    }

    /// <summary>The sampler is told only the <paramref name="admitted"/> share of the true doubt.</summary>
    private static (int Certain, int Wrong) Try<T>(double largestDoubt, double mostTrials, double admitted = 1)
        where T : struct, IRoughLanes<T>
    {
        var random = new Random(1);
        var sampler = new BinomialSampler(1, SeedUse.Births);
        double[] trials = new double[Count + Simd.Padding];
        double[] chances = [.. trials];
        double[] doubts = [.. trials];
        double[] uniforms = [.. trials];
        double[] successes = [.. trials];
        (int certain, int wrong) = (0, 0);
        for (int round = 0; round < 600; round++)
        {
            var ends = new double[Count][];
            for (int i = 0; i < Count; i++)
            {
                double logOdds = Normal.Sample(random, 0, i % 4 == 0 ? 6 : 1.5);
                double doubt = largestDoubt * random.NextDouble();
                int n = (int)Math.Round(Math.Pow(mostTrials, random.NextDouble()));
                ends[i] = [Logistic(logOdds - doubt), Logistic(logOdds + doubt)];
                (trials[i], chances[i], doubts[i]) = (n, Logistic(logOdds), admitted * doubt);

                // The variate lies beside a step of the distribution at one of the ends.
                double p = ends[i][random.Next(2)];
                double step = Binomial.CDF(p, n, BinomialQuantile.At(n, p, random.NextDouble()) - random.Next(2));
                double nudge = Math.Pow(1e-9, random.NextDouble()) * (random.Next(2) - 0.5);
                uniforms[i] = Math.Clamp(step + nudge, 1e-16, 1 - 1e-16);
            }

            ulong decided = sampler.Decide<Doubted, T>(trials, new(chances, doubts), 0, uniforms, successes, Count);
            foreach (int i in Enumerable.Range(0, Count).Where(i => ((decided >> i) & 1) == 1))
            {
                certain++;
                wrong += ends[i].Count(p => BinomialQuantile.At(trials[i], p, uniforms[i]) != successes[i]);
            }
        }

        return (certain, wrong);
    }

    private static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    private readonly struct Doubted(double[] chances, double[] doubts) : IChances
    {
        public static bool HasDoubts => true;

        public T Rough<T>(nint draw, out T doubt)
            where T : struct, IRoughLanes<T>
        {
            doubt = T.Load(doubts, draw);
            return T.Load(chances, draw);
        }

        public double Exact(int draw) => chances[draw];
    }
}
