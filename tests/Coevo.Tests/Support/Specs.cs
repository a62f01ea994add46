namespace Coevo.Tests;

/// <summary>Specs that several tests use.</summary>
internal static class Specs
{
    public const string GrassCloverHare = """
        model = "predator-prey"
        mutation_rate = 0
        seed = 1
        warmup = 0
        generations = 600
        matrix = [[-0.3, 0.0, -0.7],   # row I, column J: the effect of J on I
                  [0.0, -0.5, -0.2],
                  [0.7, 0.2, -0.1]]

        [[species]]
        name = "grass"
        population = 2000
        coupling = 0.9
        cost = 0.05

        [[species]]
        name = "trèfle"
        population = 2000
        coupling = 0.7
        cost = 0.1

        [[species]]
        name = "hare"
        population = 2000
        cost = 0.15
        """;

    /// <summary>Each species is like itself alone.</summary>
    public static Likeness ByGenome { get; } = new(new GenomeLayout(64));

    public static TheoryData<string> Models => ["mutualistic", "predator-prey", "functional-response", "adaptive-foraging"];

    /// <summary>From a model's name and settings, separated by spaces.</summary>
    public static RunSpec Of(string line) => RunSpec.Load(line.Split(' ')[0], line.Split(' ').Skip(1));

    /// <summary>The same, starting from the given species.</summary>
    public static RunSpec Of(string line, IEnumerable<Species> species) =>
        RunSpec.Parse(
            $"model = {line.Replace(' ', '\n')}\n"
                + string.Concat(species.Select(one => $"[[species]]\ngenome = {one.Genome}\npopulation = {one.Population}\n"))
        );

    /// <summary>The same, starting from a million individuals of each of the genomes.</summary>
    public static RunSpec Of(string line, ulong[] genomes) => Of(line, genomes.Select(genome => new Species(genome, 1_000_000)));

    /// <summary>The same line as arguments of the run command.</summary>
    public static string[] RunArguments(string line, string folder) =>
        [
            "run",
            line.Split(' ')[0],
            .. line.Split(' ').Skip(1).SelectMany(setting => new[] { "--set", setting }),
            "--out",
            folder,
            "--json",
            "--no-report",
        ];
}
