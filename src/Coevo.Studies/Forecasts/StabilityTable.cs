using Coevo.Studies.Cores;

namespace Coevo.Studies.Forecasts;

/// <summary>The stability and the invaders along a run, with a row for each row of the table cores.</summary>
internal static class StabilityTable
{
    public const string Name = "stability";

    private const int RowsPerPart = 4096;

    /// <summary>A refusal comes before the first part, and so never gives half a table.</summary>
    public static IEnumerable<Table> Read(IReadOnlyList<ParameterSet> sets, Setting? patch, CallOptions options)
    {
        foreach (ParameterSet set in sets)
        {
            RunSpec spec = set.ReadSpec();
            spec.Definition.RefuseIfMissing(set.Slots[0].Folder);
            _ = StoredRun.Open(set.Slots[0].Folder).OneCommunity(spec, patch);
        }

        ParameterSet[] runs = [.. sets.SelectMany(set => set.Split())];
        return options.Follow(runs, runs.Length, "runs").SelectMany(run => PartsOf(run, patch, options.Stop).Select(run.Label));
    }

    private static IEnumerable<Table> PartsOf(ParameterSet one, Setting? patch, CancellationToken stop)
    {
        (StoredRun run, RunSpec spec) = one.Open(stop).Runs[0];
        run = run.OneCommunity(spec, patch);
        var stability = new CoreStability(run, spec);
        Row Assess((CoredSnapshot First, long Last) spell)
        {
            stop.ThrowIfCancellationRequested();
            return new Row(spell.First.Generation, spell.Last, stability.Assess(spell.First));
        }

        return SpellsOf(run, spec)
            .InOrder(Assess, itemsPerCore: 128)
            .Chunk(RowsPerPart)
            .DefaultIfEmpty([])
            .Select(rows => TableOf(rows, genomesAsText: spec.Landscape.GenomeLength > TableFactory.ExactBits));
    }

    private static Table TableOf(Row[] rows, bool genomesAsText) =>
        Table.FromRows(
            rows,
            ("first", row => row.First),
            ("last", row => row.Last),
            ("spectral_radius", row => row.Outlook.SpectralRadius),
            ("invaders", row => row.Outlook.Invaders),
            ("strongest_invader", row => row.Outlook.StrongestInvader),
            ("invasion_hazard", row => row.Outlook.InvasionHazard),
            ("nearest_invaders", row => row.Outlook.NearestInvaders),
            ("strongest_genome", row => genomesAsText ? row.Outlook.StrongestGenome : (long?)row.Outlook.StrongestGenome)
        );

    /// <summary>Consecutive snapshots with the same core are represented by the first.</summary>
    private static IEnumerable<(CoredSnapshot First, long Last)> SpellsOf(StoredRun run, RunSpec spec)
    {
        CoredSnapshot? first = null;
        long last = 0;
        foreach (CoredSnapshot snapshot in CoredSnapshot.ReadAll(run, spec).Where(snapshot => snapshot.Core is not null))
        {
            if (first is not null && !snapshot.HasCoreOf(first.Core!))
            {
                yield return (first, last);
                first = null;
            }

            first ??= snapshot;
            last = snapshot.Generation;
        }

        if (first is not null)
        {
            yield return (first, last);
        }
    }

    private sealed record Row(long First, long Last, CoreOutlook Outlook);
}
