using Coevo.Runs;

namespace Coevo.Benchmarks;

/// <summary>What a patch of a grid costs, against a plain run of the same richness.</summary>
internal static class GridCost
{
    /// <summary>The same for every run, so that all have the same share of start-up.</summary>
    private const int PatchGenerations = 1 << 23;

    private const int Seeds = 2;

    public static void Print()
    {
        using var contestants = new Contestants();
        Console.WriteLine("| Model | Grid | Migration | Local richness | µs a patch | Plain, µs | Ratio | Two cores to one |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        Print(contestants, "mutualistic", "carrying_capacity", 2000);
        Print(contestants, "predator-prey", "resource", 1000);
    }

    /// <summary>The plain runs double <paramref name="size"/> until they are as rich as the grid, and are interpolated.</summary>
    private static void Print(Contestants contestants, string model, string size, int smallest)
    {
        List<Timing> ladder = [];
        double PlainSeconds(double richness)
        {
            while (ladder.Count < 2 || ladder[^1].Richness < richness)
            {
                var work = new Workload("", model, PatchGenerations) { Settings = $"{size}={smallest << ladder.Count}" };
                ladder.Add(Total(seed => contestants.Coevo(work, seed, Contestants.Kernels[0])));
            }

            int above = Math.Max(1, ladder.FindIndex(step => step.Richness >= richness));
            (Timing low, Timing high) = (ladder[above - 1], ladder[above]);
            return Math.Pow(low.Rate / high.Rate, Math.Log(richness / low.Richness, high.Richness / low.Richness)) / low.Rate;
        }

        foreach ((int side, double rate) in ((int, double)[])[(4, 0.001), (8, 0.001), (16, 0.001), (32, 0.001), (8, 0), (8, 0.1)])
        {
            Timing one = Total(seed => Grid(contestants, model, side, rate, seed, cores: 1));
            Timing two = Total(seed => Grid(contestants, model, side, rate, seed, cores: 2));
            double plain = PlainSeconds(one.Richness);
            Console.WriteLine(
                $"| `{model}` | {side} × {side} | {rate} | {one.Richness:F1} | {1e6 / one.Rate:F2} | {1e6 * plain:F2} "
                    + $"| {1 / one.Rate / plain:F2} | {two.Rate / one.Rate:F2} |"
            );
        }
    }

    private static Timing Total(Func<int, Timing> run) =>
        Enumerable.Range(1, Seeds).Select(run).Aggregate((one, other) => one + other);

    private static Timing Grid(Contestants contestants, string model, int side, double rate, int seed, int cores)
    {
        double[] richness = [];
        (_, double seconds) = contestants.Coevo(
            $"run {model} --seed {seed} --warmup 0 --generations {PatchGenerations / side / side} --no-report --jobs {cores} "
                + $"--set grid={side}x{side} --set migration_rate={rate}",
            [],
            pinned: cores == 1,
            inspect: folder =>
                richness = [
                    .. StoredRun.Open(folder).PartsOf(SpaceRecorder.Samples).SelectMany(part => part.Numbers("local_richness")!),
                ]
        );
        return new(PatchGenerations, seconds, richness.Average(), 0);
    }
}
