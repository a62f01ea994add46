using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The papers' picture of genomes against time, with a colour for each decade of population.</summary>
internal static class SpeciesFigure
{
    private const int MostLines = 30_000;

    private static readonly Colour[] Colours = [Colour.Ink, Colour.Vermillion, Colour.Sky];

    public static Figure Create(Timeline timeline, Axis time, Predicate<ulong>? isShown = null)
    {
        // 1000 at the papers' parameters, which gives their classes.
        double total = timeline
            .Snapshots.Select(moment => moment.Species.Sum(one => (double)one.Population))
            .DefaultIfEmpty()
            .Average();
        long top = (long)Math.Max(100, Math.Pow(10, Math.Floor(Math.Log10(total / 2))));
        string[] labels =
        [
            $"over {top:N0} individuals",
            $"{top / 10 + 1:N0} to {top:N0}",
            $"{top / 100 + 1:N0} to {top / 10:N0}",
        ];

        // A crowded picture uses fewer snapshots.
        List<Lifeline> lines = Enumerable
            .Range(0, 12)
            .Select(halvings => LinesOf(timeline, 1 << halvings, top, isShown))
            .First(drawn => drawn.Count <= MostLines);
        Curve Strokes(int kind) =>
            Curve.Through(
                labels[kind],
                Mark.Strokes,
                Colours[kind],
                lines
                    .Where(line => line.Class == kind)
                    .SelectMany(line => (long[])[line.From, line.To], (line, at) => ((double)at, (double)line.Genome))
            );
        return new Figure(
            "species",
            "Species",
            "",
            time,
            new Axis("genome", "genome"),
            [.. Enumerable.Range(0, Colours.Length).Reverse().Select(Strokes)]
        )
        {
            Span = timeline.Span,
            OwnData = Table.FromRows(
                lines,
                ("genome", line => line.Genome),
                ("from", line => line.From),
                ("to", line => line.To),
                ("population", line => labels[line.Class])
            ),
        };
    }

    /// <summary>A line begins with the first snapshot that has the species, and ends with the last.</summary>
    private static List<Lifeline> LinesOf(Timeline timeline, int stride, long top, Predicate<ulong>? isShown)
    {
        List<Lifeline> lines = [];
        Dictionary<ulong, int> latest = [];
        long before = -1;
        foreach (CoredSnapshot moment in timeline.Snapshots.Chunk(stride).Select(chunk => chunk[^1]))
        {
            foreach (
                Species one in moment.Species.Where(one => 100 * one.Population > top && isShown?.Invoke(one.Genome) != false)
            )
            {
                int kind = ClassOf(one.Population, top);
                bool goesOn = latest.TryGetValue(one.Genome, out int index) && lines[index].To == before;
                if (goesOn)
                {
                    lines[index] = lines[index] with { To = moment.Generation };
                }

                if (!goesOn || lines[index].Class != kind)
                {
                    latest[one.Genome] = lines.Count;
                    lines.Add(new Lifeline(one.Genome, moment.Generation, moment.Generation, kind));
                }
            }

            before = moment.Generation;
        }

        return lines;
    }

    private static int ClassOf(long population, long top)
    {
        if (population > top)
        {
            return 0;
        }

        return 10 * population > top ? 1 : 2;
    }

    private readonly record struct Lifeline(ulong Genome, long From, long To, int Class);
}
