namespace Coevo.Tests.Space;

public class WholeGridTests
{
    /// <summary>The last case has enough species for the tally to use up its marks.</summary>
    [Theory]
    [InlineData("predator-prey founders=30 grid=3x3 migration_rate=0.2", 60)]
    [InlineData("adaptive-foraging founders=30 grid=7x1 migration_rate=0.001", 60)]
    [InlineData("tangled-nature carrying_capacity=20 grid=2x3 migration_rate=0.01", 20)]
    [InlineData("mutualistic genome_length=30 mutation_rate=0.02 grid=8x9 migration_rate=0.001", 300)]
    [Trait("Tier", "Slow")]
    public void The_whole_is_the_sum_of_its_patches_with_any_threads(string line, int generations)
    {
        RunSpec spec = Specs.Of($"{line} seed=1");
        (Simulation alone, Simulation shared) = (spec.CreateSimulation(), spec.CreateSimulation());
        shared.Threads = 3;
        shared.Advance(generations);
        while (alone.Generation < generations)
        {
            alone.Advance(1);
            Assert.True(
                Grids.Pooled(alone, spec.Patches).SequenceEqual(alone.GetSpecies().OrderBy(one => one.Genome))
            );
            Assert.False(alone.IsExtinct);
        }

        Assert.Equal(alone.GetSpecies(), shared.GetSpecies());
    }
}
