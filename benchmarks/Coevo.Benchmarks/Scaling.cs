namespace Coevo.Benchmarks;

/// <summary>How the time depends on the length of a run, the population and the cores.</summary>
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

    public static void PrintJobs()
    {
        const string Line = "run mutualistic --seed 1 --generations 2^22 --replicates 12 --no-report";
        using var contestants = new Contestants();
        double Seconds(int jobs) => contestants.Coevo($"{Line} --jobs {jobs}", [], pinned: false).Seconds;
        (double One, double Two)[] turns = [.. Enumerable.Range(0, 3).Select(_ => (Seconds(1), Seconds(2)))];
        Console.WriteLine(
            $"coevo {Line} takes {Median(turns.Select(turn => turn.One)):F1} s with one job and "
                + $"{Median(turns.Select(turn => turn.Two)):F1} s with two, "
                + $"a ratio of {Median(turns.Select(turn => turn.One / turn.Two)):F2}."
        );
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);
}
