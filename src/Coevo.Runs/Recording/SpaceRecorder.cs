using System.Runtime.CompilerServices;
using static Coevo.Runs.Quantities;

namespace Coevo.Runs;

/// <summary>The two tables of a grid: space divides the diversity of each sample, and patch_snapshots each snapshot.</summary>
internal sealed class SpaceRecorder(TableFactory tables)
{
    public const string Samples = "space";
    public const string Snapshots = "patch_snapshots";

    private readonly TableWriter samples = tables.Create(
        Samples,
        [tables.Generation, new(OfSpace[0]), .. OfSpace.Skip(1).Select(name => new Column(name, ColumnKind.Real))]
    );

    private readonly TableWriter snapshots = tables.Create(
        Snapshots,
        tables.Generation,
        new(SpecKeys.Patch),
        tables.Genome,
        tables.Name,
        new(Population),
        tables.Producer
    );

    /// <summary>Patches weigh by population, so that regional = local × between, with between ≥ 1 (Jost 2007).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(Simulation simulation)
    {
        (long occupied, double species, double entropy) = (0, 0, 0);
        foreach (Community patch in simulation.Patches)
        {
            if (patch.Count > 0)
            {
                (occupied, species) = (occupied + 1, species + patch.Count);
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
    public void TakeSnapshot(Simulation simulation)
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

    public void Stage(Simulation simulation, bool withSnapshot)
    {
        samples.Stage();
        snapshots.Stage(withSnapshot ? () => TakeSnapshot(simulation) : null);
    }
}
