namespace Coevo.Tests.Ensembles;

/// <summary>Locks between hosts. Another host shows only by its lease, as on a file system whose flock is local.</summary>
[Trait("Tier", "Slow")]
public class LeaseTests : Scratch
{
    private string Foreign => At($"run/{Lease.Prefix}elsewhere@1");

    [Fact]
    public async Task A_live_holder_on_another_host_keeps_the_folder()
    {
        string folder = Interrupted();
        File.WriteAllText(Foreign, "");
        await using var heart = new Timer(_ => File.SetLastWriteTimeUtc(Foreign, DateTime.UtcNow), null, 0, 100);
        string[] before = Contents(folder);
        Assert.Equal(RunStatus.Running, StoredRun.Open(folder).Status);
        Assert.Contains("another process", Command.Coevo("resume", folder).Expect(2).Error);
        Assert.Contains("left to the process", Command.Coevo("resume", Root, "--no-report").Expect(0).Error);
        Assert.Equal(before, Contents(folder));
    }

    [Theory]
    [InlineData(-8, true)]
    [InlineData(3, false)]
    public void The_lease_of_a_dead_host_expires(int secondsPastItsLife, bool waits)
    {
        string folder = Interrupted();
        File.WriteAllText(Foreign, "");
        File.SetLastWriteTimeUtc(Foreign, DateTime.UtcNow - Lease.Life - TimeSpan.FromSeconds(secondsPastItsLife));
        Outcome outcome = Command.Coevo("resume", folder, "--json", "--no-report").Expect(0);
        Assert.Equal(["complete"], outcome.Each<string>("status"));
        Assert.Equal(waits, outcome.Error.Contains("another host", StringComparison.Ordinal));
        Assert.Empty(Directory.GetFiles(folder, $"{Lease.Prefix}*"));
    }

    [Fact]
    public void A_process_that_has_lost_its_lease_changes_nothing_more()
    {
        string[] atTakeover = [];
        void TakeOver(WorkProgress _)
        {
            if (atTakeover.Length == 0)
            {
                File.Delete(Assert.Single(Directory.GetFiles(At("run"), $"{Lease.Prefix}*")));
                File.WriteAllText(At("run/.staging/theirs"), "");
                atTakeover = Contents(At("run"));
            }
        }

        IOException error = Assert.Throws<IOException>(() =>
            Runner.Start(Specs.Of("mutualistic generations=100"), At("run"), new CallOptions { OnProgress = TakeOver })
        );
        Assert.Contains("lost its lock", error.Message);
        Assert.Equal(atTakeover, Contents(At("run")));
    }

    [Fact]
    public void Without_file_locks_a_live_writer_keeps_the_folder_and_a_dead_one_does_not()
    {
        const string NoLocks = "DOTNET_SYSTEM_IO_DISABLEFILELOCKING=1";
        string[] resume = [Command.Executable, "resume", At("run"), "--no-report", "--generations"];
        string[] run = Specs.RunArguments(
            "mutualistic seed=1 generations=1e10 sample_every=4096 snapshot_every=65536",
            At("run")
        );
        using (var writer = new Command([Command.Executable, .. run], Root, NoLocks))
        {
            writer.WaitUntil(() => File.Exists(At("run/checkpoint.json")));
            Assert.Contains("another process is running", Command.Run([.. resume, "1e10"], Root, NoLocks).Expect(2).Error);
            long before = StoredRun.Open(At("run")).Generations;
            writer.WaitUntil(() => StoredRun.Open(At("run")).Generations > before);
            Assert.Equal(RunStatus.Running, StoredRun.Open(At("run")).Status);
        }

        string length = $"{StoredRun.Open(At("run")).Generations + 100}";
        Assert.DoesNotContain("Waiting", Command.Run([.. resume, length], Root, NoLocks).Expect(0).Error);
    }

    /// <summary>Killed after its first commit, so that its manifest still says that it runs.</summary>
    private string Interrupted()
    {
        Assert.Throws<TimeoutException>(() =>
            Runner.Start(
                Specs.Of("mutualistic generations=100"),
                At("run"),
                new CallOptions { OnProgress = _ => throw new TimeoutException() }
            )
        );
        return At("run");
    }
}
