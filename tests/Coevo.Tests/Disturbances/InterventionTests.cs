using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Disturbances;

/// <summary>Simulations that are disturbed, looked at and copied between their generations.</summary>
public class InterventionTests : Scratch
{
    private const string Planned = """
        model = "predator-prey"
        seed = 3
        event = [{ at = 0, cull = 0.1 }, { at = 20, until = 5000, set.resource = 9000 }, { at = 5, until = 900, cull = 0.01 }]
        """;

    public static TheoryData<string> Kinds =>
        [
            "mutualistic seed=1 genome_length=64",
            "predator-prey seed=1 mutation_rate=0.01",
            "adaptive-foraging seed=1",
            "tangled-nature seed=1",
            "predator-prey seed=1 grid=3x2 migration_rate=0.01",
            "tangled-nature seed=1 grid=2x2 migration_rate=0.01",
            "renewable-resource seed=1 immigration_rate=0.5",
            "renewable-resource seed=1 grid=2x2 migration_rate=0.01",
            Planned,
            $"treatment = control\n{Planned}",
            Specs.GrassCloverHare.Replace("trèfle", "0", StringComparison.Ordinal),
        ];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Its_spec_repeats_any_series_of_interventions_and_so_does_a_resumed_run(string kind)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            Simulation live = Meddle(SpecOf(kind), new Random(seed));
            string toml = live.GetSpec().ToToml();
            RunSpec spec = RunSpec.Parse(toml);
            StoredRun whole = Runner.Start(spec, At($"whole-{seed}"));
            Runner.Start(spec.WithGenerations(live.Generation / 2 + 1), At($"halves-{seed}"));
            Runner.Resume(At($"halves-{seed}"), live.Generation);
            Simulation again = spec.CreateSimulation();
            again.Advance(live.Generation);

            Assert.Equal(toml, spec.ToToml());
            Assert.Equal(Checksum.OfCommunity(live.Community.ToArray()), whole.StateHash);
            AssertSameRun(whole.Folder, At($"halves-{seed}"));
            Assert.All(Rows(whole.Folder, "lifetimes"), row => Assert.DoesNotContain(row.Values, value => value < 0));
            live.Advance(50);
            again.Advance(50);
            Assert.Equal(live.GetSpecies(), again.GetSpecies());
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Looking_and_copying_change_no_bit(string kind)
    {
        Simulation alone = SpecOf(kind).CreateSimulation();
        Simulation watched = SpecOf(kind).CreateSimulation();
        alone.Advance(200);
        for (int i = 0; i < 20; i++)
        {
            Assert.Equal(watched.Richness, watched.GetProbabilities().Length);
            Assert.Equal(watched.Richness, watched.GetInteractions().GetLength(0));
            watched.Copy().Cull(1);
            watched = i % 2 == 0 ? watched.Copy() : watched;
            watched.Advance(10);
        }

        Assert.Equal(alone.GetSpecies(), watched.GetSpecies());
    }

    [Theory]
    [InlineData("predator-prey seed=1 founders=500 mutation_rate=0.05")]
    [InlineData("adaptive-foraging seed=1 founders=500 grid=2x1 migration_rate=0.01")]
    [InlineData("tangled-nature seed=1")]
    public void A_stop_at_any_moment_changes_no_bit(string line)
    {
        Simulation stopped = Specs.Of(line).CreateSimulation();
        for (int i = 0; i < 30; i++)
        {
            using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(i % 5));
            stopped.AdvanceUntilStopped(200, stop.Token);
        }

