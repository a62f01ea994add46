using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>A mistake to build into the <see cref="LiteralEngine"/>, to show that a statistical test can fail.</summary>
public enum Fault
{
    None,
    NormalBirths,
    PoissonBirths,
    MutationRateTenPercentHigh,
    OtherMutationScheme,
    LastGeneNeverFlips,
    TransposedMatrix,
    OtherReproduction,
    BirthBeforeDeath,
    NormalOffspring,
    AdultsMutate,
    StepTenPercentWide,
}

/// <summary>The rules as the papers state them: one random number for each individual, and one for each gene.</summary>
internal sealed class LiteralEngine(RunSpec spec, Random random, Fault fault = Fault.None)
{
    private readonly long fecundity = spec.Get(SpecKeys.Fecundity);
    private readonly LiteralMutation mutation = new(spec, random, fault);

    public IReadOnlyList<Species> Species { get; set; } = spec.StartingSpecies;

    public void Step()
    {
        double[] probabilities = LiteralModels.Probabilities(spec, Species, transposed: fault == Fault.TransposedMatrix);
        var next = new Dictionary<ulong, long>();
        foreach ((Species species, double p) in Species.Zip(probabilities))
        {
            for (long child = fecundity * Parents(species.Population, p); child > 0; child--)
            {
                ulong genome = species.Genome ^ mutation.Flips();
                next[genome] = next.GetValueOrDefault(genome) + 1;
            }
        }

        Species = [.. next.Select(entry => new Species(entry.Key, entry.Value))];
    }

    public long Parents(long individuals, double p)
    {
        if (fault is Fault.NormalBirths or Fault.PoissonBirths && p > 0)
        {
            double mean = individuals * p;
            double draw =
                fault == Fault.NormalBirths ? Normal.Sample(random, mean, Math.Sqrt(mean * (1 - p)))
                : mean < 1000 ? Poisson.Sample(random, mean)
                : Normal.Sample(random, mean, Math.Sqrt(mean));
            return (long)Math.Clamp(Math.Round(draw), 0, individuals);
        }

        long parents = 0;
        for (long individual = 0; individual < individuals; individual++)
        {
            parents += random.NextDouble() < p ? 1 : 0;
        }

        return parents;
    }
}
