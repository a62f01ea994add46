using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The main results of a batch against each key that varies, or their distributions if none does.</summary>
internal static class BatchFigures
{
    private const int MostPoints = 500;

    public static Figure[] Create(BatchOverview batch)
    {
        Figure[] trends = [.. batch.Keys.SelectMany(key => batch.Outcomes.Select(outcome => Against(key, outcome)))];
        return trends is [] ? [.. batch.Outcomes.Where(one => one.Name != BatchOverview.DiedOut).Select(Distribution)] : trends;
    }

    public static Axis AxisOf(KeyColumn key) =>
        new(Readable.Plain(key.Name), key.Name, key.IsLog) { Names = key.Words?.Select(Readable.Plain).ToArray() };

    private static Figure Against(KeyColumn key, BatchOutcome outcome)
    {
        int runs = key.Values.Length;
        bool isShare = outcome.Name == BatchOverview.DiedOut;
        string label = isShare ? "share that died out" : Readable.Name(outcome.Name);

        // Steps of the golden ratio pick runs from all parts of a sorted design, and keep in step with no sequence of draws.
        IEnumerable<int> shown = Enumerable
            .Range(0, isShare ? 0 : Math.Min(runs, MostPoints))
            .Select(i => runs <= MostPoints ? i : (int)(i * 0.6180339887498949 % 1 * runs))
            .Distinct()
            .Where(run => double.IsFinite(outcome.Values[run]));
        string points = isShare
            ? ""
            : $"The dots are {(runs > MostPoints ? $"{shown.Count()} of the {runs:N0} runs" : "the runs")}. ";
        return new Figure(
            $"{outcome.Name}_by_{key.Name}",
            $"{char.ToUpperInvariant(label[0])}{label[1..]} against {key.Name}",
            $"{points}The squares are the means of all runs with like values of {key.Name}, with their standard errors.",
            AxisOf(key),
            new Axis(Readable.Plain(label), outcome.Name == key.Name ? "value" : outcome.Name) { HasZero = isShare },
            [
                Curve.Of("runs", Mark.Points, Colour.Sky, shown, run => key.Values[run], run => outcome.Values[run]),
                Curve.Through(
                    "mean",
                    key.Words is null ? Mark.JoinedPoints : Mark.Points,
                    Colour.Ink,
                    Binning.Trend(key.Values, outcome.Values)
                ),
            ]
        );
    }

    private static Figure Distribution(BatchOutcome outcome) =>
        new(
            outcome.Name,
            $"The distribution of the {Readable.Name(outcome.Name)}",
            $"It is over {outcome.Known.Length:N0} runs, which differ only by chance.",
            new Axis(Readable.Plain(Readable.Name(outcome.Name)), outcome.Name),
            new Axis("probability density", "density") { HasZero = true },
            [
                Curve.Through(
                    "runs",
                    Mark.Line,
                    Colour.Blue,
                    Binning.Outline(outcome.Known.Select(value => (value, 1.0 / outcome.Known.Length)))
                ),
            ]
        );
}
