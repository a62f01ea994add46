using MathNet.Numerics.Statistics;

namespace Coevo.Analysis.Distributions;

/// <summary>What refitting synthetic data says of a fit (Clauset, Shalizi and Newman 2009, Secs. 3.5 and 4.1).</summary>
/// <param name="Trials">The number of synthetic sets of each kind.</param>
/// <param name="PValue">The share of sets drawn from the fitted law that fit worse than the data.</param>
/// <param name="AlphaError">The spread of α over resamplings of the data, which includes the choice of xmin.</param>
/// <param name="XminError">The spread of xmin.</param>
internal sealed record PowerLawBootstrap(int Trials, double PValue, double AlphaError, double XminError)
{
    /// <summary>Each trial has its own random numbers, so the number of threads does not matter.</summary>
    public static PowerLawBootstrap Test(PowerLawFit fit, double? xmin, int trials, ulong seed)
    {
        double[] data = fit.Sample.Sorted;
        int below = data.Length - fit.TailCount;
        var seeds = new Seeds(seed, SeedUse.Bootstrap);
        var results = new (double? Distance, ParetoTail? Law)[trials];
        Parallel.For(0, trials, trial =>
        {
            var random = new RandomStream(seeds.Draw((ulong)trial), SeedUse.Bootstrap);
            PowerLawFit? Refit(Func<int, double> valueAt) =>
                XminSearch.Best(
                    new Sample(Array.ConvertAll(data, _ => valueAt((int)(random.Next() * data.Length)))),
                    fit.Law.Discrete,
                    xmin
                );
            results[trial] = (Refit(i => i < below ? data[i] : fit.Law.Draw(random.Next()))?.Distance, Refit(i => data[i])?.Law);
        });

        double[] distances = [.. results.Select(result => result.Distance).OfType<double>()];
        ParetoTail[] laws = [.. results.Select(result => result.Law).OfType<ParetoTail>()];
        return new PowerLawBootstrap(
            trials,
            (double)distances.Count(distance => distance >= fit.Distance) / distances.Length,
            laws.Select(law => law.Alpha).StandardDeviation(),
            laws.Select(law => law.Xmin).StandardDeviation()
        );
    }
}
