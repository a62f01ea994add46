using System.Text.Json.Nodes;
using Coevo.Reports;

namespace Coevo.Tests.Theory;

public class CoreTests : Scratch
{
    [Fact]
    public void The_core_has_eight_individuals_in_both_snapshots()
    {
        Species[] now = [new(1, 8), new(2, 7), new(3, 900), new(4, 500), new(5, 20)],
            before = [new(1, 8), new(2, 99), new(3, 7), new(5, 8), new(6, 50)];
        Assert.Equal([new(5, 20), new Species(1, 8)], CoreCommunity.Lasting(now, before));
        Assert.Equal([3UL, 4, 5, 1], CoreCommunity.Lasting(now, null).Select(one => one.Genome));
    }

    /// <summary>Both b and c have n* below zero among all three, and either is feasible with a alone.</summary>
    [Theory]
    [InlineData(20, 30, 2UL)]
    [InlineData(30, 20, 1UL)]
    public void The_least_abundant_infeasible_species_goes_first(long b, long c, ulong kept)
    {
        var web = new Web(
            "mutualistic",
            [
                [0, -0.9, 0.9],
                [-0.4, 0, -0.7],
                [0.1, 0.6, 0],
            ],
            [10, b, c]
        );
        Assert.Equal([true, false, false], web.Solve().Populations.Select(population => population > 0));
        Assert.Equal(
            [0, kept],
            new CoreFinder(web.Spec.CreateMeanField()).Reduce(web.Spec.StartingSpecies).Core.Select(one => one.Genome)
        );
    }

    [Theory]
    [InlineData("predator-prey resource=60000 founders=20")]
    [InlineData("predator-prey resource=60000 founders=20 carrying_capacity=1e7")]
    [InlineData("mutualistic carrying_capacity=3e5 genome_length=10")]
    public void A_rich_community_has_the_core_that_solving_afresh_gives(string line)
    {
        RunSpec spec = Specs.Of($"{line} seed=1");
        Simulation simulation = spec.CreateSimulation();
        MeanField field = spec.CreateMeanField();
        simulation.Advance(1000);
        List<Species> lasting = [.. CoreCommunity.Lasting(simulation.GetSpecies(), null).Take(70)];

        var (quick, solution) = new CoreFinder(field).Reduce(lasting);
        var (slow, expected) = new CoreFinder(field) { TakesNoShortcut = true }.Reduce(lasting);

        Assert.InRange(slow.Count, 1, lasting.Count - 10);
        Assert.Equal(slow, quick);
        Assert.Equal(expected.Populations, solution.Populations);
    }

    [Fact]
    public void The_shortcut_itself_removes_the_infeasible_species()
    {
        RunSpec spec = Specs.Of("predator-prey resource=60000 founders=20 seed=1");
        Simulation simulation = spec.CreateSimulation();
        MeanField field = spec.CreateMeanField();
        simulation.Advance(1000);
        List<Species> left = [.. CoreCommunity.Lasting(simulation.GetSpecies(), null)];
        IReadOnlyList<Species> core = new CoreFinder(field) { TakesNoShortcut = true }.Reduce(left).Core;

        ShrinkingWeb.RemoveInfeasible(field, (LogisticModel)field.Model, left);

        Assert.Equal(core, left);
    }

    [Fact]
    public void The_progress_of_an_analysis_and_of_a_report_moves_within_one_run()
    {
        string folder = Simulate("predator-prey seed=1 warmup=0 generations=20000");
        List<WorkProgress> seen = [];

        new ReportRequest(folder).Run(new CallOptions { OnProgress = seen.Add });

        double[] reading =
        [
            .. seen.Where(one => one.Position.EndsWith("% of the analysis", StringComparison.Ordinal))
                .Select(one => one.Fraction),
        ];
        Assert.InRange(reading.Length, 50, 101);
        Assert.Equal(reading.Distinct().Order(), reading);
        Assert.Equal(1, reading[^1]);
        Assert.Matches(@"^([1-9]\d*) of \1 communities of the page$", seen[^1].Position);
    }

    [Fact]
    public void Any_snapshot_is_read_whole_wherever_the_parts_end()
    {
        RunSpec spec = Specs.Of(
            "predator-prey seed=1 genome_length=64 warmup=300 generations=1000 snapshot_every=100 mutation_rate=0.01"
        );
        StoredRun run = Runner.Start(spec, At("run"), new CallOptions { CellsPerPart = 100 });
        Simulation simulation = spec.CreateSimulation();
        foreach (long generation in (long[])[0, 1, 16, 300, 400, 900, 1300])
        {
            simulation.Advance(generation - simulation.Generation);
            Assert.Equal(simulation.GetSpecies(), run.ReadSnapshot(generation).Species);
        }

        Assert.Equal(
            (400, 1300, null),
            (run.ReadSnapshot(499).Generation, run.ReadSnapshot(long.MaxValue).Generation, run.ReadSnapshot(-1))
        );
    }

