using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>The species in windows of neighbouring patches, from one patch to all. Each area is about twice the last.</summary>
/// <param name="windows">For each area, the patches of each of its windows.</param>
internal sealed class SpeciesArea(int[][][] windows)
{
    /// <summary>The windows of one area cover at most this many patches, unless a single one does.</summary>
    private const int MostCovered = 4096;

    /// <summary>The size of each window, in patches.</summary>
    public int[] Areas { get; } = [.. windows.Select(ofArea => ofArea[0].Length)];

    /// <summary>Its windows tile the torus, and each doubles the shorter side of the last.</summary>
    public static SpeciesArea OfTorus(Grid grid)
    {
        List<Grid> shapes = [new(1, 1)];
        while (shapes[^1] != grid)
        {
            Grid last = shapes[^1];
            bool widens = last.Height == grid.Height || (last.Width < grid.Width && last.Width <= last.Height);
            shapes.Add(
                widens
                    ? new Grid(Math.Min(2 * last.Width, grid.Width), last.Height)
                    : new Grid(last.Width, Math.Min(2 * last.Height, grid.Height))
            );
        }

        IEnumerable<int[]> TilesOf(Grid shape) =>
            from left in Enumerable.Sequence(0, grid.Width - 1, shape.Width)
            from top in Enumerable.Sequence(0, grid.Height - 1, shape.Height)
            select Enumerable
                .Range(0, shape.Patches)
                .Select(i => grid.PatchAt(left + i % shape.Width, top + i / shape.Width))
                .ToArray();
        return new([.. shapes.Select(shape => TilesOf(shape).ToArray())]);
    }

    /// <summary>Its windows are the patches that lie nearest to some centres.</summary>
    public static SpeciesArea AroundCentres((int Patch, double[] Distances)[] centres)
    {
        int patches = centres[0].Distances.Length;
        int[][] nearest =
        [
            .. centres.Select(one =>
                Enumerable.Range(0, patches).OrderBy(other => (other != one.Patch, one.Distances[other])).ToArray()
            ),
        ];
        int[][] WindowsOf(int area) =>
            [.. nearest.Where((_, i) => i % (1 + (area * nearest.Length - 1) / MostCovered) == 0).Select(order => order[..area])];
        return new([.. Enumerable.Range(0, 31).Select(power => Math.Min(1 << power, patches)).Distinct().Select(WindowsOf)]);
    }

    /// <summary>The mean over the windows of each area. A species counts where it has enough in one patch.</summary>
    public double[] Richness(IReadOnlyList<IReadOnlyList<Species>> patches, long least)
    {
        ulong[][] present =
        [
            .. patches.Select(patch => patch.Where(one => one.Population >= least).Select(one => one.Genome).ToArray()),
        ];
        HashSet<ulong> found = [];
        int CountIn(int[] window)
        {
            found.Clear();
            Array.ForEach(window, patch => found.UnionWith(present[patch]));
            return found.Count;
        }

        return [.. windows.Select(ofArea => ofArea.Average(CountIn))];
    }

    /// <summary>z of S = c A^z, by least squares in the logarithms; NaN without species or for one patch.</summary>
    public double ExponentOf(double[] richness) =>
        Areas.Length > 1 && richness[0] > 0
            ? Fit.Line([.. Areas.Select(area => Math.Log(area))], [.. richness.Select(count => Math.Log(count))]).B
            : double.NaN;
}
