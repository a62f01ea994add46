using MathNet.Numerics.Statistics;

namespace Coevo.Benchmarks;

/// <summary>The overlapping models against their C baselines, and what a user's model costs.</summary>
internal static class ModelFamily
{
    public static void PrintTangled()
    {
        using var contestants = new Contestants();
        var work = new Workload("tangled", "tangled-nature", 20_000);
        Print(
            "steps",
            timing => timing.StepRate,
            seeds: 24,
            [
                ("C", seed => contestants.Overlapping(work, seed)),
                .. Contestants.Kernels.Select(kernel =>
                    (kernel, (Func<int, Timing>)(seed => contestants.Coevo(work, seed, kernel)))
                ),
            ]
        );
    }

    /// <summary>
    /// Runs differ hugely, and a step costs more with more species, so they are compared in classes of richness. Those that
    /// explode to tens of thousands of individuals would take many minutes, and are left out.
    /// </summary>
    public static void PrintGaia()
    {
        using var contestants = new Contestants { Patience = TimeSpan.FromSeconds(10) };
        var work = new Workload("gaia", "gaia", 10_000);
        List<Timing> baseline = [],
            coevo = [];
        for (int seed = 1; seed <= 30; seed++)
        {
            baseline.AddRange(IfInTime(() => contestants.Overlapping(work, seed)));
            coevo.AddRange(IfInTime(() => contestants.Coevo(work, seed, Contestants.Kernels[0])));
        }

        Console.WriteLine("| Species | Runs, C | Coevo | Richness, C | Coevo | Steps/s, C | Coevo | Ratio |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach ((int from, int below) in ((int, int)[])[(20, 60), (60, 80), (80, 120), (20, 120)])
        {
            Timing[][] sides = [.. ((List<Timing>[])[baseline, coevo]).Select(runs => runs.Where(Fits).ToArray())];
            Timing[] totals = Array.ConvertAll(sides, runs => runs.Aggregate(default(Timing), (sum, one) => sum + one));
            Console.WriteLine(
                $"| {from} to {below} | {sides[0].Length} | {sides[1].Length} "
                    + $"| {totals[0].Richness:N0} | {totals[1].Richness:N0} "
                    + $"| {totals[0].StepRate:N0} | {totals[1].StepRate:N0} | {totals[1].StepRate / totals[0].StepRate:F2} |"
            );

            bool Fits(Timing run) => run.Richness >= from && run.Richness < below;
        }
    }

    public static void PrintUserModel()
    {
        using var contestants = new Contestants();
        (string, Func<int, Timing>) Side(string model, string program) =>
            (model, seed => contestants.Coevo(new(model, model, 1 << 25), seed, Contestants.Kernels[0], program));
        Print("generations", timing => timing.Rate, seeds: 3, [Side("mutualistic", "coevo"), Side("model-a", "my-models")]);
    }

    private static Timing[] IfInTime(Func<Timing> run)
    {
        try
        {
            return [run()];
        }
        catch (TimeoutException)
        {
            return [];
        }
    }

    /// <summary>The sides take turns with each seed. Ratios are to the first.</summary>
    private static void Print(string unit, Func<Timing, double> rate, int seeds, (string Name, Func<int, Timing> Run)[] sides)
    {
        Timing[][] rounds = [.. Enumerable.Range(1, seeds).Select(seed => Array.ConvertAll(sides, side => side.Run(seed)))];
        Timing Total(int side) => rounds.Select(round => round[side]).Aggregate((one, other) => one + other);
        string Mean(int side, Func<Timing, double> measure) =>
            $"{measure(Total(side)):N1} ± "
            + $"{rounds.Select(round => measure(round[side])).StandardDeviation() / Math.Sqrt(seeds):N1}";
        Console.WriteLine(
            $"| Program | Population | Richness | Speed, {unit}/s | Ratio | Lowest to highest |\n|---|--:|--:|--:|--:|--:|"
        );
        for (int side = 0; side < sides.Length; side++)
        {
            double[] ratios = [.. rounds.Select(round => rate(round[side]) / rate(round[0]))];
            Console.WriteLine(
                $"| {sides[side].Name} | {Mean(side, one => one.Population)} | {Mean(side, one => one.Richness)} "
                    + $"| {rate(Total(side)):N0} | {rate(Total(side)) / rate(Total(0)):G3} "
                    + $"| {ratios.Min():G3} to {ratios.Max():G3} |"
            );
        }
    }
}
