using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Disturbances;

public class EventTests : Scratch
{
    /// <summary>A mean differs from the fixed point by about 1, which at this size is far below the noise.</summary>
    private static readonly Web Meadow = new(
        "predator-prey",
        [
            [-0.3, 0, -0.7],
            [0, -0.5, -0.2],
            [0.7, 0.2, -0.1],
        ],
        [10_000_000, 10_000_000, 10_000_000],
        [0.9, 0.7, 0],
        [0.05, 0.1, 0.15]
    )
    {
        Keys = "resource = 1e7\nwarmup = 0",
    };

    /// <summary>A share h of all leaves F (1 - h) offspring for each parent.</summary>
    [Fact]
    public void A_harvest_of_all_settles_where_a_lower_fecundity_does()
    {
        Web Fecund(int fecundity) => Meadow with { Keys = $"{Meadow.Keys}\nfecundity = {fecundity}" };
        Web costly = Meadow with { Costs = [0.75, 0.8, 0.85] };
        double[][] harvested = Ends(costly with { Keys = Fecund(4).Keys }, "at = 1\nuntil = 600\ncull = 0.25");
        double[][] tooMuch = Ends(costly with { Keys = Fecund(4).Keys }, "at = 1\nuntil = 600\ncull = 0.251");

        Assert.All(PValues(harvested, costly with { Keys = Fecund(3).Keys }), Statistics.Accept);
        Statistics.Reject(PValues(tooMuch, costly with { Keys = Fecund(3).Keys }).Min());
    }

    /// <summary>F (1 - h) P = 1 asks as much of the species as a cost that is higher by ln((F - 1) / (F (1 - h) - 1)).</summary>
    [Fact]
    public void A_harvest_of_one_species_settles_where_a_higher_cost_does()
    {
        Web theory = Meadow with { Costs = [0.05, 0.1, 0.15 - Math.Log(2 * 0.98 - 1)] };

        Assert.All(PValues(Ends(Meadow, "at = 1\nuntil = 600\ncull = 0.02\ngenome = 'c'"), theory), Statistics.Accept);
        Statistics.Reject(PValues(Ends(Meadow, "at = 1\nuntil = 600\ncull = 0.02\ngenome = 'b'"), theory).Min());
    }

    /// <summary>A lone producer has N = R eta / (b - M).</summary>
    [Fact]
    public void Half_the_resource_feeds_half_a_lone_producer()
    {
        var alone = new Web(
            "predator-prey",
            [
                [-0.3],
            ],
            [1000],
            [0.8],
            [0.1]
        )
        {
            Keys = Meadow.Keys,
        };
        double Deviation(string line, double expected) => PValue([.. Ends(alone, line).Select(end => end[0])], expected);

        Statistics.Accept(Deviation("at = 600\nset.resource = 5e6", 2e7));
        Statistics.Accept(Deviation("at = 300\nset.resource = 5e6", 1e7));
        Statistics.Accept(Deviation("at = 100\nuntil = 400\nset.resource = 5e6", 1e7));
        Statistics.Reject(Deviation("at = 599\nset.resource = 5e6", 2e7));
    }

    [Theory]
    [InlineData(12, 0.3)]
    [InlineData(1_000_000, 0.6)]
    public void A_cull_is_binomial(long population, double share)
    {
        var pair = new Web(
            "mutualistic",
            [
                [0, 0],
                [0, 0],
            ],
            [population, 7]
        );
        long[] Left(int seed)
        {
            IReadOnlyList<Species> left = WithEvent(pair, $"at = 0\ncull = {share}\ngenome = 'a'", seed).GetSpecies();
            return
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(genome => left.Where(one => one.Genome == (ulong)genome).Sum(one => one.Population)),
            ];
        }

