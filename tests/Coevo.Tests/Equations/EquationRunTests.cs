using System.Text.RegularExpressions;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Equations;

/// <summary>Typed models get all that the built-in ones have.</summary>
public class EquationRunTests : Scratch
{
    /// <summary>A lone species whose fixed point is N = room ln(F - 1) = room ln 3.</summary>
    private const string Room = """
        seed = 1
        warmup = 0
        mutation_rate = 0
        founders = 1
        sample_every = 1
        snapshot_every = 10
        record = ["clock", "crowding"]
        equations = '''
        birth[i] = logistic(-crowding)
        crowding = N / room
        clock = t
        next room = room + growth
        next a = noise()
        next b = a + 0 * noise()
        next c = noise()
        '''
        parameters.growth = 2
        environment = { room = 1000, a = 0, b = 0, c = 0 }

        """;

    [Fact]
    public void The_environment_moves_on_from_the_values_at_the_start_of_a_generation_with_noises_of_their_own()
    {
        Dictionary<string, double>[] rows = Rows(Simulate($"{Save("room.toml", Room)} generations=20000"), "series");
        static double Rank(double x) => Normal.CDF(0, 1, x);

        Assert.All(rows, row => Assert.Equal((row["generation"], 1000 + 2 * row["generation"]), (row["clock"], row["room"])));
        Assert.All(rows, row => Assert.Equal(row["population"] / row["room"], row["crowding"], 1e-12));
        Assert.Equal(rows[..^1].Select(row => row["a"]), rows[1..].Select(row => row["b"]));
        Statistics.Accept(Statistics.AgainstIndependence(rows.Select(row => (Rank(row["a"]), Rank(row["c"])))));
        Statistics.Accept(Statistics.AgainstIndependence(rows.Select(row => (Rank(row["a"]), Rank(row["b"])))));
        Statistics.Reject(Statistics.AgainstIndependence(rows.Select(row => (Rank(row["a"]), Rank(row["c"] + row["a"] / 8)))));
    }

    [Fact]
    public void Noise_leaves_the_births_alone()
    {
        string quiet = Save("quiet.toml", Room.Replace("noise()", "1"));

        Assert.Equal(
            Csv(Simulate($"{Save("room.toml", Room)} generations=99", "noisy"), "snapshots"),
            Csv(Simulate($"{quiet} generations=99", "quiet"), "snapshots")
        );
    }

    [Theory]
    [InlineData("based_on=mutualistic")]
    [InlineData("based_on=predator-prey fecundity=4 connectance=0.4 producer_fraction=0.4 grid='3x2' migration_rate=0.05")]
    [InlineData("based_on=gaia immigration_rate=0.5")]
    [InlineData("based_on=tangled-nature grid='2x1' migration_rate=0.05")]
    public void A_run_needs_nothing_but_its_folder_to_go_on_with_the_same_bits(string settings)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            string line = $"{settings} seed={seed} warmup=3 genome_length=8 founders=9 founder_size=9 mutation_rate=0.1";
            var spec = RunSpec.Parse(new LiteralEquations(seed, settings).Spec(line));
            string halves = Runner.Start(spec.WithGenerations(1), At($"halves-{seed}")).Folder;
            Array.ForEach([2, 17, 40], generations => Runner.Resume(halves, generations));