    [Theory]
    [MemberData(nameof(Specs.Models), MemberType = typeof(Specs))]
    public void A_run_gives_the_same_answer_as_a_spec_of_its_core(string model)
    {
        string line = $"{model} seed=2 genome_length=13";
        StoredRun run = Runner.Start(Specs.Of($"{line} warmup=0 generations=4096"), At("run"));
        JsonNode fromRun = Ask(run.Folder, "--at", "2048");
        IReadOnlyList<Species> lasting = CoreCommunity.Lasting(run.ReadSnapshot(2048).Species, run.ReadSnapshot(1792).Species);
        Assert.Equal(
            lasting.Select(one => $"{one.Genome}").Order(),
            fromRun["residents"].AsArray().Concat(fromRun["removed"].AsArray()).Select(name => (string)name).Order()
        );

        string blocks = string.Concat(
            fromRun["populations"].AsObject().Select(one => $"[[species]]\ngenome = {one.Key}\npopulation = {one.Value}\n")
        );
        JsonNode fromSpec = Ask(Save("core.toml", $"model = {line.Replace(' ', '\n')}\n{blocks}"));
        Assert.All(
            ["fixed_point", "covariance", "invaders", "protection_zone", "verdict"],
            name => Assert.True(JsonNode.DeepEquals(fromRun[name], fromSpec[name]))
        );
        Assert.Equal(
            8192 - fromRun["fixed_point"].Numbers().Count(population => population > 0),
            fromRun["protection_zone"].AsArray().Sum(shell => (int)shell["candidates"])
        );

        JsonNode strongest = fromRun["strongest_invaders"][0];
        Assert.Equal(
            (double)strongest["multiplication_rate"],
            Ask(run.Folder, "--at", "2048", "--invader", (string)strongest["name"])["invaders"].Numbers()[0]
        );
        Assert.Equal(4096, (int)Ask(run.Folder)["generation"]);
        Assert.Equal(2048, (int)Ask(run.Folder, "--at", "2303")["generation"]);
        Assert.Equal(
            [2, 3],
            Ask(run.Folder, "--at", "2048", "--scan", "fecundity=2,3")["attractors"]
                .AsArray()
                .Select(row => (int)row["value"])
                .Distinct()
        );
    }

    [Fact]
    public void A_run_of_a_matrix_keeps_its_names_and_prints_a_table_and_a_verdict()
    {
        Runner.Start(RunSpec.Parse(Specs.GrassCloverHare), At("run"));
        string text = Command.Coevo("community", At("run"), "--mutation-rate", "0.001").Expect(0).Output;
        Assert.StartsWith("predator-prey, generation 600: a core of 3 of the 3 species present.\n", text);
        Assert.Matches(@"grass +producer +[\d,]+ +0\.\d{4} +777\.4 +103\.6 .*\ntrèfle .*\nhare +consumer", text);
        Assert.Contains("\nThe community is feasible and stable.\n", text);
    }

    [Fact]
    public void An_extinct_run_has_no_core()
    {
        Runner.Start(Specs.Of("mutualistic seed=1 fecundity=1"), At("run"));
        Outcome outcome = Command.Coevo("community", At("run")).Expect(0);
        Assert.Contains("died out", outcome.Error);
        Assert.Contains("no core", outcome.Output);
        Assert.Null(Ask(At("run"))["fixed_point"]);
    }

    [Fact]
    public void Scans_reach_every_kind_of_number()
    {
        string spec = Save("spec.toml", Specs.GrassCloverHare);
        (string Scan, string From, string To)[] changes =
        [
            ("Resource=3000", "seed = 1", "resource = 3000"),
            ("cost.hare=0.2", "cost = 0.15", "cost = 0.2"),
            ("coupling.TRÈFLE=0.75", "coupling = 0.7", "coupling = 0.75"),
            ("matrix.hare.grass=0.6", "[0.7, 0.2", "[0.6, 0.2"),
        ];
        Assert.All(
            changes,
            change =>
                Assert.Equal(
                    Ask(Save("changed.toml", Specs.GrassCloverHare.Replace(change.From, change.To, StringComparison.Ordinal)))[
                        "fixed_point"
                    ]
                        .Rounded(5),
                    Assert.Single(Ask(spec, "--scan", change.Scan)["attractors"].AsArray())["populations"].Rounded(5)
                )
        );
    }

    private static JsonNode Ask(params string[] arguments) =>
        JsonNode.Parse(Command.Coevo(["community", .. arguments, "--json"]).Expect(0).Output);
}
