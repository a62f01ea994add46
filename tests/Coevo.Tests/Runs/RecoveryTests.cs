namespace Coevo.Tests.Runs;

public class RecoveryTests : Scratch
{
    private const string Short = "predator-prey seed=2 warmup=100 generations=700 sample_every=4 snapshot_every=64";

    private static readonly CallOptions SmallParts = new() { CellsPerPart = 1000 };

    [Theory]
    [InlineData("mutualistic seed=1 warmup=50 sample_every=1")]
    [InlineData("predator-prey seed=1 warmup=0 genome_length=64 mutation=per-gene sample_every=1")]
    [InlineData("functional-response seed=1 warmup=700 resource=1e6 mutation_rate=0.01 genome_length=6 producer_fraction=0.5")]
    [InlineData("adaptive-foraging seed=1 warmup=10 founders=200 sample_every=7 snapshot_every=100")]
    public void An_extended_run_equals_an_unbroken_one(string line)
    {
        var options = new CallOptions { CellsPerPart = 20_000 };
        Assert.Equal(RunStatus.Complete, Runner.Start(Specs.Of($"{line} generations=4500"), At("unbroken"), options).Status);
        Runner.Start(Specs.Of($"{line} generations=1"), At("extended"), options);
        Assert.All(
            [15, 16, 999, 4096, 4097, 4500],
            total => Assert.Equal(total, Runner.Resume(At("extended"), total, options).Generations)
        );
        AssertSameRun(At("unbroken"), At("extended"));
    }

