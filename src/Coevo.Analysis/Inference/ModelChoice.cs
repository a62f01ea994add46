namespace Coevo.Analysis;

/// <summary>
/// The probability of each of some models, which is the share of its runs that come near the data. All start equal.
/// </summary>
internal sealed class ModelChoice
{
    private readonly SimulatedSamples all;
    private readonly int[] runs;
    private readonly int[] modelOfSample;

    /// <param name="runs">The number of each model's runs, those that died out or were too small included.</param>
    public ModelChoice(SimulatedSamples[] models, int[] runs)
    {
        this.runs = runs;
        all = SimulatedSamples.Join(models);
        modelOfSample = [.. models.SelectMany((samples, model) => Enumerable.Repeat(model, samples.Count))];
    }

    public double[] Probabilities(Observation data)
    {
        double[] evidence = new double[runs.Length];
        foreach (Neighbour near in all.NearestTo(data))
        {
            evidence[modelOfSample[near.Index]] += near.Weight / runs[modelOfSample[near.Index]];
        }

        double total = evidence.Sum();
        return Array.ConvertAll(evidence, one => one / total);
    }

    /// <summary>It is 1 if these data make a model the most probable, and otherwise 0. Models that tie share the 1.</summary>
    public double Recognises(Observation data, int model)
    {
        double[] probabilities = Probabilities(data);
        double best = probabilities.Max();
        return probabilities[model] == best ? 1.0 / probabilities.Count(one => one == best) : 0;
    }
}
