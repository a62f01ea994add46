using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The snapshots table: every species of the community, at chosen generations.</summary>
internal sealed class SnapshotRecorder(TableFactory tables) : TableRecorder
{
    public const string Name = "snapshots";

    private readonly TableWriter table = tables.Create(
        Name,
        "There is a row for each species in each snapshot. Snapshots are taken every `snapshot_every` generations after the "
            + "warm-up, and in the last generation of a run that has survivors. The warm-up has one in each of its first 16 "
            + "generations, and then eight for each doubling of time. Each of those has another at most `snapshot_every` "
            + "before it, which tells the species that have lasted.",
        [tables.Generation, tables.Genome, tables.Name, tables.Population, tables.Producer]
    );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSnapshot(Simulation simulation)
    {
        Community community = simulation.Community;
        for (int i = 0; i < community.Count; i++)
        {
            ulong genome = community.Genomes[i];
            table.Add(simulation.Generation, genome, genome, (long)community.Populations[i], community.IsProducer(i));
        }
    }

    public override void Stage(Staging staging) =>
        table.Stage(staging.WithSnapshot ? () => TakeSnapshot(staging.Simulation) : null);
}
