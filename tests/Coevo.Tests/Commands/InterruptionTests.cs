namespace Coevo.Tests.Commands;

/// <summary>Real processes, signals and disks.</summary>
[Trait("Tier", "Slow")]
public class InterruptionTests : Scratch
{
    /// <summary>Too long to finish; each test shortens it when it resumes.</summary>
    private const string Endless = "mutualistic seed=1 generations=1e12";

    private string Folder => At("run");

    [Theory]
    [InlineData(2 << 20, "")]
    [InlineData(3 << 20, "")]
    [InlineData(3 << 19, "ulimit -v allows only 1,536 MiB")]
    public void Under_a_limit_of_address_space_it_runs_or_names_the_limit(int kibibytes, string message)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "only Linux enforces this limit");
        string line = $"ulimit -v {kibibytes}; exec \"$0\" run mutualistic --warmup 0 --generations 1000";
        Outcome outcome = Command.Run(["sh", "-c", line, Command.Executable], Root, "DOTNET_PROCESSOR_COUNT=2");
        Assert.Contains(message, (message == "" ? outcome.Expect(0) : outcome).Error);
    }

    [Theory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    [InlineData("HUP", 129)]
    public void A_signal_checkpoints_and_stops(string signal, int status)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs the env of GNU coreutils");

        // A test runner started in the background would pass on its deafness to these signals.
        using var command = new Command(["env", "--default-signal", Command.Executable, .. Specs.RunArguments(Endless, Folder)]);
        command.WaitUntil(() => Recorded() > 0);
        long checkpointed = Recorded();
        Thread.Sleep(200);
        command.Signal(signal);

        Assert.Equal("interrupted", (string)command.Wait().Expect(status).Run["status"]);
        Assert.True(Recorded() > checkpointed);
        AssertFinishesLikeAnUnbrokenRun(Endless);
    }

    [Fact]
    public void Repeated_kills_lose_nothing()
    {
        // The process then spends most of its time in checkpoints.
        const string Line = $"{Endless} checkpoint_seconds=0.001";
        var random = new Random(1);
        for (int kill = 0; kill < 10; kill++)
        {
            long before = Recorded();
            using (
                var command = new Command([
                    Command.Executable,
                    .. kill == 0 ? Specs.RunArguments(Line, Folder) : ["resume", Folder],
                ])
            )
            {
                command.WaitUntil(() => Recorded() > before);
                Thread.Sleep(random.Next(100));
            }

            Assert.Equal("interrupted", (string)Command.Coevo("status", Folder, "--json").Expect(0).Run["status"]);
        }

        AssertFinishesLikeAnUnbrokenRun(Line);
    }

    [Fact]
    public void A_run_in_progress_can_be_read_but_not_joined()
    {
        using var command = new Command([
            Command.Executable,
            .. Specs.RunArguments($"{Endless} checkpoint_seconds=0.001 sample_every=256", Folder),
        ]);
        command.WaitUntil(() => Recorded() > 0);

        Assert.Contains("another process", Command.Coevo("resume", Folder).Expect(2).Error);
        Assert.Contains("another process", Command.Coevo(Specs.RunArguments(Endless, Folder)).Expect(2).Error);
        string earlier = "";
        for (int look = 0; look < 50; look++)
        {
            Assert.Equal("running", (string)Command.Coevo("status", Folder, "--json").Expect(0).Run["status"]);
            string series = Command.Coevo("export", Folder, "series").Expect(0).Output;
            Assert.StartsWith(earlier, series);
            earlier = series;
        }

        command.WaitUntil(() => Csv(Folder, "series").Length > earlier.Length);
    }

    [Fact]
    public void A_full_disk_stops_the_run_and_it_resumes()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Command.Run(["unshare", "-rm", "mount", "-t", "tmpfs", "tmpfs", Root]).Status == 0,
            "needs a mount namespace for a small disk"
        );
        const string Script = """
            mkdir small && mount -t tmpfs -o size=600k tmpfs small || exit 99
            "$@"; status=$?
            cp -R small/run run && exit $status
            """;
        const string Line = $"{Endless} checkpoint_seconds=0.02";
        Outcome outcome = Command
            .Run(["unshare", "-rm", "sh", "-c", Script, "sh", Command.Executable, .. Specs.RunArguments(Line, "small/run")], Root)
            .Expect(1);

        Assert.Contains("No space left", outcome.Error);
        Assert.Contains("coevo resume small/run", outcome.Error);
        Assert.Equal(RunStatus.Interrupted, StoredRun.Open(Folder).Status);
        AssertFinishesLikeAnUnbrokenRun(Line);
    }

    private long Recorded() => new RunFolder(Folder).HoldsRun ? StoredRun.Open(Folder).Generations : 0;

    private void AssertFinishesLikeAnUnbrokenRun(string line)
    {
        long total = Recorded() + 10_000;
        Command.Coevo("resume", Folder, "--generations", $"{total}", "--no-report").Expect(0);
        Runner.Start(Specs.Of(line).WithGenerations(total), At("unbroken"));
        AssertSameRun(At("unbroken"), Folder);
    }
}
