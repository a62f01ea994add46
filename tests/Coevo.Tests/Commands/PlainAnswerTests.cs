using System.Text.Json.Nodes;
using Parquet;

namespace Coevo.Tests;

/// <summary>Answers that could mislead: each says what it means, and what it depends on.</summary>
public class PlainAnswerTests : Scratch
{
    /// <summary>The grazer is a producer too, and the hunter eats both.</summary>
    private const string Meadow = """
        model = "predator-prey"
        seed = 1
        mutation_rate = 0
        warmup = 0
        generations = 1
        matrix = [[-0.5, -0.25, -0.125], [0.25, -0.75, -0.375], [0.125, 0.375, -1]]
        species = [
            { name = "grass", population = 900, coupling = 1, cost = 0.1 },
            { name = "grazer", population = 300, coupling = 0.5, cost = 0.1 },
            { name = "hunter", population = 100, coupling = 0, cost = 0.1 },
        ]
        """;

    private static readonly double[][] Matrix =
    [
        [-0.5, -0.25, -0.125],
        [0.25, -0.75, -0.375],
        [0.125, 0.375, -1],
    ];

    [Theory]
    [InlineData(20)]
    [InlineData(40)]
    public void Every_founder_depends_on_the_seed(int length)
    {
        Landscape pool = Specs.Of($"mutualistic seed=1 genome_length={length}").Landscape;
        IEnumerable<ulong> founders = Enumerable
            .Range(0, 10)
            .SelectMany(seed => Founders.Draw(pool, 3, 1, (ulong)seed), (_, one) => one.Genome);
        Assert.Equal(30, founders.Distinct().Count());
    }

    [Fact]
    public void Every_trial_of_an_escape_depends_on_the_seed()
    {
        string Later(int seed, int trial)
        {
            RunSpec start = RunSpec.Parse(Meadow.Replace("seed = 1", $"seed = {seed}", StringComparison.Ordinal));
            Simulation simulation = new EscapeTrial(start, trial, 0.5, 100).Simulation;
            simulation.Advance(5);
            return string.Join(' ', simulation.GetSpecies());
        }

        Assert.All([1, 2, 3], trial => Assert.NotEqual(Later(1, trial), Later(2, trial)));
    }

