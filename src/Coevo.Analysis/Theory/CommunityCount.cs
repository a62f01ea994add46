namespace Coevo.Analysis;

/// <summary>
/// How many stable communities a pool holds, by the estimate of Rikvold and Zia (2003, Eqs. 22 and 23, Appendix B):
/// Ω(S) = C(2^L, S) q^(S (S - 1) / 2) of S species, if each pair suits a community with probability q.
/// </summary>
internal sealed class CommunityCount
{
    /// <param name="genomeLength">L.</param>
    /// <param name="pairChance">q, from 0 to 0.99. It is 1/4 if both interactions of a pair must be positive.</param>
    public CommunityCount(int genomeLength, double pairChance)
    {
        double pool = Math.Pow(2, genomeLength),
            logChance = Math.Log10(pairChance);

        // The counts are logarithms, as long genomes overflow doubles.
        List<double> logs = [Math.Log10(pool)];
        for (int size = 1; size < pool && logs[^1] > logs.Max() - 18; size++)
        {
            logs.Add(logs[^1] + Math.Log10((pool - size) / (size + 1)) + size * logChance);
        }

        double largest = logs.Max();
        Log10Total = largest + Math.Log10(logs.Sum(log => Math.Pow(10, log - largest)));
        Shares = [.. logs.Select(log => Math.Pow(10, log - Log10Total))];
        LikeliestRichness = logs.IndexOf(largest) + 1;
    }

    /// <summary>The decimal logarithm of Σ Ω.</summary>
    public double Log10Total { get; }

    /// <summary>Ω(S) / Σ Ω for S = 1, 2, ..., until the rest is negligible.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <summary>The S with the most communities.</summary>
    public int LikeliestRichness { get; }
}
