using Coevo.Runs;

namespace Coevo.Benchmarks;

/// <summary>What a patch of a grid costs, against a plain run of the same richness.</summary>
/// <param name="contestants">Runs them.</param>
/// <param name="model">Its name.</param>
/// <param name="size">The key that makes a plain run richer.</param>
/// <param name="patchGenerations">The same for every run, so that all have the same share of start-up.</param>
internal sealed class GridCost(Contestants contestants, string model, string size, int patchGenerations)
{
    private const int Rounds = 3;

    /// <summary>The richness of plain runs of sizes that double from 1000.</summary>
    private readonly List<double> ladder = [];

    public static void Print()
    {
        using var contestants = new Contestants();
        Console.WriteLine("| Model | Grid | Migration | Local richness | µs a patch | Plain, µs | Ratio | Two cores to one |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (
            GridCost cost in (GridCost[])
                [
                    new(contestants, "mutualistic", "carrying_capacity", 1 << 23),
                    new(contestants, "predator-prey", "resource", 1 << 21),
                ]
        )
        {
            Array.ForEach([4, 8, 16, 32], side => cost.PrintRow(side, 0.001));
            cost.PrintRow(8, 0.1);
        }
    }

    /// <summary>The grid and the two plain runs around its richness take turns, and the quickest round of each counts.</summary>
    private void PrintRow(int side, double rate)
    {
        double richness = Grid(side, rate, cores: 2).Richness;
        while (ladder.Count < 2 || ladder[^1] < richness)
        {
            ladder.Add(Plain(ladder.Count).Richness);
        }

        int above = Math.Max(1, ladder.FindIndex(step => step >= richness));
        Timing[][] rounds =
        [
            .. Enumerable
                .Range(0, Rounds)
                .Select(_ => (Timing[])[Plain(above - 1), Grid(side, rate, 1), Plain(above), Grid(side, rate, 2)]),
        ];
        double Microseconds(int turn) => 1e6 / rounds.Max(round => round[turn].Rate);
        (double low, double one, double high, double two) = (Microseconds(0), Microseconds(1), Microseconds(2), Microseconds(3));
        double plain = low * Math.Pow(high / low, Math.Log(richness / ladder[above - 1], ladder[above] / ladder[above - 1]));
        Console.WriteLine(
            $"| `{model}` | {side} × {side} | {rate} | {richness:F0} | {one:F2} | {plain:F2} "
                + $"| {one / plain:F2} | {one / two:F2} |"
        );
    }

    private Timing Plain(int step) =>
        contestants.Coevo(
            new Workload("", model, patchGenerations) { Settings = $"{size}={1000 << step}" },
            1,
            Contestants.Kernels[0]
        );

    private Timing Grid(int side, double rate, int cores)
    {
        double[] richness = [];
        (_, double seconds) = contestants.Coevo(
            $"run {model} --seed 1 --warmup 0 --generations {patchGenerations / side / side} --no-report --jobs {cores} "
                + $"--set grid={side}x{side} --set migration_rate={rate}",
            [],
            pinned: cores == 1,
            inspect: folder =>
                richness = [
                    .. StoredRun.Open(folder).PartsOf(SpaceRecorder.Samples).SelectMany(part => part.Numbers("local_richness")!),
                ]
        );
        return new(patchGenerations, seconds, richness.Average(), 0);
    }
}
