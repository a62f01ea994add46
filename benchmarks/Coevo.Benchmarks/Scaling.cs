namespace Coevo.Benchmarks;

/// <summary>How the time depends on the length of a run and on the population.</summary>
internal static class Scaling
{
    public static void PrintStartUp()
    {
        const string Line = "run mutualistic --generations 1000 --no-report";
        using var contestants = new Contestants();
        double Seconds(bool pinned) => contestants.Coevo(Line, [], pinned).Seconds;
        (double Free, double Pinned)[] turns = [.. Enumerable.Range(0, 41).Select(_ => (Seconds(false), Seconds(true)))];
        Console.WriteLine($"coevo {Line}, the median of {turns.Length}:");
        Console.WriteLine($"{Median(turns.Select(turn => turn.Free)):F3} s with {Environment.ProcessorCount} cores");
        Console.WriteLine($"{Median(turns.Select(turn => turn.Pinned)):F3} s with one");
    }

    public static void PrintPopulation()
    {
        using var contestants = new Contestants();
        Workload small = new("", "mutualistic", 1 << 24),
            large = small with { Settings = "carrying_capacity=2e6 mutation_rate=1e-6" };
        (Timing usual, Timing scaled) = (default, default);
        for (int seed = 1; seed <= 3; seed++)
        {
            usual += contestants.Coevo(small, seed, Contestants.Kernels[0]);
            scaled += contestants.Coevo(large, seed, Contestants.Kernels[0]);
        }

        Console.WriteLine(
            $"{large} takes {usual.Rate / scaled.Rate:F2} times the time per generation of {small}, "
                + $"at a richness of {scaled.Richness:F1} against {usual.Richness:F1}."
        );
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);
}
