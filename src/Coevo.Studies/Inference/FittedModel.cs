using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the data say of the model of one batch, and whether to believe it.</summary>
public sealed record FittedModel
{
    /// <summary>With fewer samples there is no regression on five summaries, and no check.</summary>
    internal const int FewestSamples = 20;

    internal const double LeastFit = 0.05;

    /// <summary>The misfit of a sample is its mean distance from this many of the nearest others.</summary>
    private const int NearestForFit = 10;

    private const int DrawCount = 1000;

    internal FittedModel(SampledBatch batch, Observation data, CallOptions options)
    {
        Sampled = batch;
        SimulatedSamples samples = batch.Samples;
        if (samples.Count < FewestSamples)
        {
            return;
        }

        Nearest = samples.NearestTo(data);
        (KeyColumn Column, SimulatedKey Key)[] keys = [.. batch.Keys];
        (double Misfit, bool[] Covered) Try(int sample)
        {
            Observation simulated = samples.AsData(sample);
            Neighbour[] nearest = samples.NearestTo(simulated);
            return (
                MisfitOf(nearest),
                Array.ConvertAll(keys, one =>
                    nearest is [] || Posterior.Of(one.Key, samples, simulated, nearest).Covers(one.Key.ValueIn(sample))
                )
            );
        }

        (double Misfit, bool[] Covered)[] trials =
        [
            .. options.Follow(samples.Tried.InOrder(Try), samples.Tried.Length, "checks"),
        ];
        double misfit = MisfitOf(Nearest);
        FitP = (1.0 + trials.Count(trial => trial.Misfit >= misfit)) / (1 + trials.Length);
        Parameters = keys.Select(
                (one, i) =>
                    new FittedParameter(
                        one.Column,
                        Posterior.Of(one.Key, samples, data, Nearest),
                        trials.Average(trial => trial.Covered[i] ? 1 : 0)
                    )
            )
            .Select(one => (one.Column.Name, one))
            .ToNamed();
    }

    /// <summary>The folder of the batch.</summary>
    public string Batch => Sampled.Batch.Folder;

    /// <summary>The name of its model.</summary>
    public string Model => Sampled.Batch.Plan.First.Model;

    /// <summary>The number of its runs that have ended.</summary>
    public int Runs => Sampled.Runs;

    /// <summary>Those that lived and had enough individuals for a sample. The others count against the model.</summary>
    public int Samples => Sampled.Samples.Count;

    /// <summary>The probability of the model among those that are compared, if all were equally likely before.</summary>
    public double Probability { get; internal init; }

    /// <summary>The share of its own samples for which it is the most probable model.</summary>
    public double? Recognised { get; internal init; }

    /// <summary>The share of its own samples that lie at least as far from the others as the data do.</summary>
    public double? FitP { get; }

    /// <summary>Whether that is 0.05 or more. If not, the model does not make such data, whatever its probability.</summary>
    public bool Fits => FitP >= LeastFit;

    /// <summary>The posterior of each key that varies. With fewer than 20 samples there is none.</summary>
    public IReadOnlyDictionary<string, FittedParameter> Parameters { get; } = new Dictionary<string, FittedParameter>();

    /// <summary>For each of those keys, its values in 1,000 joint draws from the posterior, which all weigh the same.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<object>> Draws
    {
        get
        {
            int[] drawn = Resample();
            return Parameters.Map(one =>
                (IReadOnlyList<object>)Array.ConvertAll(drawn, i => one.Column.ValueOf(one.Posterior.Values[i]))
            );
        }
    }

    internal SampledBatch Sampled { get; }

    internal Neighbour[] Nearest { get; } = [];

    /// <summary>The number of its samples that were treated as data.</summary>
    internal int Trials => Sampled.Samples.Tried.Length;

    /// <summary>The statistic of Lemaire and others (2016).</summary>
    private static double MisfitOf(Neighbour[] nearest) =>
        nearest.Take(NearestForFit).Select(one => one.Distance).DefaultIfEmpty().Average();

    /// <summary>Takes each neighbour as often as its weight says, in an order that is shuffled and always the same.</summary>
    private int[] Resample()
    {
        List<int> drawn = [];
        double total = Nearest.Sum(one => one.Weight);
        double sum = 0;
        foreach ((int i, Neighbour near) in Nearest.Index())
        {
            sum += near.Weight;
            drawn.AddRange(Enumerable.Repeat(i, (int)Math.Round(DrawCount * sum / total) - drawn.Count));
        }

        var random = new RandomStream(0, SeedUse.Trials);
        return [.. drawn.OrderBy(_ => random.Next())];
    }
}

/// <summary>The posterior of one key.</summary>
public sealed record FittedParameter
{
    internal FittedParameter(KeyColumn column, Posterior posterior, double coverage)
    {
        Column = column;
        Posterior = posterior;
        Coverage = IfNumber(coverage);
    }

    /// <summary>Its median. This and the next three are null if its values are words.</summary>
    public double? Median => IfNumber(Posterior.Median);

    /// <summary>The lower end of the central interval that holds 90%.</summary>
    public double? Low => IfNumber(Posterior.Interval.From);

    /// <summary>The upper end.</summary>
    public double? High => IfNumber(Posterior.Interval.To);

    /// <summary>
    /// The share of simulated samples whose interval holds their true value. It should be near 0.9, or above for a choice.
    /// </summary>
    public double? Coverage { get; }

    /// <summary>Whether the data tell anything about it, by moving 0.2 of the probability into or out of some range.</summary>
    public bool Informed => Posterior.IsInformed;

    /// <summary>The probability of each value, if the key has words or at most ten values.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, double>? Shares =>
        Posterior.Key.IsChoice
            ? Posterior
                .Key.Prior.Distinct()
                .Select(value => (TomlText.Unquoted(Column.ValueOf(value)), Posterior.ShareOf(value)))
                .ToNamed()
            : null;

    internal KeyColumn Column { get; }

    internal Posterior Posterior { get; }

    private double? IfNumber(double value) => Column.Words is null ? value : null;
}
