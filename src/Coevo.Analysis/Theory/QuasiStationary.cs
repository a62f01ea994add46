namespace Coevo.Analysis;

/// <summary>The distribution of a lone species' population, given that it has lasted long and is still there.</summary>
internal sealed class QuasiStationary
{
    public QuasiStationary(double[] chanceOfParents, int fecundity, double extinction)
    {
        Distribution =
        [
            .. chanceOfParents
                .Select((chance, parents) => ((long)fecundity * parents, chance))
                .Where(state => state.chance > 1e-18),
        ];
        Mean = Distribution.Sum(state => state.Probability * state.Population);
        Variance = Distribution.Sum(state => state.Probability * Math.Pow(state.Population - Mean, 2));
        MeanLifetime = extinction > 1 / LongestLifetime ? 1 / extinction : null;
    }

    /// <summary>The longest <see cref="MeanLifetime"/> that is resolved.</summary>
    public static double LongestLifetime => 1e100;

    /// <summary>Each population with a probability above 1e-18. All are multiples of F.</summary>
    public IReadOnlyList<(long Population, double Probability)> Distribution { get; }

    /// <summary>The mean population.</summary>
    public double Mean { get; }

    /// <summary>Its variance.</summary>
    public double Variance { get; }

    /// <summary>The mean number of generations until extinction; null if that is beyond <see cref="LongestLifetime"/>.</summary>
    public double? MeanLifetime { get; }
}
