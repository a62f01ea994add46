using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How far the patches are apart, by the best that their spec says of it.</summary>
internal static class PatchDistances
{
    private const int MostCentres = 64;

    /// <summary>What the distances are, for an axis.</summary>
    public static string Describe(Geography geography) =>
        geography.Torus is not null ? "distance on the torus (patches)"
        : geography.Lengths is not null ? "distance along the routes"
        : geography.Places is { } places ? (places.AreDegrees ? "distance (km)" : "straight distance")
        : "number of routes between them";

    /// <summary>All patches, or some that are evenly spread over their table, each with its distance from every patch.</summary>
    public static (int Patch, double[] Distances)[] FromCentres(Geography geography)
    {
        int patches = geography.Patches;
        Func<int, double[]> from =
            geography.Torus is { } torus
                ? centre => [.. Enumerable.Range(0, patches).Select(other => OnTorus(torus, centre, other))]
            : geography is { Lengths: null, Places: { } places }
                ? centre => [.. Enumerable.Range(0, patches).Select(other => places.Distance(centre, other))]
            : AlongRoutes(geography);

        // An odd stride does not keep to one column of a grid.
        int stride = patches <= MostCentres ? 1 : (1 + (patches - 1) / MostCentres) | 1;
        return [.. Enumerable.Sequence(0, patches - 1, stride).Select(centre => (centre, from(centre)))];
    }

    /// <summary>The neighbours of each patch along routes in either direction, with their lengths or else with 1.</summary>
    public static List<(int Patch, double Length)>[] NeighboursIn(Geography geography)
    {
        List<(int, double)>[] neighbours = [.. Enumerable.Range(0, geography.Patches).Select(_ => new List<(int, double)>())];
        IEnumerable<Route> routes = geography.Lengths ?? geography.Network.Routes.Select(route => route with { Weight = 1 });
        foreach (Route route in routes.Where(route => route.To != Route.Lost && route.To != route.From))
        {
            neighbours[route.From].Add((route.To, route.Weight));
            neighbours[route.To].Add((route.From, route.Weight));
        }

        return neighbours;
    }

    private static double OnTorus(Grid torus, int one, int other)
    {
        int across = Math.Abs(one % torus.Width - other % torus.Width);
        int up = Math.Abs(one / torus.Width - other / torus.Width);
        return Math.Sqrt(Math.Pow(Math.Min(across, torus.Width - across), 2) + Math.Pow(Math.Min(up, torus.Height - up), 2));
    }

    /// <summary>The shortest ways, by Dijkstra's method.</summary>
    private static Func<int, double[]> AlongRoutes(Geography geography)
    {
        List<(int Patch, double Length)>[] neighbours = NeighboursIn(geography);
        return centre =>
        {
            double[] distances = [.. neighbours.Select((_, patch) => patch == centre ? 0 : double.PositiveInfinity)];
            PriorityQueue<int, double> waiting = new([(centre, 0)]);
            while (waiting.TryDequeue(out int patch, out double distance))
            {
                foreach ((int next, double length) in distance == distances[patch] ? neighbours[patch] : [])
                {
                    if (distance + length < distances[next])
                    {
                        waiting.Enqueue(next, distances[next] = distance + length);
                    }
                }
            }

            return distances;
        };
    }
}
