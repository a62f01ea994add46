using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>The times of the quakes of one run, and the time in which a quake could have been seen.</summary>
internal sealed record QuakeTimes(Interval Watched, double[] Times)
{
    public double Length => Watched.To - Watched.From;

    /// <summary>The same in e-folds of time.</summary>
    public double LogLength => Length > 0 ? Math.Log(Watched.To / Watched.From) : 0;

    /// <summary>Those of the generations of a window, whose time begins with the generation before its first.</summary>
    public QuakeTimes In(Interval window)
    {
        double from = Math.Max(Watched.From, window.From - 1);
        double to = Math.Max(from, Math.Min(Watched.To, window.To));
        return new(new(from, to), [.. Times.Where(time => time > from && time <= to)]);
    }
}

/// <summary>How the rate of quakes falls with the age of an ecosystem.</summary>
internal static class QuakeRate
{
    private const int LeastQuakes = 5;
    private const double LowestExponent = -4;
    private const double HighestExponent = 6;

    /// <summary>Quakes per generation, or per e-fold if that is the measure of time. Null if no run was watched.</summary>
    public static Estimate? Mean(IReadOnlyList<QuakeTimes> runs, Func<QuakeTimes, double> length)
    {
        QuakeTimes[] watched = [.. runs.Where(run => run.Length > 0)];
        double time = watched.Sum(length);
        double count = watched.Sum(run => run.Times.Length);
        var sources = new ErrorSources([.. watched.Select(run => (run.Times.Length - count * length(run) / time) / time)], false);
        return watched.Length == 0 ? null : new Estimate(count / time, sources.ErrorOr(Math.Sqrt(count) / time));
    }

    /// <summary>The likeliest α of a Poisson process with the rate t^-α. Null with too few quakes.</summary>
    public static Estimate? Exponent(IReadOnlyList<QuakeTimes> runs)
    {
        QuakeTimes[] watched = [.. runs.Where(run => run.Length > 0)];
        if (watched.Sum(run => run.Times.Length) < LeastQuakes || Likeliest(watched) is not { } exponent)
        {
            return null;
        }

        const double Step = 0.01;
        Func<double, double> likelihood = LogLikelihood(watched);
        double curvature = (2 * likelihood(exponent) - likelihood(exponent - Step) - likelihood(exponent + Step)) / Step / Step;
        ErrorSources sources = Jackknife.SourcesOf(Jackknife.Without(watched).Select(Likeliest));
        return new Estimate(exponent, sources.ErrorOr(1 / Math.Sqrt(curvature)));
    }

    /// <summary>The variance of the number of quakes between runs, over its mean. It is 1 for a Poisson process.</summary>
    public static double? Dispersion(IEnumerable<QuakeTimes> runs)
    {
        double[] counts = [.. runs.Select(run => (double)run.Times.Length)];
        return counts.Length > 1 && counts.Sum() >= LeastQuakes ? counts.Variance() / counts.Mean() : null;
    }

    /// <summary>
    /// The p-value of log-Poisson statistics. It joins two of Pearson's tests by Bonferroni's rule: that each e-fold of time has
    /// the same number of quakes, and that this number has the dispersion 1. It is null if the first has too few quakes.
    /// </summary>
    /// <param name="whole">Those that were watched throughout.</param>
    /// <param name="windows">The windows that cover their time.</param>
    public static double? TestLogPoisson(IReadOnlyList<QuakeTimes> runs, QuakeTimes[] whole, IEnumerable<Interval> windows)
    {
        double perFold = runs.Sum(run => run.Times.Length) / runs.Sum(run => run.LogLength);
        List<(double Observed, double Expected)> cells = [];
        (double Observed, double Expected) open = default;
        foreach (QuakeTimes[] window in windows.Select(window => runs.Select(run => run.In(window)).ToArray()))
        {
            open.Observed += window.Sum(run => run.Times.Length);
            open.Expected += perFold * window.Sum(run => run.LogLength);
            if (open.Expected >= LeastQuakes)
            {
                cells.Add(open);
                open = default;
            }
        }

        if (cells.Count < 2)
        {
            return null;
        }

        cells[^1] = (cells[^1].Observed + open.Observed, cells[^1].Expected + open.Expected);
        double misfit = cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected);
        double ofRate = 1 - ChiSquared.CDF(cells.Count - 1, misfit);
        if (Dispersion(whole) is not { } dispersion)
        {
            return ofRate;
        }

        double below = ChiSquared.CDF(whole.Length - 1, dispersion * (whole.Length - 1));
        return Math.Min(1, 2 * Math.Min(ofRate, 2 * Math.Min(below, 1 - below)));
    }

    /// <summary>The likeliest factor in front of the rate t^-α, for a given α.</summary>
    public static double Factor(IReadOnlyList<QuakeTimes> runs, double exponent) =>
        runs.Sum(run => run.Times.Length) / Exposure(runs, exponent);

    /// <summary>The integral of t^-α over the time in which the runs were watched.</summary>
    private static double Exposure(IEnumerable<QuakeTimes> runs, double exponent) =>
        runs.Sum(run =>
        {
            double growth = (1 - exponent) * run.LogLength;
            double mean = Math.Abs(growth) < 1e-6 ? 1 + growth / 2 : (Math.Exp(growth) - 1) / growth;
            return run.Length > 0 ? Math.Pow(run.Watched.From, 1 - exponent) * run.LogLength * mean : 0;
        });

    /// <summary>
    /// Gives null if the likeliest exponent lies at an end of the search, as it does if all quakes come at the very start.
    /// </summary>
    private static double? Likeliest(QuakeTimes[] runs)
    {
        double exponent = Maximum.Find(LogLikelihood(runs), LowestExponent, HighestExponent).At;
        return exponent is > LowestExponent + 0.01 and < HighestExponent - 0.01 ? exponent : null;
    }

    /// <summary>Gives the log-likelihood of an exponent, with the likeliest factor in front of the power.</summary>
    private static Func<double, double> LogLikelihood(QuakeTimes[] runs)
    {
        double count = runs.Sum(run => run.Times.Length);
        double logTimes = runs.Sum(run => run.Times.Sum(Math.Log));
        return exponent => -exponent * logTimes - count * Math.Log(Exposure(runs, exponent));
    }
}
