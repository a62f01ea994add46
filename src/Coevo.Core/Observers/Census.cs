using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Individuals, species and diversity of one class of species. An empty class has diversity 0.</summary>
internal readonly record struct Tally(long Population, int Richness, double Diversity);

/// <summary>The measures of one generation, for all species and for each class.</summary>
internal readonly record struct Census(Tally All, Tally Producers, Tally Consumers)
{
    [MethodImpl(AggressiveOptimization)]
    public static Census Take(Community community)
    {
        double[] populations = community.Populations,
            terms = community.Workspace.Terms;
        for (int i = 0; i < community.Count; i += Lanes.Count)
        {
            Lanes population = Lanes.Load(populations, i);
            (population * PortableMath.Log(Lanes.Max(population, 1.0))).Store(terms, i);
        }

        double producers = 0,
            producerTerms = 0,
            consumerTerms = 0;
        int producerCount = 0;
        for (int i = 0; i < community.Count; i++)
        {
            int isProducer = Simd.OneIf(community.IsProducer(i));
            producerCount += isProducer;
            producers += isProducer * populations.At(i);
            producerTerms += isProducer * terms.At(i);
            consumerTerms += (1 - isProducer) * terms.At(i);
        }

        Tally all = Summarize(community.Total, community.Count, producerTerms + consumerTerms);
        return producerCount == 0
            ? new Census(all, default, all)
            : new Census(
                all,
                Summarize(producers, producerCount, producerTerms),
                Summarize(community.Total - producers, community.Count - producerCount, consumerTerms)
            );
    }

    /// <summary>D = exp(-Σ ρ ln ρ) = N exp(-Σ n ln n / N), kept between 1 and the richness against rounding.</summary>
    private static Tally Summarize(double population, int richness, double sumOfNLogN) =>
        new(
            (long)population,
            richness,
            richness < 2 ? richness : Math.Clamp(population * PortableMath.Exp(-sumOfNLogN / population), 1, richness)
        );
}
