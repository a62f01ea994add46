using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>
/// p(n) = C μ^β n^(β - 1) exp(-μ n) / Γ(β) (Rikvold and Sevim 2007, Eq. 14), by maximum likelihood for the populations of
/// core species. These start at a threshold, so the law is fitted from there on.
/// </summary>
internal sealed record AbundanceFit(double Scale, Estimate Mu, Estimate Beta)
{
    private const double Threshold = CoreCommunity.LeastPopulation - 0.5;
    private const double LeastBeta = 1e-3;
    private const double MostBeta = 1e4;

    /// <summary>Adds one snapshot to the three sums that the likelihood depends on: of 1, of n and of ln n.</summary>
    public static void Count(Histogram sums, int block, IReadOnlyList<Species> core)
    {
        sums.AddToTotal(block);
        sums.Add(block, 0, core.Count);
        sums.Add(block, 1, core.Sum(one => (double)one.Population));
        sums.Add(block, 2, core.Sum(one => Math.Log(one.Population)));
    }

    /// <summary>Gives null with few snapshots, or if the likelihood has no maximum.</summary>
    public static AbundanceFit? Fit(Histogram sums)
    {
        if (sums.Total < 64 || sums.Counts() is not [>= 64 and var species, _, _] all)
        {
            return null;
        }

        (double mu, double beta) = Likeliest(all);
        if (beta is < 1.01 * LeastBeta or > 0.99 * MostBeta)
        {
            return null;
        }

        (double Mu, double Beta)[] others =
        [
            .. sums.Omissions().Select(sums.Counts).Where(rest => rest[0] > 0).Select(Likeliest),
        ];
        return new AbundanceFit(
            species / sums.Total / Above(mu, beta, Threshold),
            new Estimate(mu, ErrorSources.OfJackknife([.. others.Select(other => other.Mu)], sums.InBlocks).Error),
            new Estimate(beta, ErrorSources.OfJackknife([.. others.Select(other => other.Beta)], sums.InBlocks).Error)
        );
    }

    /// <summary>The mean of p(n) over a bin.</summary>
    public double Predict(Bin bin) =>
        Scale
        * (
            Above(Mu.Value, Beta.Value, Math.Max(Threshold, bin.From - 0.5))
            - Above(Mu.Value, Beta.Value, Math.Max(Threshold, bin.To + 0.5))
        )
        / (bin.To - bin.From + 1);

    private static (double Mu, double Beta) Likeliest(double[] sums)
    {
        double mean = sums[1] / sums[0];
        double meanLog = sums[2] / sums[0];
        double beta = Math.Exp(Maximum.Find(log => BestMu(Math.Exp(log)).Value, Math.Log(LeastBeta), Math.Log(MostBeta)).At);
        return (Math.Exp(BestMu(beta).At), beta);

        // The mean above the threshold is at least β / μ, and exceeds the threshold by at most max(β, 1) / μ.
        (double At, double Value) BestMu(double shape) =>
            Maximum.Find(
                log =>
                    shape * (log + meanLog)
                    - Math.Exp(log) * mean
                    - SpecialFunctions.GammaLn(shape)
                    - Math.Log(Math.Max(1e-300, Above(Math.Exp(log), shape, Threshold))),
                Math.Log(0.9 * shape / mean),
                Math.Log(1.1 * Math.Max(shape, 1) / (mean - Threshold))
            );
    }

    private static double Above(double mu, double beta, double n) => SpecialFunctions.GammaUpperRegularized(beta, mu * n);
}
