using MathNet.Numerics.Statistics;

namespace Coevo.Benchmarks;

/// <summary>What a model in C# costs.</summary>
internal static class UserModelCost
{
    public static void Print()
    {
        using var contestants = new Contestants();
        (string, Func<int, Timing>) Side(string model, string program) =>
            (model, seed => contestants.Coevo(new(model, model, 1 << 25), seed, Contestants.Kernels[0], program));
        Print("generations", timing => timing.Rate, seeds: 3, [Side("mutualistic", "coevo"), Side("model-a", "my-models")]);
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