            AssertSameRun(Runner.Start(spec.WithGenerations(40), At($"whole-{seed}")).Folder, halves);
            Assert.Equal(RunStatus.Complete, StoredRun.Open(halves).Status);
        }
    }

    [Fact]
    public void Sweeps_and_events_take_its_parameters_and_sweeps_its_starting_values()
    {
        string spec = Save("room.toml", Room);
        string[] options = ["--sweep", "room=100,500", "--set", "growth=0", "--event", "at=4, set.growth=10"];
        Command.Coevo(["run", spec, "--generations", "20", "--out", At("rooms"), .. options]).Expect(0);

        Assert.Equal(
            [260, 660],
            Directory.GetDirectories(At("rooms"), "room-*").Order().Select(run => Rows(run, "series")[^1]["room"])
        );
        Assert.Equal(2, Command.Coevo("analyze", At("rooms"), "--json").Expect(0).Json["groups"].AsArray().Count);
    }

    [Theory]
    [InlineData("seed=1")]
    [InlineData("grid=2x2")]
    public void A_fork_goes_on_with_the_environment_and_the_clock_of_its_parent(string setting)
    {
        string parent = Simulate($"{Save("room.toml", Room)} generations=100 {setting}");
        Command.Coevo("fork", parent, "--at", "50", "--generations", "5", "--out", At("fork")).Expect(0);
        Dictionary<string, double> first = Rows(At("fork"), "series")[0];

        Assert.Equal((51, 1102), (first["clock"], first["room"]));
        Assert.Equal(Rows(parent, "series")[49]["a"], first["b"], 1e-12);
    }

    [Fact]
    public void Each_patch_has_an_environment_of_its_own()
    {
        Simulation simulation = new StepRequest(Room) { Set = ["grid=3x1"] }.Run().Simulation;
        var live = new SimulationTables(simulation);
        simulation.Advance(5);
        double[] noises =
        [
            .. Enumerable.Range(0, 3).Select(patch => live.GetEnvironment(Setting.Named("patch", (long)patch)).Numbers("a")[0]),
        ];

        Assert.Distinct(noises);
        Assert.Equal(noises.Average(), live.GetEnvironment(null).Numbers("a")[0], 1e-15);
    }

    [Fact]
    public void Community_holds_a_changing_environment_at_its_stated_value_and_says_so()
    {
        string spec = Save("room.toml", $"{Room}species = [{{ genome = 1, population = 50 }}]".Replace("founders = 1", ""));
        var solved = Command.Coevo("community", spec, "--json").Expect(0).Json;
        var ofRun = Command.Coevo("community", Simulate($"{spec} generations=50"), "--json").Expect(0).Json;

        Assert.Equal(1000 * Math.Log(3), (double)solved["total"], 1e-6);
        Assert.Equal(1100 * Math.Log(3), (double)ofRun["total"], 1e-6);
        Assert.Equal(1000, (double)solved["environment"]["room"]);
        Assert.Equal(
            40 * Math.Log(3),
            (double)Command.Coevo("community", spec, "--set", "room=40", "--json").Json["total"],
            1e-6
        );
        Assert.Contains("The environment is held at room = 1000", Command.Coevo("community", spec).Output.Replace('\n', ' '));
        Assert.Contains("held at a = 0", Command.Coevo("community", spec, "--scan", "room=10..50").Expect(0).Output);
    }

    [Fact]
    public void A_defined_mutation_rate_replaces_the_key()
    {
        static Simulation Start(string lines) => RunSpec.Parse($"seed = 1\nfounders = 1\n{lines}").CreateSimulation();
        Simulation typed = Start("equations = '''birth[i] = 0.25\nmutation_rate = if(t < 5, 0, 0.3)'''"),
            keyed = Start("equations = 'birth[i] = 0.25'\nmutation_rate = 0");
        typed.Advance(5);
        keyed.Advance(5);
        Assert.Equal(1, typed.Richness);

        keyed.Set(["mutation_rate=0.3"]);
        typed.Advance(3);
        keyed.Advance(3);

        Assert.True(typed.Richness > 5);
        Assert.Equal(keyed.GetSpecies(), typed.GetSpecies());
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Species_with_their_own_chances_to_die_match_the_literal_reference()
    {
        const int Repeats = 10_000;
        const string Settings = "seed=1 genome_length=3 connectance=0.7 mutation_rate=0.5";
        Species[] start = [new(5, 14), new(2, 3)];
        RunSpec plain = Specs.Of($"tangled-nature {Settings} interaction_strength=6 carrying_capacity=15", start),
            typed = RunSpec
                .Parse(
                    $"""
                    based_on = "tangled-nature"
                    {Settings.Replace(' ', '\n')}
                    equations = '''
                    birth[i] = logistic(6 * sum(j, M[i,j] * n[j]) / N - N / 15)
                    death[i] = 0.05 + 0.1 * ones[i]
                    '''
                    """
                )
                .StartingFrom(start);
        IReadOnlyList<Species>[] fast = OneGeneration.Of(typed, Repeats);
        double[] PValues(Func<ulong, double> death) =>
            OneGeneration.PValues(fast, OneGeneration.Of(random => new(plain, random) { Death = death }, Repeats));

        Assert.All(PValues(genome => 0.05 + 0.1 * ulong.PopCount(genome)), Statistics.Accept);
        Statistics.Reject(PValues(_ => 0.2).Min());
    }

    /// <summary>Births balance deaths where exp(-N / 500) = 0.1.</summary>
    [Fact]
    public void The_fixed_point_uses_those_chances()
    {
        string spec = Save(
            "spec.toml",
            "based_on = 'gaia'\nequations = '''birth[i] = exp(-N / 500)\ndeath[i] = 0.1'''\n"
                + "[[species]]\ngenome = 1\npopulation = 9"
        );

        Assert.Equal(500 * Math.Log(10), (double)Command.Coevo("community", spec, "--json").Expect(0).Json["total"], 1e-6);
    }

    [Fact]
    public void Every_example_is_listed_with_its_source() =>
        Assert.Equal(
            Directory.GetFiles(Path.Combine(Repository, "examples")).Select(Path.GetFileNameWithoutExtension).Order(),
            Command
                .Coevo("models", "--json")
                .Json["examples"].AsArray()
                .Where(example => Regex.IsMatch((string)example["source"], @" (19|20)\d\d"))
                .Select(example => (string)example["model"])
                .Order()
        );

    /// <summary>The temperature is autoregressive, with the variance jitter² / (1 - (1 - 1 / memory)²).</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void In_thermal_niches_the_species_that_suit_the_climate_prevail()
    {
        Dictionary<string, double>[] Series(int seed, int climate) =>
            Rows(
                Simulate(
                    $"thermal-niches seed={seed} generations=300 memory=2 T={climate} climate={climate} founders=300",
                    $"{seed}-{climate}"
                ),
                "series"
            );
        Dictionary<string, double>[][] cold = [.. Enumerable.Range(1, 8).Select(seed => Series(seed, 282))],
            warm = [.. Enumerable.Range(1, 8).Select(seed => Series(seed, 298))];

        Assert.InRange(cold.Average(rows => rows[^1]["warmth"]), 280, 287);
        Assert.InRange(warm.Average(rows => rows[^1]["warmth"]), 293, 300);
        Assert.Equal(0.25 / 0.75, cold.SelectMany(rows => rows.Select(row => row["T"])).Variance(), 0.05);
    }

    [Fact]
    public void The_renewable_resource_keeps_its_books_and_is_used_up()
    {
        string[] options = ["--seed", "1", "--warmup", "0", "--generations", "2000", "--set", "sample_every=1"];
        Command.Coevo(["run", "renewable-resource", .. options, "--out", At("run")]).Expect(0);
        Dictionary<string, double>[] rows = Rows(At("run"), "series");

        Assert.All(rows.Zip(rows[1..]), two =>
            Assert.Equal(400 + 0.9 * (two.First["R"] - two.First["harvest"]), two.Second["R"], 1e-6)
        );
        Assert.InRange(rows[^1]["R"], 400, 3000);
        Assert.Contains("harvest", File.ReadAllText(At("run/report.html")));
    }
}
