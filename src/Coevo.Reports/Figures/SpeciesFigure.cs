using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>
/// The papers' picture of genomes against time, and the same of an inherited trait. Each decade of population has a colour.
/// </summary>
internal static class SpeciesFigure
{
    /// <summary>
    /// The values of a trait are taken together in at most this many bins, which is about one for each stroke's width.
    /// </summary>
    private const int MostBins = 120;

    private const int MostLines = 30_000;

    private static readonly Colour[] Colours = [Colour.Ink, Colour.Vermillion, Colour.Sky];

    public static Figure Create(Timeline timeline, Axis time, RunSpec spec, Predicate<ulong>? isShown = null)
    {
        // This is 1000 at the papers' parameters, which gives their classes.
        double total = timeline
            .Snapshots.Select(moment => moment.Species.Sum(one => (double)one.Population))
            .DefaultIfEmpty()
            .Average();
        Snapshot[] snapshots =
        [
            .. timeline.Snapshots.Select(moment => new Snapshot(
                moment.Generation,
                [.. moment.Species.Where(one => isShown?.Invoke(one.Genome) != false)]
            )),
        ];
        const string Caption =
            "Each line is a species, from the first snapshot that has it to the last. Its height is its genome, as a number.";
        var empty = new Figure("species", "Species", Caption, time, new Axis("genome", "genome") { HasZero = true }, [])
        {
            Span = timeline.Span,
        };
        string NameOf(ulong genome) => $"Species {Show.Name(spec.NameOf(genome))}";
        return Fill(empty, snapshots, DecadeBelow(total / 2), genome => genome, NameOf);
    }

    /// <summary>The distribution of a trait along the time, in which a population that branches is seen as a fork.</summary>
    public static Figure OfTrait(InheritedTrait trait, Timeline timeline, Axis time)
    {
        long[] levels =
        [
            .. timeline
                .Snapshots.SelectMany(moment => moment.Species, (_, one) => trait.LevelIn(one.Genome))
                .Distinct()
                .DefaultIfEmpty(),
        ];
        long lowest = levels.Min();
        long width = 1 + (levels.Max() - lowest) / MostBins;

        // Each bin stands in for a species, with its number as the genome.
        Species[] Binned(Species[] species) =>
            [
                .. species
                    .AggregateBy(
                        one => (ulong)((trait.LevelIn(one.Genome) - lowest) / width),
                        0L,
                        (sum, one) => sum + one.Population
                    )
                    .Select(bin => new Species(bin.Key, bin.Value)),
            ];

        Snapshot[] snapshots = [.. timeline.Snapshots.Select(moment => new Snapshot(moment.Generation, Binned(moment.Species)))];
        double fullest = snapshots
            .Select(moment => moment.Species.Select(bin => bin.Population).DefaultIfEmpty().Max())
            .DefaultIfEmpty()
            .Average();
        string caption = $"The colours show how many individuals have each value of {trait.Name}, in each snapshot.";
        var empty = new Figure($"trait_{trait.Name}", $"Trait {trait.Name}", caption, time, new Axis(trait.Name, "value"), [])
        {
            Span = timeline.Span,
        };
        double ValueOf(ulong bin) => trait.ValueAt(lowest + (long)bin * width + (width - 1) / 2);
        return Fill(empty, snapshots, DecadeBelow(fullest), ValueOf, bin => $"{trait.Name} = {Readable.Number(ValueOf(bin), 3)}");
    }

    private static long DecadeBelow(double population) => (long)Math.Max(100, Math.Pow(10, Math.Floor(Math.Log10(population))));

    /// <param name="top">The population above which the highest class lies.</param>
    /// <param name="heightOf">Gives the place of a genome on the upright axis.</param>
    /// <param name="nameOf">Gives what a reader sees on pointing at its line.</param>
    private static Figure Fill<T>(
        Figure empty,
        Snapshot[] snapshots,
        long top,
        Func<ulong, T> heightOf,
        Func<ulong, string> nameOf
    )
        where T : IConvertible
    {
        string[] labels =
        [
            $"over {top:N0} individuals",
            $"{top / 10 + 1:N0} to {top:N0}",
            $"{top / 100 + 1:N0} to {top / 10:N0}",
        ];

        // A crowded picture uses fewer snapshots.
        List<Lifeline> lines = Enumerable
            .Range(0, 12)
            .Select(halvings => LinesOf(snapshots, 1 << halvings, top))
            .First(drawn => drawn.Count <= MostLines);
        var tooltips = lines.Select(line => line.Genome).Distinct().ToDictionary(one => one, one => new Tooltip(nameOf(one)));
        Curve Strokes(int kind) =>
            Curve.Through(
                labels[kind],
                Mark.Strokes,
                Colours[kind],
                lines
                    .Where(line => line.Class == kind)
                    .SelectMany(
                        line => (long[])[line.From, line.To],
                        (line, at) => ((double)at, heightOf(line.Genome).ToDouble(null))
                    )
            ) with
            {
                Tooltips = [.. lines.Where(line => line.Class == kind).Select(line => tooltips[line.Genome])],
            };
        return empty with
        {
            Curves = [.. Enumerable.Range(0, Colours.Length).Reverse().Select(Strokes)],
            OwnData = Table.FromRows(
                lines,
                (empty.Y.Column, line => heightOf(line.Genome)),
                ("from", line => line.From),
                ("to", line => line.To),
                ("population", line => labels[line.Class])
            ),
        };
    }

    /// <summary>A line begins with the first snapshot that has the species, and ends with the last.</summary>
    private static List<Lifeline> LinesOf(Snapshot[] snapshots, int stride, long top)
    {
        List<Lifeline> lines = [];
        Dictionary<ulong, int> latest = [];
        long before = -1;
        foreach (Snapshot moment in snapshots.Chunk(stride).Select(chunk => chunk[^1]))
        {
            foreach (Species one in moment.Species.Where(one => 100 * one.Population > top))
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
