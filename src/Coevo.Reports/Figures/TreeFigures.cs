using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The ancestry of one run: its tree against time, the number of its branches, and a Muller plot.</summary>
internal static class TreeFigures
{
    private const int MostTips = 50;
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
            Tree(ancestry, tree.Generation, one => tree.TipIds.Contains(one.Id), "Each row ends in one tip."),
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
        List<TreeLine> lines = TreeLayout.LayOut(new Phylogeny(ancestry.Lineages, generation, one => drawn.Contains(one.Id)));
        TreeLine[] ends = [.. lines.Where(line => line.IsTip).OrderBy(line => line.Row)];
        var names = new LineageNames(
            ancestry,
            [.. lines.OrderByDescending(line => (line.IsTip, line.To - line.Lineage.Arrival)).Select(line => line.Lineage)]
        );
        Curve Lines(string label, Mark mark, Colour colour, IEnumerable<TreeLine> some, Func<TreeLine, Point[]> endsOf) =>
            new(label, mark, colour, [.. some.SelectMany(endsOf)])
            {
                Tooltips = [.. some.Select(line => names.TooltipOf(line.Lineage))],
            };
        static Point[] Along(TreeLine line) => [new(line.Lineage.Arrival, line.Row), new(line.To, line.Row)];
        static Point[] Fork(TreeLine line) => [new(line.Lineage.Arrival, line.ParentRow), new(line.Lineage.Arrival, line.Row)];
        string ClassOf(TreeLine line) =>
            !ancestry.Spec.Pool.HasProducers ? "tips"
            : ancestry.IsProducer(line.Lineage) ? Quantities.Producer
            : Quantities.Consumer;

        return new(
            "tree",
            "Who descends from whom",
            Show.Sentences(
                tipsAre,
                "Colour shows when a tip lived, and grey its ancestors, one after another.",
                tips.Length > MostTips
                    ? $"Of {tips.Length:N0} tips, these {MostTips} have the largest product of peak population and lifetime."
                    : null,
                "Point at a line for its species, and click it for its row in the table.",
                names.Limit
            ),
            TimeFigures.Time,
            new Axis("species", "row")
            {
                Names = [.. ends.Select(line => SpeciesLabels.Shorten(Readable.Plain(names.NameOf(line.Lineage)), 20))],
            },
            [
                Lines("", Mark.Hairlines, Colour.Grey, lines.Where(line => line.Row != line.ParentRow), Fork),
                Lines("ancestors", Mark.Hairlines, Colour.Grey, lines.Where(line => !line.IsTip), Along),
                .. ends.GroupBy(ClassOf)
                    .OrderByDescending(kind => kind.Key, StringComparer.Ordinal)
                    .Select(kind => Lines(Readable.Name(kind.Key), Mark.Strokes, LawCurves.OfClass(kind.Key), kind, Along)),
            ]
        )
        {
            // The youngest tips stand clear of the edge.
            Span = new Interval(0, 1.01 * (generation + 1)),
            Key = names.Table,
            OwnData = Table.FromRows(
                lines,
                ("id", line => line.Lineage.Id),
                ("parent", line => line.Lineage.Parent == 0 ? null : line.Lineage.Parent),
                ("genome", line => line.Lineage.Genome),
                ("is_tip", line => line.IsTip),
                ("from", line => line.Lineage.Arrival),
                ("to", line => line.To),
                ("row", line => line.Row),
                ("parent_row", line => line.ParentRow)
            ),
        };
    }

    private static Figure Muller(Ancestry ancestry, long generation)
    {
        var span = new Interval(generation > ancestry.Spec.Warmup ? ancestry.Spec.Warmup : 0, Math.Max(1, generation));
        long abundant = ancestry.Spec.Get(SpecKeys.AbundanceThreshold);
        List<MullerBand> bands = MullerBands.LayOut(ancestry.Lineages, abundant, [.. ancestry.SnapshotsIn(span, MullerSlices)]);
        Dictionary<long, Colour> colours = ColoursOf(bands);
        var names = new LineageNames(ancestry, [.. LargestFirst(bands).Select(band => band.Lineage)]);
        static Point[] Outline(List<BandSlice> slices) =>
            [
                .. slices.Select(slice => new Point(slice.Generation, slice.Low)),
                .. slices.Select(slice => new Point(slice.Generation, slice.High)).Reverse(),
            ];
        return new(
            "tree_muller",
            "Muller plot",
            Show.Sentences(
                "Each band is a species that became abundant, and grows out of its nearest ancestor that is shown.",
                $"Any gap at the top is the rare species. The plot takes up to {MullerSlices} snapshots.",
                "Colours repeat, so point at a band for its species.",
                names.Limit
            ),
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
                    .Select(band => new Area(colours[band.Lineage.Id], Outline(band.Slices), names.TooltipOf(band.Lineage))),
            ],
            Key = names.Table,
            OwnData = Table.FromRows(
                bands.SelectMany(band => band.Slices, (band, slice) => (Band: band, Slice: slice)),
                ("id", row => row.Band.Lineage.Id),
                ("ancestor", row => row.Band.Ancestor == 0 ? null : row.Band.Ancestor),
                ("generation", row => row.Slice.Generation),
                ("share", row => row.Slice.OwnShare),
                ("low", row => row.Slice.Low),
                ("high", row => row.Slice.High),
                ("genome", row => row.Band.Lineage.Genome)
            ),
        };
    }

    private static IEnumerable<MullerBand> LargestFirst(List<MullerBand> bands) =>
        bands.OrderByDescending(band => band.Slices.Sum(slice => slice.OwnShare));

    /// <summary>From the largest band on, each takes the colour that is least in use while it is shown.</summary>
    private static Dictionary<long, Colour> ColoursOf(List<MullerBand> bands)
    {
        Dictionary<long, Colour> colours = [];
        Dictionary<(Colour Colour, long Generation), double> inUse = [];
        foreach (MullerBand band in LargestFirst(bands))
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
