using Coevo.Import;
using static System.FormattableString;
using Values = System.Collections.Generic.IReadOnlyDictionary<Coevo.Runs.SpecKey, object>;

namespace Coevo.Runs;

/// <summary>
/// The patches of a spec and the routes between them, whether they come from tables, from coordinates or from a grid.
/// </summary>
internal sealed class Geography(Grid? torus, PatchTable? table, RouteTable? routes = null, double? dispersalDistance = null)
{
    public int Patches { get; } = table?.Count ?? torus!.Value.Patches;

    public Grid? Torus => torus;

    public PatchTable? Table => table;

    /// <summary>Patches that have none go by their numbers.</summary>
    public PatchNames? Names => table?.Names;

    public Coordinates? Places => table?.Places;

    /// <summary>The routes with their lengths in place of their weights, if their table gives those.</summary>
    public Route[]? Lengths => routes?.HasDistances == true ? routes.Routes : null;

    public Network Network =>
        field ??= new Network(Patches, WeighRoutes()) { NameOf = patch => Wording.OneLine(NameOf(patch), 60) };

    /// <summary>Gives null for the values of a spec without patches.</summary>
    public static Geography? Of(Values values) =>
        values.ContainsKey(SpecKeys.Grid) || values.ContainsKey(SpecKeys.Patches)
            ? new(
                values.GetValueOrDefault(SpecKeys.Grid) as Grid?,
                values.GetValueOrDefault(SpecKeys.Patches) as PatchTable,
                values.GetValueOrDefault(SpecKeys.Routes) as RouteTable,
                values.GetValueOrDefault(SpecKeys.DispersalDistance) as double?
            )
            : null;

    /// <summary>Reads the name of a patch. Where patches have none, it takes a number, or a column and a row.</summary>
    public static int ReadPatch(Geography? geography, Setting patch) =>
        geography is null ? throw patch.Error("there are no patches, as there is no grid and no table of them")
        : geography.Names is { } names ? names.Find(patch.Text) ?? throw patch.Error(names.Lack(patch.Text))
        : GridText.ReadPatch(patch, geography.Torus!.Value);

    public string NameOf(int patch) => Names?.All[patch] ?? Invariant($"{patch}");

    /// <summary>Why the keys of space do not fit together, with the key to blame; null if they do.</summary>
    public (SpecKey Key, string Problem)? FindFault()
    {
        long pairs = (long)Patches * (Patches - 1);
        if (torus is { } grid && grid.Patches != Patches)
        {
            return (SpecKeys.Grid, Invariant($"this grid has {grid.Patches:N0} patches, and the table has {Patches:N0}"));
        }

        if (torus is not null && routes is not null)
        {
            return (SpecKeys.Routes, "a grid has its own routes; remove either the grid or the routes");
        }

        if (dispersalDistance is null)
        {
            return routes?.HasDistances == true
                ? (SpecKeys.Routes, "these routes have distances, which need the key dispersal_distance to become weights")
                : null;
        }

        string? problem =
            routes is not null ? (routes.HasDistances ? null : "would have no effect, as the routes have no distances")
            : torus is not null ? "would have no effect, as a grid has its own routes"
            : Places is null ? "needs routes with distances, or patches with x and y or with latitude and longitude"
            : pairs > Limits.Routes
                ? Invariant(
                    $"would join these patches by {pairs:N0} routes, and the limit is {Limits.Routes:N0}"
                )
            : null;
        return problem is null ? null : (SpecKeys.DispersalDistance, $"dispersal_distance {problem}");
    }

    private IEnumerable<Route> WeighRoutes()
    {
        if (torus is not null || routes is not null || dispersalDistance is null)
        {
            return torus?.Routes() ?? routes?.Weigh(dispersalDistance ?? 0) ?? [];
        }

        IEnumerable<Route> pairs =
            from one in Enumerable.Range(0, Patches)
            from other in Enumerable.Range(0, Patches)
            where other != one
            select new Route(one, other, Places!.Distance(one, other));
        return RouteTable.WeighDistances([.. pairs], Patches, dispersalDistance.Value);
    }
}