        long[][] draws = [.. Enumerable.Range(0, 3000).Select(Left)];
        var random = new Random(1);
        Assert.All(draws, left => Assert.Equal(7, left[1]));
        Statistics.Accept(Statistics.AgainstBinomial([.. draws.Select(left => left[0])], population, 1 - share));
        Statistics.Reject(
            Statistics.AgainstBinomial(
                [.. draws.Select(_ => (long)Poisson.Sample(random, population * (1 - share)))],
                population,
                1 - share
            )
        );
    }

    [Theory]
    [InlineData("mutualistic", "")]
    [InlineData("tangled-nature", "")]
    [InlineData("mutualistic", "grid = 2x1")]
    public void An_introduction_adds_its_individuals_and_changes_nothing_before(string model, string grid)
    {
        string plain = $"model = {model}\nseed = 2\n{grid}\n";
        Simulation undisturbed = RunSpec.Parse(plain).CreateSimulation();
        Simulation invaded = RunSpec.Parse($"{plain}[[event]]\nat = 50\nintroduce = 33\ngenome = 777").CreateSimulation();
        undisturbed.Advance(50);
        invaded.Advance(50);

        Assert.Equal([.. undisturbed.GetSpecies(0), new(777, 33)], invaded.GetSpecies(0));
        Assert.Equal(undisturbed.Population + (grid == "" ? 33 : 66), invaded.Population);
    }

    [Fact]
    public void A_ramp_is_a_straight_line_of_settings()
    {
        string Hash(IEnumerable<string> events) =>
            Runner
                .Start(
                    RunSpec.Parse(
                        "model = predator-prey\nseed = 1\nwarmup = 0\ngenerations = 40\nresource = 2e6\n"
                            + string.Concat(events.Select(one => $"[[event]]\n{one}\n"))
                    ),
                    At(Path.GetRandomFileName())
                )
                .StateHash;
        IEnumerable<string> Steps(int from) =>
            Enumerable.Range(1, 8).Select(step => $"at = {from + step}\nset.resource = {2e6 - 125_000 * step}");

        Assert.Equal(Hash(Steps(30)), Hash(["at = 30\nuntil = 38\nset = { resource = 1e6 }"]));
        Assert.NotEqual(Hash(Steps(30)), Hash(Steps(29)));
    }

    [Theory]
    [InlineData("predator-prey", "resource = 500, mutation_rate = 0.01")]
    [InlineData("adaptive-foraging", "resource = 5e4")]
    [InlineData("tangled-nature", "mutation_rate = 0.05")]
    public void A_resume_in_the_middle_of_a_ramp_equals_the_unbroken_run(string model, string changes)
    {
        var spec = RunSpec.Parse(
            $$"""
            model = {{model}}
            seed = 1
            warmup = 20
            generations = 300
            {{Stops.Often}}
            event = [{ at = 50, until = 250, set = { {{changes}} } }, { at = 60, until = 200, cull = 0.01 }]
            """
        );
        Assert.Equal(RunStatus.Complete, Runner.Start(spec, At("unbroken")).Status);
        Stops.Interrupt(spec, At("broken"), 150);

        Assert.Contains("outside the run", Command.Coevo("resume", At("broken"), "--generations", "200").Expect(2).Error);
        Command.Coevo("resume", At("broken"), "--no-report").Expect(0);
        AssertSameRun(At("unbroken"), At("broken"));
    }

    [Theory]
    [InlineData("conflicts", "at=5, set.resource=1", "at=5, set.resource=2")]
    [InlineData("conflicts", "at=5, until=20, set.resource=1", "at=10, set.resource=2")]
    [InlineData("conflicts", "at=15, until=30, set.resource=1", "at=5, until=20, set.resource=2")]
    [InlineData("outside the run", "at=111, cull=0.5")]
    [InlineData("outside the run", "at=5, until=111, cull=0.5")]
    [InlineData("until must be", "at=5, until=4, cull=0.5")]
    [InlineData("at must be", "at=-1, cull=0.5")]
    [InlineData("needs a generation", "cull=0.5")]
    [InlineData("to 1048575", "at=5, cull=0.5, genome=1048576")]
    [InlineData("to 1048575", "at=5, introduce=5, genome=wolf")]
    [InlineData("needs a genome", "at=5, introduce=5")]
    [InlineData("from 0 to 1", "at=5, cull=50")]
    [InlineData("exactly one of", "at=5, cull=0.5, introduce=5, genome=1")]
    [InlineData("exactly one of", "at=5")]
    [InlineData("defines the landscape", "at=5, set.connectance=0.2")]
    [InlineData("defines the landscape", "at=5, set.landscape_seed=2")]
    [InlineData("cannot set seed", "at=5, set.seed=2")]
    [InlineData("did you mean resource?", "at=5, set.resourse=2")]
    [InlineData("did you mean until?", "at=5, untill=9, cull=0.1")]
    [InlineData("write set.resource", "at=5, resource=9")]
    [InlineData("cannot move smoothly", "at=5, until=9, set.fecundity=3")]
    [InlineData("there is no grid", "at=5, cull=1, patch=0")]
    [InlineData("commas between", "at=5 cull=1")]
    public void A_bad_event_is_refused_before_the_start(string message, params string[] events)
    {
        Outcome outcome = Command.Coevo([
            .. Specs.RunArguments("predator-prey warmup=10 generations=100", At("run")),
            .. events.SelectMany(one => new[] { "--event", one }),
        ]);

        Assert.Contains(message, outcome.Expect(2).Error);
        Assert.False(Path.Exists(At("run")));
    }

    [Fact]
    public void A_damaged_spec_is_run_or_refused()
    {
        string valid =
            $"grid = [2, 2]\n{Meadow.Toml}[[event]]\nat = 1\nuntil = 3\nset = {{ resource = 5 }}\n[[event]]\nat = 2\ncull = 0.5\n"
            + "genome = 'a'\npatch = [1, 0]\n[[event]]\nat = 2\nintroduce = 4\ngenome = 'c'\n";
        string head = valid[..valid.IndexOf("[[event]]", StringComparison.Ordinal)];
        Exception[] outcomes =
        [
            .. Mangler
                .Variants(valid[head.Length..], 400)
                .Select(text => Record.Exception(() => RunSpec.Parse(head + text).CreateSimulation().Advance(4))),
        ];

        Assert.All(outcomes.OfType<Exception>(), error => Assert.IsType<BadInputException>(error));
        Assert.Contains(null, outcomes);
    }

    private static Simulation WithEvent(Web web, string keys, int seed) =>
        RunSpec
            .Parse($"{web.Toml.Replace("seed = 1", $"seed = {seed}", StringComparison.Ordinal)}[[event]]\n{keys}")
            .CreateSimulation();

    /// <summary>The populations in generation 600 of many runs.</summary>
    private static double[][] Ends(Web web, string keys) =>
        [
            .. Enumerable
                .Range(1, 100)
                .Select(seed =>
                {
                    Simulation simulation = WithEvent(web, keys, seed);
                    simulation.Advance(600);
                    return simulation.GetSpecies().Select(one => (double)one.Population).ToArray();
                }),
        ];

    private static double[] PValues(double[][] ends, Web theory) =>
        [.. theory.Ask()["fixed_point"]!.Numbers().Select((expected, i) => PValue([.. ends.Select(end => end[i])], expected))];

    private static double PValue(double[] values, double expected) =>
        Statistics.TwoSided((values.Mean() - expected) / Math.Sqrt(values.Variance() / values.Length));
}
