using System.Diagnostics;
using Coevo.Runs;

namespace Coevo.Benchmarks;

/// <summary>The time of a generation without recording, in this process, beside the means of what it follows.</summary>
internal sealed record EngineCost(double Richness, double Links, double Mutants, double Microseconds)
{
    private const int Samples = 256;

    private static readonly int[] Richnesses = [10, 30, 100, 300, 1000, 3000];

    /// <summary>Each with the key that sets its population, and so its richness.</summary>
    private static readonly (string Model, string Key, string Settings)[] Ladders =
    [
        ("mutualistic", "carrying_capacity", "genome_length=32"),
        ("predator-prey", "resource", "genome_length=32"),
        ("functional-response", "resource", "genome_length=32 founders=500"),
        ("adaptive-foraging", "resource", "genome_length=32 founders=500"),
    ];

    public static void Print()
    {
        Console.WriteLine("| Work | Richness | Links | Mutants | µs a generation |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (Workload work in Workload.All)
        {
            Console.WriteLine($"| {work} | {Of(work.Model, work.Settings, work.Generations / 16)} |");
        }

        foreach ((string model, string key, string settings) in Ladders)
        {
            double size = 2000;
            foreach (int wanted in Richnesses)
            {
                EngineCost cost = Of(model, $"{key}={size:F0} {settings}", 3_000_000 / wanted);
                for (int step = 1; step < 12 && Math.Abs(Math.Log(cost.Richness / wanted)) > 0.1; step++)
                {
                    size *= Math.Pow(wanted / cost.Richness, step < 5 ? 1 : 0.5);
                    cost = Of(model, $"{key}={size:F0} {settings}", 3_000_000 / wanted);
                }

                Console.WriteLine($"| `{model} {key}={size:F0}` | {cost} |");
            }
        }
    }

    public override string ToString() => $"{Richness:N1} | {Links:N0} | {Mutants:N1} | {Microseconds:N2}";

    /// <summary>Of the first seed that does not die out, after a warm-up of the same length.</summary>
    private static EngineCost Of(string model, string settings, long generations) =>
        Enumerable
            .Range(1, 100)
            .Select(seed => Measure(RunSpec.Load(model, [$"seed={seed}", .. Workload.Words(settings)]), generations))
            .First(cost => cost is not null)!;

    private static EngineCost? Measure(RunSpec spec, long generations)
    {
        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(generations);
        (double richness, double links, double population, long start) = (0, 0, 0, simulation.Generation);
        var clock = Stopwatch.StartNew();
        for (int sample = 0; sample < Samples; sample++)
        {
            simulation.Advance(generations / Samples);
            richness += simulation.Richness;
            population += simulation.Population;
            links += simulation.Landscape.HasProducers ? simulation.Community.Links.Count : 0;
        }

        double time = clock.Elapsed.TotalMicroseconds / (simulation.Generation - start);
        return simulation.IsExtinct
            ? null
            : new(richness / Samples, links / Samples, population * spec.Reproduction.MutationRate / Samples, time);
    }
}
