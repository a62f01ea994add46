namespace Coevo.Benchmarks;

/// <summary>Coevo against the C baseline. The programs take turns, so that a change in the machine's speed meets all.</summary>
internal static class Comparison
{
    public static void Print(IEnumerable<Workload> workloads, int rounds, int shortening)
    {
        using var contestants = new Contestants();
        Console.WriteLine(
            "| Work | C binomial, generations/s | Richness | Kernel | Coevo, generations/s | Richness | Ratio "
                + "| Lowest to highest | Ratio to C literal |"
        );
        Console.WriteLine("|---|--:|--:|---|--:|--:|--:|--:|--:|");
        foreach (Workload workload in workloads)
        {
            PrintRows(contestants, workload with { Generations = Math.Max(1024, workload.Generations / shortening) }, rounds);
        }
    }

    private static void PrintRows(Contestants contestants, Workload workload, int rounds)
    {
        Side binomial = new(seed => contestants.Binomial(workload, seed)),
            literal = new(seed => contestants.Literal(workload, seed));
        Side[] ours = [.. Contestants.Kernels.Select(kernel => new Side(seed => contestants.Coevo(workload, seed, kernel)))];
        for (int round = 1; round <= rounds; round++)
        {
            Array.ForEach([.. ours, binomial], side => side.Run(workload.Generations));
            literal.Run(1);
            Console.Error.WriteLine($"{workload.Name}: round {round} of {rounds} is done");
        }

        string first = $"{workload} | {binomial.Total.Rate:N0} | {binomial.Total.Richness:F1}";
        foreach ((string kernel, Side side) in Contestants.Kernels.Zip(ours))
        {
            double[] ratios = [.. side.Rounds.Zip(binomial.Rounds, (one, other) => one.Rate / other.Rate)];
            Console.WriteLine(
                $"| {first} | {kernel} | {side.Total.Rate:N0} | {side.Total.Richness:F1} "
                    + $"| {side.Total.Rate / binomial.Total.Rate:F2} | {ratios.Min():F2} to {ratios.Max():F2} "
                    + $"| {side.Total.Rate / literal.Total.Rate:F0} |"
            );
            first = " | | ";
        }
    }

    private sealed class Side(Func<int, Timing> run)
    {
        private int seed;

        public List<Timing> Rounds { get; } = [];

        public Timing Total => Rounds.Aggregate((one, other) => one + other);

        /// <summary>
        /// A run can die out early. The next seed then goes on, with its own start-up, until the round is full.
        /// </summary>
        public void Run(long generations)
        {
            Timing total = default;
            while (total.Generations < generations)
            {
                total += run(++seed);
            }

            Rounds.Add(total);
        }
    }
}
