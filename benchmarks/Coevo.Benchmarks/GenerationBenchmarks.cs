using BenchmarkDotNet.Attributes;
using Coevo.Runs;

namespace Coevo.Benchmarks;

/// <summary>
/// The stages of a generation, on an evolved community. It stays the same, so branches are easier than in a run.
/// </summary>
public class GenerationBenchmarks
{
    private readonly BinomialSampler births = new(1, SeedUse.Births);
    private Model model = null!;
    private Community community = null!;
    private Brood brood = null!;
    private Mutator mutator = null!;
    private double[] probabilities = [];
    private double[] parents = [];
    private int fecundity;

    /// <summary>The name of a <see cref="Workload"/>.</summary>
    [Params("mutualistic", "predator-prey", "functional-response", "diverse")]
    public string Work { get; set; } = "";

    /// <summary>Evolves the community.</summary>
    [GlobalSetup]
    public void Evolve()
    {
        Workload work = Workload.All.Single(one => one.Name == Work);
        var spec = RunSpec.Load(work.Model, ["seed=2", .. Workload.Words(work.Settings)]);
        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(work.Generations / 64);
        (model, community, fecundity) = (spec.CreateModel(), simulation.Community, spec.Reproduction.Fecundity);
        (brood, mutator) = (new Brood(community), new Mutator(simulation.Landscape.Layout, 1));
        mutator.Adopt(spec.Reproduction);
        (probabilities, parents) = (new double[community.Capacity], new double[community.Capacity]);
        Probabilities();
        Births();
    }

    /// <summary>P of every species.</summary>
    [Benchmark]
    public void Probabilities() => model.Evaluate(community, probabilities);

    /// <summary>The parents of every species.</summary>
    [Benchmark]
    public void Births() =>
        births.Draw(community.Populations, community.Total, new KnownChances(probabilities), parents, community.Count);

    /// <summary>Counting the offspring, and placing the mutants among them.</summary>
    [Benchmark]
    public void Mutations()
    {
        brood.Begin(parents, fecundity);
        mutator.Mutate(brood);
    }

    /// <summary>The diversities of one sample.</summary>
    [Benchmark]
    public double Diversity() => Census.Take(community).All.Diversity;
}
