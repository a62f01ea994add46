namespace Coevo;

/// <summary>
/// One coordinate of Halton's sequence, whose points fill a cube more evenly than random ones, however many are taken. The digits
/// are scrambled as by Owen (2017), so each point is uniform and no two coordinates fall on lines.
/// </summary>
internal sealed class HaltonSequence
{
    /// <summary>The digits are read up to this many cells, whose midpoints a double holds exactly.</summary>
    private const long MostCells = 1L << 52;

    private readonly int prime;

    /// <summary>For each place after the point, what becomes of each digit.</summary>
    private readonly List<int[]> scrambles = [];

    /// <param name="coordinate">Its number, from 0.</param>
    public HaltonSequence(ulong seed, int coordinate)
    {
        prime = Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).ElementAt(coordinate);
        var random = new RandomStream(new Seeds(seed, SeedUse.Scrambling).Draw((ulong)coordinate), SeedUse.Scrambling);
        for (long cells = prime; cells <= MostCells; cells *= prime)
        {
            scrambles.Add([.. Enumerable.Range(0, prime).OrderBy(_ => random.Next())]);
        }
    }

    /// <summary>The coordinate of a point, which is never 0 or 1.</summary>
    public double At(int point)
    {
        long cell = 0;
        long cells = 1;
        foreach (int[] scramble in scrambles)
        {
            point = Math.DivRem(point, prime, out int digit);
            cell = cell * prime + scramble[digit];
            cells *= prime;
        }

        return (cell + 0.5) / cells;
    }

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);
}
