namespace Coevo;

// What a simulation shows of its present generation. All of it is a copy, and all has the order of GetSpecies.
public sealed partial class Simulation
{
    /// <summary>A copy of the species present, in order of arrival.</summary>
    public IReadOnlyList<Species> GetSpecies() => SpeciesOf(Community);

    /// <summary>
    /// The same for one patch. Patches are numbered from 0, row by row on a grid and otherwise in the order of their table.
    /// </summary>
    public IReadOnlyList<Species> GetSpecies(int patch) => SpeciesOf(PatchAt(patch));

    /// <summary>
    /// P, the chance of an individual of each species to reproduce, or its mean number of offspring in a model that defines
    /// those. With patches it is the mean over the individuals.
    /// </summary>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
    public double[] GetProbabilities() => OverPatches((patch, model) => [ProbabilitiesIn(patch, model)])[0];

    /// <summary>The same for one patch.</summary>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
    public double[] GetProbabilities(int patch) => ProbabilitiesIn(PatchAt(patch), RulesIn(patch).Model);

    /// <summary>The interactions of the species present. Element [i, j] is the effect of j on i, the diagonal included.</summary>
    /// <remarks>They are the matrix M, unless a typed model names its own or does not use M. Those need a patch.</remarks>
    public double[,] GetInteractions() =>
        Patches.Count == 1 || InteractionKind.Of(RulesIn(0).Model).IsMatrix
            ? InteractionsIn(Community, RulesIn(0))
            : throw new InvalidOperationException("These interactions differ between the patches, so one must be chosen.");

    /// <summary>The same for one patch.</summary>
    public double[,] GetInteractions(int patch) => InteractionsIn(PatchAt(patch), RulesIn(patch));

    internal long PopulationOf(ulong genome, int patch) =>
        GetSpecies(patch).FirstOrDefault(one => one.Genome == genome).Population;

    /// <summary>The model's own columns of the series, in the present generation, for one patch or for all.</summary>
    /// <exception cref="ModelException">A record is infinite.</exception>
    internal double[] Take(ModelColumns columns, int? patch = null)
    {
        try
        {
            columns.Clear();
            for (int one = patch ?? 0; one < (patch + 1 ?? rules.Length); one++)
            {
                columns.Add(rules.Length == 1 ? Community : Patches[one], RulesIn(one).Model, one, Generation);
            }

            return columns.Means();
        }
        catch (ModelException fault)
        {
            throw new ModelException(FormattableString.Invariant($"in generation {Generation:N0} {fault.Message}"), fault);
        }
    }

    /// <summary>Takes some values of each species in each patch, and gives their means over its individuals.</summary>
    internal double[][] OverPatches(Func<Community, Model, double[][]> valuesIn)
    {
        if (Patches is [Community only])
        {
            return valuesIn(only, RulesIn(0).Model);
        }

        Dictionary<ulong, int> slots = Community.Genomes.Take(Richness).Index().ToDictionary(one => one.Item, one => one.Index);
        WeightedMean[][]? means = null;
        foreach ((int number, Community patch) in Patches.Index())
        {
            double[][] values = valuesIn(patch, RulesIn(number).Model);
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

    private static double[,] InteractionsIn(Community community, Rules rules) =>
        Interactions.In(community, rules.Model, rules.Reproduction.DeathProbability);

    private Community PatchAt(int patch)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(patch);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(patch, Patches.Count);
        return Patches[patch];
    }
}
