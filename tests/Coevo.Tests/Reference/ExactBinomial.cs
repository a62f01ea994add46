namespace Coevo.Tests;

/// <summary>
/// The binomial distribution from the ratios of neighbouring probabilities, scaled to add up to 1. It uses no special
/// function, and so shares nothing with the sampler. Outcomes that are 1e-30 times as likely as the mode are left out.
/// </summary>
internal sealed class ExactBinomial
{
    private readonly double[] masses;
    private readonly double[] upTo;
    private readonly double[] beyond;

    public ExactBinomial(long trials, double p)
    {
        long mode = Math.Min(trials, (long)((trials + 1) * p));
        List<double> down = [1],
            up = [1];
        for (long k = mode; k > 0 && down[^1] > 1e-30; k--)
        {
            down.Add(down[^1] * (k * (1 - p)) / ((trials - k + 1) * p));
        }

        for (long k = mode; k < trials && up[^1] > 1e-30; k++)
        {
            up.Add(up[^1] * ((trials - k) * p) / ((k + 1) * (1 - p)));
        }

        (Least, Most) = (mode - down.Count + 1, mode + up.Count - 1);
        double total = down.Sum() + up.Sum() - 1,
            below = 0,
            above = 0;
        masses = [.. down.Skip(1).Reverse().Concat(up).Select(weight => weight / total)];
        (upTo, beyond) = (new double[masses.Length], new double[masses.Length]);
        for (int i = 0; i < masses.Length; i++)
        {
            (upTo[i], beyond[^(i + 1)]) = (below += masses[i], above);
            above += masses[^(i + 1)];
        }
    }

    public long Least { get; }

    public long Most { get; }

    public double Mass(long k) => k < Least || k > Most ? 0 : masses[k - Least];

    /// <summary>F(k), the probability of k or fewer, from whichever tail is smaller.</summary>
    public double UpTo(long k) => upTo[k - Least] < 0.5 ? upTo[k - Least] : 1 - Beyond(k);

    /// <summary>1 - F(k), to full relative precision.</summary>
    public double Beyond(long k) => beyond[k - Least];
}
