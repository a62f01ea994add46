using System.Diagnostics;
using Coevo.Runs;

namespace Coevo.Benchmarks;

/// <summary>The time of a generation without recording, in this process, beside the means of what it follows.</summary>
internal sealed record EngineCost(double Richness, double Mutants, double Microseconds)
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
        Console.WriteLine("| Work | Richness | Mutants | µs a generation |");
        Console.WriteLine("|---|--:|--:|--:|");
        foreach (Workload work in Workload.All)
        {
            Console.WriteLine($"| {work} | {Measure(work.Model, work.Settings, work.Generations / 16)} |");
        }

        foreach ((string model, string key, string settings) in Ladders)
        {
            double size = 2000;
            foreach (int wanted in Richnesses)
            {
                EngineCost cost = Near(wanted, model, key, settings, ref size);
                Console.WriteLine($"| `{model} {key}={size:F0}` | {cost} |");
            }
        }
    }

    /// <summary>The logistic models with 1,000 species, and the same trajectories with sums over all pairs.</summary>
    public static void PrintTiers()
    {
        Console.WriteLine("| Work | Richness | µs a generation | With all pairs | Ratio |\n|---|--:|--:|--:|--:|");
        foreach ((string model, string key, string settings) in Ladders[..2])
        {
            double size = 200_000;
            EngineCost tiered = Near(1000, model, key, settings, ref size);
            EngineCost plain = Measure(model, $"{key}={size:F0} {settings}", Generations(1000), allPairs: true);
            Console.WriteLine(
                $"| `{model} {key}={size:F0}` | {tiered.Richness:N0} | {tiered.Microseconds:N0} | {plain.Microseconds:N0} "
                    + $"| {plain.Microseconds / tiered.Microseconds:F2} |"
            );
        }
    }

    /// <summary>The correlated landscape, and the independent one with a population that gives it the same richness.</summary>
    public static void PrintCorrelated()
    {
        Console.WriteLine("| Model | Richness, correlated | Independent | µs, correlated | Independent | Ratio |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach ((string model, string key, _) in Ladders[..2])
        {
            double size = 2000;
            EngineCost correlated = Measure(model, "landscape=correlated", model == "mutualistic" ? 1 << 19 : 1 << 14);
            EngineCost independent = Near(correlated.Richness, model, key, "", ref size);
            Console.WriteLine(
                $"| `{model}` | {correlated.Richness:N0} | {independent.Richness:N0} | {correlated.Microseconds:N2} "
                    + $"| {independent.Microseconds:N2} | {correlated.Microseconds / independent.Microseconds:F1} |"
            );
        }
    }

    public override string ToString() => $"{Richness:N1} | {Mutants:N1} | {Microseconds:N2}";

    private static long Generations(double richness) => (long)(3_000_000 / richness);

    /// <summary>
    /// Changes the <paramref name="size"/> of the population until the richness is within 10% of the wanted one.
    /// </summary>
    private static EngineCost Near(double wanted, string model, string key, string settings, ref double size)
    {
        EngineCost cost = Measure(model, $"{key}={size:F0} {settings}", Generations(wanted));
        for (int step = 1; step < 12 && Math.Abs(Math.Log(cost.Richness / wanted)) > 0.1; step++)
        {
            size *= Math.Pow(wanted / cost.Richness, step < 5 ? 1 : 0.5);
            cost = Measure(model, $"{key}={size:F0} {settings}", Generations(wanted));
        }

        return cost;
    }

    /// <summary>Of the first seed that does not die out, after a warm-up of the same length.</summary>
    private static EngineCost Measure(string model, string settings, long generations, bool allPairs = false) =>
        Enumerable
            .Range(1, 100)
            .Select(seed => Measure(RunSpec.Load(model, [$"seed={seed}", .. Workload.Words(settings)]), generations, allPairs))
            .First(cost => cost is not null)!;

    private static EngineCost? Measure(RunSpec spec, long generations, bool allPairs)
    {
        Simulation simulation = spec.CreateSimulation();
        if (allPairs)
        {
            var model = new AllPairs(spec.CreateModel());
            simulation = new Simulation(model, spec.Landscape, spec.Reproduction, simulation.GetSpecies(), (ulong)spec.Seed);
        }

        simulation.Advance(generations);
        (double richness, double population, long start) = (0, 0, simulation.Generation);
        var clock = Stopwatch.StartNew();
        for (int sample = 0; sample < Samples; sample++)
        {
            simulation.Advance(generations / Samples);
            richness += simulation.Richness;
            population += simulation.Population;
        }

        double time = clock.Elapsed.TotalMicroseconds / (simulation.Generation - start);
        return simulation.IsExtinct
            ? null
            : new(richness / Samples, population * spec.Reproduction.MutationRate / Samples, time);
    }

    /// <summary>The engine takes it for any other model, and so asks it for every probability.</summary>
    private sealed class AllPairs(Model model) : Model
    {
        internal override void Evaluate(Community community, double[] probabilities) => model.Evaluate(community, probabilities);
    }
}
