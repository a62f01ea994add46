using System.Runtime.CompilerServices;

namespace Coevo.Analysis;

/// <summary>A peak of the distribution of the inherited traits, with the species that lie on its slopes.</summary>
/// <param name="Peak">The genome with the values of the traits that are nearest to the peak, and with no gene set.</param>
internal sealed record Morph(ulong Peak, Species[] Members)
{
    public long Population { get; } = Members.Sum(one => one.Population);

    /// <summary>Its individuals as if all had the traits of the peak, with one species for each combination of genes.</summary>
    public IEnumerable<Species> Lumped(GenomeLayout layout) =>
        Members
            .AggregateBy(one => (one.Genome & layout.GeneMask) | Peak, 0L, (sum, one) => sum + one.Population)
            .Select(lump => new Species(lump.Key, lump.Value));
}

/// <summary>
/// Finds the peaks of the distribution of the inherited traits, smoothed by their likeness. From each phenotype it climbs by the
/// mean shift of Fukunaga and Hostetler (1975), until it reaches a peak or comes near a place whose peak is known.
/// </summary>
internal sealed class Morphs
{
    /// <summary>Places are measured in resolutions. Those that are this near lead to the same peak.</summary>
    private const double Near = 0.2;

    private const int MostShifts = 1000;

    private readonly InheritedTrait[] traits;
    private readonly Species[] phenotypes;
    private readonly double[][] places;

    /// <summary>The places whose peaks are known, each with the genome of that peak.</summary>
    private readonly List<(double[] Place, ulong Peak)> known = [];

    private Morphs(Species[] phenotypes, InheritedTrait[] traits)
    {
        this.traits = traits;
        this.phenotypes = phenotypes;
        places =
        [
            .. phenotypes.Select(one =>
                Array.ConvertAll(traits, trait => trait.LevelIn(one.Genome) * trait.Step / trait.Resolution)
            ),
        ];
    }

    /// <summary>
    /// The morphs of a community in the order of their traits. A few stray mutants are none, unless they are all there is.
    /// </summary>
    public static Morph[] In(IReadOnlyList<Species> species, Likeness likeness)
    {
        GenomeLayout layout = likeness.Layout;
        IGrouping<ulong, Species>[] byTraits = [.. species.GroupBy(one => one.Genome & ~layout.GeneMask)];
        Species[] phenotypes = [.. byTraits.Select(same => new Species(same.Key, same.Sum(one => one.Population)))];
        ulong[] peaks = new Morphs(phenotypes, layout.Traits).FindPeaks(likeness.AlikeIn(phenotypes, phenotypes));
        Morph[] morphs =
        [
            .. byTraits
                .Index()
                .GroupBy(one => peaks[one.Index], (peak, slopes) => new Morph(peak, [.. slopes.SelectMany(one => one.Item)])),
        ];
        long least = Math.Min(CoreCommunity.LeastPopulation, morphs.Select(one => one.Population).DefaultIfEmpty().Max());
        return
        [
            .. layout.Traits.Aggregate(morphs.Where(one => one.Population >= least).OrderBy(_ => 0), (ordered, trait) =>
                ordered.ThenBy(one => trait.LevelIn(one.Peak))
            ),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
        ulong[] peaks = new ulong[places.Length];
        foreach (int i in Enumerable.Range(0, places.Length).OrderByDescending(i => heights[i]).ThenBy(i => phenotypes[i].Genome))
        {
            peaks[i] = Climb(places[i]);
            known.Add((places[i], peaks[i]));
        }

        return peaks;
    }

    /// <summary>Follows the slope from a place to its peak. Higher places come first, so all known ones lie above it.</summary>
    private ulong Climb(double[] place)
    {
        double moved = 1;
        for (int shift = 0; shift < MostShifts && moved > 1e-10; shift++)
        {
            if (KnownPeakNear(place) is { } peak)
            {
                return peak;
            }

            double[] next = MeanAround(place);
            moved = SquaredDistance(next, place);
            place = next;
        }

        ulong genome = traits
            .Zip(place)
            .Aggregate(0UL, (bits, at) =>
                at.First.WithLevel(bits, (long)Math.Round(at.Second * at.First.Resolution / at.First.Step))
            );
        known.Add((place, genome));
        return genome;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong? KnownPeakNear(double[] place)
    {
        foreach ((double[] other, ulong peak) in known)
        {
            if (SquaredDistance(other, place) <= Near * Near)
            {
                return peak;
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
