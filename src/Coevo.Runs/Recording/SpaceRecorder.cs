using System.Runtime.CompilerServices;
using Coevo.Runs.Keys;
using Coevo.Runs.Storage;
using Coevo.Runs.Tables;

namespace Coevo.Runs.Recording;

/// <summary>The two tables of a grid: space divides the diversity of each sample, and patch_snapshots each snapshot.</summary>
internal sealed class SpaceRecorder(TableFactory tables) : TableRecorder
{
    public const string Samples = "space";

    /// <summary>The columns of that table, without the generation.</summary>
    public static readonly string[] Measures =
    [
        "occupied_patches",
        "local_richness",
        "local_diversity",
        "regional_diversity",
        "between_diversity",
    ];

    private readonly TableWriter samples = tables.Create(
        Samples,
        [tables.Generation, new(Measures[0]), .. Measures.Skip(1).Select(name => new Column(name, ColumnKind.Real))]
    );

    private readonly TableWriter snapshots = tables.Create(
        PatchSnapshot.TableName,
        tables.Generation,
        new(SpecKeys.Patch),
        tables.Genome,
        tables.Name,
        new("population"),
        tables.Producer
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
                occupied = occupied + 1;
                species = species + patch.Count;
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
        foreach ((int number, Community patch) in simulation.Patches.Index())
        {
            for (int i = 0; i < patch.Count; i++)
            {
                ulong genome = patch.Genomes[i];
                snapshots.Add(
                    simulation.Generation,
                    (long)number,
                    genome,
                    genome,
                    (long)patch.Populations[i],
                    patch.IsProducer(i)
                );
            }
        }
    }

    public override void Stage(Staging staging)
    {
        samples.Stage();
        snapshots.Stage(staging.WithSnapshot ? () => TakeSnapshot(staging.Simulation) : null);
    }
}
