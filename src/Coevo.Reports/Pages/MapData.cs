using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>What the map of the patches draws, on a report and on the live page, as report.d.ts describes it.</summary>
internal static class MapData
{
    /// <param name="isLive">Whether it follows a simulation, and so has no slider and no stored run.</param>
    public static string Markup(Geography geography, bool isLive) =>
        Page.Fill("map.liquid", new() { ["torus"] = geography.Torus is not null, ["live"] = isLive });

    /// <summary>The places are in units of the width of a patch.</summary>
    public static object DescribePlaces(Geography geography)
    {
        var layout = new PatchLayout(geography);
        double[] across = [.. layout.Points.Select(point => point.X * layout.Stretch)];
        double[] up = [.. layout.Points.Select(point => point.Y)];
        double extent = Math.Max(Math.Max((across.Max() - across.Min()) / 2, up.Max() - up.Min()), 1e-300);
        double scale = geography.Torus is null ? Math.Clamp(2.4 * Math.Sqrt(geography.Patches), 12, 100) / extent : 1;
        double margin = geography.Torus is null ? 1 : 0.5;
        (double Size, double[] Places) Scaled(double[] values)
        {
            double least = values.Min();
            return (
                (values.Max() - least) * scale + 2 * margin,
                [.. values.Select(value => Page.Brief((value - least) * scale + margin))]
            );
        }

        (double width, double[] x) = Scaled(across);
        (double height, double[] y) = Scaled(up);
        string NameOf(int patch) => geography.Names?.All[patch] ?? $"{layout.Points[patch].X},{layout.Points[patch].Y}";
        return new
        {
            IsTorus = geography.Torus is not null,
            Width = width,
            Height = height,
            X = x,
            Y = y,
            Names = Enumerable.Range(0, geography.Patches).Select(NameOf),
            Links = layout.Links.Select(route => (double[])[route.From, route.To, Math.Round(route.Weight, 2)]),
            layout.Caption,
        };
    }

    public static object DescribeTimes(IReadOnlyList<PatchState> states, RunSpec spec)
    {
        ulong[] dominant =
        [
            .. states
                .SelectMany(state => state.Dominant)
                .OfType<ulong>()
                .CountBy(genome => genome)
                .OrderByDescending(count => count.Value)
                .Select(count => count.Key),
        ];
        var places = dominant.Index().ToDictionary(one => one.Item, one => one.Index);
        return new
        {
            Species = dominant.Select(spec.NameOf),
            Frames = states.Select(state => new
            {
                state.Generation,
                Dominant = state.Dominant.Select(genome => genome is null ? -1 : places[genome.Value]),
                Measures = state.Measures.ToDictionary(
                    measure => measure.Key,
                    measure => measure.Value.Select(value => double.IsFinite(value) ? Page.Brief(value) : (double?)null)
                ),
            }),
        };
    }
}
