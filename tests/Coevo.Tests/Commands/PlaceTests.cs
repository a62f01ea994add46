namespace Coevo.Tests.Commands;

/// <summary>Commands read and write where their user means them to.</summary>
public class PlaceTests : Scratch
{
    [Fact]
    public void A_tilde_is_the_home_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "the home folder cannot be moved");
        Directory.CreateDirectory(At("home"));
        Save("home/spec.toml", "model = 'predator-prey'\nwarmup = 0\ngenerations = 512\nseed = 1");
        Save("home/sizes.txt", "1\n2\n3\n");
        string[] lines =
        [
            "run ~/spec.toml --out=~/run --no-report",
            "fork ~/run --generations=8 --out=~/fork --no-report",
            "web ~/run --write=~/web.csv --no-report",
            "fit ~/sizes.txt --out=~/fit",
        ];
        Assert.All(lines, line => Command.Run([Command.Executable, .. line.Split(' ')], Root, $"HOME={At("home")}").Expect(0));

        Assert.Equal([At("home")], Directory.GetFileSystemEntries(Root));
        Assert.All(["run", "fork", "web.csv", "fit"], name => Assert.True(Path.Exists(At($"home/{name}"))));
    }

    [Theory]
    [InlineData("runs", 2)]
    [InlineData("runs/run-2", 1)]
    public void The_advice_of_tree_works_and_leaves_the_ensemble_alone(string source, int runs)
    {
        Command.Coevo(Specs.RunArguments("mutualistic seed=1 warmup=0 generations=64 replicates=2", At("runs"))).Expect(0);
        string[] before = Contents(At("runs"));
        string[] advice = Command.Coevo("tree", At(source)).Expect(2).Error.Split("coevo ")[^1].TrimEnd().Split(' ');
        string[] hashes = Command.Coevo([.. advice, "--json", "--no-report"]).Expect(0).Each<string>("state_hash");

        Assert.Equal(Command.Coevo("status", At(source), "--json").Each<string>("state_hash"), hashes);
        Assert.Equal(runs, hashes.Length);
        Command.Coevo("tree", advice[^1], "--json").Expect(0);
        Assert.Equal(before, Contents(At("runs")));
    }

    [Theory]
    [InlineData("run", "mutualistic")]
    [InlineData("fork", "runs/run-1")]
    public void No_foreign_run_is_written_into_an_ensemble(string command, string source)
    {
        Command.Coevo(Specs.RunArguments("mutualistic seed=1 warmup=0 generations=64 replicates=2", At("runs"))).Expect(0);
        string[] arguments = [command, command == "run" ? source : At(source), "--generations", "8", "--out", At("runs/stray")];

        Assert.Contains("ensemble", Command.Coevo(arguments).Expect(2).Error);
        Assert.False(Path.Exists(At("runs/stray")));
    }

    [Fact]
    public void The_table_of_a_pool_is_that_of_the_run_whatever_report_lies_beside_it()
    {
        string run = Simulate("predator-prey seed=1 warmup=0 generations=16");
        string own = Command.Coevo("export", run, "random_communities").Expect(0).Output;
        Command.Coevo("landscape", run, "--set", "connectance=0.5", "--communities", "5").Expect(0);

        Assert.Equal(own, Command.Coevo("export", run, "random_communities").Expect(0).Output);
    }
}
