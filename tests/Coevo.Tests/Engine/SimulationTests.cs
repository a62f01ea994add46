namespace Coevo.Tests.Engine;

public class SimulationTests
{
    [Theory]
    [MemberData(nameof(Specs.Models), MemberType = typeof(Specs))]
    public void A_generation_allocates_nothing(string model)
    {
        // A collection for another thread can raise this thread's count. What the engine allocates would show in every try.
        Assert.Contains(0, Enumerable.Range(0, 3).Select(_ => AllocatedBytes()));

        long AllocatedBytes()
        {
            Simulation simulation = Specs.Of($"{model} seed=1").CreateSimulation();
            simulation.Advance(20_000);
            long before = GC.GetAllocatedBytesForCurrentThread();
            simulation.Advance(20_000);
            long after = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(40_000, simulation.Generation);
            return after - before;
        }
    }

    [Theory]
    [MemberData(nameof(Specs.Models), MemberType = typeof(Specs))]
    [Trait("Tier", "Slow")]
    public void Every_genome_length_works(string model)
    {
        for (int length = 1; length <= 64; length++)
        {
            string producers = model == "mutualistic" ? "" : " producer_fraction=1";
            string scheme = length % 2 == 0 ? "per-gene" : "one-bit";
            Simulation simulation = Specs
                .Of($"{model} seed=1 genome_length={length} mutation_rate=0.05 mutation={scheme}{producers}")
                .CreateSimulation();
            ulong founder = simulation.GetSpecies()[0].Genome,
                flipped = 0;
            for (int generation = 0; generation < 40; generation++)
            {
                simulation.Advance(1);
                IReadOnlyList<Species> species = simulation.GetSpecies();
                Assert.Equal(species.Count, species.DistinctBy(one => one.Genome).Count());
                Assert.Equal(simulation.Population, species.Sum(one => one.Population));
                Assert.All(species, one => Assert.True(one.Population > 0 && one.Genome <= simulation.Landscape.LargestGenome));
                flipped = species.Aggregate(flipped, (bits, one) => bits | (one.Genome ^ founder));
            }

            Assert.NotEqual(0UL, flipped);
        }
    }

    [Theory]
    [InlineData("mutualistic")]
    [InlineData("mutualistic genome_length=30 mutation_rate=0.2")]
    [InlineData("predator-prey mutation_rate=0.02")]
    [InlineData("adaptive-foraging founders=500 mutation_rate=0.03")]
    public void The_log_of_a_stride_holds_the_losses_of_its_generations(string line)
    {
        Simulation striding = Specs.Of($"{line} seed=1").CreateSimulation(),
            stepping = Specs.Of($"{line} seed=1").CreateSimulation();
        List<Extinction> logged = [],
            seen = [];
        while (striding.Generation < 300)
        {
            striding.StepTowards(300);
            foreach (Extinction lost in striding.Community.Extinctions)
            {
                logged.Add(lost);
            }
        }

        while (stepping.Generation < 300)
        {
            Resident[] before = stepping.Community.ToArray();
            stepping.Advance(1);
            seen.AddRange(
                before
                    .ExceptBy(stepping.GetSpecies().Select(one => one.Genome), one => one.Genome)
                    .Select(one => new Extinction(
                        stepping.Generation,
                        one.Genome,
                        one.Arrival,
                        one.Peak,
                        stepping.Landscape.TraitsOf(one.Genome).IsProducer
                    ))
            );
        }

        Assert.True(seen.Count > ExtinctionLog.Backlog);
        Assert.Equal(seen, logged);
    }

    [Fact]
    public void Mutants_whose_hashes_collide_stay_apart_and_their_twins_join_them()
    {
        var community = Community.Evolving(new NeutralLandscape(64, default), [Resident.Founder(new Species(0, 10))]);
        ulong[] colliding =
        [
            .. Enumerable.Range(1, 1 << 20).Select(i => (ulong)i).Where(genome => GenomeHash.CellOf(genome, 48) == 0).Take(3),
        ];
        var brood = new Brood(community);
        brood.Begin(community.Populations, 2);
        foreach (int which in (int[])[0, 1, 0, 2, 1, 0])
        {
            brood.Mutate(0, colliding[which], 1);
        }

        brood.End();
        community.TurnOver(brood.Counts, brood.Count, brood.Total, 1);
        Assert.Equal(
            [(0, 14), (colliding[0], 3), (colliding[1], 2), (colliding[2], 1)],
            community.ToArray().Select(one => (one.Genome, one.Population))
        );
    }

    [Theory]
    [InlineData("predator-prey fecundity=8 mutation_rate=0", "1,000,000,000,000 individuals")]
    [InlineData("mutualistic genome_length=40 mutation_rate=1 founder_size=1e9 carrying_capacity=inf", "10,000 resident species")]
    [InlineData("mutualistic genome_length=40 mutation_rate=0.5 carrying_capacity=1e6", "10,000 resident species")]
    public void A_limit_leaves_the_last_generation_intact(string line, string limit)
    {
        Simulation stopped = Specs.Of($"{line} seed=1").CreateSimulation(),
            twin = Specs.Of($"{line} seed=1").CreateSimulation();
        string message = Assert.Throws<LimitExceededException>(() => stopped.Advance(1000)).Message;
        Assert.Contains(limit, message);
        Assert.Equal(message, Assert.Throws<LimitExceededException>(() => stopped.Advance(1)).Message);

        twin.Advance(stopped.Generation);
        Assert.Equal(twin.GetSpecies(), stopped.GetSpecies());
    }

    [Fact]
    public void The_limit_itself_is_allowed()
    {
        Simulation simulation = Specs
            .Of("mutualistic seed=1 genome_length=20 founders=10000 mutation_rate=0 carrying_capacity=inf")
            .CreateSimulation();
        simulation.Advance(2);
        Assert.Equal(Limits.Richness, simulation.Richness);
    }

    [Fact]
    public void Wrong_founders_are_refused()
    {
        var landscape = new MutualisticLandscape(1, 4, new InteractionDistribution(1, InteractionShape.Uniform, 1));
        var reproduction = new Reproduction(4, 0.001, MutationScheme.PerGene);
        var model = new LogisticModel(0, 2000);
        Species[][] wrongFounders =
        [
            [new(16, 1)],
            [new(1, 0)],
            [new(1, 1), new(1, 2)],
            [new(1, long.MaxValue), new(2, 1)],
        ];

        Assert.All(wrongFounders, founders =>
            Assert.Throws<ArgumentException>(() => new Simulation(model, landscape, reproduction, founders, 1))
        );
    }
}