        Simulation straight = Specs.Of(line).CreateSimulation();
        stopped.Advance(5);
        straight.Advance(stopped.Generation);
        Assert.Equal(straight.GetSpecies(), stopped.GetSpecies());
    }

    [Theory]
    [InlineData("mutualistic seed=1")]
    [InlineData("mutualistic seed=1 grid=2x2 migration_rate=0.01")]
    public void A_seed_gives_a_copy_its_own_future(string line)
    {
        Simulation original = Specs.Of(line).CreateSimulation();
        original.Advance(100);
        Simulation[] copies = [original.Copy(1), original.Copy(1), original.Copy(2), original.Copy()];
        Assert.All(copies, copy => Assert.Equal(original.GetSpecies(), copy.GetSpecies()));
        Array.ForEach(copies, copy => copy.Advance(100));

        Assert.Equal(copies[0].GetSpecies(), copies[1].GetSpecies());
        Assert.Equal(3, copies.Select(copy => string.Join(' ', copy.GetSpecies())).Distinct().Count());
    }

    [Fact]
    public void A_cull_removes_each_individual_of_its_species_with_its_probability()
    {
        Simulation meadow = RunSpec.Parse(Specs.GrassCloverHare).CreateSimulation();
        double PValue(double share)
        {
            Simulation[] copies = [.. Enumerable.Range(0, 200).Select(seed => meadow.Copy((ulong)seed))];
            Array.ForEach(copies, copy => copy.Cull(share, genome: 2));
            Assert.All(copies, copy => Assert.Equal([new(0, 2000), new(1, 2000)], copy.GetSpecies().Take(2)));
            double squares = copies.Sum(copy => Math.Pow(copy.GetSpecies()[2].Population - 1400, 2) / (2000 * 0.3 * 0.7));
            double below = ChiSquared.CDF(copies.Length, squares);
            return 2 * Math.Min(below, 1 - below);
        }

        Statistics.Accept(PValue(0.3));
        Statistics.Reject(PValue(0.32));
    }

    [Fact]
    public void The_views_follow_the_equation_and_a_change_of_a_key_at_once()
    {
        Simulation meadow = RunSpec.Parse(Specs.GrassCloverHare).CreateSimulation();
        meadow.Introduce(2, 1000);
        meadow.Set("resource=700");

        Assert.Equal(new[,] { { -0.3, 0, -0.7 }, { 0, -0.5, -0.2 }, { 0.7, 0.2, -0.1 } }, meadow.GetInteractions());
        double grass = -0.05 + (0.9 * 700 - 0.3 * 2000 - 0.7 * 3000) / 7000;
        Assert.Equal(1 / (1 + Math.Exp(-grass)), meadow.GetProbabilities()[0], 1e-14);
    }

    [Fact]
    public void On_a_grid_one_patch_can_be_struck_and_a_probability_is_the_mean_over_individuals()
    {
        Simulation pair = RunSpec.Parse($"grid = 2x1\n{Specs.GrassCloverHare}").CreateSimulation();
        pair.Introduce(0, 4000, patch: 1);
        pair.Cull(1, genome: 2, patch: 0);

        Assert.Equal([new(0, 2000), new(1, 2000)], pair.GetSpecies(0));
        Assert.Equal([new(0, 8000), new(1, 4000), new(2, 2000)], pair.GetSpecies());
        Assert.Equal(0.25 * pair.GetProbabilities(0)[0] + 0.75 * pair.GetProbabilities(1)[0], pair.GetProbabilities()[0], 1e-15);
    }

    [Fact]
    public void A_species_that_is_removed_as_it_arrives_is_in_no_table()
    {
        Simulation live = Specs.Of("mutualistic seed=1 mutation_rate=0 abundance_threshold=1").CreateSimulation();
        live.Advance(10);
        for (ulong genome = 0; genome < 1000; genome++)
        {
            live.Introduce(genome, 5);
        }

        for (ulong genome = 1; genome < 1000; genome++)
        {
            live.Cull(1, genome);
        }

        live.Advance(1);
        IEnumerable<Dictionary<string, double>> stays = Rows(Runner.Start(live.GetSpec(), At("run")).Folder, "species");
        Assert.Equal([0], stays.Where(row => row["arrival"] == 10).Select(row => row["genome"]));
    }

    [Fact]
    public void What_is_refused_changes_nothing()
    {
        Simulation live = Specs.Of("predator-prey seed=1").CreateSimulation();
        string before = live.GetSpec().ToToml();

        Assert.Throws<LimitExceededException>(() => live.Introduce(1, Limits.Population));
        Assert.Throws<ArgumentOutOfRangeException>(() => live.Introduce(1 << 20, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => live.Cull(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => live.Cull(0.5, patch: 1));
        Assert.Contains("landscape", Assert.Throws<BadInputException>(() => live.Set("resource=1", "connectance=1")).Message);
        Assert.Equal(before, live.GetSpec().ToToml());
        Assert.Equal(Specs.Of("predator-prey seed=1").CreateSimulation().GetSpecies(), live.GetSpecies());
    }

    [Theory]
    [InlineData("cull=0.5", "intervention 2: expected a line such as")]
    [InlineData("5: cull=2", "intervention 2: cull must be a number from 0 to 1")]
    [InlineData("5: cull=0.5, until=9", "it has no key until")]
    [InlineData("5: cull=0.5, cull=0.2", "given twice")]
    [InlineData("5: kull=0.5", "did you mean cull")]
    public void A_wrong_line_is_named(string line, string message)
    {
        string toml = $"model = 'mutualistic'\n[[event]]\ninterventions = \'\'\'\n1: cull=0.1\n{line}\n\'\'\'";
        Assert.Contains(message, Assert.Throws<BadInputException>(() => RunSpec.Parse(toml)).Message);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_spec_holds_an_intervention_in_each_of_100000_generations_and_no_more()
    {
        Simulation live = Specs.Of("predator-prey seed=1").CreateSimulation();
        for (int i = 0; i < 50_000; i++)
        {
            live.Advance(1);
            live.Set($"resource={2000 + i % 100}");
            live.Advance(1);
            live.Cull(0.001);
        }

        Outcome run = Command.Coevo("run", live.GetSpec().ToToml(), "--out", At("run"), "--replicates", "1", "--json").Expect(0);
        Assert.Equal(100_000, StoredRun.Open((string)run.Run["folder"]).Spec.Events.Length);
        Assert.InRange(new FileInfo(At("run/report.html")).Length, 1, 5_000_000);
        live.Cull(0.001);
        Assert.Contains("at most 100,000", Assert.Throws<BadInputException>(() => live.GetSpec()).Message);
    }

    private static RunSpec SpecOf(string kind) => kind.Contains('\n') ? RunSpec.Parse(kind) : Specs.Of(kind);

    /// <summary>Several interventions fall into one generation, also the first and the last, and some end all life.</summary>
    private static Simulation Meddle(RunSpec spec, Random random)
    {
        Simulation live = spec.CreateSimulation();
        string food = spec.Model == "renewable-resource" ? "supply" : "resource";
        for (int i = 0; i < 60; i++)
        {
            int? patch = spec.Geography is { } grid && random.Next(2) == 0 ? random.Next(grid.Patches) : null;
            ulong genome = random.Next(2) == 0 && !live.IsExtinct ? live.GetSpecies()[^1].Genome : (ulong)random.Next(3);
            Action[] choices =
            [
                () => live.Cull(random.NextDouble(), patch: patch),
                () => live.Cull(1, random.Next(10) == 0 ? null : genome, patch),
                () => live.Introduce(genome, 1 + random.Next(300), patch),
                () => live.Set(spec.Pool.FormsFoodWebs ? $"{food}={3000 * (1 + random.NextDouble())}" : "mutation_rate=0.02"),
                () => live = live.Copy((ulong)random.Next()),
            ];
            choices[random.Next(choices.Length)]();
            live.Advance(i is > 0 and < 58 && random.Next(2) == 0 ? random.Next(40) : 0);
        }

        return live;
    }
}
