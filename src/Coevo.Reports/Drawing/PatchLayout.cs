using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Where a map draws the patches, and which of their routes it shows.</summary>
internal sealed class PatchLayout
{
    private const int MostLinks = 8192;

    public PatchLayout(Geography geography)
    {
        IEnumerable<int> patches = Enumerable.Range(0, geography.Patches);
        IsSketch = geography is { Torus: null, Places: null };
        Points =
            geography.Torus is { } torus ? [.. patches.Select(patch => new Point(patch % torus.Width, patch / torus.Width))]
            : geography.Places is { } places ? PointsOf(places)
            : Sketch(geography);
        Stretch = geography is { Torus: null, Places.AreDegrees: true }
            ? Math.Max(0.05, Math.Cos(Points.Average(point => point.Y) * Math.PI / 180))
            : 1;

        // Where all are joined with all, the likeliest few routes of each patch show more than all would.
        int each =
            geography.Network.Targets.Length <= 6 * geography.Patches
                ? MostLinks
                : Math.Clamp(MostLinks / geography.Patches, 2, 4);
        IEnumerable<Route> From(int patch) =>
            geography
                .Network.RoutesFrom(patch)
                .Where(route => route.To != Route.Lost && route.To != patch)
                .OrderByDescending(route => route.Weight);
        Links = geography.Torus is null ? [.. patches.SelectMany(patch => From(patch).Take(each))] : [];
        HasAllLinks = each == MostLinks || geography.Torus is not null;
    }

    public Point[] Points { get; }

    /// <summary>The length of a unit across, in units upwards. It is below 1 for degrees of longitude.</summary>
    public double Stretch { get; }

    /// <summary>Whether the places are made up, as the spec has no coordinates.</summary>
    public bool IsSketch { get; }

    public Route[] Links { get; }

    public bool HasAllLinks { get; }

    /// <summary>What a reader must know of the map.</summary>
    public string Caption =>
        Show.Sentences(
            IsSketch ? "The patches have no coordinates, so their places are only a sketch." : null,
            HasAllLinks ? null : "Only the likeliest routes of each patch are drawn."
        );

    /// <summary>Sites on both sides of the date line stay together.</summary>
    private static Point[] PointsOf(Coordinates places)
    {
        double[] eastward = [.. places.X.Select(x => x < 0 ? x + 360 : x)];
        bool crosses = places.AreDegrees && eastward.Max() - eastward.Min() < places.X.Max() - places.X.Min() - 1;
        return [.. (crosses ? eastward : places.X).Zip(places.Y, (x, y) => new Point(x, y))];
    }

    /// <summary>
    /// A network without loops fans out from its outlet, as a river does. Any other stands in a circle, in an order that keeps
    /// most neighbours together.
    /// </summary>
    private static Point[] Sketch(Geography geography)
    {
        int[][] neighbours =
        [
            .. PatchDistances.NeighboursIn(geography).Select(all => all.Select(one => one.Patch).Distinct().ToArray()),
        ];
        bool IsOutlet(int patch) => geography.Network.RoutesFrom(patch).All(route => route.To == patch || route.To == Route.Lost);
        bool HasLoss(int patch) => geography.Network.RoutesFrom(patch).Any(route => route.To == Route.Lost);
        int[] depths = [.. neighbours.Select(_ => -1)];
        int[] parents = new int[neighbours.Length];
        List<int> order = [];
        Stack<(int Patch, int Parent)> waiting = new(
            Enumerable
                .Range(0, neighbours.Length)
                .OrderBy(patch => (IsOutlet(patch), HasLoss(patch), -patch))
                .Select(root => (root, -1))
        );
        while (waiting.TryPop(out (int Patch, int Parent) next))
        {
            if (depths[next.Patch] < 0)
            {
                parents[next.Patch] = next.Parent;
                depths[next.Patch] = next.Parent < 0 ? 0 : depths[next.Parent] + 1;
                order.Add(next.Patch);
                neighbours[next.Patch]
                    .Reverse()
                    .Where(other => depths[other] < 0)
                    .ToList()
                    .ForEach(other => waiting.Push((other, next.Patch)));
            }
        }

        int roots = depths.Count(depth => depth == 0);
        bool isForest = neighbours.Sum(all => all.Length) / 2 == neighbours.Length - roots && roots < neighbours.Length;
        double[] shares = isForest
            ? SharesOfFan(order, parents)
            : [.. order.Index().OrderBy(one => one.Item).Select(one => (double)one.Index / order.Count)];
        Point PointOf(double share, int patch)
        {
            double radius = isForest ? depths[patch] + Math.Min(roots - 1, depths.Max()) : 1;
            double angle = Math.PI * (isForest ? 0.95 - 0.9 * share : 0.5 - 2 * share);
            return new(radius * Math.Cos(angle), radius * Math.Sin(angle));
        }

        return [.. shares.Select(PointOf)];
    }

    /// <summary>The tips are evenly spread from 0 to 1, and each other patch lies amid its own tips.</summary>
    private static double[] SharesOfFan(List<int> order, int[] parents)
    {
        int[] tips = [.. order.Except(parents)];
        var sums = new (double Shares, int Tips)[order.Count];
        foreach ((int place, int tip) in tips.Index())
        {
            sums[tip] = ((place + 0.5) / tips.Length, 1);
        }

        foreach (int patch in Enumerable.Reverse(order).Where(patch => parents[patch] >= 0))
        {
            sums[parents[patch]] = (
                sums[parents[patch]].Shares + sums[patch].Shares,
                sums[parents[patch]].Tips + sums[patch].Tips
            );
        }

        return Array.ConvertAll(sums, sum => sum.Shares / sum.Tips);
    }
}
