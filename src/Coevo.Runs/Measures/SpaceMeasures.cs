using static Coevo.Runs.Quantities;

namespace Coevo.Runs;

/// <summary>A point of a species-area curve: of all species, or of those with at least eight individuals in one patch.</summary>
internal sealed record AreaRichness(int Patches, bool Established, Estimate? Richness);

/// <summary>Local and regional diversity, and the species-area curve. Empty without a grid.</summary>
internal sealed class SpaceMeasures
{
    /// <summary>The curve is averaged over no more snapshots than this, evenly spaced.</summary>
    private const int MostSnapshots = 128;

    public SpaceMeasures(StoredRun run, RunSpec spec, Stretch stretch, Func<TimeAverage> newAverage, Timeline? timeline)
    {
        if (spec.Grid is { } grid)
        {
            Averages = new(OfSpace.Append(AreaExponent).Select(name => KeyValuePair.Create(name, newAverage())));
            ReadSamples(run, stretch, timeline);
            Curve = ReadSnapshots(run, grid, new SnapshotChoice(run, spec, stretch), newAverage, timeline?.Map);
        }
    }

    public OrderedDictionary<string, TimeAverage> Averages { get; } = [];

    public AreaRichness[] Curve { get; } = [];

    private void ReadSamples(StoredRun run, Stretch stretch, Timeline? timeline)
    {
        foreach (ParquetPart part in run.PartsOf(SpaceRecorder.Samples))
        {
            long[] generations = part.CellsOf(new("generation"));
            foreach (string name in OfSpace)
            {
                (TimeAverage average, ThinnedSeries? drawn) = (Averages[name], timeline?.SamplesOf(name));
                foreach (
                    (long generation, double value) in generations
                        .Zip(part.Numbers(name)!)
                        .Where(row => stretch.Contains(row.First))
                )
                {
                    average.Add(generation - stretch.Origin, value);
                    drawn?.Add(generation, value);
                }
            }
        }
    }

    private AreaRichness[] ReadSnapshots(
        StoredRun run,
        Grid grid,
        SnapshotChoice choice,
        Func<TimeAverage> newAverage,
        PatchMap? map
    )
    {
        var areas = new SpeciesArea(grid);
        (int Patches, bool Established, TimeAverage Average)[] points =
        [
            .. ((bool[])[false, true]).SelectMany(_ => areas.Areas, (established, area) => (area, established, newAverage())),
        ];
        foreach (
            PatchSnapshot snapshot in PatchSnapshot.ReadAll(run, grid, generation =>
                (map?.Offer(generation) ?? false) | choice.Has(generation)
            )
        )
        {
            map?.Add(snapshot);
            if (choice.Has(snapshot.Generation))
            {
                long time = snapshot.Generation - choice.Origin;
                double[] established = areas.Richness(snapshot.Patches, CoreCommunity.LeastPopulation);
                Averages[AreaExponent].Add(time, areas.ExponentOf(established));
                foreach ((int index, double richness) in areas.Richness(snapshot.Patches, 1).Concat(established).Index())
                {
                    points[index].Average.Add(time, richness);
                }
            }
        }

        return [.. points.Select(point => new AreaRichness(point.Patches, point.Established, point.Average.Mean))];
    }

    /// <summary>Evenly spaced snapshots of a stretch, or its last one if it is too short for those.</summary>
    private sealed class SnapshotChoice
    {
        private readonly Stretch stretch;
        private readonly long first,
            step;

        public SnapshotChoice(StoredRun run, RunSpec spec, Stretch stretch)
        {
            long interval = spec.Get(SpecKeys.SnapshotEvery);
            (this.stretch, step) = (stretch, interval * (1 + (stretch.Length - 1) / interval / MostSnapshots));
            first = Recorder.NextOnGrid(stretch.Origin + 1, run.Warmup, step);
            first = first > stretch.End && stretch.Length > 0 ? run.ReadSnapshot(stretch.End)?.Generation ?? first : first;
        }

        public long Origin => stretch.Origin;

        public bool Has(long generation) =>
            stretch.Contains(generation) && generation >= first && (generation - first) % step == 0;
    }
}
