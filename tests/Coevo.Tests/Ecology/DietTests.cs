using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Tests.Ecology;

/// <summary>Realised diets, against the papers' equations as they stand.</summary>
public class DietTests : Scratch
{
    private const string Named = """
        generations = 1
        diet = "eaten"
        resource_diet = "grazed"
        equations = '''
        offspring[i] = 1
        grazed[i] = if(x[i] < 3, plenty / x[i], 0)
        eaten[i,j] = n[j] * if(x[i] > x[j], 0.01, 0.02 * (x[i] == 3) * (i == j))
        '''
        parameters.plenty = 6
        inherited.x = { start = 1, deviation = 0.1, range = [1, 3], rate = 0 }
        species = [{ x = 1, population = 300 }, { x = 2, population = 100 }, { x = 3, population = 50 }]
        """;

    /// <summary>
    /// Of the resource and of each species, the first eats 6, 0, 0, 0, the second 3, 3, 0, 0, and the third 0, 3, 1, 1. So their
    /// levels are 1, 1.5, and the L = 1 + (3 + 1.5 + L) / 5 = 2.375.
    /// </summary>
    [Fact]
    public void A_named_diet_gives_the_web_and_its_measures()
    {
        string run = Simulate(Save("spec.toml", Named));
        JsonNode web = WebOf(run);

        Assert.Equal((3, 4, 1), ((int)web["species"], (int)web["links"], (int)web["cannibals"]));
        Assert.Equal((1800 + 300) / (1800 + 600 + 250.0), (double)web["resource_share"], 1e-12);
        Assert.Equal((300 + 150 + 50 * 2.375) / 450, (double)web["mean_level_by_diet"], 1e-12);
        Assert.Equal(2, (int)WebOf(run, "--least-share", "0.25")["links"]);
    }

    [Fact]
    public void Without_a_diet_there_is_no_web_or_no_share()
    {
        Assert.Contains("name its diet", Command.Coevo("web", Simulate("branching generations=1")).Expect(2).Error);
        Assert.Contains(
            "how much is eaten",
            Command.Coevo("web", Simulate("predator-prey warmup=0 generations=1", "b"), "--least-share", "0.1").Expect(2).Error
        );
    }

    [Theory]
    [InlineData("functional-response")]
    [InlineData("adaptive-foraging")]
    [InlineData("adaptive-foraging-equations")]
    public void The_models_of_2009_eat_the_terms_of_their_sustenance(string model)
    {
        string run = Simulate($"{model} seed=1 founders=60 connectance=0.3 warmup=0 generations=1");
        RunSpec spec = StoredRun.Open(run).Spec;
        ulong[] genomes = [.. spec.StartingSpecies.Select(one => one.Genome)];

        // All have 100 individuals. The last column is the resource, which counts as one more prey.
        Vector<double> food = CreateVector.Dense(61, j => j < 60 ? 100.0 : 16_000);
        Matrix<double> m = CreateMatrix.Dense(60, 61, (i, j) =>
            j < 60
                ? Math.Max(0, spec.Landscape.Interaction(genomes[i], genomes[j]))
                : spec.Landscape.TraitsOf(genomes[i]).Coupling
        );
        Vector<double> reach = m * food;
        m = model == "functional-response" ? m : m.MapIndexed((i, j, element) => element * element * food[j] / reach[i]);
        Vector<double> demand = 100 * m.ColumnSums();
        Matrix<double> eaten = m.MapIndexed((_, j, element) => element == 0 ? 0 : element * food[j] * 100 * element / demand[j]);
        Matrix<double> shares = eaten.NormalizeRows(1).SubMatrix(0, 60, 0, 60);
        JsonNode web = WebOf(run);

        Assert.Equal(eaten.ColumnSums()[60] / eaten.ColumnSums().Sum(), (double)web["resource_share"], 1e-12);
        Assert.Equal(
            (CreateMatrix.DenseIdentity<double>(60) - shares).Solve(CreateVector.Dense(60, 1.0)).Average(),
            (double)web["mean_level_by_diet"],
            1e-9
        );
        Assert.Equal(shares.Enumerate().Count(share => share >= 0.01), (int)WebOf(run, "--least-share", "0.01")["links"]);
    }

    private static JsonNode WebOf(string run, params string[] options) =>
        Command.Coevo(["web", run, "--at", "0", "--community", "all", "--json", "--no-report", .. options]).Expect(0).Json[
            "webs"
        ][0];
}
