using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>The sums over the samples so far, and the extinctions since the last one.</summary>
/// <remarks>It is a class, as the JSON of a struct is compiled anew at every start.</remarks>
internal sealed record SeriesState
{
    public long Samples { get; set; }

    public double PopulationSum { get; set; }

    public double DiversitySum { get; set; }

    public double RichnessSum { get; set; }

    public long Extinctions { get; set; }

    public long ExtinctionSize { get; set; }

    public long LargestExtinctionSize { get; set; }

    [JsonIgnore]
    public CommunitySize? Means =>
        Samples == 0 ? null : new CommunitySize(PopulationSum / Samples, DiversitySum / Samples, RichnessSum / Samples);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Tally sample)
    {
        Samples++;
        PopulationSum += sample.Population;
        DiversitySum += sample.Diversity;
        RichnessSum += sample.Richness;
    }
}

/// <summary>The series table: one row of measures for each sample.</summary>
internal sealed class SeriesRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Name = "series";

    private readonly TableWriter table = tables.Create(
        Name,
        "There is a row every `sample_every` generations after the warm-up. If all species die out and no immigrants come, the "
            + "last row is that generation, with the population 0. The columns end with what the model itself records: "
            + "`habitat_effect` and `direct_effect` in `gaia`, the variables and records of your own equations, and the "
            + "drivers, with `driver_` before a name that is taken. With patches "
            + "those are means over the patches in which they exist. An inherited trait x, or a record of each species, gives "
            + "`mean_x` and `deviation_x` over all individuals.",
        [
            tables.Generation,
            new("population", "The number of individuals."),
            new("richness", "The number of species."),
            new("diversity", "The effective number of species, exp S. It is 0 if there is none.", ColumnKind.Real),
            tables.IfProducers("producer_population", "The number of individuals that are producers."),
            tables.IfProducers("producer_richness", "The number of their species."),
            tables.IfProducers("producer_diversity", "The diversity among them.", ColumnKind.Real),
            tables.IfProducers("consumer_population", "The number of individuals that are consumers."),
            tables.IfProducers("consumer_richness", "The number of their species."),
            tables.IfProducers("consumer_diversity", "The diversity among them.", ColumnKind.Real),
            new("extinctions", "The number of species lost since the last row that had ever exceeded one individual."),
            new("extinction_size", "The sum of the peak populations of all species lost since the last row."),
            new("largest_extinction_size", "The largest such sum in any one of those generations."),
            .. TableFactory.OwnColumns(spec.OwnColumns),
        ]
    );

    private readonly ModelColumns? own = spec.OwnColumns is [] ? null : spec.CreateColumns();

    private Cell[]? longRow;
    private SeriesState state = new();

    public CommunitySize? Means => state.Means;

    /// <summary>Counts extinctions, and their sizes as Rikvold (2009) defines them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeExtinctions(long generation, ExtinctionLog log)
    {
        long exceededOne = 0,
            sumOfPeaks = 0,
            previous = 0,
            size = 0,
            largest = 0;
        foreach (Extinction lost in log)
        {
            // This uses masks, as branches would be mispredicted.
            exceededOne -= (1 - lost.Peak) >> 63;
            sumOfPeaks += lost.Peak;
            size = lost.Peak + (size & ~((previous - lost.Generation) >> 63));
            largest += (size - largest) & ((largest - size) >> 63);
            previous = lost.Generation;
        }

        state.Extinctions += exceededOne;
        state.ExtinctionSize += sumOfPeaks;
        state.LargestExtinctionSize = Math.Max(state.LargestExtinctionSize, largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSample(Simulation simulation)
    {
        (Tally all, Tally producers, Tally consumers) = Census.Take(simulation.Community);
        ReadOnlySpan<Cell> row =
        [
            simulation.Generation,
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
            state.LargestExtinctionSize,
        ];
        if (own is not null)
        {
            double[] values = simulation.Take(own);
            longRow ??= new Cell[row.Length + values.Length];
            row.CopyTo(longRow);
            MemoryMarshal.Cast<double, Cell>(values).CopyTo(longRow.AsSpan(row.Length));
        }

        table.Add(own is null ? row : longRow);
        state.Add(all);
        state.Extinctions = state.ExtinctionSize = state.LargestExtinctionSize = 0;
    }

    public override void Stage(Staging staging) => table.Stage();

    public override Checkpoint Save(Checkpoint checkpoint) => checkpoint with { Series = state with { } };

    public override void Restore(Checkpoint checkpoint, Simulation simulation) => state = checkpoint.Series with { };
}