    [Fact]
    public void A_level_above_the_resource_counts_it_as_food()
    {
        Runner.Start(RunSpec.Parse(Meadow), At("run"));
        MeasuredWeb web = new WebRequest([At("run")]) { At = 0, Community = "all" }
            .Run()
            .Webs.Single();
        Assert.Equal([1, 2, 2.5], web.TrophicLevels!.Values, (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.Equal([1, 1.5, 2.25], web.LevelsAboveResource!.Values, (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.Equal(4.75 / 3, web.Measures["mean_level_above_resource"]!.Value, 1e-9);
        Assert.Matches(@" 1\.58 +2\.25 ", Command.Coevo("web", At("run"), "--at", "0", "--no-report").Expect(0).Output);
    }

    [Fact]
    public void A_community_gives_its_interactions()
    {
        string spec = Save("meadow.toml", Meadow);
        JsonNode json = Command.Coevo("community", spec, "--json").Expect(0).Json;
        Assert.Equal(["grass", "grazer", "hunter"], json["probabilities"].AsObject().Select(one => one.Key));
        Assert.Equal(Matrix, json["interactions"].AsArray().Select(row => row.AsArray().GetValues<double>().ToArray()));
        Assert.Matches(@"\nhunter +0\.1250 +0\.3750 +-1\.0000\n", Command.Coevo("community", spec).Output);
    }

    [Fact]
    public void The_interactions_of_a_snapshot_are_a_table()
    {
        Runner.Start(RunSpec.Parse(Meadow), At("run"));
        Table table = new ExportRequest(At("run"), "interactions") { At = 0 }
            .Run()
            .ReadAll();
        Assert.Equal(["target", "source", "effect", "kind"], table.ColumnNames);
        Assert.Equal(Matrix.SelectMany(row => row), table.Numbers("effect"));
        Assert.Contains("\ngrass,grazer,-0.25,matrix\n", Command.Coevo("export", At("run"), "interactions").Expect(0).Output);
        Assert.Contains("no effect", Command.Coevo("export", At("run"), "series", "--at", "0").Expect(2).Error);
    }

    [Fact]
    public void An_extinction_before_the_first_sample_gives_no_averages()
    {
        string run = Simulate("mutualistic seed=1 fecundity=1000 warmup=0 generations=600");
        Assert.Equal((RunStatus.Extinct, null), (StoredRun.Open(run).Status, StoredRun.Open(run).MeanPopulation));
        Assert.Contains("not enough data", Command.Coevo("analyze", run).Expect(0).Output.Replace('\n', ' '));
        Assert.Null(Command.Coevo("analyze", run, "--json").Json["mean_population"]);
    }

    [Fact]
    public void The_number_of_quiet_periods_comes_with_what_it_depends_on() =>
        Assert.Contains(
            "depends on the cutoff, here 0.015, and on sample_every, here 4",
            Command.Coevo("analyze", Simulate("tangled-nature seed=1 generations=200 sample_every=4")).Output.Replace('\n', ' ')
        );

    [Fact]
    public void A_table_without_rows_comes_with_a_notice()
    {
        Outcome empty = Command.Coevo("export", Simulate("mutualistic seed=1 warmup=0 generations=10"), "series").Expect(0);
        Assert.Contains("series has no rows", empty.Error);
        Assert.Empty(Command.Coevo("export", Simulate("mutualistic seed=1 warmup=0 generations=16", "longer"), "series").Error);
    }

    [Theory]
    [InlineData("series")]
    [InlineData("runs")]
    [InlineData("interactions")]
    public void The_tables_of_several_runs_end_with_a_key_that_no_spelling_of_the_folder_changes(string name)
    {
        new RunRequest("mutualistic")
        {
            Replicates = 2,
            Warmup = 0,
            Generations = 32,
            Seed = 1,
            Out = At("pair"),
        }.Run();
        Table table = new ExportRequest(At("pair/../pair/."), name).Run().ReadAll();
        Assert.Equal(("run", "run_name"), (table.ColumnNames[0], table.ColumnNames[^1]));
        Assert.Equal(["run-1", "run-2"], table["run_name"].Cast<string>().Distinct());
    }

    [Theory]
    [InlineData("carrying_capacity=2000", Parquet.Meta.Encoding.DELTA_BINARY_PACKED)]
    [InlineData("carrying_capacity=1e9 mutation_rate=1e-9", Parquet.Meta.Encoding.PLAIN)]
    public async Task Only_small_populations_are_stored_as_differences(string settings, Parquet.Meta.Encoding encoding)
    {
        string file = Directory.GetFiles(Path.Combine(Simulate($"mutualistic seed=1 generations=2000 {settings}"), "snapshots"))[
            0
        ];
        await using ParquetReader reader = await ParquetReader.CreateAsync(
            file,
            cancellationToken: TestContext.Current.CancellationToken
        );
        Parquet.Meta.ColumnMetaData column = reader
            .Metadata.RowGroups[0]
            .Columns.Select(chunk => chunk.MetaData)
            .Single(one => one.PathInSchema[0] == "population");
        Assert.Contains(encoding, column.Encodings);
    }

    [Fact]
    public void A_web_without_cores_gives_the_reason()
    {
        string run = Simulate(
            "predator-prey seed=1 founders=1200 genome_length=40 founder_size=200 resource=1e7 producer_fraction=1 "
                + "connectance=0.001 mutation_rate=0 warmup=0 generations=2 sample_every=1 snapshot_every=1"
        );
        Assert.Contains(
            "2 have no core, as more than",
            Command.Coevo("web", run, "--community", "core", "--no-report").Expect(0).Output
        );
    }

    [Fact]
    public void The_help_of_analyze_has_the_defaults_of_every_model()
    {
        string[] help = Command.Coevo("analyze", "--help").Expect(0).Output.Split("\n  --");
        foreach (string model in new ModelsRequest(null).Run().Models.Take(5).Select(one => one.Model))
        {
            Conventions own = Conventions.OfPapers(RunSpec.Load(model));
            foreach (
                (string flag, long value, long usual) in ((string, long, long)[])
                    [
                        ("long-quiet", own.LongQuiet, Conventions.ModelB.LongQuiet),
                        ("abundant", own.Abundant, Conventions.ModelB.Abundant),
                    ]
            )
            {
                Assert.Contains(
                    value == usual ? $"The default is {value}" : $" {value} if generations overlap",
                    help.Single(line => line.StartsWith(flag, StringComparison.Ordinal))
                );
            }
        }
    }
}
