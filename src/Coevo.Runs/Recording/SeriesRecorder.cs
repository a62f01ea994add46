using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The means of the series' columns.</summary>
internal sealed record Means(double Population, double Diversity, double Richness);

/// <summary>The sums over the samples so far, and the extinctions since the last one.</summary>
internal record struct SeriesState(
    long Samples,
    double PopulationSum,
    double DiversitySum,
    double RichnessSum,
    long Extinctions,
    long ExtinctionSize,
    long LargestExtinctionSize
);

/// <summary>The series table: one row of measures for each sample.</summary>
internal sealed class SeriesRecorder(TableFactory tables)
{
    private readonly TableWriter table = tables.Create(
        "series",
        tables.Generation,
        new("population"),
        new("richness"),
        new("diversity", ColumnKind.Real),
        tables.IfProducers("producer_population"),
        tables.IfProducers("producer_richness"),
        tables.IfProducers("producer_diversity", ColumnKind.Real),
        tables.IfProducers("consumer_population"),
        tables.IfProducers("consumer_richness"),
        tables.IfProducers("consumer_diversity", ColumnKind.Real),
        new("extinctions"),
        new("extinction_size"),
        new("largest_extinction_size")
    );

    private SeriesState state;

    public ref SeriesState State => ref state;

    public Means? Means =>
        state.Samples == 0
            ? null
            : new Means(
                state.PopulationSum / state.Samples,
                state.DiversitySum / state.Samples,
                state.RichnessSum / state.Samples
            );

    /// <summary>Counts extinctions (Rikvold 2009), and returns their largest size in one generation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Count(ExtinctionLog log)
    {
        long exceededOne = 0,
            sumOfPeaks = 0,
            generation = 0,
            size = 0,
            largest = 0;
        foreach (Extinction lost in log)
        {
            // With masks, as branches would be mispredicted.
            exceededOne -= (1 - lost.Peak) >> 63;
            sumOfPeaks += lost.Peak;
            size = lost.Peak + (size & ~((generation - lost.Generation) >> 63));
            largest += (size - largest) & ((largest - size) >> 63);
            generation = lost.Generation;
        }

        state.Extinctions += exceededOne;
        state.ExtinctionSize += sumOfPeaks;
        state.LargestExtinctionSize = Math.Max(state.LargestExtinctionSize, largest);
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(long generation, Community community)
    {
        (Tally all, Tally producers, Tally consumers) = Census.Take(community);
        table.Add(
            generation,
            all.Population,
            all.Richness,
            all.Diversity,
            producers.Population,
            producers.Richness,
            producers.Diversity,
            consumers.Population,
            consumers.Richness,
            consumers.Diversity,
            state.Extinctions,
            state.ExtinctionSize,
            state.LargestExtinctionSize
        );
        state = new SeriesState(
            state.Samples + 1,
            state.PopulationSum + all.Population,
            state.DiversitySum + all.Diversity,
            state.RichnessSum + all.Richness,
            0,
            0,
            0
        );
    }

    public void Stage() => table.Stage();
}
