using Coevo.Import;
using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>On synthetic data the estimators are unbiased, and their errors cover the truth as often as they should.</summary>
[Trait("Tier", "Slow")]
public class CalibrationTests
{
    public static MatrixTheoryData<double, int> Spectra => new([0, 0.5, 1, 1.5, 2], [300, 5000]);

    public static TheoryData<double> DurationExponents => [1, 1.5, 2, 3];

    [Theory]
    [MemberData(nameof(Spectra))]
    public void The_exponent_of_a_spectrum(double exponent, int length) =>
        Calibration
            .Of(exponent, random => SlopeOf(PowerSpectrum.Compute(Synthetic.Noise(random, length, exponent), 16)))
            .AssertSound();

    /// <summary>An error from twelve runs is itself uncertain: by Student's distribution, two cover 93%.</summary>
    [Fact]
    public void The_exponent_of_spectra_averaged_over_runs_of_unequal_length()
    {
        SpectralOctave[] Run(Random random, int run) =>
            PowerSpectrum.Compute(Synthetic.Noise(random, 512, 1).AsSpan(0, run < 9 ? 512 : 200), 1);
        var found = Calibration.Of(
            1,
            random => SlopeOf(SpectralOctave.OverRuns([.. Enumerable.Range(0, 12).Select(run => Run(random, run))]))
        );
        Assert.True(found is { Bias: > -0.25 and < 0.25, WithinOne: > 0.57 and < 0.76, WithinTwo: > 0.88 }, found.ToString());
    }

    [Fact]
    public void A_spectrum_whose_exponent_is_off_by_a_twentieth_is_noticed() =>
        Calibration.Of(1, random => SlopeOf(PowerSpectrum.Compute(Synthetic.Noise(random, 5000, 1.05), 1))).AssertUnsound();

    [Theory]
    [MemberData(nameof(DurationExponents))]
    public void The_slope_of_durations(double exponent)
    {
        Func<Random, long> draw = Synthetic.Counts(exponent);
        Calibration
            .Of(exponent, random => OctaveSlope.Fit(Watch(random, draw, 8000).Octaves(), new(16, 1e6))!.Exponent)
            .AssertSound();
    }

    [Fact]
    public void The_slope_of_durations_in_a_run_too_short_for_blocks()
    {
        Func<Random, long> draw = Synthetic.Counts(2);
        Calibration
            .Of(2, random => OctaveSlope.Fit(Watch(random, draw, 8000, units: 1).Octaves(), new(16, 1e6))!.Exponent)
            .AssertSound();
    }

    [Theory]
    [MemberData(nameof(DurationExponents))]
    public void The_likeliest_exponent_of_censored_durations(double exponent)
    {
        Func<Random, long> draw = Synthetic.Counts(exponent);
        Calibration
            .Of(exponent, random => CensoredFit.Exponent(Watch(random, draw, 3000, censorBy: 60), new(16, 16 * 31))!)
            .AssertSound();
    }

    [Fact]
    public void The_likeliest_exponent_of_durations_that_began_before_the_record()
    {
        Func<Random, long> draw = Synthetic.Counts(1.5);
        Calibration
            .Of(1.5, random => CensoredFit.Exponent(Watch(random, draw, 6000, enterBy: 30), new(16, 16 * 31))!)
            .AssertSound();
    }

    [Theory]
    [InlineData(60, 0)]
    [InlineData(0, 30)]
    public void Ignoring_the_censored_or_the_entered_is_noticed(int censorBy, int enterBy)
    {
        Func<Random, long> draw = Synthetic.Counts(1.5);
        Calibration
            .Of(
                1.5,
                random =>
                    CensoredFit.Exponent(
                        Watch(random, draw, 6000, 1, censorBy, enterBy) with
                        {
                            Censored = new(1),
                            Entered = new(1),
                        },
                        new(16, 16 * 31)
                    )!
            )
            .AssertUnsound();
    }

