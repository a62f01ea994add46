namespace Coevo.Analysis;

/// <summary>One species eats another, or itself. The weight serves drawings, files and the levels by diet.</summary>
internal readonly record struct Feeding(int Consumer, int Resource, double Weight = 1);

/// <summary>Who eats whom among species numbered from 0.</summary>
internal sealed class FoodWeb
{
    /// <param name="links">All different. The array is kept.</param>
    public FoodWeb(int count, Feeding[] links)
    {
        Count = count;
        Links = links;
        Prey = new Neighbours(count, links, ofConsumer: true);
        Predators = new Neighbours(count, links, ofConsumer: false);
    }

    public int Count { get; }

    public Feeding[] Links { get; }

    public Neighbours Prey { get; }

    public Neighbours Predators { get; }

    public TrophicLevels Heights => field ??= new TrophicLevels(this);

    /// <summary>Which species feed on the external resource, whatever else they eat. Null if that is not known.</summary>
    public bool[]? Producers { get; init; }

    /// <summary>
    /// Trophic levels in which the resource, at level 0, is one more food of each producer. Without it a producer that eats
    /// another is not basal, and a web of such producers has levels that no flow of food would give it.
    /// </summary>
    public double[] LevelsAboveResource => field ??= FindLevelsAboveResource();

    /// <summary>Species I eats J if M_IJ is positive. A self-interaction is no link.</summary>
    public static FoodWeb FromLandscape(Landscape landscape, IReadOnlyList<Species> species, bool hasProducers = true)
    {
        var community = new Community(landscape, [.. species.Select(Resident.Founder)]);
        FeedingLinks found = community.Links;
        List<Feeding> links = new(found.Count);
        for (int k = 0; k < found.Count; k++)
        {
            (ushort predator, ushort prey) = found.Pairs[k];
            if (predator != prey)
            {
                links.Add(new Feeding(predator, prey, found.Strengths[k]));
            }
        }

        return new FoodWeb(species.Count, [.. links])
        {
            Producers = [.. Enumerable.Range(0, species.Count).Select(i => hasProducers && community.IsProducer(i))],
        };
    }

    /// <summary>The web among some of the species, which are numbered anew in the given order.</summary>
    public FoodWeb Among(IReadOnlyList<int> kept)
    {
        if (kept.Count == Count && kept.SequenceEqual(Enumerable.Range(0, Count)))
        {
            return this;
        }

        int[] numbers = new int[Count];
        for (int i = 0; i < kept.Count; i++)
        {
            numbers[kept[i]] = i + 1;
        }

        List<Feeding> links = [];
        foreach (Feeding link in Links)
        {
            if (numbers[link.Consumer] > 0 && numbers[link.Resource] > 0)
            {
                links.Add(new Feeding(numbers[link.Consumer] - 1, numbers[link.Resource] - 1, link.Weight));
            }
        }

        return new FoodWeb(kept.Count, [.. links]) { Producers = Producers is null ? null : [.. kept.Select(i => Producers[i])] };
    }

    /// <summary>The species that a chain of links, in either direction, joins to a source. They are in rising order.</summary>
    public int[] ConnectedTo(Predicate<int> isSource)
    {
        int[] steps = StepsFrom(isSource, Prey, Predators);
        return [.. Enumerable.Range(0, Count).Where(species => steps[species] >= 0)];
    }

    /// <summary>The fewest links from a source to each species, or -1.</summary>
    public int[] StepsFrom(Predicate<int> isSource, params ReadOnlySpan<Neighbours> directions)
    {
        int[] steps = new int[Count];
        int[] queue = new int[Count];
        int queued = 0;
        for (int species = 0; species < Count; species++)
        {
            steps[species] = -1;
            if (isSource(species))
            {
                (steps[species], queue[queued++]) = (0, species);
            }
        }

        for (int next = 0; next < queued; next++)
        {
            foreach (Neighbours direction in directions)
            {
                foreach (int neighbour in direction[queue[next]])
                {
                    if (steps[neighbour] < 0)
                    {
                        (steps[neighbour], queue[queued++]) = (steps[queue[next]] + 1, neighbour);
                    }
                }
            }
        }

        return steps;
    }

    /// <summary>The groups of species with identical prey and identical predators, in the order of their first members.</summary>
    public int[][] TrophicSpecies()
    {
        ulong[] Relations(int species) =>
            [
                .. Prey[species].ToArray().Order().Select(prey => (ulong)prey),
                .. Predators[species].ToArray().Order().Select(predator => ~(ulong)predator),
            ];
        return [.. Enumerable.Range(0, Count).GroupBy(Relations, new GenomeListComparer()).Select(group => group.ToArray())];
    }

    private double[] FindLevelsAboveResource()
    {
        int[] fed = [.. Enumerable.Range(0, Count).Where(species => Prey[species].IsEmpty || Producers?[species] == true)];
        if (fed.All(species => Prey[species].IsEmpty))
        {
            return Heights.Levels;
        }

        var withResource = new FoodWeb(Count + 1, [.. Links, .. fed.Select(species => new Feeding(species, Count))]);
        return [.. withResource.Heights.Levels.Take(Count).Select(level => level - 1)];
    }
}

/// <summary>The prey, or the predators, of every species.</summary>
internal sealed class Neighbours
{
    private readonly int[] starts;
    private readonly int[] members;
    private readonly double[] weights;

    public Neighbours(int count, Feeding[] links, bool ofConsumer)
    {
        starts = new int[count + 1];
        members = new int[links.Length];
        weights = new double[links.Length];
        foreach (Feeding link in links)
        {
            starts[ofConsumer ? link.Consumer : link.Resource]++;
        }

        for (int species = 0; species < count; species++)
        {
            starts[species + 1] += starts[species];
        }

        // Filling each list from its end leaves the index at its start.
        foreach (Feeding link in links)
        {
            int place = --starts[ofConsumer ? link.Consumer : link.Resource];
            members[place] = ofConsumer ? link.Resource : link.Consumer;
            weights[place] = link.Weight;
        }
    }

    public ReadOnlySpan<int> this[int species] => new(members, starts[species], starts[species + 1] - starts[species]);

    /// <summary>The weights of the links to them, in their order.</summary>
    public ReadOnlySpan<double> WeightsOf(int species) => weights.AsSpan(starts[species]..starts[species + 1]);
}
