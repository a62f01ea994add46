using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>What was inferred from counts, and the reasons to doubt it.</summary>
internal static class InferenceSummary
{
    /// <summary>A model whose own data point to another more often than this cannot be told from the others.</summary>
    private const double WellRecognised = 0.7;

    public static ResultInWords Describe(InferResult result) =>
        new(
            $"{result.Individuals:N0} individuals of {Wording.Count(result.Species, "species", "species")} "
                + $"in {result.File} ({result.Counts.Source})",
            string.Join('\n', [Commonest(result), .. Notes(result), Show.Sentences([Verdict(result), .. Doubts(result)])]),
            Models(result),
            Parameters(result)
        );

    /// <summary>What a script that reads only the numbers would miss.</summary>
    public static IEnumerable<string> Caveats(InferResult result) =>
        [.. Notes(result), .. result.Models.Any(model => model.Fits) ? [] : (string[])[Verdict(result)], .. Doubts(result)];

    /// <summary>A model goes by its name, unless another batch has the same.</summary>
    public static string NameOf(FittedModel model, InferResult result) =>
        Show.Name(result.Models.Count(other => other.Model == model.Model) > 1 ? model.Batch : model.Model);

    private static string Commonest(InferResult result) =>
        $"The commonest are {Wording.Join([.. result.Commonest.Select(WithCount)], "and")}.";

    private static string WithCount(CountedSpecies species) => $"{Show.Name(species.Name)} ({species.Count:N0})";

    private static IEnumerable<string> Notes(InferResult result) => result.Counts.Notes.Select(note => $"{note}.");

    private static string Verdict(InferResult result)
    {
        FittedModel best = result.Models.MaxBy(model => model.Probability)!;
        string name = NameOf(best, result);
        if (!result.Models.Any(model => model.Fits))
        {
            return $"No model fits: the data are unlike the simulations{(result.Models.Count > 1 ? " of every batch" : "")}, "
                + "so do not believe the probabilities or the parameters. Try a wider prior, or another model.";
        }

        string fit = best.Fits ? "and its simulations resemble the data" : "but it does not fit";
        return result.Models.Count > 1
            ? $"The most probable model is {name}, with {best.Probability:F2}, {fit}."
            : $"The simulations of {name} resemble the data. Other models may fit as well.";
    }

    private static IEnumerable<string> Doubts(InferResult result) =>
        result
            .Models.SelectMany(model => Doubts(model, NameOf(model, result), result.Models.Any(one => one.Fits)))
            .OfType<string>();

    private static IEnumerable<string?> Doubts(FittedModel model, string name, bool anyFits)
    {
        int planned = model.Sampled.Batch.Plan.All.Count;
        yield return model.Runs < planned
            ? $"The batch of {name} is not finished, and {model.Runs:N0} of its {planned:N0} runs were used."
            : null;
        string enough = $"{Wording.Count(model.Samples, "run")} of {name} lived and had enough individuals";
        yield return model.FitP is null ? $"Only {enough}, which is too few for a posterior."
        : model.Samples < 2 * SimulatedSamples.FewestKept
            ? $"Only {enough}, so the answer is rough; a batch should have thousands."
        : null;
        yield return anyFits && model is { FitP: not null, Fits: false }
            ? $"The data are unlike the simulations of {name}, so do not believe its parameters."
            : null;
        yield return model is { Fits: true, Recognised: < WellRecognised and double share }
            ? $"Samples of this size from {name} are recognised only {100 * share:F0}% of the time, "
                + "so they hardly tell the models apart."
            : null;

        // A share of the trials has this standard error where the intervals are right.
        double error = Math.Sqrt(0.9 * 0.1 / model.Trials);
        foreach ((string key, FittedParameter parameter) in model.Parameters.Where(_ => model.Fits))
        {
            yield return parameter.Informed
                ? null
                : $"The data tell next to nothing about {key} in {name}, whose posterior is much like its prior.";
            yield return parameter.Coverage < 0.9 - 3 * error
                ? $"The intervals of {key} in {name} are too narrow, "
                    + $"as they hold the truth only {100 * parameter.Coverage:F0}% of the time."
                : null;
        }
    }

    private static TextTable? Models(InferResult result) =>
        TextTable.Of(
            result.Models,
            "The fit p is the share of a model's own samples that lie as far from its other runs as the data do. "
                + "Below 0.05 it does not fit."
                + (result.Models.Count > 1 ? " A model is recognised if its own sample makes it the most probable." : ""),
            ("model", model => NameOf(model, result)),
            ("runs", model => $"{model.Runs:N0}"),
            ("large enough", model => $"{model.Samples:N0}"),
            (result.Models.Count > 1 ? "probability" : null, model => $"{model.Probability:F3}"),
            (result.Models.Count > 1 ? "recognised" : null, model => Show.Number(model.Recognised, 2)),
            ("fit p", model => Show.Number(model.FitP, 3))
        );

    private static TextTable? Parameters(InferResult result) =>
        TextTable
            .Of(
                result.Models.SelectMany(model => model.Parameters.Values, (model, key) => (Model: model, Key: key)),
                "The coverage is the share of simulated samples whose interval holds their true value, and should be near 0.9.",
                ("model", row => NameOf(row.Model, result)),
                ("key", row => row.Key.Column.Name),
                ("median", row => row.Key.Median is { } median ? Number(median, 3) : ""),
                ("90% interval", row => IntervalOf(row.Key)),
                ("coverage", row => Show.Number(row.Key.Coverage, 2))
            )
            ?.WithTextColumns(2);

    private static string IntervalOf(FittedParameter key) =>
        key is { Low: { } low, High: { } high }
            ? $"{Number(low, 3)} to {Number(high, 3)}"
            : string.Join(", ", key.Shares!.Select(one => $"{Show.Name(one.Key)} {100 * one.Value:F0}%"));
}