    [Fact]
    public void A_run_with_its_own_matrix_and_names_resumes()
    {
        Runner.Start(RunSpec.Parse(Specs.GrassCloverHare), At("unbroken"));
        Runner.Start(RunSpec.Parse(Specs.GrassCloverHare).WithGenerations(300), At("extended"));
        Runner.Resume(At("extended"), 600);
        AssertSameRun(At("unbroken"), At("extended"));
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_run_stopped_at_every_checkpoint_equals_an_unbroken_one()
    {
        RunSpec spec = Specs.Of("adaptive-foraging seed=3 founders=400 warmup=1500 generations=1500 checkpoint_seconds=0.001");
        Runner.Start(spec, At("unbroken"), new CallOptions { CellsPerPart = 20_000 });
        StoredRun run = Runner.Start(
            spec,
            At("stopped"),
            new CallOptions { CellsPerPart = 20_000, Stop = new CancellationToken(true) }
        );
        Assert.Equal((RunStatus.Interrupted, 0), (run.Status, run.Manifest.Generation));
        while (run.Status == RunStatus.Interrupted)
        {
            using var stop = new CancellationTokenSource();
            long from = run.Manifest.Generation;
            run = Runner.Resume(
                At("stopped"),
                null,
                new CallOptions
                {
                    CellsPerPart = 20_000,
                    Stop = stop.Token,
                    OnProgress = progress => (progress.Generations > from + 200 ? stop : null)?.Cancel(),
                }
            );
        }

        AssertSameRun(At("unbroken"), At("stopped"));
    }

    /// <summary>A copy taken before and halfway through each operation is what kill -9 would leave at that moment.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void A_crash_at_any_moment_loses_nothing()
    {
        Runner.Start(Specs.Of(Short), At("unbroken"), SmallParts);
        var copies = new List<string>();
        var options = SmallParts with { Disk = new WatchedDisk(() => copies.Add(CopyOf(At("run")))) };
        Runner.Start(Specs.Of(Short).WithGenerations(350), At("run"), options);
        Runner.Resume(At("run"), 700, options);

        Assert.InRange(copies.Count, 60, 300);
        Assert.All(copies, folder => AssertRecovers(folder, At("unbroken")));
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_disk_that_fills_at_any_moment_loses_nothing()
    {
        int operations = 0;
        Runner.Start(Specs.Of(Short), At("unbroken"), SmallParts with { Disk = new WatchedDisk(() => operations++) });
        Assert.All(
            Enumerable.Range(0, operations),
            allowed =>
            {
                int left = allowed;
                var full = new WatchedDisk(() => left = left > 0 ? left - 1 : throw new IOException("No space left on device"));
                Assert.Throws<IOException>(() =>
                    Runner.Start(Specs.Of(Short), At($"{allowed}"), SmallParts with { Disk = full })
                );
                AssertRecovers(At($"{allowed}"), At("unbroken"));
            }
        );
    }

    [Fact]
    public void Damage_to_any_file_is_named_and_changes_nothing()
    {
        string original = Runner.Start(Specs.Of(Short), At("run"), SmallParts).Folder;
        Func<byte[], byte[]?>[] damages =
        [
            bytes => [.. bytes.Select((value, i) => (byte)(i == bytes.Length / 2 ? value ^ 1 : value))],
            bytes => bytes[..^1],
            _ => [],
            _ => null,
        ];
        Assert.All(
            FilesIn(original),
            file =>
                Assert.All(
                    damages,
                    damage =>
                    {
                        string folder = CopyOf(original),
                            path = Path.Combine(folder, file);
                        byte[]? damaged = damage(File.ReadAllBytes(path));
                        File.Delete(path);
                        if (damaged is not null)
                        {
                            File.WriteAllBytes(path, damaged);
                        }

                        string[] before = Contents(folder);
                        string? table = file == "run.json" ? "series" : Path.GetDirectoryName(file);
                        string[][] commands =
                        [
                            ["status", folder],
                            ["resume", folder, "--generations", "800"],
                            ["export", folder, table!],
                        ];
                        Assert.All(
                            table == "" ? commands[..2] : commands,
                            command =>
                            {
                                Outcome outcome = Command.Coevo(command).Expect(2);
                                Assert.Contains(path.Replace('\\', '/'), outcome.Error.Replace('\\', '/'));
                                Assert.Empty(outcome.Output);
                            }
                        );
                        Assert.Equal(before, Contents(folder));
                    }
                )
        );
    }

    [Fact]
    public void Every_byte_of_the_manifest_is_guarded()
    {
        byte[] bytes = Runner.Start(Specs.Of(Short), At("run")).Manifest.Encode();
        Assert.Equal(File.ReadAllBytes(At("run/run.json")), bytes);
        Assert.All(
            Enumerable.Range(0, bytes.Length),
            i =>
            {
                byte[] damaged = [.. bytes];
                damaged[i] ^= 1;
                File.WriteAllBytes(At("run/run.json"), damaged);
                Assert.Throws<BadInputException>(() => StoredRun.Open(At("run")));
            }
        );
    }

    private static void AssertRecovers(string folder, string unbroken)
    {
        if (!new RunFolder(folder).HoldsRun)
        {
            // Nothing was committed, and the folder still counts as empty.
            Runner.Start(Specs.Of(Short), folder, SmallParts);
        }

        var run = StoredRun.Open(folder);
        run.Verify();
        Assert.NotEqual(RunStatus.Running, run.Status);
        Assert.StartsWith(run.Tables.Count > 0 ? Csv(folder, "series") : "", Csv(unbroken, "series"));
        if (run.Status == RunStatus.Complete)
        {
            // Other programs read the files in place, so these must be final.
            Assert.All(
                run.Manifest.Files,
                file => Assert.Equal(file.Xxh64, Checksum.Compute(File.ReadAllBytes(Path.Combine(folder, file.Path))))
            );
        }

        Runner.Resume(folder, 700, SmallParts);
        AssertSameRun(unbroken, folder);
    }

    private sealed class WatchedDisk(Action moment) : Disk
    {
        public override void Write(string path, ReadOnlySpan<byte> bytes)
        {
            base.Write(path, bytes[..(bytes.Length / 2)]);
            moment();
            base.Write(path, bytes);
        }

        public override void Replace(string source, string target)
        {
            moment();
            base.Replace(source, target);
        }

        public override void Flush(string directory) => moment();
    }
}
