using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The inherited traits of each snapshot, as their distributions and as morphs.</summary>
internal static class TraitTables
{
    private const int RowsPerPart = 1 << 16;

    private static readonly ComputedTable<(long Generation, string Trait, double Value, long Population)> Traits = new(
        "traits",
        "There is a row for each value that an inherited trait has in each snapshot, of the whole or of one `--patch`.",
        [
            new("generation", "The generation of the snapshot.", row => row.Generation),
            new("trait", "The name of the trait.", row => row.Trait),
            new("value", "One of its values.", row => row.Value),
            new("population", "The number of individuals with that value.", row => row.Population),
        ]
    );

    private static readonly ComputedTable<(long Generation, int Number, Morph Morph)> MorphRows = new(
        "morphs",
        "There is a row for each morph of each snapshot, of the whole or of one `--patch`. The columns end with the value of "
            + "each inherited trait at its peak.",
        [
            new("generation", "The generation of the snapshot.", row => row.Generation),
            new("morph", "Its number within the snapshot, from 1, in the order of the traits.", row => row.Number),
            new("population", "The number of its individuals.", row => row.Morph.Population),
            new("richness", "The number of its phenotypes.", row => row.Morph.Members.Length),
        ]
    );

    public static TableLayout[] Layouts => [Traits, MorphRows];

    public static string[] Names => [Traits.Name, MorphRows.Name];

    /// <summary>Every run is opened before the first part is given, so a refusal never gives half a table.</summary>
    public static IEnumerable<Table> Read(string name, IReadOnlyList<ParameterSet> sets, Setting? patch, CallOptions options)
    {
        StoredRun Open(ParameterSet one)
        {
            var run = new StoredRun(new RunFolder(one.Slots[0].Folder)) { Stop = options.Stop };
            return run.Spec.Inherited is []
                    ? throw new BadInputException(
                        run.Folder,
                        $"{run.Spec.Model} has no inherited traits; the table species has those that are drawn"
                    )
                : patch is null ? run
                : run.OneCommunity(patch);
        }

        (ParameterSet Set, StoredRun Run)[] runs = [.. sets.SelectMany(set => set.Split()).Select(one => (one, Open(one)))];
        return options
            .Follow(runs, runs.Length, "runs")
            .SelectMany(one => (name == Traits.Name ? DistributionsIn(one.Run) : MorphsIn(one.Run)).Select(one.Set.Label));
    }

    private static IEnumerable<Table> DistributionsIn(StoredRun run)
    {
        IEnumerable<(long, string, double, long)> rows =
            from snapshot in run.Snapshots
            from trait in run.Spec.Inherited
            from level in snapshot
                .Species.AggregateBy(one => trait.LevelIn(one.Genome), 0L, (sum, one) => sum + one.Population)
                .OrderBy(one => one.Key)
            select (snapshot.Generation, trait.Name, trait.ValueAt(level.Key), level.Value);
        return rows.Chunk(RowsPerPart).DefaultIfEmpty([]).Select(Traits.Fill);
    }

    private static IEnumerable<Table> MorphsIn(StoredRun run)
    {
        ComputedTable<(long Generation, int Number, Morph Morph)> layout = MorphRows with
        {
            ComputedColumns =
            [
                .. MorphRows.ComputedColumns,
                .. run.Spec.Inherited.Select(trait => new ComputedColumn<(long, int, Morph Morph)>(trait.Name, "", row =>
                    trait.ValueIn(row.Morph.Peak)
                )),
            ],
        };
        return run
            .Snapshots.SelectMany(snapshot =>
                Morphs.In(snapshot.Species, run.Spec.Likeness).Select((morph, i) => (snapshot.Generation, i + 1, morph))
            )
            .Chunk(RowsPerPart)
            .DefaultIfEmpty([])
            .Select(layout.Fill);
    }
}
