namespace Coevo.Analysis;

/// <summary>
/// The niche model of Williams and Martinez (2000, Nature 404, 180). Each species has a value on a line, and eats all that lie in
/// one stretch of it. Isolated and trophically identical species are drawn again, and so are webs with the wrong connectance.
/// </summary>
internal sealed class NicheModel(int count, double links, ulong seed)
{
    private const int MostRounds = 200;

    private readonly RandomStream random = new(seed, SeedUse.NicheModel);
    private readonly Seeds marks = new(seed, SeedUse.SpeciesKeys);

    /// <summary>The species that may still be drawn or looked at, which bounds the time when no web can be found.</summary>
    private long budget = 4_000_000;

    /// <summary>Webs whose links are within 3%, or half a link, of those wanted. There may be fewer than asked for.</summary>
    public IEnumerable<FoodWeb> Draw(int webs)
    {
        double connectance = links / count / count;
        for (int found = 0; found < webs && budget > 0 && count > 2 && connectance is > 0 and < 0.5;)
        {
            if (
                DrawDiets(1 / (2 * connectance) - 1) is { } diets
                && Math.Abs(diets.Sum(diet => (double)diet.End - diet.First) - links) <= Math.Max(0.03 * links, 0.5)
            )
            {
                found++;
                yield return new FoodWeb(
                    count,
                    [
                        .. diets.SelectMany(
                            (diet, consumer) =>
                                Enumerable.Range(diet.First, diet.End - diet.First).Select(prey => new Feeding(consumer, prey))
                        ),
                    ]
                );
            }
        }
    }

    /// <summary>In the order of their values, a species eats those from First to before End. Null if flaws remain.</summary>
    private (int First, int End)[]? DrawDiets(double beta)
    {
        Niche[] niches = [.. Enumerable.Range(0, count).Select(_ => DrawNiche(beta))];
        for (int round = 0; round < MostRounds && (budget -= count) > 0; round++)
        {
            double[] values = Array.ConvertAll(niches, niche => niche.Value);
            Array.Sort(values, niches);
            int Place(double value)
            {
                int index = Array.BinarySearch(values, value);
                return index < 0 ? ~index : index;
            }

            // The lowest species eats nothing, so that every web has a basal one.
            (int First, int End)[] diets =
            [
                .. niches
                    .Select(niche => (First: Place(niche.From), End: Place(niche.To)))
                    .Select((diet, i) => i > 0 && diet.First < diet.End ? diet : (0, 0)),
            ];
            int[] flawed = [.. Flawed(diets)];
            if (flawed.Length == 0)
            {
                return diets;
            }

            Array.ForEach(flawed, species => niches[species] = DrawNiche(beta));
        }

        return null;
    }

    /// <summary>The width is the value times a Beta(1, β) variate, so the expected connectance is 1 / (2 + 2 β).</summary>
    private Niche DrawNiche(double beta)
    {
        double value = random.Next();
        double width = value * (1 - Math.Pow(random.Next(), 1 / beta));
        double centre = width / 2 + random.Next() * (value - width / 2);
        return new Niche(value, centre - width / 2, centre + width / 2);
    }

    /// <summary>A set of predators is known by the XOR of their random marks, which changes only at the ends of diets.</summary>
    private IEnumerable<int> Flawed((int First, int End)[] diets)
    {
        ulong[] changes = new ulong[count + 1];
        foreach ((int species, (int first, int end)) in diets.Index())
        {
            changes[first] ^= marks[(ulong)species];
            changes[end] ^= marks[(ulong)species];
        }

        HashSet<((int, int) Diet, ulong Predators)> seen = [];
        ulong predators = 0;
        foreach ((int species, (int First, int End) diet) in diets.Index())
        {
            predators ^= changes[species];
            bool isolated =
                (diet.End == 0 && predators == 0) || (diet == (species, species + 1) && predators == marks[(ulong)species]);
            if (isolated || !seen.Add((diet, predators)))
            {
                yield return species;
            }
        }
    }

    private readonly record struct Niche(double Value, double From, double To);
}
