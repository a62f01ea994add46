using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The stability and the invaders along a run, with a row for each row of the table cores.</summary>
internal static class StabilityTable
{
    private const int RowsPerPart = 4096;

    private static readonly ComputedTable<Row> Rows = new(
        "stability",
        "There is a row for each row of the table `cores`, with the parameters of its first snapshot. "
            + "A run with patches needs `--patch`. "
            + "The cells are empty for a core without a fixed point.",
        [
            new("first", "The generation of the first snapshot with this core.", row => row.First),
            new("last", "The generation of the last.", row => row.Last),
            .. ComputedColumn<Row>.FieldsOf(row => row.Outlook).SkipLast(1),
            new(
                "strongest_genome",
                "The genome that has the highest multiplication rate.",
                row => row.HasLongGenomes ? row.Outlook.StrongestGenome : (long?)row.Outlook.StrongestGenome
            ),
        ]
    );

    public static TableLayout Layout => Rows;

    /// <summary>A refusal comes before the first part, and so never gives half a table.</summary>
    public static IEnumerable<Table> Read(IReadOnlyList<ParameterSet> sets, Setting? patch, CallOptions options)
    {
        foreach (StoredRun first in sets.Select(set => StoredRun.Open(set.Slots[0].Folder)))
        {
            first.Spec.Definition.RefuseIfMissing(first.Folder);
            _ = first.OneCommunity(patch);
        }

        ParameterSet[] runs = [.. sets.SelectMany(set => set.Split())];
        return options.Follow(runs, runs.Length, "runs").SelectMany(run => PartsOf(run, patch, options.Stop).Select(run.Label));
    }

    private static IEnumerable<Table> PartsOf(ParameterSet one, Setting? patch, CancellationToken stop)
    {
        StoredRun run = one.Open(stop).Runs[0].OneCommunity(patch);
        var stability = new CoreStability(run);
        bool hasLongGenomes = run.Spec.Landscape.Layout.Bits > Limits.ExactBits;
        Row Assess((CoredSnapshot First, long Last) spell)
        {
            stop.ThrowIfCancellationRequested();
            return new Row(spell.First.Generation, spell.Last, stability.Assess(spell.First), hasLongGenomes);
        }

        return SpellsOf(run).InOrder(Assess, itemsPerCore: 128).Chunk(RowsPerPart).DefaultIfEmpty([]).Select(Rows.Fill);
    }

    /// <summary>Consecutive snapshots with the same core are represented by the first.</summary>
    private static IEnumerable<(CoredSnapshot First, long Last)> SpellsOf(StoredRun run)
    {
        CoredSnapshot? first = null;
        long last = 0;
        foreach (CoredSnapshot snapshot in CoredSnapshot.ReadAll(run))
        {
            if (first is not null && !snapshot.HasCoreOf(first.Core!))
            {
                yield return (first, last);
                first = null;
            }

            first ??= snapshot.Core is null ? null : snapshot;
            last = snapshot.Generation;
        }

        if (first is not null)
        {
            yield return (first, last);
        }
    }

    /// <summary>Genomes that are too long for a double become text.</summary>
    private sealed record Row(long First, long Last, CoreOutlook Outlook, bool HasLongGenomes);
}
