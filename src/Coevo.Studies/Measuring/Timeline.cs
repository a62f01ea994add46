using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>
/// The history of one run, cut down for drawing. It covers the generations that are analysed, or the warm-up of a run that has no
/// others.
/// </summary>
internal sealed class Timeline
{
    public const int SeriesSlices = 8192;
    private const int SnapshotSlices = 2048;
    private const int SlicesPerOctave = 12;

    private readonly Dictionary<string, ThinnedSeries> series;
    private readonly List<CoredSnapshot> moments = [];

    public Timeline(StoredRun run, Stretch stretch)
    {
        ShowsWarmup = stretch.Length < 2 * run.Spec.Get(SpecKeys.SampleEvery);
        Span = ShowsWarmup ? new Interval(0, Math.Max(1, run.Manifest.Generation)) : new Interval(stretch.Origin, stretch.End);
        series = ((string[])[.. SeriesOf(run.Spec), .. run.Spec.OwnColumns, .. SpaceRecorder.Measures, Activity])
            .Union([MorphCount])
            .ToDictionary(name => name, _ => new ThinnedSeries(Span, SeriesSlices));
        Map =
            run.Spec.IsSpatial && run.Tables.Count > 0
                ? new(run, Span, run.ReadSnapshot((long)Span.To)?.Generation ?? 0)
                : null;
    }

    public bool ShowsWarmup { get; }

    public Interval Span { get; }

    /// <summary>Only a run with patches has one.</summary>
    public PatchMap? Map { get; }

    public IReadOnlyDictionary<string, ThinnedSeries> Series => series;

    /// <summary>Θ, ℰ, Φ, N* and N on a logarithmic axis of time, with the warm-up.</summary>
    public IReadOnlyDictionary<string, ThinnedSeries> FromFounders { get; } =
        ((string[])[Theta, ResourceCoupling, CommunityFitness, FixedPointTotal, Population]).ToDictionary(
            name => name,
            _ => new ThinnedSeries(generation => (long)(Math.Log2(generation) * SlicesPerOctave))
        );

    /// <summary>The last snapshot of each slice of time.</summary>
    public IReadOnlyList<CoredSnapshot> Snapshots => moments;

    /// <summary>Where the samples of a quantity go. Without samples, the snapshots stand in.</summary>
    public ThinnedSeries? SamplesOf(string quantity) => ShowsWarmup ? null : series[quantity];

    /// <summary>An extinction leaves no snapshot.</summary>
    public void AddExtinction(long generation)
    {
        if (ShowsWarmup)
        {
            series[Population].Add(generation, 0);
            series[Richness].Add(generation, 0);
        }
    }

    public void Add(CoredSnapshot snapshot)
    {
        long generation = snapshot.Generation;
        Draw(Theta, snapshot.Solution?.Theta);
        Draw(ResourceCoupling, snapshot.Solution?.ResourceCoupling);
        Draw(CommunityFitness, snapshot.Solution?.Fitness);
        Draw(FixedPointTotal, snapshot.Solution?.Populations?.Sum());
        Draw(Population, snapshot.Species.Sum(one => one.Population), isSampled: !ShowsWarmup);
        Draw(Richness, snapshot.Species.Length, isSampled: !ShowsWarmup);

        if (
            moments is [.., var last]
            && generation <= Span.To
            && Span.SliceOf(last.Generation, SnapshotSlices) == Span.SliceOf(generation, SnapshotSlices)
        )
        {
            moments[^1] = snapshot;
        }
        else if (Span.Contains(generation))
        {
            moments.Add(snapshot);
        }

        void Draw(string quantity, double? value, bool isSampled = false)
        {
            if (value is not null && !isSampled && Span.Contains(generation))
            {
                series.GetValueOrDefault(quantity)?.Add(generation, value.Value);
            }

            if (value is not null && generation > 0)
            {
                FromFounders.GetValueOrDefault(quantity)?.Add(generation, value.Value);
            }
        }
    }
}
