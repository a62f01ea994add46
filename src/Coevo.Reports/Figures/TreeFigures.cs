using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The ancestry of one run: its tree against time, the number of its branches, and a Muller plot.</summary>
internal static class TreeFigures
{
    private const int MostTips = 100;
    private const int MullerSlices = 400;

    /// <summary>The figures of a report, whose tree also has the abundant lineages that died out.</summary>
    public static Figure[] OfWholeRun(Ancestry ancestry)
    {
        long abundant = ancestry.Spec.Get(SpecKeys.AbundanceThreshold);
        return
        [
            Tree(
                ancestry,
                ancestry.Generation,
                one => one.Peak >= abundant,
                "The tips are the species that became abundant."
            ) with
            {
                Name = "ancestry_tree",
            },
            Muller(ancestry, ancestry.Generation) with
            {
                Name = "ancestry_muller",
            },
        ];
    }

    public static Figure[] Create(Ancestry ancestry, RunTree tree) =>
        [
            Tree(ancestry, tree.Generation, one => tree.TipIds.Contains(one.Id), "Each line ends in one tip."),
            Muller(ancestry, tree.Generation),
            ThroughTime(tree),
        ];

    private static Figure Tree(Ancestry ancestry, long generation, Func<Lineage, bool> isTip, string tipsAre)
    {
        Lineage[] tips = [.. ancestry.Lineages.Where(one => one.Arrival <= generation && isTip(one))];
        HashSet<long> drawn =
        [
            .. tips.OrderByDescending(one => (double)one.Peak * (Math.Min(one.End, generation + 1) - one.Arrival))
                .Take(MostTips)
                .Select(one => one.Id),
        ];
        var tree = new Phylogeny(ancestry.Lineages, generation, one => drawn.Contains(one.Id));
        List<(double X, double Y)> lines = [];
        List<(Lineage Lineage, long End, int Row)> stays = [];

        // A line keeps the row of its stem, and each branch takes the next free rows, the latest branch first.
        Stack<(int Node, long Since, int Row)> open = [];
        int rows = 0;
        foreach ((long arrival, int root) in tree.Roots)
        {
            open.Push((root, arrival, rows + 1));
            rows += tree.Nodes[root].Tips;
        }

        while (open.TryPop(out (int Node, long Since, int Row) next))
        {
            TreeNode node = tree.Nodes[next.Node];
            lines.AddRange([(next.Since, next.Row), (node.Time, next.Row)]);
            if (node.IsTip)
            {
                stays.Add((node.Lineage, node.Time, next.Row));
                continue;
            }

            int branchRow = next.Row + tree.Nodes[node.Stem].Tips;
            lines.AddRange([(node.Time, next.Row), (node.Time, branchRow)]);
            open.Push((node.Stem, node.Time, next.Row));
            open.Push((node.Branch, node.Time, branchRow));
        }

        string ClassOf(Lineage one) =>
            !ancestry.Spec.Pool.HasProducers ? Quantities.All
            : ancestry.IsProducer(one) ? Quantities.Producer
            : Quantities.Consumer;
        IEnumerable<Curve> coloured = stays
            .GroupBy(stay => ClassOf(stay.Lineage))
            .OrderByDescending(kind => kind.Key, StringComparer.Ordinal)
            .Select(kind =>
                Curve.Through(
                    kind.Key == Quantities.All ? "tips" : Readable.Name(kind.Key),
                    Mark.Strokes,
                    LawCurves.OfClass(kind.Key),
                    kind.SelectMany(
                        stay => (long[])[stay.Lineage.Arrival, stay.End],
                        (stay, time) => ((double)time, (double)stay.Row)
                    )
                )
            );
        return new(
            "tree",
            "Who descends from whom",
            $"{tipsAre} Colour shows when a tip lived, and grey its ancestors."
                + (
                    tips.Length > MostTips
                        ? $" Of {tips.Length:N0} tips, these {MostTips} have the largest peak times lifetime."
                        : ""
                ),
            TimeFigures.Time,
            new Axis("tips", "row") { Limits = new(0, rows + 1) },
            [Curve.Through("ancestors", Mark.Hairlines, Colour.Grey, lines), .. coloured]
        )
        {
            Span = new Interval(0, generation + 1),
        };
    }

