using static Coevo.Runs.Quantities;

namespace Coevo.Runs;

/// <summary>Consecutive snapshots with the same core, from <paramref name="First"/> to Last.</summary>
internal sealed record CoreSpell(
    long First,
    long Last,
    int Richness,
    double? Total,
    double? Theta,
    double? Coupling,
    double? Fitness
);

/// <summary>What one pass through the snapshots gives: abundances, Hamming distances, and the cores with Θ and Φ.</summary>
internal sealed class SnapshotMeasures
{
    public const string Core = "core";

    private readonly List<CoreSpell> spells = [];
    private readonly int genomeLength;
    private IReadOnlyList<Species> lastCore = [];

    public SnapshotMeasures(StoredRun run, RunSpec spec, Stretch stretch, Func<TimeAverage> newAverage, Timeline? timeline)
    {
        genomeLength = spec.Landscape.GenomeLength;
        // The theory is of one community, and the pairs of species of a whole grid are too many.
        string[] quantities = spec.IsSpatial
            ? [RichnessAboveOne]
            :
            [
                RichnessAboveOne,
                CoreRichness,
                // The species of a matrix have no genomes to compare.
                .. spec.Matrix is null ? (string[])[HammingMean, HammingSpread] : [],
                .. spec.Definition.IsLogistic ? (string[])[Theta, CommunityFitness] : [],
                .. spec.Definition is { IsLogistic: true, HasProducers: true } ? (string[])[ResourceCoupling] : [],
            ];
        Averages = new(quantities.Select(name => KeyValuePair.Create(name, newAverage())));
        foreach (CoredSnapshot snapshot in CoredSnapshot.ReadAll(run, spec))
        {
            NoteCore(snapshot);
            timeline?.Add(snapshot);
            if (snapshot.Time is not null && stretch.Contains(snapshot.Generation))
            {
                long time = snapshot.Generation - stretch.Origin;
                Count(snapshot, time, Histogram.BlockOf(time, stretch.Length));
            }
        }
    }

    public OrderedDictionary<string, TimeAverage> Averages { get; }

    /// <summary>Species per snapshot by their population: all, and those of the core.</summary>
    public OrderedDictionary<string, Histogram> Abundances { get; } = new() { [All] = new(), [Core] = new() };

    /// <summary>For <see cref="AbundanceFit"/>.</summary>
    public Histogram CoreSums { get; } = new();

    public Histogram Distances { get; } = new();

    /// <summary>From the founders on, so with the warm-up.</summary>
    public IReadOnlyList<CoreSpell> Spells => spells;

    private void NoteCore(CoredSnapshot snapshot)
    {
        if (snapshot.Core is not { } core)
        {
            return;
        }

        if (spells.Count > 0 && snapshot.HasCoreOf(lastCore))
        {
            spells[^1] = spells[^1] with { Last = snapshot.Generation };
            return;
        }

        LogisticSolution? point = snapshot.Solution;
        lastCore = core;
        spells.Add(
            new CoreSpell(
                snapshot.Generation,
                snapshot.Generation,
                core.Count,
                point?.Populations?.Sum(),
                point?.Theta,
                point?.ResourceCoupling,
                point?.Fitness
            )
        );
    }

    private void Count(CoredSnapshot snapshot, long time, int block)
    {
        CountAbundances(Abundances[All], snapshot.Species);
        Average(RichnessAboveOne, snapshot.Species.Count(one => one.Population > 1));
        if (snapshot.Core is { } core)
        {
            CountAbundances(Abundances[Core], core);
            AbundanceFit.Count(CoreSums, block, core);
            Average(CoreRichness, core.Count);
        }

        Average(Theta, snapshot.Solution?.Theta);
        Average(ResourceCoupling, snapshot.Solution?.ResourceCoupling);
        Average(CommunityFitness, snapshot.Solution?.Fitness);
        if (Averages.ContainsKey(HammingMean) && HammingDistances.Measure(snapshot.Species, genomeLength) is { } distances)
        {
            Average(HammingMean, distances.Mean);
            Average(HammingSpread, distances.Spread);
            Distances.AddToTotal(block);
            foreach ((int distance, double share) in distances.Shares.Index())
            {
                Distances.Add(block, distance, share);
            }
        }

        void Average(string quantity, double? value)
        {
            if (value is not null)
            {
                Averages.GetValueOrDefault(quantity)?.Add(time, value.Value);
            }
        }

        void CountAbundances(Histogram histogram, IReadOnlyList<Species> species)
        {
            histogram.AddToTotal(block);
            foreach (Species one in species)
            {
                histogram.Add(block, DurationBins.BinOf(one.Population));
            }
        }
    }
}
