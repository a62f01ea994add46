namespace Coevo.Benchmarks;

/// <summary>The models with overlapping generations against their C baselines, and typed as equations against built in.</summary>
internal static class OverlappingCost
{
    private const int Runs = 8;

    public static void Print()
    {
        using var contestants = new Contestants { Patience = TimeSpan.FromSeconds(8) };
        string kernels = string.Concat(
            Contestants.Kernels.Select(kernel => $" {kernel}, steps/s  | Ratio | Without the start | As equations |")
        );
        Console.WriteLine($"| Work | Richness, C and Coevo | C, steps/s |{kernels}");
        Compare(contestants, new("`gaia`", "gaia", 10_000), 40, 90);
        Compare(contestants, new("`gaia` with σ = ν = 0", "gaia", 10_000, "habitat_strength=0 damping=0", "0 0"), 40, 90);
        Compare(contestants, new("`tangled-nature`", "tangled-nature", 20_000), 1, 90);
    }

    /// <summary>
    /// The programs draw different landscapes, and a step costs more with more species. So they take turns at further seeds,
    /// until each has enough runs whose mean richness lies in the same range.
    /// </summary>
    private static void Compare(Contestants contestants, Workload work, int fewest, int most)
    {
        Timing? IfAlike(Func<Timing> run)
        {
            try
            {
                return run() is var timing && timing.Richness >= fewest && timing.Richness <= most ? timing : null;
            }
            catch (TimeoutException)
            {
                return null;
            }
        }

        string[] kernels = Contestants.Kernels;
        Workload typed = work with { Model = $"{work.Model}-equations" };
        Workload brief = work with { Generations = 1 };
        (double baselineStarts, double ownStarts) = (0, 0);
        Timing baseline = default;
        Timing[] builtIn = new Timing[kernels.Length];
        Timing[] asEquations = new Timing[kernels.Length];
        (int seedOfBaseline, int seed) = (0, 0);
        for (int turn = 0; turn < Runs; turn++)
        {
            baseline += FirstOf(() => IfAlike(() => contestants.Overlapping(work, ++seedOfBaseline)));
            builtIn[0] += FirstOf(() => IfAlike(() => contestants.Coevo(work, ++seed, kernels[0])));
            baselineStarts += contestants.Overlapping(brief, seedOfBaseline).Seconds;
            ownStarts += contestants.Coevo(brief, seed, kernels[0]).Seconds;
            foreach ((int index, string kernel) in kernels.Index())
            {
                builtIn[index] += index == 0 ? default : contestants.Coevo(work, seed, kernel);
                asEquations[index] += contestants.Coevo(typed, seed, kernel);
            }
        }

        static double RateAfter(Timing runs, double starts) => (runs with { Seconds = runs.Seconds - starts }).StepRate;
        IEnumerable<string> cells = builtIn.Zip(asEquations, (own, twin) =>
            $" {own.StepRate:N0} | {own.StepRate / baseline.StepRate:F2} "
            + $"| {RateAfter(own, ownStarts) / RateAfter(baseline, baselineStarts):F2} | {twin.StepRate / own.StepRate:F2} |"
        );
        Console.WriteLine(
            $"| {work.Name} | {baseline.Richness:N0}, {builtIn[0].Richness:N0} | {baseline.StepRate:N0} |{string.Concat(cells)}"
        );
    }

    private static Timing FirstOf(Func<Timing?> attempt) => attempt() ?? FirstOf(attempt);
}
