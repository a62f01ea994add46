using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>The species in windows of a grid, from one patch to all. Each window doubles the shorter side of the last.</summary>
internal sealed class SpeciesArea
{
    private readonly Grid grid;
    private readonly List<Grid> windows = [new(1, 1)];

    public SpeciesArea(Grid grid)
    {
        this.grid = grid;
        while (windows[^1] != grid)
        {
            Grid last = windows[^1];
            bool widens = last.Height == grid.Height || (last.Width < grid.Width && last.Width <= last.Height);
            windows.Add(
                widens
                    ? new Grid(Math.Min(2 * last.Width, grid.Width), last.Height)
                    : new Grid(last.Width, Math.Min(2 * last.Height, grid.Height))
            );
        }

        Areas = [.. windows.Select(window => window.Patches)];
    }

    /// <summary>The size of each window, in patches.</summary>
    public int[] Areas { get; }

    /// <summary>The mean over windows that tile the torus. A species counts where it has enough in one patch.</summary>
    public double[] Richness(IReadOnlyList<IReadOnlyList<Species>> patches, long least)
    {
        ulong[][] present =
        [
            .. patches.Select(patch => patch.Where(one => one.Population >= least).Select(one => one.Genome).ToArray()),
        ];
        HashSet<ulong> found = [];
        int CountIn(Grid window, int left, int top)
        {
            found.Clear();
            for (int place = 0; place < window.Patches; place++)
            {
                found.UnionWith(present[grid.PatchAt(left + place % window.Width, top + place / window.Width)]);
            }

            return found.Count;
        }

        static IEnumerable<int> Corners(int side, int step) => Enumerable.Sequence(0, side - 1, step);
        return
        [
            .. windows.Select(window =>
                Corners(grid.Width, window.Width)
                    .SelectMany(_ => Corners(grid.Height, window.Height), (left, top) => CountIn(window, left, top))
                    .Average()
            ),
        ];
    }

    /// <summary>z of S = c A^z, by least squares in the logarithms; NaN without species or for one patch.</summary>
    public double ExponentOf(double[] richness) =>
        Areas.Length > 1 && richness[0] > 0
            ? Fit.Line([.. Areas.Select(area => Math.Log(area))], [.. richness.Select(count => Math.Log(count))]).B
            : double.NaN;
}
