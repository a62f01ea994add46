using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The snapshots table: every species of the community, at chosen generations.</summary>
internal sealed class SnapshotRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Name = "snapshots";

    private readonly TableWriter table = tables.Create(
        Name,
        "There is a row for each species in each snapshot. Snapshots are taken every `snapshot_every` generations after the "
            + "warm-up, and in the last generation of a run that has survivors. The warm-up has one in each of its first 16 "
            + "generations, and then eight for each doubling of time. Each of those has another at most `snapshot_every` "
            + "before it, which tells the species that have lasted. The columns end with the inherited traits of "
            + "your own equations, and with what they record of each species. "
            + "On a grid those are means over its individuals.",
        [
            tables.Generation,
            tables.Genome,
            tables.Name,
            tables.Population,
            tables.Producer,
            .. TableFactory.OwnColumns(spec.Definition.SpeciesRecords),
        ]
    );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSnapshot(Simulation simulation)
    {
        Community community = simulation.Community;
        double[][] records = spec.Definition.SpeciesRecords is []
            ? []
            : simulation.OverPatches((patch, model) => model.RecordSpecies(patch, mustBeFinite: false));
        Span<Cell> row = new Cell[5 + records.Length];
        for (int i = 0; i < community.Count; i++)
        {
            ulong genome = community.Genomes[i];
            Fill(
                row,
                [simulation.Generation, genome, genome, (long)community.Populations[i], community.IsProducer(i)],
                records,
                i
            );
            table.Add(row);
        }
    }

    /// <summary>Fills a row with its first cells, and then with the records of the species in a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(Span<Cell> row, ReadOnlySpan<Cell> first, double[][] records, int slot)
    {
        first.CopyTo(row);
        for (int record = 0; record < records.Length; record++)
        {
            row[first.Length + record] = double.IsFinite(records[record][slot]) ? records[record][slot] : double.NaN;
        }
    }

    public override void Stage(Staging staging) =>
        table.Stage(staging.WithSnapshot ? () => TakeSnapshot(staging.Simulation) : null);
}
