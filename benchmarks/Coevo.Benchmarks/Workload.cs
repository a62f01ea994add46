namespace Coevo.Benchmarks;

/// <summary>One piece of work, as the settings of Coevo and as the options of the baseline.</summary>
internal sealed record Workload(string Name, string Model, long Generations, string Settings = "", string Options = "")
{
    public static readonly Workload[] All =
    [
        new("mutualistic", "mutualistic", 1 << 26),
        new("predator-prey", "predator-prey", 1 << 23),
        // With this length the baseline takes the other rules of Rikvold (2007) as well.
        new("predator-prey-13", "predator-prey", 1 << 23, "genome_length=13 interaction_shape=uniform mutation=per-gene", "L=13"),
        new("functional-response", "functional-response", 1 << 23),
        new("adaptive-foraging", "adaptive-foraging", 1 << 23),
        new("diverse", "adaptive-foraging", 1 << 20, "founders=500", "founders=500"),
        new("populous", "mutualistic", 1 << 23, "carrying_capacity=16000", "N0=16000"),
        new("mutable", "mutualistic", 1 << 23, "mutation_rate=0.01", "mu=0.01"),
    ];

    public static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public override string ToString() => $"`{$"{Model} {Settings}".Trim()}`";
}
