using MathNet.Numerics.RootFinding;

namespace Coevo.Analysis;

/// <summary>
/// The community towards which the mutualistic model evolves (Rikvold 2007, Appendix B). Demanding interactions above m makes
/// them stronger, but leaves fewer species that fit together. Θ of Eq. B2 is largest in between.
/// </summary>
internal sealed class MutualisticOptimum
{
    /// <param name="genomeLength">L.</param>
    /// <param name="fecundity">F, from 2.</param>
    public MutualisticOptimum(int genomeLength, int fecundity)
    {
        double bits = genomeLength * Math.Log(2);
        double InverseRichness(double m) => 2 * Math.Log(2 / (1 - m)) / bits;

        // The root of dΘ/dm, which falls steadily from m = -1 to 1.
        Threshold = Brent.FindRoot(m => 1 - InverseRichness(m) - 2 * (1 + m) / ((1 - m) * bits), -1, 1 - 1e-9, 1e-13);
        Richness = 1 / InverseRichness(Threshold);
        Theta = (1 - 1 / Richness) * MeanInteraction + Math.Log(fecundity - 1);
    }

    /// <summary>m, the weakest interaction in the community.</summary>
    public double Threshold { get; }

    /// <summary>(1 + m) / 2.</summary>
    public double MeanInteraction => (1 + Threshold) / 2;

    /// <summary>The likeliest number of species (Eq. B1).</summary>
    public double Richness { get; }

    /// <summary>Θ. The total population is Θ N0.</summary>
    public double Theta { get; }
}
