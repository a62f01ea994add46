using System.Numerics;

namespace Coevo.Analysis;

/// <summary>How far apart the genomes of a community are (Rikvold and Zia 2003, Eqs. 18 and 19).</summary>
/// <param name="Shares">For each distance, the chance that an individual and one of another species are that far apart.</param>
/// <param name="Mean">⟨H⟩.</param>
/// <param name="Deviation">The standard deviation σ_H.</param>
internal sealed record HammingDistances(double[] Shares, double Mean, double Deviation)
{
    /// <summary>Gives null for fewer than two species.</summary>
    public static HammingDistances? Measure(ReadOnlySpan<Species> species, int genes)
    {
        if (species.Length < 2)
        {
            return null;
        }

        double total = 0;
        foreach (Species one in species)
        {
            total += one.Population;
        }

        ulong mask = Simd.LowBits(genes);
        double[] shares = new double[genes + 1];
        var weights = new (double Share, double Odds)[species.Length];
        for (int i = 0; i < species.Length; i++)
        {
            ulong genome = species[i].Genome;
            (double share, double odds) = weights[i] = (
                species[i].Population / total,
                species[i].Population / (total - species[i].Population)
            );
            for (int j = 0; j < i; j++)
            {
                shares[BitOperations.PopCount((genome ^ species[j].Genome) & mask)] +=
                    odds * weights[j].Share + share * weights[j].Odds;
            }
        }

        double mean = 0;
        double variance = 0;
        for (int distance = 0; distance < shares.Length; distance++)
        {
            mean += shares[distance] * distance;
        }

        for (int distance = 0; distance < shares.Length; distance++)
        {
            variance += shares[distance] * (distance - mean) * (distance - mean);
        }

        return new HammingDistances(shares, mean, Math.Sqrt(variance * species.Length / (species.Length - 1)));
    }
}
