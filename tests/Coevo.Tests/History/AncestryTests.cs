using System.Text.RegularExpressions;

namespace Coevo.Tests;

/// <summary>The recorded lineages, against a literal record of all.</summary>
public class AncestryTests : Scratch
{
    private const string Small = "mutualistic carrying_capacity=200 mutation_rate=0.02 abundance_threshold=30 warmup=100";
    private const string Tangled = "tangled-nature carrying_capacity=10 founder_size=30 mutation_rate=0.1 abundance_threshold=15";
    private const string Traced = "seed=1 ancestry=true";

    [Theory]
    [InlineData($"{Small} generations=5000")]
    [InlineData("mutualistic carrying_capacity=200 mutation_rate=0.1 abundance_threshold=1e6 warmup=0 generations=5000")]
    [InlineData($"{Small} generations=1000 genome_length=5 founders=4 immigration_rate=0.2")]
    [InlineData($"{Small} generations=300 grid=3x3 migration_rate=0.02")]
    [InlineData("predator-prey resource=200 mutation_rate=0.03 abundance_threshold=20 warmup=0 generations=2000")]
    [InlineData($"{Tangled} generations=150")]
    [InlineData($"{Tangled} generations=150 reproduction=bud mutation=one-bit genome_length=6 immigration_rate=0.5")]
    [InlineData($"{Tangled} generations=30 grid=2x2 migration_rate=0.05")]
    public void The_pruned_record_is_that_of_the_literal_one(string line)
    {
        RunSpec spec = Specs.Of($"{line} {Traced}");
        string folder = Runner.Start(spec, At("run"), new CallOptions { Threads = 2 }).Folder;

        AssertLiteral(folder);
        Assert.Equal(StoredRun.Open(Simulate($"{line} seed=1", "plain")).StateHash, StoredRun.Open(folder).StateHash);
    }

    [Theory]
    [InlineData(Small)]
    [InlineData($"{Small} grid=2x2 migration_rate=0.02")]
    [InlineData(Tangled)]
    public void A_resumed_run_has_the_same_bytes_and_a_fork_starts_new_roots(string line)
    {
        int length = line == Tangled ? 30 : 600;
        string folder = Simulate($"{line} {Traced} generations={length / 3}");
        Runner.Resume(folder, length / 2);
        Runner.Resume(folder, length);
        AssertSameRun(Simulate($"{line} {Traced} generations={length}", "unbroken"), folder);

        string[] events = ["--event", "at=5, until=20, cull=0.3", "--event", "at=9, introduce=40, genome=3"];
        Command
            .Coevo(["fork", folder, "--seed", "2", "--generations", $"{length}", .. events, "--no-report", "--out", At("fork")])
            .Expect(0);
        AssertLiteral(At("fork"));
        Assert.Contains(Stored(At("fork")), one => one is { Parent: 0, Arrival: 0 });
    }

    [Fact]
    public void Among_several_parents_the_oldest_is_taken_also_where_mutants_come_in_bulk()
    {
        RunSpec spec = Specs.Of(
            "mutualistic genome_length=3 mutation=\"one-bit\" mutation_rate=0.5 warmup=0 generations=1 carrying_capacity=1e7 "
                + "seed=1 ancestry=true",
            [5UL, 0UL]
        );
        Runner.Start(spec, At("run"));

        Assert.Equal(
            [(5UL, 0L), (0, 0), (4, 1), (7, 1), (1, 1), (2, 2)],
            Stored(At("run")).Select(one => (one.Genome, one.Parent))
        );
    }

    [Fact]
    public void A_parent_that_an_intervention_removes_at_once_stays_in_the_record()
    {
        RunSpec spec = Specs.Of($"{Tangled} {Traced} generations=20");
        List<LiteralLineage> all = LiteralAncestry.Record(spec);
        LiteralLineage child = all.First(one =>
            one.Parent > 0 && all[(int)one.Parent - 1].Arrival == one.Arrival && one.Arrival > 1
        );
        ulong parent = all[(int)child.Parent - 1].Genome;
        Simulation live = spec.CreateSimulation();
        live.Advance(child.Arrival);
        live.Cull(1, parent);
        Runner.Start(live.GetSpec(), At("run"));

        Assert.Contains(Stored(At("run")), one => one.Id == child.Parent && one is { Lifetime: 0, Censored: false });
        Command.Coevo("tree", At("run"), "--extinct").Expect(0);
    }

    [Fact]
    public void The_checkpoint_holds_only_the_lineages_that_are_still_undecided()
    {
        string folder = Simulate("mutualistic seed=1 ancestry=true generations=2e5");

        Assert.True(Stored(folder)[^1].Id > 100_000);
        Assert.InRange(Regex.Count(File.ReadAllText(At("run/checkpoint.json")), "\"id\""), 1, 50);
    }

    [Theory]
    [InlineData("tree")]
    [InlineData("export", "lineages")]
    public void A_run_without_ancestry_gets_the_command_that_repeats_it_with(params string[] words)
    {
        string folder = Simulate($"{Small} seed=1 generations=200");
        string refusal = Command.Coevo([words[0], folder, .. words[1..]]).Expect(2).Error;
        string[] command = Regex.Match(refusal, " (run \\S+spec.toml .*)").Groups[1].Value.TrimEnd().Split(' ');

        Assert.Equal(StoredRun.Open(folder).StateHash, (string)Command.Coevo([.. command, "--json"]).Expect(0).Run["state_hash"]);
        Command.Coevo([words[0], command[^1], .. words[1..]]).Expect(0);
    }

    [Fact]
    public void A_model_keeps_its_own_parameter_called_ancestry()
    {
        string spec = Save("own.toml", "equations = \"birth[i] = logistic(-N / ancestry)\"\n[parameters]\nancestry = 500\n");
        Command.Coevo("run", spec, "--generations", "600", "--set", "ancestry=300", "--out", At("run")).Expect(0);
        Command.Coevo("escape", At("run"), "--trials", "1", "--cap", "10").Expect(0);

        Assert.Contains("parameter of its own", Command.Coevo("tree", At("run")).Expect(2).Error);
    }

    internal static LiteralLineage[] Stored(string folder) =>
        [
            .. Results
                .Export(folder, "lineages")
                .Select(row =>
                {
                    long Cell(string column) => row[column] == "" ? 0 : (long)Results.Number(row[column]);
                    return new LiteralLineage(
                        Cell("id"),
                        Cell("parent"),
                        (ulong)Cell("genome"),
                        Cell("arrival"),
                        Cell("lifetime"),
                        row["censored"] == "true",
                        Cell("peak_population")
                    );
                })
                .OrderBy(one => one.Id),
        ];

    private static void AssertLiteral(string folder)
    {
        RunSpec spec = StoredRun.Open(folder).Spec;
        List<LiteralLineage> all = LiteralAncestry.Record(spec);
        LiteralLineage[] pruned = LiteralAncestry.Pruned(all, spec.Get(SpecKeys.AbundanceThreshold));

        Assert.Equal(pruned, Stored(folder));
        Assert.InRange(pruned.Length, 5, all.Count / 2);
    }
}
