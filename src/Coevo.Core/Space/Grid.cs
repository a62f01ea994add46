namespace Coevo;

/// <summary>A torus of patches, numbered row by row from 0.</summary>
internal readonly record struct Grid(int Width, int Height)
{
    public int Patches => Width * Height;

    /// <summary>The patch at a column and a row, either of which may lie beyond an edge.</summary>
    public int PatchAt(int x, int y) => (y + Height) % Height * Width + (x + Width) % Width;

    /// <summary>A route from each patch to its neighbours on either side, in each direction in which the grid extends.</summary>
    public IEnumerable<Route> Routes()
    {
        for (int patch = 0; patch < Patches; patch++)
        {
            (int y, int x) = Math.DivRem(patch, Width);
            int[] neighbours = [PatchAt(x + 1, y), PatchAt(x - 1, y), PatchAt(x, y + 1), PatchAt(x, y - 1)];
            foreach ((int neighbour, int sides) in neighbours.Where(other => other != patch).CountBy(other => other))
            {
                yield return new Route(patch, neighbour, sides);
            }
        }
    }

    public override string ToString() => FormattableString.Invariant($"{Width}x{Height}");
}
