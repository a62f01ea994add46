namespace Coevo;

/// <summary>A rule that turns populations into probabilities of reproduction. Models hold nothing but their parameters.</summary>
public abstract class Model
{
    private protected Model() { }

    /// <summary>The most species of one community that it can evaluate.</summary>
    internal virtual int MostSpecies => Limits.Richness;

    /// <summary>The environment in which a run starts, and the theory works. Most models have none.</summary>
    internal virtual double[] StatedEnvironment => [];

    /// <summary>P_I for each of the given species, in their order, when they live together.</summary>
    internal double[] Probabilities(Landscape landscape, IReadOnlyList<Species> species)
    {
        var community = new Community(landscape, [.. species.Select(one => Resident.Founder(one))]);
        double[] probabilities = new double[community.Capacity];
        Evaluate(community, probabilities);
        return probabilities[..species.Count];
    }

    /// <summary>Works out the chance of each species to breed, or its mean offspring in the ecologists' life cycle.</summary>
    internal abstract void Evaluate(Community community, double[] probabilities);

    /// <summary>Prepares to evaluate a community at many populations. Its species must not change afterwards.</summary>
    internal virtual void PrepareForPopulations(Community community) { }

    /// <summary>Works out the model's own columns of the series, if it has any.</summary>
    internal virtual void Record(Community community, double[] values) { }

    /// <summary>Gives each value that the model records for each species, if it records any.</summary>
    internal virtual double[][] RecordSpecies(Community community, bool mustBeFinite) => [];

    /// <summary>Gives null unless the model says who eats how much of what.</summary>
    internal virtual Diets? DietsIn(Community community) => null;

    /// <summary>
    /// Prepares to give P of one vanishingly rare invader after another, each the last species of <paramref name="community"/>,
    /// whose residents must not change meanwhile.
    /// </summary>
    internal virtual Func<double> PrepareForInvaders(Community community)
    {
        double[] probabilities = new double[community.Capacity];
        return () =>
        {
            Evaluate(community, probabilities);
            return probabilities[community.Count - 1];
        };
    }
}
