using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The local and the regional diversity of a grid, and its species-area curve.</summary>
internal sealed class SpatialDiversity : Measure<AreaRichness[]>
{
    /// <summary>The curve is averaged over no more snapshots than this, evenly spaced.</summary>
    private const int MostSnapshots = 128;

    private static readonly ComputedTable<AreaRichness> Layout = new(
        "species_area",
        "A run on a grid has a row for each point of its two species-area curves.",
        [
            new("patches", "The area, as a number of patches.", area => area.Patches),
            new(
                "species",
                "Whether the row counts `all` species or the `established` ones, which have eight individuals in some patch.",
                area => area.Established ? "established" : All
            ),
            new("richness", "The mean number of such species in that area.", area => area.Richness?.Value),
            new("error", "The standard error of that mean.", area => area.Richness?.Error),
        ]
    );

    /// <summary>It is empty without a grid.</summary>
    public AreaRichness[] Curve { get; private set; } = [];

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => Curve)];

    protected override Func<AreaRichness[]> Count(MeasuredRun run)
    {
        AreaRichness[] curve = [];
        if (run.Spec.Grid is { } grid)
        {
            OrderedDictionary<string, RunAverage> averages = SpaceRecorder.Measures.ToNamed(name => run.Average(name));
            RunAverage exponent = run.Average(AreaExponent);
            run.OnOtherTables(() =>
            {
                ReadSamples(run, averages);
                curve = ReadSnapshots(run, grid, exponent);
            });
        }

        return () => curve;
    }

    protected override void Join(AreaRichness[][] runs) =>
        Curve = [
            .. runs[0]
                .Select(
                    (point, i) =>
                        point with
                        {
                            Richness = Estimate.OverRuns(
                                runs.Zip(Set.Stretches),
                                run => run.First[i].Richness,
                                run => run.Second.Length
                            ),
                        }
                ),
        ];

    private static void ReadSamples(MeasuredRun run, OrderedDictionary<string, RunAverage> averages)
    {
        foreach (ParquetPart part in run.Stored.PartsOf(SpaceRecorder.Samples))
        {
            long[] generations = part.CellsOf("generation");
            foreach ((string name, RunAverage average) in averages)
            {
                ThinnedSeries? drawn = run.Timeline?.SamplesOf(name);
                double[] values = part.Numbers(name);
                foreach (int row in Enumerable.Range(0, part.Rows).Where(row => run.Stretch.Contains(generations[row])))
                {
                    average.Add(generations[row], values[row]);
                    drawn?.Add(generations[row], values[row]);
                }
            }
        }
    }

    private static AreaRichness[] ReadSnapshots(MeasuredRun run, Grid grid, RunAverage exponent)
    {
        var areas = new SpeciesArea(grid);
        var choice = new SnapshotChoice(run.Stored, run.Stretch);
        PatchMap? map = run.Timeline?.Map;
        (int Patches, bool Established, RunAverage Average)[] points =
        [
            .. areas.Areas.Select(area => (area, false, run.NewAverage())),
            .. areas.Areas.Select(area => (area, true, run.NewAverage())),
        ];

        // The map must be offered every snapshot, so both sides are evaluated.
        bool IsWanted(long generation) => (map?.Offer(generation) ?? false) | choice.Has(generation);
        foreach (PatchSnapshot snapshot in PatchSnapshot.ReadAll(run.Stored, grid, IsWanted))
        {
            map?.Add(snapshot);
            if (choice.Has(snapshot.Generation))
            {
                double[] established = areas.Richness(snapshot.Patches, CoreCommunity.LeastPopulation);
                exponent.Add(snapshot.Generation, areas.ExponentOf(established));
                foreach ((int index, double richness) in areas.Richness(snapshot.Patches, 1).Concat(established).Index())
                {
                    points[index].Average.Add(snapshot.Generation, richness);
                }
            }
        }

        return [.. points.Select(point => new AreaRichness(point.Patches, point.Established, point.Average.Summarize().Mean))];
    }

    /// <summary>Evenly spaced snapshots of a stretch, or its last one if it is too short for those.</summary>
    private sealed class SnapshotChoice
    {
        private readonly Stretch stretch;
        private readonly long first,
            step;

        public SnapshotChoice(StoredRun run, Stretch stretch)
        {
            long interval = run.Spec.Get(SpecKeys.SnapshotEvery);
            this.stretch = stretch;
            step = interval * (1 + (stretch.Length - 1) / interval / MostSnapshots);
            first = Schedule.NextOnGrid(stretch.Origin + 1, run.Warmup, step);
            first = first > stretch.End && stretch.Length > 0 ? run.ReadSnapshot(stretch.End)?.Generation ?? first : first;
        }

        public bool Has(long generation) =>
            stretch.Contains(generation) && generation >= first && (generation - first) % step == 0;
    }
}
