using System.Globalization;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>The populations of sites by species, which is the table that the methods of community ecology take.</summary>
internal static class SiteTable
{
    public const string Site = "site";

    private const long MostCells = 50_000_000;

    public static TableLayout Layout { get; } =
        new(
            "sites",
            "There is a row for each patch of each run, or for each run without patches, at the last snapshot or that of `--at`. "
                + "Each further column has the populations of one species, the commonest first. Runs with different landscapes "
                + "share no species, so each name then starts with a run. A failed run of a batch has no row. "
                + "In Python and R, the sites label the rows.",
            [new Column(Site, "The name of the patch, or that of the run, or both.")]
        );

    public static Table Read(IReadOnlyList<ParameterSet> sets, Setting? at, CallOptions options)
    {
        RunSlot[] slots = [.. sets.SelectMany(set => set.Slots)];
        bool namesRuns = sets[0].NamesRuns;
        return Arrange(
            options.Follow(slots, slots.Length, "runs").SelectMany(slot => SitesOf(slot, namesRuns, at, options)),
            options
        );
    }

    /// <summary>A run that failed has no end, and so no row.</summary>
    public static Table Read(BatchFolder batch, CallOptions options)
    {
        var species = Table.Join([.. BatchTables.Read(batch, BatchLayout.FinalSpecies.Name, null, options)]);
        ILookup<long, Species> ofRun = ((long[])species[PartFolder.RunColumn])
            .Zip(species["genome"].Cast<object>(), (long[])species[BatchLayout.Population])
            .ToLookup(
                row => row.First,
                row => new Species(Convert.ToUInt64(row.Second, CultureInfo.InvariantCulture), row.Third)
            );
        RunRange[] ended = batch.FindEnded();
        var results = Table.Join([.. batch.Tables.Results.Read(ended, SpecKeys.Seed.Name, BatchLayout.Status)]);
        Residents SiteOf((long Run, long Seed, string _) row) =>
            new(
                Invariant($"{row.Run}"),
                Invariant($"{row.Run}"),
                batch.Plan.SpecOf(batch.Plan.PlaceOf((int)row.Run).Set, row.Seed, needsFounders: false),
                [.. ofRun[row.Run]]
            );
        IEnumerable<(long, long, string Status)> rows = ((long[])results[PartFolder.RunColumn]).Zip(
            (long[])results[SpecKeys.Seed.Name],
            (string[])results[BatchLayout.Status]
        );
        return Arrange(
            options.Follow(rows, results.Rows, "runs").Where(row => row.Status != RunStatus.Failed.Word()).Select(SiteOf),
            options
        );
    }

    private static IEnumerable<Residents> SitesOf(RunSlot slot, bool namesRuns, Setting? at, CallOptions options)
    {
        var run = StoredRun.Open(slot.Folder);
        RunSpec spec = run.Spec;
        string name = Path.GetFileName(UserPath.Whole(slot.Folder));

        // Other tables go back to the last living snapshot, but here the sites of a run that has died out are empty.
        bool isEmpty = run.Manifest.Last.Richness == 0 && ((long?)at?.Value ?? long.MaxValue) >= run.Manifest.Generation;
        Snapshot? snapshot = isEmpty ? null : CoredSnapshot.Choose(run, at, options.Notice);
        if (!spec.IsSpatial)
        {
            return [new(name, name, spec, snapshot?.Species ?? [])];
        }

        List<Species>[]? patches = isEmpty
            ? null
            : PatchSnapshot.ReadAll(run, one => one == snapshot!.Generation).First().Patches;
        return Enumerable
            .Range(0, spec.Patches)
            .Select(patch => new Residents(
                (namesRuns ? $"{name}/" : "") + spec.Geography!.NameOf(patch),
                name,
                spec,
                patches?[patch] ?? []
            ));
    }

    private static Table Arrange(IEnumerable<Residents> sites, CallOptions options)
    {
        List<string> names = [];
        Dictionary<string, string> firstRunOfPool = [];
        List<(string Run, string Species, int Row, long Population)> cells = [];
        foreach (Residents site in sites)
        {
            string pool = PoolOf(site.Spec);
            firstRunOfPool.TryAdd(pool, site.Run);
            cells.AddRange(
                site.Species.Select(one => (firstRunOfPool[pool], site.Spec.NameOf(one.Genome), names.Count, one.Population))
            );
            names.Add(site.Name);
        }

        var species = cells
            .GroupBy(cell => (cell.Run, cell.Species))
            .OrderByDescending(one => one.Sum(cell => cell.Population))
            .ToList();
        if ((long)species.Count * names.Count > MostCells)
        {
            throw new BadInputException(
                Invariant($"{names.Count:N0} sites by {species.Count:N0} species is past the limit of {MostCells:N0} cells; ")
                    + "the tables of snapshots and of final species list the same"
            );
        }

        if (firstRunOfPool.Count > 1)
        {
            options.Notice(
                "These runs have different landscapes, and so share no species. "
                    + $"One {Wording.Setting("landscape_seed")} would give them the same."
            );
        }

        long[][] columns = [.. species.Select(_ => new long[names.Count])];
        foreach ((int column, var ofSpecies) in species.Index())
        {
            foreach ((_, _, int row, long population) in ofSpecies)
            {
                columns[column][row] = population;
            }
        }

        IEnumerable<string> labels = species.Select(one => (firstRunOfPool.Count > 1 ? $"{one.Key.Run}/" : "") + one.Key.Species);
        return new(TaxonNames.Unique(labels.Prepend(Site)), [names.ToArray(), .. columns], names.Count);
    }

    /// <summary>A name means the same species in two runs only if this is the same.</summary>
    private static string PoolOf(RunSpec spec) =>
        spec.Matrix is null && spec.DrawsFromLandscape
            ? string.Join(
                ' ',
                [spec.Model, spec.LandscapeSeed, .. spec.LandscapeKeys.Select(key => spec.Values.GetValueOrDefault(key))]
            )
            : "";

    private sealed record Residents(string Name, string Run, RunSpec Spec, IReadOnlyList<Species> Species);
}
