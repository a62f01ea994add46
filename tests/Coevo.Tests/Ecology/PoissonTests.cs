namespace Coevo.Tests.Ecology;

public class PoissonTests
{
    public static TheoryData<double> Means =>
        [1e-12, 1e-6, 0.01, 1, 7.3, 23.99, 24, 61.5, 99.99, 100, 700.25, 1023.9, 1024, 3e4, 1e6 + 0.5, 1e9, 1e12];

    /// <summary>Just below each step of the distribution function the quantile is k, and just above it k + 1.</summary>
    [Theory]
    [MemberData(nameof(Means))]
    public void The_quantile_steps_where_exact_sums_do(double mean)
    {
        int tried = 0;
        foreach ((double k, double mass, double upTo, double beyond) in Steps(mean))
        {
            // A double near 1 cannot resolve less than about 1e-16, and a sum from zero loses a digit more.
            double lesser = Math.Min(mass, mass * mean / (k + 1));
            double gap = Math.Max(
                Math.Max(1e-7 * lesser, 1e-11 * Math.Min(upTo, beyond)),
                upTo < 0.5 ? 0
                    : mean < 1 ? 5e-16
                    : 1e-14
            );
            double step = upTo < 0.5 ? upTo : 1 - beyond;
            if (gap < lesser / 4 && step > 2e-16)
            {
                Assert.Equal((k, k + 1), (PoissonQuantile.At(mean, step - gap), PoissonQuantile.At(mean, step + gap)));
                tried++;
            }
        }

        Assert.True(tried >= Math.Min(20, 5 * Math.Sqrt(mean)), $"only {tried} steps");
    }

    /// <summary>
    /// Gives up to some hundred values of k, each with its probability and its two tails. They follow from the ratios of
    /// neighbouring probabilities alone, and so share nothing with the sampler.
    /// </summary>
    private static IEnumerable<(double K, double Mass, double UpTo, double Beyond)> Steps(double mean)
    {
        double first = Math.Floor(mean);
        double weight = 1;
        for (; first > 0 && weight > 1e-30; first--)
        {
            weight *= first / mean;
        }

        // The weights are added up in blocks, each of which ends at a chosen k.
        double stride = mean < 2000 ? 1 : Math.Ceiling(Math.Sqrt(mean) / 3);
        List<(double K, double Weight, double Block)> blocks = [];
        for (double k = first; k <= mean || weight > 1e-30;)
        {
            double block = 0;
            double last = 0;
            for (double end = k + stride; k < end; weight *= mean / ++k)
            {
                block += last = weight;
            }

            blocks.Add((k - 1, last, block));
        }

        double total = blocks.Sum(one => one.Block);
        return blocks.Select(
            (one, i) =>
                (
                    one.K,
                    one.Weight / total,
                    blocks.Take(i + 1).Sum(part => part.Block) / total,
                    blocks.Skip(i + 1).Reverse().Sum(part => part.Block) / total
                )
        );
    }
}
