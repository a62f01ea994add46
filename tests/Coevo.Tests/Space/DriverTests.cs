namespace Coevo.Tests.Space;

public class DriverTests : Scratch
{
    /// <summary>The events rebuild the model for each value, while a driver changes it in place.</summary>
    [Theory]
    [InlineData("mutualistic", "carrying_capacity", 2000)]
    [InlineData("mutualistic", "mutation_rate", 0.01)]
    [InlineData("mutualistic", "immigration_rate", 2)]
    [InlineData("mutualistic", "fecundity", 3)]
    [InlineData("mutualistic grid=3x2", "migration_rate", 0.1)]
    [InlineData("predator-prey grid=2x2 migration_rate=0.01", "resource", 2000)]
    [InlineData("functional-response", "efficiency", 0.3)]
    [InlineData("adaptive-foraging", "resource", 9000)]
    [InlineData("tangled-nature", "carrying_capacity", 143)]
    [InlineData("tangled-nature", "interaction_strength", 30)]
    [InlineData("tangled-nature", "death_probability", 0.2)]
    [InlineData("gaia", "carrying_capacity", 10)]
    [InlineData("gaia", "interaction_strength", 50)]
    [InlineData("gaia", "habitat_strength", 0.05)]
    [InlineData("gaia", "damping", 1e-5)]
    [InlineData("tangled-nature-equations grid=2x2", "carrying_capacity", 143)]
    [InlineData("branching", "niche", 0.1)]
    [InlineData("branching", "K", 1000)]
    [InlineData("own-feeding", "resource", 2000)]
    public void A_driver_is_an_event_in_every_generation(string model, string key, double unit)
    {
        TestModels.Register();
        double[] values = [.. Enumerable.Range(0, 60).Select(generation => unit * (1 + generation % 3))];
        string table = Save("drivers.csv", $"generation,{key}\n" + string.Concat(values.Select((value, i) => $"{i},{value}\n")));
        string line = $"{model} seed=3 {(model == "branching" ? "" : "founders=8")}".Trim();
        Simulation driven = Specs.Of($"{line} drivers={table}").CreateSimulation();
        Simulation steered = Specs.Of(line).CreateSimulation();
        Simulation steady = Specs.Of($"{line} {key}={unit}").CreateSimulation();

        driven.Advance(60);
        steady.Advance(60);
        foreach (double value in values)
        {
            steered.Set($"{key}={value}");
            steered.Advance(1);
        }

        Assert.NotEmpty(driven.GetSpecies());
        Assert.Equal(steered.GetSpecies(), driven.GetSpecies());
        Assert.NotEqual(steady.GetSpecies(), driven.GetSpecies());
        Assert.Contains(
            "the drivers end in generation 59",
            Assert.Throws<LimitExceededException>(() => driven.Advance(1)).Message
        );
    }

    [Theory]
    [InlineData("hold", "2 3 3 3 3 3")]
    [InlineData("repeat", "2 3 1 2 3 1")]
    public void After_its_table_a_driver_holds_or_repeats_and_is_a_column_of_the_series(string after, string expected)
    {
        string table = Save("drivers.csv", "generation,immigration_rate\n0,1\n2,3\n");
        string run = Simulate($"mutualistic warmup=0 generations=6 sample_every=1 drivers={table} drivers_after={after}");
        Assert.Equal(expected, string.Join(' ', Rows(run, "series").Select(row => row["immigration_rate"])));
    }

    [Fact]
    public void A_run_cannot_be_extended_beyond_its_drivers_and_a_fork_ends_with_them()
    {
        string table = Save("drivers.csv", "generation,resource\n0,1000\n99,1990\n");
        string run = Simulate($"predator-prey seed=1 warmup=0 generations=80 sample_every=1 snapshot_every=20 drivers={table}");

        Assert.Contains(
            "the drivers last for 100 generations",
            Command.Coevo("resume", run, "--generations", "101").Expect(2).Error
        );
        Command.Coevo("fork", run, "--at", "40", "--out", At("fork"), "--no-report").Expect(0);
        Assert.Equal(
            Enumerable.Range(41, 60).Select(generation => Math.Min(1990, 1000.0 + 10 * generation)),
            Rows(At("fork"), "series").Select(row => Math.Round(row["resource"], 9))
        );
        Assert.Contains(
            "follows the parent's drivers",
            Command.Coevo("fork", run, "--set", "resource=5", "--out", At("no")).Expect(2).Error
        );
    }

    /// <summary>Each offspring number is the value of its parameter, so the probabilities show the rules of each patch.</summary>
    [Fact]
    public void Patches_have_their_own_values_events_ramps_and_drivers_and_a_fork_keeps_them()
    {
        var spec = RunSpec.Parse(
            """
            seed = 1
            generations = 12
            snapshot_every = 2
            mutation_rate = 0
            founder_size = 1e4
            equations = "offspring[i] = a + b / 1000"
            parameters = { a = 1, b = 7 }
            patches = [{ name = 3, a = 0.8 }, { name = 0 }, { name = "x, y", a = 1.2 }]
            drivers = [{ generation = 0, patch = 0, b = 0 }, { generation = 20, patch = 0, b = 20 }]
            event = [
              { at = 2, set.a = 0.6, patch = 0 },
              { at = 4, until = 8, set.a = 1 },
              { at = 10, set.a = 0.5, patch = "x, y" },
            ]
            """
        );
        static string Rules(Simulation simulation, int generations)
        {
            simulation.Advance(generations);
            return string.Join(
                ' ',
                Enumerable.Range(0, simulation.Patches.Count).Select(patch => $"{simulation.GetProbabilities(patch)[0]:G6}")
            );
        }

        Simulation simulation = spec.CreateSimulation();
        Assert.Equal(
            ["0.807 1 1.207", "0.807 0.602 1.207", "0.907 0.806 1.107", "1.007 1.01 0.507"],
            ((int[])[0, 2, 4, 4]).Select(generations => Rules(simulation, generations))
        );
        simulation.Set("a=2", "patch=3");
        simulation.Set("a=0.9", "patch=x, y");
        Assert.Equal("2.007 1.011 0.907", Rules(simulation, 1));
        Assert.Equal("2.007 1.011 0.907", Rules(RunSpec.Parse(simulation.GetSpec().ToToml()).CreateSimulation(), 11));

        string run = Runner.Start(spec, At("run")).Folder;
        Simulation Fork(params string[] options)
        {
            string folder = At(Path.GetRandomFileName());
            Command.Coevo(["fork", run, "--at", "6", "--out", folder, "--no-report", .. options]).Expect(0);
            return StoredRun.Open(folder).Spec.CreateSimulation();
        }

        Assert.Equal("0.907 0.809 1.107", Rules(Fork(), 3));
        Assert.Equal("0.809", Rules(Fork("--patch", "0"), 3));
        Assert.Equal("0.907", Rules(Fork("--patch", "3"), 3));
    }

    [Fact]
    public void A_fork_of_a_grid_keeps_what_an_event_has_set_in_one_patch()
    {
        string[] grid = Specs.RunArguments("predator-prey seed=1 warmup=0 generations=32 grid=2x2", At("run"));
        Command.Coevo([.. grid, "--event", "at=5, set.resource=300, patch=[1,1]"]).Expect(0);
        Command.Coevo("fork", At("run"), "--out", At("fork"), "--no-report").Expect(0);

        Assert.Equal(["2000", "2000", "2000", "300"], Results.Export(At("fork"), "patches")[^4..].Select(row => row["resource"]));
    }
}
