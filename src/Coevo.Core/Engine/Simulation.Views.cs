namespace Coevo;

// What a simulation shows of its present generation. All of it is a copy, and all has the order of GetSpecies.
public sealed partial class Simulation
{
    /// <summary>A copy of the species present, in order of arrival.</summary>
    public IReadOnlyList<Species> GetSpecies() => SpeciesOf(Community);

    /// <summary>The same for one patch of a grid. Patches are numbered row by row from 0.</summary>
    public IReadOnlyList<Species> GetSpecies(int patch) => SpeciesOf(PatchAt(patch));

    /// <summary>
    /// P, the chance of an individual of each species to reproduce, or its mean number of offspring in a model that defines
    /// those. On a grid it is the mean over the individuals.
    /// </summary>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
    public double[] GetProbabilities() => OverPatches(patch => [ProbabilitiesIn(patch, Rules.Model)])[0];

    /// <summary>The same for one patch of a grid.</summary>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
    public double[] GetProbabilities(int patch) => ProbabilitiesIn(PatchAt(patch), Rules.Model);

    /// <summary>The interactions of the species present. Element [i, j] is the effect of j on i, the diagonal included.</summary>
    /// <remarks>They are the matrix M, unless a typed model names its own or does not use M. A grid then needs a patch.</remarks>
    public double[,] GetInteractions() =>
        Patches.Count == 1 || InteractionKind.Of(Rules.Model).IsMatrix
            ? InteractionsIn(Community)
            : throw new InvalidOperationException("These interactions differ between the patches, so one must be chosen.");

    /// <summary>The same for one patch of a grid.</summary>
    public double[,] GetInteractions(int patch) => InteractionsIn(PatchAt(patch));

    /// <summary>The model's own columns of the series, in the present generation.</summary>
    /// <exception cref="ModelException">A record is infinite.</exception>
    internal double[] Take(ModelColumns columns)
    {
        try
        {
            return columns.Take(Rules.Model, Patches);
        }
        catch (ModelException fault)
        {
            throw new ModelException(FormattableString.Invariant($"in generation {Generation:N0} {fault.Message}"), fault);
        }
    }

    /// <summary>Takes some values of each species in each patch, and gives their means over its individuals.</summary>
    internal double[][] OverPatches(Func<Community, double[][]> valuesIn)
    {
        if (Patches is [Community only])
        {
            return valuesIn(only);
        }

        Dictionary<ulong, int> slots = Community.Genomes.Take(Richness).Index().ToDictionary(one => one.Item, one => one.Index);
        WeightedMean[][]? means = null;
        foreach (Community patch in Patches)
        {
            double[][] values = valuesIn(patch);
            means ??= [.. values.Select(_ => new WeightedMean[Richness])];
            for (int kind = 0; kind < values.Length; kind++)
            {
                for (int slot = 0; slot < patch.Count; slot++)
                {
                    means[kind][slots[patch.Genomes[slot]]].Add(values[kind][slot], patch.Populations[slot]);
                }
            }
        }

        return [.. means!.Select(ofKind => Array.ConvertAll(ofKind, one => one.Mean))];
    }

    private static Species[] SpeciesOf(Community community) =>
        Array.ConvertAll(community.ToArray(), one => new Species(one.Genome, one.Population));

    private static double[] ProbabilitiesIn(Community community, Model model)
    {
        double[] probabilities = new double[community.Capacity];
        if (community.Count > 0)
        {
            model.Evaluate(community, probabilities);
        }

        return probabilities[..community.Count];
    }

    private double[,] InteractionsIn(Community community) =>
        Interactions.In(community, Rules.Model, Rules.Reproduction.DeathProbability);

    private Community PatchAt(int patch)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(patch);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(patch, Patches.Count);
        return Patches[patch];
    }
}
