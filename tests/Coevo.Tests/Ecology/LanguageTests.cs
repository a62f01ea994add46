namespace Coevo.Tests.Ecology;

/// <summary>
/// Numbered indices, genes and rates as definitions, and the mistakes that can be made with these and with traits.
/// </summary>
public class LanguageTests : Scratch
{
    private const string Lists = """
        seed = 1
        founders = 5
        record = ["demand[r]"]
        equations = '''
        u[i,r] = (gene[i,r] + taste[i,r]) / r
        demand[r] = sum(i, n[i] * u[i,r])
        offspring[i] = sum(r, u[i,r] * R[r] / demand[r])
        next R[r] = supply[r] + sum(s, D[r,s] * demand[s]) - 0.01 * R[1]
        '''
        indices = { r = 3, s = 3 }
        parameters = { supply = [100, 200, 300], D = [[0, 0.1, 0], [0, 0, 0.2], [0.3, 0, 0]] }
        traits = { "taste[r]" = "uniform(0, r)" }
        environment.R = 50
        """;

    [Fact]
    public void Indices_mean_what_they_mean_written_out()
    {
        var spec = RunSpec.Parse(Lists);
        Simulation simulation = spec.CreateSimulation();
        double[][] u =
        [
            .. spec.StartingSpecies.Select(one =>
                spec.OwnTraits()(one.Genome).Select((taste, r) => ((one.Genome >> r & 1) + taste) / (r + 1)).ToArray()
            ),
        ];
        double[] demand = [.. Enumerable.Range(0, 3).Select(r => u.Sum(row => 100 * row[r]))];
        static bool Near(double a, double b) => Math.Abs(a - b) < 1e-10;

        Assert.Equal(3, spec.Landscape.GenomeLength);
        Assert.Equal(["R_1", "R_2", "R_3", "demand_1", "demand_2", "demand_3"], spec.Definition.OwnColumns);
        Assert.Equal([50, 50, 50, .. demand], simulation.Take(spec.CreateColumns()), Near);
        Assert.Equal(u.Select(row => row.Zip(demand, (own, all) => own * 50 / all).Sum()), simulation.GetProbabilities(), Near);
        simulation.Advance(1);
        Assert.Equal(
            [99.5 + 0.1 * demand[1], 199.5 + 0.2 * demand[2], 299.5 + 0.3 * demand[0]],
            simulation.Community.Environment,
            Near
        );
    }

    [Fact]
    public void A_list_is_set_as_a_whole_or_by_its_elements_and_is_stored_as_a_list()
    {
        string toml = RunSpec.Load(Save("spec.toml", Lists), "supply_2=7", "supply=[1, 2, 3]", "D=0.5").ToToml();

        Assert.Contains("supply = [1, 7, 3]\nD = [[0.5, 0.5, 0.5], [0.5, 0.5, 0.5], [0.5, 0.5, 0.5]]", toml);
        Assert.Equal(toml, RunSpec.Parse(toml).ToToml());
    }

    [Fact]
    public void Each_element_has_its_own_noise()
    {
        Simulation simulation = RunSpec
            .Parse("equations = '''\noffspring[i] = 1\nnext T[r] = noise()\n'''\nindices.r = 4\nenvironment.T = 0")
            .CreateSimulation();
        simulation.Advance(1);

        Assert.Equal(4, simulation.Community.Environment.Distinct().Count());
    }

    [Fact]
    public void A_models_own_names_go_first()
    {
        var spec = RunSpec.Parse(
            "diet = 3\nindices = 2\nequations = '''\ngene[i] = diet * indices\noffspring[i] = gene[i] * fecundity\n'''\n"
                + "parameters = { diet = 1, indices = 1, fecundity = 0.5 }"
        );

        Assert.Equal([3.0], spec.CreateSimulation().GetProbabilities());
    }

    [Fact]
    public void In_a_stored_spec_that_has_the_key_a_definition_of_its_name_stays_an_ordinary_one()
    {
        const string Equations = "equations = '''\nimmigration_rate = 0.25\nbirth[i] = immigration_rate\n'''\n";

        Assert.True(RunSpec.Parse(Equations).Rules.HasImmigrants);
        Assert.False(SpecChecker.Check(SpecReader.ReadStored($"{Equations}immigration_rate = 0", "spec")).Rules.HasImmigrants);
    }

    [Fact]
    public void An_ensemble_keeps_what_its_definitions_meant_when_it_was_planned()
    {
        string spec = Save(
            "spec.toml",
            "seed = 1\nreplicates = 2\ngenerations = 4\nequations = '''\nimmigration_rate = 9\noffspring[i] = 1\n'''"
        );
        Command.Coevo("run", spec, "--out", At("new"), "--no-report").Expect(0);
        string older = CopyOf(Path.Combine(Repository, "tests", "Coevo.Tests", "StoredRuns", "ensemble-with-definition"));
        Command.Coevo("resume", older, "--no-report").Expect(0);

        Assert.True(PlanFile.Read(At("new")).ParametersOf(0).HasImmigrants);
        Assert.False(StoredRun.Open(Path.Combine(older, "run-2")).Spec.HasImmigrants);
    }

