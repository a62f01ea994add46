using MathNet.Numerics.Statistics;

namespace Coevo.Tests;

/// <summary>How an estimator fares on many independent sets of data whose true value is known.</summary>
/// <param name="Bias">The mean deviation, in units of the typical error.</param>
/// <param name="WithinOne">The share of estimates within one error of the truth; 0.68 is right.</param>
/// <param name="WithinTwo">And within two; 0.95 is right.</param>
internal sealed record Calibration(double Bias, double WithinOne, double WithinTwo)
{
    private const int Trials = 400;

    /// <summary>The bounds are about four standard deviations of the shares over the trials, and for the bias five.</summary>
    public bool IsSound => IsSafe && WithinOne < 0.78;

    /// <summary>The errors may also be too large.</summary>
    public bool IsSafe => Math.Abs(Bias) < 0.25 && WithinOne > 0.59 && WithinTwo > 0.9;

    public static Calibration Of(double truth, Func<Random, Estimate> estimate)
    {
        Estimate[] all = [.. Enumerable.Range(0, Trials).AsParallel().Select(seed => estimate(new Random(seed * 7919 + 1)))];
        double Within(int errors) => all.Count(one => Math.Abs(one.Value - truth) < errors * one.Error) / (double)Trials;
        var calibration = new Calibration(
            all.Average(one => one.Value - truth) / all.Select(one => one.Error!.Value).Median(),
            Within(1),
            Within(2)
        );
        TestContext.Current.TestOutputHelper?.WriteLine(calibration.ToString());
        return calibration;
    }

    public void AssertSound() => Assert.True(IsSound, ToString());

    public void AssertSafe() => Assert.True(IsSafe, ToString());

    public void AssertUnsound() => Assert.False(IsSafe, $"the wrong estimator passed: {this}");
}
