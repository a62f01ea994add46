namespace Coevo;

/// <summary>The effects of species on each other, of the <see cref="InteractionKind"/> that their model has.</summary>
internal static class Interactions
{
    /// <summary>The share by which a population is moved each way. It leaves a derivative good to about seven digits.</summary>
    private const double Step = 1e-4;

    /// <summary>Element [i, j] is the effect of j on i, or NaN if it does not exist. The community is left as it is.</summary>
    /// <param name="community">It gives the species, their populations and their environment.</param>
    /// <param name="deathProbability">It is null unless generations overlap.</param>
    public static double[,] In(Community community, Model model, double? deathProbability)
    {
        var kind = InteractionKind.Of(model);
        if (kind.IsMatrix || community.Count == 0)
        {
            return community.Landscape.Interactions(community.Genomes[..community.Count]);
        }

        var copy = new Community(community.Landscape, community.ToArray()) { Environment = community.Environment };
        var typed = (EquationModel)model;
        return kind.IsDerivative ? Derivatives(copy, typed, deathProbability) : typed.EvaluateInteractions(copy);
    }

    private static double[,] Derivatives(Community community, EquationModel model, double? deathProbability)
    {
        double[] populations = community.Populations[..community.Count];
        double[,] effects = new double[populations.Length, populations.Length];
        foreach ((int acting, double population) in populations.Index())
        {
            double[] LogGrowthAt(double factor)
            {
                community.SetPopulations([.. populations.Select((n, i) => i == acting ? n * factor : n)]);
                return LogGrowth(community, model, deathProbability);
            }

            double[] above = LogGrowthAt(1 + Step);
            double[] below = LogGrowthAt(1 - Step);
            for (int affected = 0; affected < populations.Length; affected++)
            {
                double effect = (above[affected] - below[affected]) / (2 * Step * population);
                effects[affected, acting] = double.IsFinite(effect) ? effect : double.NaN;
            }
        }

        return effects;
    }

    /// <summary>
    /// A generation multiplies a species by F birth, by offspring + survival, or by exp((birth - death) / p). Constants are left
    /// out.
    /// </summary>
    private static double[] LogGrowth(Community community, EquationModel model, double? deathProbability)
    {
        double[] births = new double[community.Capacity];
        double[] fates = new double[community.Capacity];
        try
        {
            model.Evaluate(community, births, fates);
        }
        catch (ModelException)
        {
            // Where the equations give no probability, there is no growth to differentiate.
            Array.Fill(births, double.NaN);
        }

        return [.. births.Zip(fates, (birth, fate) => deathProbability is { } p ? (birth - fate) / p : Math.Log(birth + fate))];
    }
}