    /// <summary>The equations are in line 2, and the rest begins in line 4.</summary>
    [Theory]
    [InlineData(
        "ones[i]",
        "genome_length = 60\ninherited.x = { start = 1, deviation = 0.05, range = [-4, 4] }",
        5,
        "needs 71: 60 for the genes and 11 for x; give a trait a larger step"
    )]
    [InlineData("1", "inherited.x = { start = 1, deviation = 0.05 }", 4, "x needs a range")]
    [InlineData("1", "inherited.x = { start = 9, deviation = 0.05, range = [0, 1] }", 4, "outside its range")]
    [InlineData("1", "inherited.x = { start = 1, deviation = 0, range = [0, 1] }", 4, "add rate = 0")]
    [InlineData("1", "inherited.x = { start = 1, deviation = 1, range = [0, inf] }", 4, "must be finite")]
    [InlineData("1", "inherited.x = { start = 'N', deviation = 1, range = [0, 1] }", 4, "numbers and parameters")]
    [InlineData("1", "inherited.x = { start = 1, sd = 1, range = [0, 1] }", 4, "it can have start, deviation")]
    [InlineData(
        "1",
        "inherited.x = { start = 1, deviation = 1, range = [0, 1] }\nspecies = [{ x = 2, population = 1 }]",
        5,
        "from 0 to 1"
    )]
    [InlineData(
        "1",
        "inherited.x = { start = 1, deviation = 1, range = [0, 1] }\ngenome_length = 4",
        5,
        "no equation uses their genes"
    )]
    [InlineData("1", "fecundity = 4", 4, "not used beside offspring[i]")]
    [InlineData(
        "sum(r, a[r])",
        "indices.r = 3\nparameters.a = [1, 2]",
        5,
        "a is a list of 2, but its index r runs to 3; give it 3 values"
    )]
    [InlineData("sum(r, a[r,r])", "indices.r = 2\nparameters.a = [[1, 2], [3]]", 5, "a list of 2 lists of 2 numbers")]
    [InlineData("a[r]", "indices.r = 2\nparameters.a = [1, 2]", 2, "sum over it with sum(r, ...)")]
    [InlineData("r", "indices.r = 2", 2, "sum over it with sum(r, ...)")]
    [InlineData("sum(r, a[r])", "parameters.a = [1, 2]", 2, "declare it under [indices]")]
    [InlineData("a[3]", "parameters.a = [1, 2]", 2, "numbered from 1 to 2")]
    [InlineData("sum(r, n[r])", "indices.r = 2", 2, "takes a species here")]
    [InlineData("gene[i,5]", "genome_length = 4", 4, "genome_length must be at least")]
    [InlineData("a[1] + a_1", "parameters.a = [1, 2]\nparameters.a_1 = 3", 5, "both a name and an element")]
    [InlineData("sum(r, sum(s, sum(u, r * s * u * N)))", "indices = { r = 256, s = 256, u = 256 }", 2, "past the limit")]
    [InlineData("founders\nfounders = 2", "", 3, "founders is a key of this model")]
    [InlineData("1\nmigration_rate = 0.1", "", 3, "needs a grid")]
    [InlineData("1\nimmigration_rate[i] = 1", "", 3, "so it has no index")]
    [InlineData("1\nimmigration_rate = 1", "immigration_rate = 2", 5, "as the equations define it")]
    [InlineData("1\ndeath[i] = 0.1", "", 3, "define survival[i] instead")]
    public void A_mistake_gets_its_line_and_its_remedy(string offspring, string rest, int line, string remedy)
    {
        string error = Run(offspring, rest).Expect(2).Error;

        Assert.Contains($"spec.toml, line {line}", error);
        Assert.Contains(remedy, error);
        Assert.False(Path.Exists(At("run")));
    }

    [Theory]
    [InlineData("1 - N / 50", "offspring = -1, which is negative", "line 2", "max(0, ...)")]
    [InlineData("1\nsurvival[i] = 1.2", "survival = 1.2, which is not from 0 to 1", "line 3")]
    [InlineData("3", "would pass the limit of 1,000,000,000,000 individuals")]
    [InlineData("exp(N^2)", "generation 1 would pass the limit")]
    public void A_rate_out_of_range_and_an_explosion_end_the_run(string offspring, params string[] words)
    {
        string error = Run(offspring, "mutation_rate = 0").Expect(1).Error;

        Assert.All(words, word => Assert.Contains(word, error));
        Assert.Equal(RunStatus.Failed, StoredRun.Open(At("run")).Status);
    }

    private Outcome Run(string offspring, string rest) =>
        Command.Coevo(
            "run",
            Save("spec.toml", $"equations = '''\noffspring[i] = {offspring}\n'''\n{rest}"),
            "--out",
            At("run"),
            "--no-report"
        );
}
