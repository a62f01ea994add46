using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>What refitting synthetic data says of a fit (Clauset, Shalizi and Newman 2009, Secs. 3.5 and 4.1).</summary>
/// <param name="Trials">The number of synthetic sets of each kind.</param>
/// <param name="PValue">The share of sets drawn from the fitted law that fit worse than the data.</param>
/// <param name="AlphaError">The spread of α over resamplings of the data, which includes the choice of xmin.</param>
/// <param name="XminError">The spread of xmin.</param>
internal sealed record PowerLawBootstrap(int Trials, double PValue, double AlphaError, double XminError)
{
    /// <summary>So many resamplings give a standard error to about 5%.</summary>
    private const int UsualResamplings = 200;

    /// <summary>Larger data get fewer, down to this number, so that no more than about 20 million values are refitted.</summary>
    private const int FewestResamplings = 25;

    public static PowerLawBootstrap Test(PowerLawFit fit, double? xmin, int trials, ulong seed)
    {
        double[] data = fit.Sample.Sorted;
        int below = data.Length - fit.TailCount;
        (double? Distance, ParetoTail? Law)[] results = Repeat(trials, seed, random =>
            (
                Refit(fit, xmin, random, i => i < below ? data[i] : fit.Law.Draw(random.Next()))?.Distance,
                Refit(fit, xmin, random, i => data[i])?.Law
            )
        );

        double[] distances = [.. results.Select(result => result.Distance).OfType<double>()];
        ParetoTail[] laws = [.. results.Select(result => result.Law).OfType<ParetoTail>()];
        return new PowerLawBootstrap(
            trials,
            (double)distances.Count(distance => distance >= fit.Distance) / distances.Length,
            laws.Select(law => law.Alpha).StandardDeviation(),
            laws.Select(law => law.Xmin).StandardDeviation()
        );
    }

    /// <summary>The spread of α over resamplings of the data, in each of which xmin is chosen anew.</summary>
    public static double ErrorWithChoiceOfXmin(PowerLawFit fit)
    {
        double[] data = fit.Sample.Sorted;
        int trials = Math.Clamp(20_000_000 / data.Length, FewestResamplings, UsualResamplings);
        return Repeat(trials, seed: 1, random => Refit(fit, null, random, i => data[i])?.Alpha)
            .OfType<double>()
            .StandardDeviation();
    }

    /// <summary>Each trial has its own random numbers, so the number of threads does not matter.</summary>
    private static T[] Repeat<T>(int trials, ulong seed, Func<RandomStream, T> trial)
    {
        var seeds = new Seeds(seed, SeedUse.Bootstrap);
        var results = new T[trials];
        Parallel.For(0, trials, i => results[i] = trial(new RandomStream(seeds.Draw((ulong)i), SeedUse.Bootstrap)));
        return results;
    }

    /// <summary>Fits as many values as the data have, each of which is made from a random place in them.</summary>
    private static PowerLawFit? Refit(PowerLawFit fit, double? xmin, RandomStream random, Func<int, double> valueAt)
    {
        double[] data = fit.Sample.Sorted;
        double[] values = Array.ConvertAll(data, _ => valueAt((int)(random.Next() * data.Length)));
        return XminSearch.Best(new Sample(values), fit.Law.Discrete, xmin);
    }
}
