namespace Coevo;

/// <summary>A torus of patches, numbered row by row from 0.</summary>
internal readonly record struct Grid(int Width, int Height)
{
    public const int Directions = 4;

    public int Patches => Width * Height;

    /// <summary>The patches of a <see cref="Strip"/>: a row, on a square grid. Trajectories depend on it.</summary>
    public int StripLength => (int)Math.Sqrt(Patches);

    /// <summary>Patch 0 has the seed itself, so a grid of one patch is the plain simulation.</summary>
    public static ulong SeedOf(int patch, ulong seed) => patch == 0 ? seed : new Seeds(seed, SeedUse.Patches).Draw((ulong)patch);

    /// <summary>The species of all patches together, in the order in which they first come.</summary>
    public static IEnumerable<Species> Sum(IEnumerable<IEnumerable<Species>> patches) =>
        patches
            .SelectMany(patch => patch)
            .GroupBy(one => one.Genome, (genome, local) => new Species(genome, local.Sum(one => one.Population)));

    /// <summary>The patch at a column and a row, either of which may lie beyond an edge.</summary>
    public int PatchAt(int x, int y) => (y + Height) % Height * Width + (x + Width) % Width;

    /// <summary>
    /// Directions 0 and 1 are opposite, and so are 2 and 3. On a ring both pairs run along it, so that every move leaves the
    /// patch.
    /// </summary>
    public int Neighbour(int patch, int direction)
    {
        (int y, int x) = Math.DivRem(patch, Width);
        int step = 1 - 2 * (direction & 1);
        return Height == 1 || (direction < 2 && Width > 1) ? PatchAt(x + step, y) : PatchAt(x, y + step);
    }

    public override string ToString() => FormattableString.Invariant($"{Width}x{Height}");
}
