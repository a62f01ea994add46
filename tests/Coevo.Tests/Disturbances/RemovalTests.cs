namespace Coevo.Tests;

/// <summary>An exact number of individuals is removed, by hand or by an event.</summary>
public class RemovalTests : Scratch
{
    [Theory]
    [InlineData("predator-prey seed=1", null)]
    [InlineData("tangled-nature seed=1", null)]
    [InlineData("mutualistic seed=1 grid=2x2", 3)]
    public void It_takes_only_those_and_the_spec_repeats_it(string line, int? patch)
    {
        Simulation simulation = Specs.Of(line).CreateSimulation();
        simulation.Advance(200);
        Species[] before = [.. simulation.GetSpecies(patch ?? 0)];
        Species commonest = before.MaxBy(one => one.Population);
        long total = simulation.Population;
        Assert.Throws<ArgumentOutOfRangeException>(() => simulation.Remove(commonest.Genome, commonest.Population + 1, patch));
        simulation.Remove(commonest.Genome, 25, patch);
        Assert.Equal(total - 25, simulation.Population);
        Assert.Equal(
            before.Select(one => one == commonest ? one with { Population = one.Population - 25 } : one),
            simulation.GetSpecies(patch ?? 0)
        );

        simulation.Advance(100);
        StoredRun again = Runner.Start(RunSpec.Parse(simulation.GetSpec().ToToml()), At("again"));
        Assert.Equal(
            simulation.GetSpecies().OrderBy(one => one.Genome),
            again.ReadSnapshot(300).Species.OrderBy(one => one.Genome)
        );
    }

    [Fact]
    public void An_event_takes_its_quota_in_each_generation_until_none_is_left()
    {
        const string Immortal = """
            equations = '''
            offspring[i] = 0
            survival[i] = 1
            '''
            sample_every = 1
            generations = 10
            species = [{ name = "cod", genome = 1, population = 100 }, { genome = 2, population = 7 }]
            event = [{ at = 2, until = 9, remove = 30, genome = "cod" }]
            """;
        string folder = Runner.Start(RunSpec.Parse(Immortal), At("run")).Folder;
        Assert.Equal([107, 77, 47, 17, 7, 7], Rows(folder, "series").Take(6).Select(row => row["population"]));
    }

    [Theory]
    [InlineData("at=5,remove=3", "remove needs a genome")]
    [InlineData("at=5,remove=0.5,genome=1", "remove must be a whole number")]
    [InlineData("at=5,remove=3,genome=1", "remove needs the patch")]
    [InlineData("at=5,remove=3,cull=0.5", "exactly one of")]
    public void A_removal_that_is_unclear_is_refused(string keys, string cause)
    {
        string grid = cause.Contains("patch") ? "2x1" : "1x1";
        Assert.Contains(
            cause,
            Command.Coevo("run", "mutualistic", "--set", $"grid={grid}", "--event", keys, "--out", At("run")).Expect(2).Error
        );
    }
}
