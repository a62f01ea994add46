using System.Text.Json.Nodes;

namespace Coevo.Tests.Disturbances;

public class ForkTests : Scratch
{
    private const string Lake = "predator-prey seed=1 warmup=1000 generations=1024 founders=30";

    [Fact]
    public void A_fork_starts_from_the_snapshot_on_the_landscape_of_its_parent()
    {
        var parent = StoredRun.Open(Simulate(Lake));
        JsonNode run = Fork(
            parent.Folder,
            "fork",
            "--at",
            "1512",
            "--set",
            "resource=900",
            "--seed",
            "5",
            "--generations",
            "64"
        ).Run;
        RunSpec spec = StoredRun.Open(At("fork")).Spec;

        Assert.Equal(
            Snapshot(parent.Folder, 1512),
            spec.StartingSpecies.Select(one => ((double)one.Genome, (double)one.Population))
        );
        Assert.Equal(
            (parent.LandscapeSeed, 5L, 900.0, 64),
            (spec.LandscapeSeed, spec.Seed, (double)run["parameters"]!["resource"], (int)run["generations"])
        );
        Assert.Equal((parent.Folder, 1512), ((string)run["parent"]!["folder"], (int)run["parent"]!["generation"]));

        // Its spec is all that it needs.
        Directory.Delete(parent.Folder, recursive: true);
        Command.Coevo("run", At("fork/spec.toml"), "--out", At("again"), "--no-report").Expect(0);
        AssertSameRun(At("fork"), At("again"));
    }

    [Fact]
    public void Replicates_and_sweeps_share_the_landscape_and_differ_in_their_seeds()
    {
        var parent = StoredRun.Open(Simulate(Lake));
        Outcome forks = Fork(parent.Folder, "forks", "--replicates", "2", "--sweep", "resource=900,1800", "--generations", "32");

        Assert.Equal([parent.LandscapeSeed], forks.Each<long>("landscape_seed").Distinct());
        Assert.Equal(4, forks.Each<string>("state_hash").Distinct().Count());
        Assert.Equal(
            6,
            Command
                .Coevo("resume", At("forks"), "--replicates", "3", "--json", "--no-report")
                .Expect(0)
                .Each<string>("status")
                .Count(status => status == "complete")
        );
    }

    [Fact]
    public void Theory_and_forks_take_the_parameters_of_the_snapshots_time()
    {
        string spec = Save("spec.toml", $"{Specs.GrassCloverHare}\n[[event]]\nat = 0\nuntil = 512\nset.resource = 6000");
        Command.Coevo("run", spec, "--out", At("run"), "--no-report").Expect(0);
        double Total(string source, params string[] options) =>
            Command.Coevo(["community", source, "--json", .. options]).Expect(0).Json["fixed_point"]!.Numbers().Sum();

        Assert.Equal(4000, (double)Fork(At("run"), "fork", "--at", "256").Run["parameters"]!["resource"]);
        Assert.Equal(2 * Total(Save("plain.toml", Specs.GrassCloverHare)), Total(At("run"), "--at", "256"), 1e-6);
        Assert.Contains("trèfle", Csv(At("fork"), "snapshots"));
    }

    [Fact]
    public void A_grid_forks_patch_by_patch_and_a_plain_run_fills_a_grid()
    {
        Fork(Simulate(Lake), "grid", "--set", "grid=3x2", "--set", "migration_rate=0.01", "--generations", "256");
        Fork(At("grid"), "later", "--generations", "16");
        IEnumerable<(double, double, double)> Patches(string run, long generation) =>
            Rows(At(run), "patch_snapshots")
                .Where(row => row["generation"] == generation)
                .Select(row => (row["patch"], row["genome"], row["population"]));

        Assert.Equal(Snapshot(At("run"), 2024).Select(one => (one.Item1, 6 * one.Item2)), Snapshot(At("grid"), 0));
        Assert.Equal(Patches("grid", 256), Patches("later", 0));
    }

    [Fact]
    public void Each_run_of_a_folder_is_forked()
    {
        Outcome parents = Command.Coevo([.. Specs.RunArguments(Lake, At("lakes")), "--replicates", "2"]).Expect(0);
        Outcome forks = Fork(At("lakes"), "forks", "--generations", "32");

        Assert.Equal(parents.Each<ulong>("landscape_seed"), forks.Each<ulong>("landscape_seed"));
        Assert.Equal(
            forks.Each<string>("state_hash"),
            Fork(At("lakes"), "forks", "--generations", "32").Each<string>("state_hash")
        );
    }

    [Theory]
    [InlineData("keeps the connectance", "--set", "connectance=0.5")]
    [InlineData("keeps the landscape_seed", "--landscape-seed", "5")]
    [InlineData("keeps the genome_length", "--sweep", "genome_length=20,21")]
    [InlineData("keeps the model", "--set", "model=mutualistic")]
    [InlineData("there is no grid", "--patch", "1")]
    [InlineData("a scan has its own events", "--knock-out", "--event", "at=1, cull=1")]
    [InlineData("event", "--controls")]
    public void A_bad_fork_is_refused_before_the_start(string message, params string[] options)
    {
        Assert.Contains(message, Command.Coevo(["fork", Simulate(Lake), "--out", At("fork"), .. options]).Expect(2).Error);
        Assert.False(Path.Exists(At("fork")));
    }

    private static IEnumerable<(double, double)> Snapshot(string run, long generation) =>
        Rows(run, "snapshots").Where(row => row["generation"] == generation).Select(row => (row["genome"], row["population"]));

    private Outcome Fork(string parent, string name, params string[] options) =>
        Command.Coevo(["fork", parent, "--out", At(name), "--json", "--no-report", .. options]).Expect(0);
}
