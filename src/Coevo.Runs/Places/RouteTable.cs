using Coevo.Import;

namespace Coevo.Runs;

/// <summary>The routes of a spec, with the numbers that their table gives them.</summary>
/// <param name="patches">The names of their ends.</param>
/// <param name="routes">In place of its weight, each has its number.</param>
/// <param name="measure">What those numbers are, which is one of the <see cref="Measures"/>.</param>
internal sealed class RouteTable(PatchNames patches, Route[] routes, string measure) : SpecTable
{
    public const string From = "from";
    public const string To = "to";
    public const string Weight = "weight";
    public const string Distance = "distance";
    public const string Probability = "probability";

    public static readonly string[] Measures = [Weight, Distance, Probability];

    public PatchNames Patches => patches;

    public Route[] Routes => routes;

    public bool HasDistances => measure == Distance;

    public override string Summary => Wording.Count(routes.Length, "route");

    protected override IEnumerable<GivenColumn> Columns =>
        [
            new(From, Array.ConvertAll(routes, route => patches.All[route.From])),
            new(To, Array.ConvertAll(routes, route => route.To == Route.Lost ? "" : patches.All[route.To])),
            new(measure, Array.ConvertAll(routes, route => route.Weight)),
        ];

    /// <summary>
    /// Turns distances into weights. They count from the shortest route of each patch, so that they cannot all be rounded to 0.
    /// </summary>
    public static IEnumerable<Route> WeighDistances(Route[] routes, int patches, double dispersalDistance)
    {
        double[] shortest = [.. Enumerable.Repeat(double.PositiveInfinity, patches)];
        Array.ForEach(routes, route => shortest[route.From] = Math.Min(shortest[route.From], route.Weight));
        return routes.Select(route =>
            route with
            {
                Weight = (route.Weight - shortest[route.From]) / dispersalDistance is < 700 and double way
                    ? PortableMath.Exp(-way)
                    : 0,
            }
        );
    }

    /// <summary>
    /// The routes with their weights. Where the numbers are probabilities, one more route takes those who are lost.
    /// </summary>
    public IEnumerable<Route> Weigh(double dispersalDistance) =>
        measure switch
        {
            Distance => WeighDistances(routes, patches.All.Count, dispersalDistance),
            Probability => routes.Concat(
                routes
                    .AggregateBy(route => route.From, 1.0, (rest, route) => rest - route.Weight)
                    .Where(rest => rest.Value > 1e-12)
                    .Select(rest => new Route(rest.Key, Route.Lost, rest.Value))
            ),
            _ => routes,
        };
}
