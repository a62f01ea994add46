using Coevo.Studies;

namespace Coevo.Reports;

internal static class EscapeFigures
{
    private const int MostSteps = 1000;

    public static Figure[] Create(EscapeResult study) => study.Ended.Length == 0 ? [] : [Survival(study), Distances(study)];

    private static Figure Survival(EscapeResult study)
    {
        List<(double Time, double Share)> steps = [(0, 1)];
        int stride = 1 + study.Lifetimes.Length / MostSteps;
        foreach (
            (int index, double lifetime) in study
                .Lifetimes.Index()
                .Where(one => (study.Lifetimes.Length - 1 - one.Index) % stride == 0)
        )
        {
            steps.AddRange([(lifetime, steps[^1].Share), (lifetime, 1 - (index + 1.0) / study.Ended.Length)]);
        }

        if (study.Censored > 0)
        {
            steps.Add((study.Record.Cap, steps[^1].Share));
        }

        double? mean = study.ExponentialMean?.Value,
            end = Math.Min(steps[^1].Time, mean * Math.Log(2 * study.Ended.Length) ?? 0);
        return new(
            "escape_survival",
            "Lifetimes of the community",
            "Escapes at a constant rate give a straight line. A flatter tail means that some trials found a safer state nearby.",
            new Axis("generations since the start", "lifetime"),
            new Axis("share not yet escaped", "share", IsLog: true),
            [
                Curve.Through("trials", Mark.Line, Colour.Blue, steps),
                Curve.Through(
                    "constant rate",
                    Mark.Dashes,
                    Colour.Ink,
                    mean is null ? [] : [(0, 1), (end.Value, Math.Exp(-end.Value / mean.Value))]
                ),
            ]
        );
    }

    private static Figure Distances(EscapeResult study) =>
        new(
            "escape_distances",
            "Where newcomers come from",
            "A newcomer has at least a tenth of the population of the most abundant species at the moment of escape.",
            new Axis("Hamming distance from the nearest resident", "distance"),
            new Axis("newcomers", "count"),
            [
                Curve.Of("all", Mark.Points, Colour.Blue, study.Newcomers, one => one.Distance, one => one.All),
                Curve.Of("leading", Mark.Points, Colour.Vermillion, study.Newcomers, one => one.Distance, one => one.Leading),
            ]
        );
}
