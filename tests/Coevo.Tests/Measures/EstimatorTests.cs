using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>The estimators against exact values and against their literal definitions.</summary>
public class EstimatorTests
{
    [Theory]
    [InlineData(-1.5)]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1.000001)]
    [InlineData(2.7)]
    [InlineData(30)]
    public void Sums_of_powers_equal_the_literal_ones(double s)
    {
        foreach ((int first, int last) in ((int, int)[])[(1, 1), (1, 13), (3, 5000), (700, 701), (1024, 2047)])
        {
            double literal = Enumerable.Range(first, last - first + 1).Sum(k => Math.Pow((double)k / first, -s));
            Assert.Equal(1, PowerSums.Relative(s, first, last) / literal, 1e-10);
        }
    }

    [Fact]
    public void Endless_sums_give_the_zeta_function()
    {
        Assert.Equal(Math.PI * Math.PI / 6, PowerSums.Relative(2, 1), 1e-13);
        Assert.Equal(Math.PI * Math.PI / 2, 4 * PowerSums.Relative(2, 0.5), 1e-12);
        Assert.Equal(2.612375348685488, PowerSums.Relative(1.5, 1), 1e-13);
    }

    [Theory]
    [InlineData(100, 100)]
    [InlineData(3000, 128)]
    [InlineData(33_000, 2048)]
    public void A_spectrum_equals_the_literal_cosine_transform(int length, int block)
    {
        double[] values = Synthetic.Noise(new Random(1), length, 1);
        foreach (SpectralOctave octave in PowerSpectrum.Compute(values, 16).Where(octave => octave.Last < 256))
        {
            bool fromBlocks = octave.Step > 0.5 / (16 * length);
            double[][] pieces = fromBlocks ? [.. values.Chunk(block).Where(piece => piece.Length == block)] : [values];
            double literal = pieces
                .SelectMany(_ => Enumerable.Range((int)octave.First, (int)(octave.Last - octave.First + 1)), Power)
                .Average();

            // From 32,768 values on, the slowest waves come from sums of neighbours.
            Assert.Equal(1, octave.Mean / literal, length < 32_768 || fromBlocks ? 1e-9 : 2e-3);
            Assert.Equal(octave.First / (2.0 * pieces[0].Length * 16), octave.From, 1e-15);
        }

        static double Power(double[] piece, int j) =>
            2
            * 16
            * 2.0
            / piece.Length
            * Math.Pow(piece.Select((x, i) => x * Math.Cos(Math.PI * j * (i + 0.5) / piece.Length)).Sum(), 2);
    }

    [Fact]
    public void The_power_adds_up_to_the_variance()
    {
        double[] values = Synthetic.Noise(new Random(2), 777, 1.5);
        double mean = values.Average();
        double power = PowerSpectrum.Compute(values, 3).Sum(octave => octave.Mean * octave.Count * octave.Step);
        Assert.Equal(1, power / values.Average(value => (value - mean) * (value - mean)), 1e-10);
    }

    [Fact]
    public void An_exact_power_law_has_no_scatter_and_a_wavy_one_has()
    {
        OctaveSlope Slope(double wave)
        {
            var durations = new Durations(16, 1);
            for (int steps = 1; steps < 1 << 12; steps++)
            {
                durations.Add(
                    0,
                    steps,
                    1e15 * Math.Pow(steps, -2.5) * Math.Exp(wave * Math.Cos(Math.PI * Math.Floor(Math.Log2(steps))))
                );
            }

            return OctaveSlope.Fit(durations.Octaves(), new(10, 1e6))!;
        }

        Assert.Equal(
            (2.5, 0, new Interval(16, 16 * 4095)),
            (Math.Round(Slope(0).Exponent.Value, 6), Slope(0).Scatter, Slope(0).Range)
        );
        Assert.InRange(Slope(0.5).Scatter, 0.5, 0.56);
        Assert.Equal(2.5, Slope(0.5).Exponent.Value, 0.04);
    }

    /// <summary>Rows of Table I of Rikvold and Zia (2003).</summary>
    [Theory]
    [InlineData(new long[] { 5180, 1055, 5692, 1506, 7272, 682 }, 2.79, 2.26)]
    [InlineData(new long[] { 2836, 1624, 2982, 1472 }, 4.00, 0.00)]
    [InlineData(new long[] { 4244, 1034, 6164, 1063, 6196, 330, 6676, 786 }, 1.99, 0.91)]
    [InlineData(new long[] { 1122, 1308, 1146, 987, 2149, 1076 }, 4.50, 2.43)]
    public void Hamming_distances_equal_the_published_ones(long[] community, double mean, double spread)
    {
        HammingDistances distances = HammingDistances.Measure(
            [.. community.Chunk(2).Select(one => new Species((ulong)one[0], one[1]))],
            13
        )!;
        Assert.Equal(
            (mean, spread, 1),
            (Math.Round(distances.Mean, 2), Math.Round(distances.Deviation, 2), Math.Round(distances.Shares.Sum(), 12))
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_search_finds_the_xmin_that_trying_everything_finds(bool discrete)
    {
        foreach (int seed in Enumerable.Range(0, 12))
        {
            var random = new Random(seed);
            double[] values =
            [
                .. Synthetic
                    .Pareto(random, 150, 2.2, 10)
                    .Concat(LogNormal.Samples(random, 2, 0.6).Take(150))
                    .Select(x => discrete ? Math.Ceiling(x) : Math.Round(x, 1))
                    .Order(),
            ];
            (double Xmin, double Distance) best = values
                .Distinct()
                .Where(xmin => values.Count(x => x >= xmin) >= 20)
                .Select(xmin => (xmin, Literal([.. values.Where(x => x >= xmin)], PowerLawFit.Of(values, discrete, xmin)!.Alpha)))
                .MinBy(candidate => candidate.Item2);
            PowerLawFit fit = PowerLawFit.Of(values, discrete)!;
            Assert.Equal(best.Xmin, fit.Xmin);
            Assert.Equal(best.Distance, fit.Distance, 1e-6);
        }

        double Literal(double[] tail, double alpha)
        {
            if (!discrete)
            {
                return tail.Select((x, i) => (Law: 1 - Math.Pow(x / tail[0], 1 - alpha), i))
                    .Max(step =>
                        Math.Max(
                            Math.Abs(step.Law - (double)step.i / tail.Length),
                            Math.Abs(step.Law - (step.i + 1.0) / tail.Length)
                        )
                    );
            }

            double[] masses = [.. Enumerable.Range((int)tail[0], 20_000).Select(k => Math.Pow(k, -alpha))];
            double total = masses.Sum() + Math.Pow(tail[0] + masses.Length - 0.5, 1 - alpha) / (alpha - 1);
            double law = 0;
            return masses
                .Take((int)(tail[^1] - tail[0]) + 1)
                .Select((mass, k) => Math.Abs((law += mass / total) - tail.Count(x => x <= tail[0] + k) / (double)tail.Length))
                .Max();
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_tests_tell_a_power_law_from_its_rivals(bool discrete)
    {
        var random = new Random(5);
        Func<Random, long> counts = Synthetic.Counts(2.5, 10);
        PowerLawFit Fit(IEnumerable<double> values) =>
            PowerLawFit.Of(values.Take(3000).Select(x => discrete ? Math.Round(x) : x).Where(x => x >= 10), discrete, 10)!;
        PowerLawFit power = Fit(
            discrete ? Enumerable.Range(0, 3000).Select(_ => (double)counts(random)) : Synthetic.Pareto(random, 3000, 2.5, 10)
        );
        PowerLawFit exponential = Fit(Exponential.Samples(random, 0.05));
        PowerLawFit lognormal = Fit(LogNormal.Samples(random, 3, 1));

        Assert.True(RivalLaw.Exponential(power) is { LogRatio: > 0, PValue: < 1e-3 });
        Assert.True(RivalLaw.Lognormal(power).PValue > 0.1);
        Assert.True(RivalLaw.Exponential(exponential) is { LogRatio: < 0, PValue: < 1e-6 });
        Assert.True(RivalLaw.Lognormal(lognormal) is { LogRatio: < 0, PValue: < 1e-6 });
        Assert.True(PowerLawBootstrap.Test(power, 10, 100, 1).PValue > 0.05);
        Assert.Equal(0, PowerLawBootstrap.Test(lognormal, 10, 100, 1).PValue);
    }

    /// <summary>Far above xmin the truncation does not matter, and the likeliest lognormal has the moments of ln x.</summary>
    [Fact]
    public void The_likelihood_ratios_equal_the_literal_ones()
    {
        double[] values = [.. LogNormal.Samples(new Random(3), 8, 0.7).Take(500)];
        PowerLawFit fit = PowerLawFit.Of(values, discrete: false, xmin: 1)!;
        double power = values.Sum(x => Pareto.PDFLn(1, fit.Alpha - 1, x));
        double mean = values.Average(Math.Log);
        double deviation = Math.Sqrt(values.Average(x => Math.Pow(Math.Log(x) - mean, 2)));
        Assert.Equal(power - values.Sum(x => LogNormal.PDFLn(mean, deviation, x)), RivalLaw.Lognormal(fit).LogRatio, 1e-5);
        Assert.Equal(
            power - values.Sum(x => Exponential.PDFLn(1 / (values.Average() - 1), x - 1)),
            RivalLaw.Exponential(fit).LogRatio,
            1e-8
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Trait("Tier", "Slow")]
    public void The_bootstrap_gives_uniform_p_values_for_a_true_power_law(bool discrete)
    {
        Func<Random, long> counts = Synthetic.Counts(2.5);
        double PValue(int seed, double shift)
        {
            var random = new Random(seed);
            IEnumerable<double> values = discrete
                ? Enumerable.Range(0, 300).Select(_ => (double)counts(random))
                : Synthetic.Pareto(random, 300, 2.5);
            return PowerLawBootstrap
                .Test(
                    PowerLawFit.Of(values.Select(x => x + (random.NextDouble() < shift ? 1 : 0)), discrete, 1)!,
                    1,
                    40,
                    (ulong)seed
                )
                .PValue;
        }

        // Of 40 trials the share has the mean 1/2 and the variance 1/12 + 1/240.
        double Uniformity(double shift) =>
            Statistics.TwoSided((Enumerable.Range(0, 100).Average(seed => PValue(seed, shift)) - 0.5) / Math.Sqrt(0.0875 / 100));
        Statistics.Accept(Uniformity(0));
        Statistics.Reject(Uniformity(0.15));
    }

    [Fact]
    public void Thinning_keeps_every_spike_and_the_mean()
    {
        double[] values =
        [
            .. Enumerable
                .Range(0, 100_000)
                .Select(i =>
                    i switch
                    {
                        31_415 => 50,
                        31_416 => -7.0,
                        _ => i % 2,
                    }
                ),
        ];
        var series = new ThinnedSeries(new Interval(0, values.Length - 1), 100);
        foreach ((int time, double value) in values.Index())
        {
            series.Add(time, value);
        }

        foreach ((ThinnedSeries thinned, int slices) in ((ThinnedSeries, int)[])[(series, 100), (series.Coarser(10), 10)])
        {
            Assert.Equal(2 * slices, thinned.Extremes.Count());
            Assert.Equal([(31_415, 50), (31_416, -7)], thinned.Extremes.Where(point => Math.Abs(point.Value) > 1));
            Assert.Equal(values.Average(), thinned.Means.Average(point => point.Value), 1e-12);
        }
    }
}
