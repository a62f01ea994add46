using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>
/// The local and the regional diversity of patches, their species-area curve, and the decay of their similarity.
/// </summary>
internal sealed class SpatialDiversity : Measure<(AreaRichness[] Areas, DistanceSimilarity[] Decay)>
{
    /// <summary>The curves are averaged over no more snapshots than this, evenly spaced.</summary>
    private const int MostSnapshots = 128;

    private static readonly ComputedTable<AreaRichness> Layout = new(
        "species_area",
        "A run with patches has a row for each point of its two species-area curves.",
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

    private static readonly ComputedTable<DistanceSimilarity> DecayLayout = new(
        "distance_decay",
        "A run with patches has a row for each class of the distances between them.",
        [
            new("distance", "The mean distance of its pairs of patches.", row => row.Distance),
            new("pairs", "The number of those pairs.", row => row.Pairs),
            new("jaccard", "The share of a pair's species that both patches have.", row => row.Jaccard?.Value),
            new("jaccard_error", "Its standard error.", row => row.Jaccard?.Error),
            new("bray_curtis", "The similarity of their populations, which is 1 minus the Bray-Curtis dissimilarity.", row =>
                row.BrayCurtis?.Value
            ),
            new("bray_curtis_error", "Its standard error.", row => row.BrayCurtis?.Error),
        ]
    );

    /// <summary>It is empty without patches, and so is the decay.</summary>
    public AreaRichness[] Curve { get; private set; } = [];

    public DistanceSimilarity[] Decay { get; private set; } = [];

    public override MeasureTable[] Tables =>
        [MeasureTable.From(Layout, () => Curve), MeasureTable.From(DecayLayout, () => Decay)];

    protected override Func<(AreaRichness[], DistanceSimilarity[])> Count(MeasuredRun run)
    {
        (AreaRichness[], DistanceSimilarity[]) curves = ([], []);
        if (run.Spec.Geography is { } geography)
        {
            OrderedDictionary<string, RunAverage> averages = SpaceRecorder.Measures.ToNamed(name => run.Average(name));
            RunAverage exponent = run.Average(AreaExponent);
            run.OnOtherTables(() =>
            {
                ReadSamples(run, averages);
                curves = ReadSnapshots(run, geography, exponent);
            });
        }

        return () => curves;
    }

    protected override void Join((AreaRichness[] Areas, DistanceSimilarity[] Decay)[] runs)
    {
        Estimate? OverRuns(Func<int, Estimate?> ofRun) =>
            Estimate.OverRuns(Set.Stretches.Index(), run => ofRun(run.Index), run => run.Item.Length);
        Curve = [.. runs[0].Areas.Select((point, i) => point with { Richness = OverRuns(run => runs[run].Areas[i].Richness) })];
        Decay =
        [
            .. runs[0]
                .Decay.Select((point, i) =>
                    point with
                    {
                        Jaccard = OverRuns(run => runs[run].Decay[i].Jaccard),
                        BrayCurtis = OverRuns(run => runs[run].Decay[i].BrayCurtis),
                    }
                ),
        ];
    }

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

    private static (AreaRichness[], DistanceSimilarity[]) ReadSnapshots(MeasuredRun run, Geography geography, RunAverage exponent)
    {
        (int, double[])[] centres = PatchDistances.FromCentres(geography);
        SpeciesArea areas = geography.Torus is { } torus ? SpeciesArea.OfTorus(torus) : SpeciesArea.AroundCentres(centres);
        var decay = new DistanceDecay(centres);
        (RunAverage Jaccard, RunAverage BrayCurtis)[] similarities =
        [
            .. decay.Classes.Select(_ => (run.NewAverage(), run.NewAverage())),
        ];
        var choice = new SnapshotChoice(run.Stored, run.Stretch);
        PatchMap? map = run.Timeline?.Map;
        (int Patches, bool Established, RunAverage Average)[] points =
        [
            .. areas.Areas.Select(area => (area, false, run.NewAverage())),
            .. areas.Areas.Select(area => (area, true, run.NewAverage())),
        ];

        bool IsWanted(long generation) => choice.Has(generation) || map?.Wants(generation) == true;
        foreach (PatchSnapshot snapshot in PatchSnapshot.ReadAll(run.Stored, IsWanted))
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

                foreach ((int index, (double jaccard, double brayCurtis)) in decay.Similarities(snapshot.Patches).Index())
                {
                    similarities[index].Jaccard.Add(snapshot.Generation, jaccard);
                    similarities[index].BrayCurtis.Add(snapshot.Generation, brayCurtis);
                }
            }
        }

        DistanceSimilarity PointOf(PatchPair[] pairs, (RunAverage Jaccard, RunAverage BrayCurtis) means) =>
            new(
                pairs.Average(pair => pair.Distance),
                pairs.Length,
                means.Jaccard.Summarize().Mean,
                means.BrayCurtis.Summarize().Mean
            );
        return (
            [.. points.Select(point => new AreaRichness(point.Patches, point.Established, point.Average.Summarize().Mean))],
            [.. decay.Classes.Zip(similarities, PointOf)]
        );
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
