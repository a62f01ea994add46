using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The patches of each snapshot, and the routes between them.</summary>
internal static class PatchTables
{
    private const int RowsPerPart = 1 << 16;

    private static readonly TableLayout Patches = new(
        "patches",
        "There is a row for each patch of each snapshot. Further columns have its coordinates, `mean_x` and "
            + "`deviation_x` of each inherited trait or record of the species, its environment, and the parameters that "
            + "differ by patch or by time.",
        [
            new Column("generation", "The generation of the snapshot."),
            new Column(SpecKeys.Patch, "The position of the patch, from 0."),
            new Column("patch_name", "Its name, if a table names the patches."),
            new Column(Quantities.Population, "The number of its individuals."),
            new Column(Quantities.Richness, "The number of its species."),
            new Column(Quantities.Diversity, "Their effective number."),
            new Column("dominant_genome", "The genome of the most abundant one."),
        ]
    );

    private static readonly ComputedTable<(Geography Geography, Route Route)> Routes = new(
        "routes",
        "There is a row for each route, as the simulation takes it.",
        [
            new("from", "The patch that it leaves.", row => row.Geography.NameOf(row.Route.From)),
            new("to", "The patch to which it leads. It is empty for a loss.", row =>
                row.Route.To == Route.Lost ? "" : row.Geography.NameOf(row.Route.To)
            ),
            new("probability", "The share of those who leave that take it.", row => Math.Round(row.Route.Weight, 15)),
        ]
    );

    public static TableLayout[] Layouts => [Patches, Routes];

    public static string[] Names => [Patches.Name, Routes.Name];

    /// <summary>Every run is opened before the first part is given, so a refusal never gives half a table.</summary>
    public static IEnumerable<Table> Read(string name, IReadOnlyList<ParameterSet> sets, CallOptions options)
    {
        StoredRun Open(ParameterSet set)
        {
            var run = new StoredRun(new RunFolder(set.Slots[0].Folder)) { Stop = options.Stop };
            return run.Spec.Geography is null ? throw new BadInputException(run.Folder, "this run has no patches") : run;
        }

        // The replicates of a set share their routes.
        IEnumerable<ParameterSet> wanted = name == Routes.Name ? sets : sets.SelectMany(set => set.Split());
        (ParameterSet Set, StoredRun Run)[] runs = [.. wanted.Select(set => (set, Open(set)))];
        return options
            .Follow(runs, runs.Length, "runs")
            .SelectMany(one =>
                (name == Routes.Name ? RoutesOf(one.Run.Spec.Geography!) : PatchesOf(one.Run)).Select(one.Set.Label)
            );
    }

    private static IEnumerable<Table> RoutesOf(Geography geography) =>
        geography
            .Network.Routes.Select(route => (geography, route))
            .Chunk(RowsPerPart)
            .DefaultIfEmpty([])
            .Select(Routes.Fill);

    private static IEnumerable<Table> PatchesOf(StoredRun run)
    {
        var environment = new StoredEnvironment(run);
        return PatchSnapshot
            .ReadAll(run, _ => true)
            .Select(snapshot => PatchState.Of(snapshot, environment.At(snapshot.Generation), run.Spec))
            .Select(state => state.ToTable(run.Spec.Geography!).Labelled([("generation", state.Generation)]))
            .Chunk(1 + RowsPerPart / run.Spec.Patches)
            .Select(Table.Join);
    }
}
