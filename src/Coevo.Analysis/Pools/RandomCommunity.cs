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

    /// <summary>Rikvold and Zia (2003): random species, kept only if they are feasible together.</summary>
    public static RandomCommunity? Draw(MeanField field, int size, GenomeSampler random) =>
        Survey(field, [.. random.Genomes(size).Select(genome => new Species(genome, AssemblyPopulation))], random);

    /// <summary>
    /// Rikvold and Sevim (2007): what is left of random species after some generations without mutation, less those that the
    /// fixed point lacks.
    /// </summary>
    public static RandomCommunity? Assemble(MeanField field, int size, GenomeSampler random)
    {
        var simulation = new Simulation(
            field.Model,
            field.Landscape,
            new Reproduction((int)field.Fecundity, 0, MutationScheme.OneBit),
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

        return Survey(field, left, random);
    }

    private static RandomCommunity? Survey(MeanField field, IReadOnlyList<Species> species, GenomeSampler random)
    {
        var portrait = new CommunityPortrait(field, species);
        if (InvaderRates.Survey(field, portrait) is not { } rates)
        {
            return null;
        }

        double[] all = rates.OfPool(random);
        var histogram = new Histogram(1);
        histogram.AddToTotal(0, all.Length);
        Array.ForEach(all, rate => histogram.Add(0, (int)(Math.Min(rate, Limits.Fecundity) / RateBin)));
        return new RandomCommunity(portrait, InvaderRates.Invading(all), InvaderRates.Invading(rates.At(1)), histogram);
    }
}
