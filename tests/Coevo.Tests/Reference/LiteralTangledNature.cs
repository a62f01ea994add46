namespace Coevo.Tests;

/// <summary>
/// The original model as it is stated: a list of individuals, and a sum over all of them for each try to reproduce.
/// </summary>
internal sealed class LiteralTangledNature(RunSpec spec, Random random, Fault fault = Fault.None)
{
    private readonly List<ulong> individuals =
    [
        .. spec.StartingSpecies.SelectMany(one => Enumerable.Repeat(one.Genome, (int)one.Population)),
    ];
    private readonly double[,] matrix = spec.Landscape.Interactions([
        .. Enumerable.Range(0, (int)spec.Landscape.LargestGenome + 1).Select(genome => (ulong)genome),
    ]);
    private readonly LiteralMutation mutation = new(spec, random, fault);
    private readonly double death = spec.Get(SpecKeys.DeathProbability);
    private readonly double strength = spec.Get(SpecKeys.InteractionStrength);
    private readonly double capacity = spec.Get(SpecKeys.CarryingCapacity);
    private readonly bool splits = (spec.Get(SpecKeys.Reproduction) == "split") != (fault == Fault.OtherReproduction);

    /// <summary>What a variant of the model takes from the H of a genome, given all individuals.</summary>
    public Func<ulong, List<ulong>, double> Burden { get; init; } = (_, _) => 0;

    /// <summary>The chance to die of a chosen individual, where that depends on its genome.</summary>
    public Func<ulong, double> Death { get; init; }

    public IReadOnlyList<Species> Species =>
        [.. individuals.CountBy(genome => genome).Select(one => new Species(one.Key, one.Value))];

    public void Step()
    {
        Action[] halves = fault == Fault.BirthBeforeDeath ? [MayReproduce, MayDie] : [MayDie, MayReproduce];
        for (double steps = Math.Ceiling(individuals.Count / death); steps > 0; steps--)
        {
            for (int half = 0; half < 2 && individuals.Count > 0; half++)
            {
                halves[half]();
            }
        }
    }

    private void MayDie()
    {
        int chosen = random.Next(individuals.Count);
        if (random.NextDouble() < (Death?.Invoke(individuals[chosen]) ?? death))
        {
            individuals.RemoveAt(chosen);
        }
    }

    private void MayReproduce()
    {
        int chosen = random.Next(individuals.Count);
        ulong parent = individuals[chosen];
        double sum = 0,
            total = individuals.Count;
        foreach (ulong other in individuals)
        {
            sum += fault == Fault.TransposedMatrix ? matrix[other, parent] : matrix[parent, other];
        }

        if (random.NextDouble() < 1 / (1 + Math.Exp(total / capacity + Burden(parent, individuals) - strength * sum / total)))
        {
            individuals.Add(parent ^ mutation.Flips());
            individuals[chosen] = splits ? parent ^ mutation.Flips() : parent;
        }
    }
}
