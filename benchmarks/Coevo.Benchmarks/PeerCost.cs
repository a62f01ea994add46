namespace Coevo.Benchmarks;

/// <summary>The model branching against the same in SLiM, and the memory of a short run of it against a long one.</summary>
internal static class PeerCost
{
    private static readonly Workload Work = new("", "branching", 300_000);

    public static void Print()
    {
        using var contestants = new Contestants();
        Console.WriteLine(
            "| SLiM sums the competition | SLiM, generations/s | Coevo, generations/s | Ratio |\n|---|--:|--:|--:|"
        );
        foreach (
            (string way, bool byPhenotype, int rounds) in new[]
            {
                ("over pairs of individuals", false, 1),
                ("by phenotype", true, 3),
            }
        )
        {
            (Timing slim, Timing coevo) = Enumerable
                .Range(1, rounds)
                .Select(seed =>
                    (
                        Slim: contestants.Slim(seed, 3000, byPhenotype),
                        Coevo: contestants.Coevo(Work, seed, Contestants.Kernels[0])
                    )
                )
                .Aggregate((sum, pair) => (sum.Slim + pair.Slim, sum.Coevo + pair.Coevo));
            Console.WriteLine($"| {way} | {slim.Rate:N0} | {coevo.Rate:N0} | {coevo.Rate / slim.Rate:N0} |");
        }

        Console.WriteLine();
        foreach (long generations in (long[])[Work.Generations, 10 * Work.Generations])
        {
            contestants.Coevo(Work with { Generations = generations }, 1, Contestants.Kernels[0]);
            Console.WriteLine($"{generations:N0} generations take {contestants.PeakMegabytes:N0} MB.");
        }
    }
}
