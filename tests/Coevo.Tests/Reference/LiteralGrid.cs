namespace Coevo.Tests;

/// <summary>Each patch reproduces, and then each individual decides whether and where to move.</summary>
internal sealed class LiteralGrid(RunSpec spec, int width, int height, double rate, Random random)
{
    private readonly (int X, int Y)[] moves =
    [
        .. width > 1 ? [(1, 0), (-1, 0)] : Array.Empty<(int, int)>(),
        .. height > 1 ? [(0, 1), (0, -1)] : Array.Empty<(int, int)>(),
    ];

    public LiteralEngine[] Patches { get; } =
    [.. Enumerable.Range(0, width * height).Select(_ => new LiteralEngine(spec, random))];

    public void Step()
    {
        List<ulong>[] arrived = [.. Patches.Select(_ => new List<ulong>())];
        foreach ((int number, LiteralEngine patch) in Patches.Index())
        {
            patch.Step();
            foreach (ulong genome in patch.Species.SelectMany(one => Enumerable.Repeat(one.Genome, (int)one.Population)))
            {
                (int x, int y) = moves.Length > 0 && random.NextDouble() < rate ? moves[random.Next(moves.Length)] : (0, 0);
                arrived[(number / width + y + height) % height * width + (number % width + x + width) % width].Add(genome);
            }
        }

        foreach ((LiteralEngine patch, List<ulong> individuals) in Patches.Zip(arrived))
        {
            patch.Species = [.. individuals.CountBy(genome => genome).Select(one => new Species(one.Key, one.Value))];
        }
    }
}
