using MathNet.Numerics.Statistics;

namespace Coevo.Benchmarks;

/// <summary>Each model of the papers against the same model as equations. Both follow the same trajectory.</summary>
internal static class EquationCost
{
    private static readonly Workload[] Work =
    [
        new("", "mutualistic", 1 << 24),
        new("", "predator-prey", 1 << 22),
        new("", "functional-response", 1 << 21),
        new("", "adaptive-foraging", 1 << 21),
    ];

    /// <summary>A run of ten generations does little but start, so the difference of two is the time for compiling.</summary>
    public static void Print()
    {
        using var contestants = new Contestants();
        Console.WriteLine("| Model | Generations/s, built in | As equations | Ratio | Compiling, s |\n|---|--:|--:|--:|--:|");
        foreach (Workload work in Work)
        {
            (Timing BuiltIn, Timing Typed) Both(Workload one, int seed) =>
                (
                    contestants.Coevo(one, seed, Contestants.Kernels[0]),
                    contestants.Coevo(one with { Model = $"{one.Model}-equations" }, seed, Contestants.Kernels[0])
                );
            (Timing builtIn, Timing typed) = Enumerable
                .Range(1, 2)
                .Select(seed => Both(work, seed))
                .Aggregate((sum, pair) => (sum.BuiltIn + pair.BuiltIn, sum.Typed + pair.Typed));
            double compiling = Enumerable
                .Range(1, 9)
                .Select(seed => Both(work with { Generations = 10 }, seed))
                .Select(pair => pair.Typed.Seconds - pair.BuiltIn.Seconds)
                .Median();
            Console.WriteLine(
                $"| {work} | {builtIn.Rate:N0} | {typed.Rate:N0} | {typed.Rate / builtIn.Rate:F2} | {compiling:F2} |"
            );
        }
    }
}
