using System.Runtime.CompilerServices;
using Coevo.Runs.Storage;

namespace Coevo.Runs.Recording;

/// <summary>The snapshots table: every species of the community, at chosen generations.</summary>
internal sealed class SnapshotRecorder(TableFactory tables) : TableRecorder
{
    public const string Name = "snapshots";

    private readonly TableWriter table = tables.Create(
        Name,
        tables.Generation,
        tables.Genome,
        tables.Name,
        new("population"),
        tables.Producer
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
