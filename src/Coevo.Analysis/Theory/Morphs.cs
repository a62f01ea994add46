namespace Coevo.Analysis;

/// <summary>A peak of the distribution of the inherited traits, with the species that lie on its slopes.</summary>
/// <param name="Peak">The genome with the values of the traits that are nearest to the peak, and with no gene set.</param>
internal sealed record Morph(ulong Peak, Species[] Members)
{
    public long Population { get; } = Members.Sum(one => one.Population);

    /// <summary>Its individuals as if all had the traits of the peak, with one species for each combination of genes.</summary>
    public IEnumerable<Species> Lumped(GenomeLayout layout) =>
        Members.AggregateBy(one => (one.Genome & layout.GeneMask) | Peak, 0L, (sum, one) => sum + one.Population).Select(lump => new Species(lump.Key, lump.Value));
}

/// <summary>
/// Finds the peaks of the distribution of the inherited traits, smoothed by their likeness. Each phenotype climbs to its highest
/// near neighbour, and the mean shift of Fukunaga and Hostetler (1975) takes those that have none on to the true peak.
/// </summary>
internal sealed class Morphs
{
    /// <summary>Places are measured in resolutions. Phenotypes this near are neighbours, and peaks this near are one.</summary>
    private const double Near = 0.5;

    private const int MostShifts = 1000;

    private readonly InheritedTrait[] traits;
    private readonly Species[] phenotypes;
    private readonly double[][] places;

    private Morphs(Species[] phenotypes, InheritedTrait[] traits)
    {
        this.traits = traits;
        this.phenotypes = phenotypes;
        places = [.. phenotypes.Select(one => Array.ConvertAll(traits, trait => trait.LevelIn(one.Genome) * trait.Step / trait.Resolution))];
    }

    /// <summary>The morphs of a community in the order of their traits. A few stray mutants are none, unless they are all there is.</summary>
    public static Morph[] In(IReadOnlyList<Species> species, Likeness likeness)
    {
        GenomeLayout layout = likeness.Layout;
        IGrouping<ulong, Species>[] byTraits = [.. species.GroupBy(one => one.Genome & ~layout.GeneMask)];
        Species[] phenotypes = [.. byTraits.Select(same => new Species(same.Key, same.Sum(one => one.Population)))];
        ulong[] peaks = new Morphs(phenotypes, layout.Traits).FindPeaks(likeness.AlikeIn(phenotypes, phenotypes));
        Morph[] morphs = [.. byTraits.Index().GroupBy(one => peaks[one.Index], (peak, slopes) => new Morph(peak, [.. slopes.SelectMany(one => one.Item)]))];
        long least = Math.Min(CoreCommunity.LeastPopulation, morphs.Select(one => one.Population).DefaultIfEmpty().Max());
        return
        [
            .. layout.Traits.Aggregate(
                morphs.Where(one => one.Population >= least).OrderBy(_ => 0),
                (ordered, trait) => ordered.ThenBy(one => trait.LevelIn(one.Peak))
            ),
        ];
    }

    /// <summary>Gives a community with each morph as one species, or as it is if the model has no inherited traits.</summary>
    public static IReadOnlyList<Species> Lump(IReadOnlyList<Species> species, Likeness likeness) =>
        likeness.Layout.HasTraits ? [.. In(species, likeness).SelectMany(morph => morph.Lumped(likeness.Layout))] : species;

    private static double SquaredDistance(double[] one, double[] other)
    {
        double sum = 0;
        for (int trait = 0; trait < one.Length; trait++)
        {
            sum += (one[trait] - other[trait]) * (one[trait] - other[trait]);
        }

        return sum;
    }

    /// <summary>Gives the peak of each phenotype, from the heights of the smoothed distribution at them.</summary>
    private ulong[] FindPeaks(double[] heights)
    {
        int[] downwards = [.. Enumerable.Range(0, places.Length).OrderByDescending(i => heights[i]).ThenBy(i => phenotypes[i].Genome)];
        ulong[] peaks = new ulong[places.Length];
        List<(double[] Place, ulong Genome)> found = [];
        foreach ((int rank, int own) in downwards.Index())
        {
            int above = 0;
            while (above < rank && SquaredDistance(places[downwards[above]], places[own]) > Near * Near)
            {
                above++;
            }

            peaks[own] = above < rank ? peaks[downwards[above]] : Climb(places[own], found);
        }

        return peaks;
    }

    /// <summary>Follows the slope from a place to a peak that is known, or to a new one, which it adds.</summary>
    private ulong Climb(double[] place, List<(double[] Place, ulong Genome)> found)
    {
        for (int shift = 0; shift < MostShifts; shift++)
        {
            if (found.FindIndex(peak => SquaredDistance(peak.Place, place) <= Near * Near) is >= 0 and int known)
            {
                return found[known].Genome;
            }

            double[] before = place;
            place = MeanAround(place);
            if (SquaredDistance(before, place) < 1e-10)
            {
                break;
            }
        }

        ulong genome = traits.Zip(place).Aggregate(0UL, (bits, at) => at.First.WithLevel(bits, (long)Math.Round(at.Second * at.First.Resolution / at.First.Step)));
        found.Add((place, genome));
        return genome;
    }

    private double[] MeanAround(double[] place)
    {
        double[] sums = new double[place.Length];
        double total = 0;
        for (int i = 0; i < places.Length; i++)
        {
            double weight = phenotypes[i].Population * PortableMath.Exp(-SquaredDistance(places[i], place) / 2);
            total += weight;
            for (int trait = 0; trait < sums.Length; trait++)
            {
                sums[trait] += weight * places[i][trait];
            }
        }

        return Array.ConvertAll(sums, sum => sum / total);
    }
}