    private static Figure Muller(Ancestry ancestry, long generation)
    {
        var span = new Interval(generation > ancestry.Spec.Warmup ? ancestry.Spec.Warmup : 0, Math.Max(1, generation));
        long abundant = ancestry.Spec.Get(SpecKeys.AbundanceThreshold);
        List<MullerBand> bands = MullerBands.LayOut(ancestry.Lineages, abundant, [.. ancestry.SnapshotsIn(span, MullerSlices)]);
        Dictionary<long, Colour> colours = ColoursOf(bands);
        static Point[] Outline(List<BandSlice> slices) =>
            [
                .. slices.Select(slice => new Point(slice.Generation, slice.Low)),
                .. slices.Select(slice => new Point(slice.Generation, slice.High)).Reverse(),
            ];
        return new(
            "tree_muller",
            "Muller plot",
            "Each band is a species that became abundant, and grows out of its nearest ancestor that is shown. "
                + $"The gap at the top is the rare species. The plot takes up to {MullerSlices} snapshots.",
            TimeFigures.Time,
            new Axis("share of individuals", "share") { Limits = new(0, 1) },
            []
        )
        {
            Span = span,
            Areas =
            [
                .. bands
                    .Where(band => band.Slices.Count > 1)
                    .Select(band => new Area(colours[band.Lineage.Id], Outline(band.Slices))),
            ],
            OwnData = Table.FromRows(
                bands.SelectMany(band => band.Slices, (band, slice) => (Band: band, Slice: slice)),
                ("id", row => row.Band.Lineage.Id),
                ("ancestor", row => row.Band.Ancestor == 0 ? null : row.Band.Ancestor),
                ("generation", row => row.Slice.Generation),
                ("share", row => row.Slice.OwnShare),
                ("low", row => row.Slice.Low),
                ("high", row => row.Slice.High)
            ),
        };
    }

    /// <summary>From the largest band on, each takes the colour that is least in use while it is shown.</summary>
    private static Dictionary<long, Colour> ColoursOf(List<MullerBand> bands)
    {
        Dictionary<long, Colour> colours = [];
        Dictionary<(Colour Colour, long Generation), double> inUse = [];
        foreach (MullerBand band in bands.OrderByDescending(band => band.Slices.Sum(slice => slice.OwnShare)))
        {
            Colour colour = Palette.InTurn.MinBy(one =>
                band.Slices.Sum(slice => inUse.GetValueOrDefault((one, slice.Generation)))
            );
            colours[band.Lineage.Id] = colour;
            band.Slices.ForEach(slice =>
                inUse[(colour, slice.Generation)] = inUse.GetValueOrDefault((colour, slice.Generation)) + slice.OwnShare
            );
        }

        return colours;
    }

    private static Figure ThroughTime(RunTree tree)
    {
        const int MostSteps = 2000;
        List<(double Before, double Lineages)> steps = [];
        foreach (LineageCount[] some in tree.LineagesThroughTime.Chunk(1 + tree.LineagesThroughTime.Count / MostSteps))
        {
            double before = tree.Generation + 1 - some[^1].Generation;
            steps.AddRange([(before, steps.Count > 0 ? steps[^1].Lineages : some[^1].Lineages), (before, some[^1].Lineages)]);
        }

        return new(
            "tree_lineages",
            "Lineages through time",
            "The curve counts the branches of the tree, looking back from its present.",
            new Axis("generations before the present", "generations_before", IsLog: true),
            new Axis("lineages", "lineages", IsLog: true) { Limits = new(0.9, Math.Max(11, 1.2 * tree.Tips)) },
            [Curve.Through("lineages", Mark.Line, Colour.Blue, steps.Count > 0 ? [.. steps, (1, steps[^1].Lineages)] : [])]
        );
    }
}
