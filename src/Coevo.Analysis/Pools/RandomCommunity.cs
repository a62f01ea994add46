namespace Coevo.Analysis;

/// <summary>A feasible community that evolution has not chosen, and who can invade it.</summary>
/// <param name="Portrait">Its fixed point and measures.</param>
/// <param name="Invaders">The share of all other genomes that grow when rare; null if there are none.</param>
/// <param name="NearestInvaders">The same among the nearest neighbours of its species.</param>
/// <param name="Rates">The multiplication rates of the other genomes, in bins of <see cref="RateBin"/>.</param>
internal sealed record RandomCommunity(CommunityPortrait Portrait, double? Invaders, double? NearestInvaders, Histogram Rates)
{
    public const double RateBin = 0.05;
    public const int AssemblyGenerations = 1024;
    public const int AssemblyPopulation = 10;

    /// <summary>A larger pool is sampled this many times.</summary>
    public const int Candidates = 1 << 14;

    /// <summary>Rikvold and Zia (2003): random species, kept only if they are feasible together.</summary>
    public static RandomCommunity? Draw(MeanField field, int size, GenomeSampler random) =>
        Of(field, [.. random.Genomes(size).Select(genome => new Species(genome, AssemblyPopulation))], random);

    /// <summary>
    /// Rikvold and Sevim (2007): what is left of random species after some generations without mutation, less those that the
    /// fixed point lacks.
    /// </summary>
    public static RandomCommunity? Assemble(MeanField field, int size, GenomeSampler random)
    {
        var simulation = new Simulation(
            field.Model,
            field.Landscape,
            new Reproduction(field.Fecundity, 0, MutationScheme.OneBit),
            random.Genomes(size).Select(genome => new Species(genome, AssemblyPopulation)),
            random.Word()
        );
        try
        {
            simulation.Advance(AssemblyGenerations);
        }
        catch (LimitExceededException)
        {
            return null;
        }

        IReadOnlyList<Species> left = new CoreFinder(field)
            .Reduce([.. simulation.GetSpecies().OrderByDescending(one => one.Population)])
            .Core;
        if (field.Model is not LogisticModel && left.Count > 0)
        {
            left = field.Solve(left).InWholeNumbers() ?? [];
        }

        return Of(field, left, random);
    }

    private static RandomCommunity? Of(MeanField field, IReadOnlyList<Species> species, GenomeSampler random)
    {
        var portrait = new CommunityPortrait(field, species);
        if (portrait.Populations is not { } populations || populations.Any(population => population <= 0))
        {
            return null;
        }

        ulong[] residents = [.. species.Select(one => one.Genome)];
        Func<ulong, double> rateOf = field.InvasionOf(residents, populations);
        double[] RatesOf(IEnumerable<ulong> genomes) => [.. genomes.Where(genome => !residents.Contains(genome)).Select(rateOf)];
        static double? Invading(double[] rates) =>
            rates.Length == 0 ? null : (double)rates.Count(rate => ProtectionZone.Invades(rate)) / rates.Length;

        ulong largest = field.Landscape.LargestGenome;
        double[] all = RatesOf(
            largest < Candidates
                ? Enumerable.Range(0, (int)largest + 1).Select(genome => (ulong)genome)
                : Enumerable.Range(0, Candidates).Select(_ => random.Genome())
        );
        double[] nearest = RatesOf(
            residents
                .SelectMany(_ => Enumerable.Range(0, field.Landscape.GenomeLength), (genome, gene) => genome ^ (1UL << gene))
                .Distinct()
        );
        var histogram = new Histogram(1);
        histogram.AddToTotal(0, all.Length);
        Array.ForEach(all, rate => histogram.Add(0, (int)(rate / RateBin)));
        return new RandomCommunity(portrait, Invading(all), Invading(nearest), histogram);
    }
}
