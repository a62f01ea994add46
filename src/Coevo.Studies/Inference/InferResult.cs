using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Which parameters and which of some models could have made the counts of a community.</summary>
public sealed record InferResult : Result
{
    private const int NamedSpecies = 5;

    internal InferResult(string file, CommunityCounts counts, BatchFolder[] batches, CallOptions options)
    {
        File = file;
        Counts = counts;
        Summaries = SampleSummary.Of(counts.Counts);
        SampledBatch[] sampled = Array.ConvertAll(batches, batch => new SampledBatch(batch, Individuals, options));
        RefuseIfTooFew(sampled);
        var data = new Observation(Summaries.Point);
        var choice = new ModelChoice([.. sampled.Select(one => one.Samples)], [.. sampled.Select(one => one.Runs)]);
        double[] probabilities = choice.Probabilities(data);
        double? Recognised(SimulatedSamples samples, int model) =>
            samples.Count < FittedModel.FewestSamples ? null
            : sampled.Length == 1 ? 1
            : options
                .Follow(
                    samples.Tried.InOrder(one => choice.Recognises(samples.AsData(one), model)),
                    samples.Tried.Length,
                    "comparisons"
                )
                .Average();

        Models =
        [
            .. sampled.Select(
                (batch, model) =>
                    new FittedModel(batch, data, options)
                    {
                        Probability = probabilities[model],
                        Recognised = Recognised(batch.Samples, model),
                    }
            ),
        ];
    }

    /// <summary>The number of individuals in the data, and so in each simulated sample.</summary>
    public long Individuals => Counts.Counts.Sum();

    /// <summary>The number of their species.</summary>
    public int Species => Counts.Species.Length;

    /// <summary>The five commonest, by which you can see that the table was read as you meant.</summary>
    public IReadOnlyList<CountedSpecies> Commonest =>
        [.. Counts.Species.Take(NamedSpecies).Select(one => new CountedSpecies(one.Name, one.Count))];

    /// <summary>What is compared with the simulations.</summary>
    public SampleSummary Summaries { get; }

    /// <summary>Each guess that the reading rests on, and each kind of cell that was not used.</summary>
    public IReadOnlyList<string> Notes => [.. Counts.Notes.Select(note => Wording.Spell(note))];

    /// <summary>There is one for each batch, in their order.</summary>
    public IReadOnlyList<FittedModel> Models { get; }

    internal string File { get; }

    internal CommunityCounts Counts { get; }

    /// <summary>Gives the name of a file or a figure of one model, which has its number if there are several.</summary>
    internal string NameFor(int model, string name) => Models.Count > 1 ? $"model{model + 1}_{name}" : name;

    private void RefuseIfTooFew(SampledBatch[] batches)
    {
        if (Array.Find(batches, one => one.Runs == 0) is { } empty)
        {
            throw new BadInputException(empty.Batch.Folder, "none of its runs has ended yet");
        }

        int most = batches.Max(one => one.Samples.Count);
        long largest = batches.Max(one => one.LargestPopulation);
        if (most < FittedModel.FewestSamples)
        {
            string problem =
                largest < Individuals
                    ? $"which is more than any simulation has: the largest has {largest:N0}.\n"
                        + "Simulate larger communities, or take a random subsample of the data."
                    : $"and no batch has more than {Wording.Count(most, "run")} with as many.\n"
                        + $"Inference needs {FittedModel.FewestSamples} such runs, and should have thousands.";
            throw new BadInputException(File, $"the data have {Individuals:N0} individuals, {problem}");
        }
    }
}

/// <summary>A species of the data.</summary>
/// <param name="Name">Its name, or its place in a list without names.</param>
/// <param name="Count">The number of its individuals.</param>
public sealed record CountedSpecies(string Name, long Count);
