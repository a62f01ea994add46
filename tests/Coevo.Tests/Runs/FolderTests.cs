namespace Coevo.Tests;

/// <summary>Folders that were copied, edited, protected or held open.</summary>
public class FolderTests : Scratch
{
    private const string Short = "mutualistic seed=1 warmup=0 generations=2000";

    [Fact]
    public void A_copy_without_hidden_files_goes_on_and_keeps_the_files_of_its_user()
    {
        Command.Coevo("report", Simulate(Short)).Expect(0);
        Command.Run(["sh", "-c", "mkdir copy; cp -r run/* copy/"], Root).Expect(0);
        Save("copy/figures/mine.svg", "mine");
        Command.Coevo("resume", At("copy"), "--generations", "4000").Expect(0);
        Assert.Contains("4,000 recorded", File.ReadAllText(At("copy/report.html")));
        Assert.Equal("mine", File.ReadAllText(At("copy/figures/mine.svg")));
    }

    [Fact]
    public void A_damaged_spec_is_not_offered_as_the_remedy()
    {
        File.AppendAllText(Path.Combine(Simulate(Short), "spec.toml"), "# edited");
        string error = Command.Coevo("analyze", At("run")).Expect(2).Error;
        Assert.Contains("run.json still has the run's seeds and parameters", error);
        Assert.DoesNotContain("coevo run", error);
    }

    /// <summary>Not even root can write to /proc.</summary>
    [Theory]
    [InlineData("report")]
    [InlineData("web")]
    [InlineData("landscape")]
    public void A_folder_that_cannot_be_written_is_named_and_no_draft(string command)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs /proc");
        string run = Simulate("predator-prey seed=1 genome_length=10 warmup=0 generations=600");
        string error = Command.Coevo(command, run, "--out", "/proc").Expect(1).Error;
        Assert.Matches("cannot write to /proc: .*; choose another folder with --out", error);
        Assert.DoesNotContain(".coevo-", error);
    }

    [Fact]
    public void A_file_that_a_reader_holds_is_replaced_once_it_is_free()
    {
        Runner.Start(Specs.Of(Short), At("held"), new CallOptions { Disk = new HeldOpen() });
        AssertSameRun(Simulate(Short), At("held"));
    }

    [Fact]
    public void A_report_on_part_of_a_sweep_leaves_that_of_the_whole()
    {
        Command
            .Coevo([.. "run mutualistic --seed 1 --generations 500 --sweep fecundity=3,4 --out".Split(' '), At("sweep")])
            .Expect(0);
        string[] before = Contents(At("sweep"));
        Outcome part = Command.Coevo("report", At("sweep"), "--where", "fecundity=4", "--json").Expect(0);
        Assert.Equal(At("sweep/report_fecundity-4/report.html"), (string)part.Json["report"]);
        Assert.Empty(before.Except(Contents(At("sweep"))));
        Assert.Equal(2, Command.Coevo("status", At("sweep"), "--json").Each<string>("status").Length);
    }

    /// <summary>Refuses two moves of every three, as Windows does while the target is open.</summary>
    private sealed class HeldOpen : Disk
    {
        private int moves;

        protected override void Move(string source, string target)
        {
            switch (++moves % 3)
            {
                case 1:
                    throw new UnauthorizedAccessException();
                case 2:
                    throw new IOException("sharing violation", unchecked((int)0x80070020));
                default:
                    base.Move(source, target);
                    break;
            }
        }
    }
}