    [Theory]
    [InlineData(1.2, false)]
    [InlineData(2, false)]
    [InlineData(3, false)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    public void The_fit_of_users_values_from_a_known_xmin(double exponent, bool discrete)
    {
        Func<Random, long> draw = Synthetic.Counts(exponent, least: 2);
        Calibration
            .Of(
                exponent,
                random =>
                {
                    PowerLawFit fit = PowerLawFit.Of(
                        discrete
                            ? Enumerable.Range(0, 2000).Select(_ => (double)draw(random))
                            : Synthetic.Pareto(random, 2000, exponent, 2),
                        discrete,
                        xmin: 2
                    )!;
                    return new Estimate(fit.Alpha, fit.AlphaError);
                }
            )
            .AssertSound();
    }

    [Fact]
    public void The_usual_error_of_a_fit_that_chose_its_xmin()
    {
        static double[] Values(Random random) => Synthetic.Pareto(random, 200, 2.5);
        static Estimate AsIfXminWereKnown(double[] values) =>
            PowerLawFit.Of(values, false, PowerLawFit.Of(values, false).Xmin) is { } fit ? new(fit.Alpha, fit.AlphaError) : null;
        static FitResult Fit(double[] values)
        {
            var request = new FitRequest("values");
            ((IGivenTables)request).Tables["values"] = [new GivenColumn("", values)];
            return request.Run();
        }

        static Estimate Usual(FitResult fit) => new(fit.Alpha!.Value, fit.AlphaError);

        Calibration usual = Calibration.Of(2.5, random => Usual(Fit(Values(random))));
        usual.AssertSafe();
        Assert.InRange(usual.WithinOne, 0.66, 0.85);
        Assert.InRange(Calibration.Of(2.5, random => AsIfXminWereKnown(Values(random))).WithinOne, 0, 0.65);
    }

    [Fact]
    public void The_mean_of_a_series_that_soon_forgets() =>
        Calibration.Of(0, random => AverageOf(Relaxing(random, 5)).Mean!).AssertSound();

    /// <summary>A block has 256 values. The error takes any correlation between blocks for a lasting one.</summary>
    [Theory]
    [InlineData(100)]
    [InlineData(400)]
    public void The_mean_of_a_series_with_a_long_correlation_time(double time) =>
        Calibration.Of(0, random => AverageOf(Relaxing(random, time)).Mean!).AssertSafe();

    /// <summary>The memory is itself estimated from 32 blocks, so two errors cover less often than 95%.</summary>
    [Fact]
    public void The_mean_of_a_series_that_never_forgets()
    {
        var found = Calibration.Of(0, random => AverageOf(Synthetic.Noise(random, 1024, 0.5)[..128]).Mean!);
        Assert.True(found is { WithinOne: > 0.59 and < 0.78, WithinTwo: > 0.8 }, found.ToString());
    }

    [Fact]
    public void The_trend_of_a_correlated_series() =>
        Calibration
            .Of(3, random => AverageOf([.. Relaxing(random, 50).Select((value, i) => value + 3.0 * i / 8192)]).Trend!)
            .AssertSound();

    [Fact]
    public void An_error_that_ignores_the_correlation_is_noticed() =>
        Calibration.Of(0, random => Estimate.MeanOf(Relaxing(random, 100))!).AssertUnsound();

    [Fact]
    public void The_fit_of_abundances()
    {
        Estimate Beta(Random random)
        {
            var cores = new Histogram();
            for (int snapshot = 0; snapshot < 128; snapshot++)
            {
                IEnumerable<long> populations = Gamma.Samples(random, 1.5, 0.1).Take(10).Select(n => (long)Math.Round(n));
                AbundanceFit.Count(cores, snapshot / 8, [.. populations.Where(n => n >= 8).Select(n => new Species(0, n))]);
            }

            return AbundanceFit.Fit(cores)!.Beta;
        }

        Calibration.Of(1.5, Beta).AssertSound();
    }

    private static Estimate SlopeOf(SpectralOctave[] octaves) => OctaveSlope.Fit(octaves, Interval.Everything)!.Exponent;

    /// <summary>Each duration is watched from and to random ages. One that ends before it is watched is never seen.</summary>
    private static Durations Watch(
        Random random,
        Func<Random, long> draw,
        int count,
        int units = 16,
        int censorBy = 0,
        int enterBy = 0
    )
    {
        var durations = new Durations(16, units);
        for (int i = 0; i < count; i++)
        {
            (long duration, int unit) = (draw(random), i * units / count);
            (long entry, long exit) = (random.Next(1, enterBy + 1), censorBy > 0 ? random.Next(1, censorBy) : long.MaxValue);
            if (duration >= entry)
            {
                durations.Add(unit, entry, 0, entered: entry > 1 ? 1 : 0);
                durations.Add(unit, Math.Min(duration, exit), duration < exit ? 1 : 0, censored: duration < exit ? 0 : 1);
            }
        }

        return durations;
    }

    private static double[] Relaxing(Random random, double time)
    {
        double kept = Math.Exp(-1 / time);
        double value = Normal.Sample(random, 0, 1);
        return
        [
            .. Enumerable.Range(0, 8192).Select(_ => value = kept * value + Normal.Sample(random, 0, Math.Sqrt(1 - kept * kept))),
        ];
    }

    private static TimeAverage AverageOf(double[] values)
    {
        var average = new TimeAverage(values.Length, values.Length);
        foreach ((int index, double value) in values.Index())
        {
            average.Add(index + 1, value);
        }

        return average;
    }
}
