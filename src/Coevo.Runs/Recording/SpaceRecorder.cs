using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>
/// The two tables of a run with patches: space divides the diversity of each sample, and patch_snapshots each snapshot.
/// </summary>
internal sealed class SpaceRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Samples = "space";

    /// <summary>The columns of that table, without the generation.</summary>
    private static readonly Column[] MeasureColumns =
    [
        new("occupied_patches", "The number of patches that have any individual."),
        new("local_richness", "The mean number of species in a patch, empty patches included.", ColumnKind.Real),
        new(
            "local_diversity",
            "The exponential of the mean entropy of the patches, in which each weighs by its population.",
            ColumnKind.Real
        ),
        new("regional_diversity", "The diversity of all patches together.", ColumnKind.Real),
        new(
            "between_diversity",
            "The regional over the local diversity, which is the effective number of different communities (Jost 2007).",
            ColumnKind.Real
        ),
    ];

    /// <summary>The names of those columns.</summary>
    public static readonly string[] Measures = [.. MeasureColumns.Select(column => column.Name)];

    private readonly TableWriter samples = tables.Create(
        Samples,
        "A run with patches has a row for each sample.",
        [tables.Generation, .. MeasureColumns]
    );

    private readonly TableWriter snapshots = tables.Create(
        PatchSnapshot.TableName,
        "A run with patches has a row for each species in each patch of each snapshot. It ends as `snapshots` does.",
        [
            tables.Generation,
            tables.Patch,
            tables.PatchName,
            tables.Genome,
            tables.Name,
            tables.Population,
            tables.Producer,
            .. TableFactory.OwnColumns(spec.Definition.SpeciesRecords),
        ]
    );

    /// <summary>Patches weigh by population, so that regional = local × between, with between ≥ 1 (Jost 2007).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSample(Simulation simulation)
    {
        long occupied = 0;
        double species = 0;
        double entropy = 0;
        foreach (Community patch in simulation.Patches)
        {
            if (patch.Count > 0)
            {
                occupied++;
                species += patch.Count;
                entropy += patch.Total * PortableMath.Log(Census.Take(patch).All.Diversity);
            }
        }

        double regional = simulation.Diversity;
        double local = occupied == 0 ? 0 : Math.Clamp(PortableMath.Exp(entropy / simulation.Population), 1, regional);
        samples.Add(
            simulation.Generation,
            occupied,
            species / simulation.Patches.Count,
            local,
            regional,
            occupied == 0 ? 0 : regional / local
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSnapshot(Simulation simulation)
    {
        Span<Cell> row = new Cell[7 + spec.Definition.SpeciesRecords.Length];
        foreach ((int number, Community patch) in simulation.Patches.Index())
        {
            double[][] records = spec.Definition.SpeciesRecords is []
                ? []
                : simulation.RulesIn(number).Model.RecordSpecies(patch, mustBeFinite: false);
            for (int i = 0; i < patch.Count; i++)
            {
                ulong genome = patch.Genomes[i];
                SnapshotRecorder.Fill(
                    row,
                    [
                        simulation.Generation,
                        (long)number,
                        (long)number,
                        genome,
                        genome,
                        (long)patch.Populations[i],
                        patch.IsProducer(i),
                    ],
                    records,
                    i
                );
                snapshots.Add(row);
            }
        }
    }

    public override void Stage(Staging staging)
    {
        samples.Stage();
        snapshots.Stage(staging.WithSnapshot ? () => TakeSnapshot(staging.Simulation) : null);
    }
}
