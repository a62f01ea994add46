namespace Coevo.Tests.Runs;

/// <summary>StoredRuns holds a run written in each released format. Never rewrite one: add the next beside it.</summary>
public class FormatTests : Scratch
{
    private static string FormatOne => Path.Combine(Repository, "tests", "Coevo.Tests", "StoredRuns", "format-1");

    private static string FormatTwo => Path.Combine(FormatOne, "..", "format-2");

    private static string FormatThree => Path.Combine(FormatOne, "..", "format-3");

    private static string FormatFour => Path.Combine(FormatOne, "..", "format-4");

    [Fact]
    public void The_current_format_has_a_stored_run() =>
        Assert.True(Directory.Exists(Path.Combine(FormatOne, "..", $"format-{Manifest.CurrentFormat}")));

    [Theory]
    [InlineData("series", "ea45d26f6e12779e")]
    [InlineData("snapshots", "04c001d030a24fe9")]
    [InlineData("species", "c6b2681a28b45b2b")]
    [InlineData("lifetimes", "e1995ae9299b5b5f")]
    [InlineData("lifetime_blocks", "5ac6dec74e59ed06")]
    public void Format_1_opens_whole(string table, string digest) =>
        Assert.Equal(digest, Checksum.Compute(System.Text.Encoding.UTF8.GetBytes(Csv(FormatOne, table))));

    [Theory]
    [InlineData("series", "ea45d26f6e12779e")]
    [InlineData("snapshots", "04c001d030a24fe9")]
    [InlineData("species", "c6b2681a28b45b2b")]
    [InlineData("lifetimes", "e1995ae9299b5b5f")]
    [InlineData("lifetime_blocks", "5ac6dec74e59ed06")]
    [InlineData("visited", "e76bcb37d0b50b5e")]
    [InlineData("communities", "58673c6f3bb1230b")]
    [InlineData("escapes", "0232f496ab74d72e")]
    public void Format_2_opens_whole(string table, string digest) =>
        Assert.Equal(
            digest,
            Checksum.Compute(System.Text.Encoding.UTF8.GetBytes(Command.Coevo("export", FormatTwo, table).Expect(0).Output))
        );

    [Theory]
    [InlineData("series", "a66a9ce3e261613a")]
    [InlineData("snapshots", "fc6f15d7458718df")]
    [InlineData("species", "a93d54bcdeaa9313")]
    [InlineData("lifetimes", "f9f09ad3baa20408")]
    [InlineData("lifetime_blocks", "36704210667da961")]
    [InlineData("visited", "dfdc6dc7b03226e8")]
    [InlineData("communities", "75d25641d3cdf71b")]
    [InlineData("space", "22724ccb10db0f64")]
    [InlineData("patch_snapshots", "4f05a342bac637a0")]
    public void Format_3_opens_whole(string table, string digest) =>
        Assert.Equal(digest, Checksum.Compute(System.Text.Encoding.UTF8.GetBytes(Csv(FormatThree, table))));

    [Theory]
    [InlineData("series", "386660f3fa53f323")]
    [InlineData("species", "ac99a21704a19896")]
    [InlineData("environment", "6cd09903164ab138")]
    public void Format_4_opens_whole(string table, string digest) =>
        Assert.Equal(digest, Checksum.Compute(System.Text.Encoding.UTF8.GetBytes(Csv(FormatFour, table))));

    [Fact]
    public void Format_4_goes_on_with_its_equations_and_its_environment()
    {
        string folder = CopyOf(FormatFour);

        // Its two patches are a ring, on which engine 3 moved too few, so only its continuations can be compared.
        string inTwoSteps = CopyOf(FormatFour);
        Runner.Resume(folder, 60);
        Array.ForEach([41, 60], generations => Runner.Resume(inTwoSteps, generations));

        AssertSameRun(folder, inTwoSteps);
        // The last snapshot, with a row for each patch, was off the schedule and so gives way.
        Assert.StartsWith(string.Join('\n', Csv(FormatFour, "environment").Split('\n')[..^3]), Csv(folder, "environment"));
        Assert.Equal(70, Rows(folder, "environment")[^1]["generation"]);
    }

    /// <summary>The hash is that of the same run by version 0.2.0, unbroken.</summary>
    [Fact]
    public void Format_4_goes_on_with_definitions_that_a_new_spec_may_not_have()
    {
        string folder = CopyOf(Path.Combine(FormatOne, "..", "unused-definitions"));

        Assert.Equal("749a787dcb1134d2", Runner.Resume(folder, 80).StateHash);
        Assert.All(["analyze", "report", "community", "status"], command => Command.Coevo(command, folder).Expect(0));
        Command.Coevo("fork", folder, "--generations", "8", "--out", At("fork")).Expect(0);
        Command.Coevo("resume", At("fork"), "--generations", "16").Expect(0);
    }

    [Fact]
    public void Format_5_goes_on_with_its_spells()
    {
        string folder = CopyOf(Path.Combine(FormatOne, "..", "format-5"));
        Assert.Equal("848", Assert.Single(Results.Export(folder, "quakes"))["start"]);
        Runner.Resume(folder, 2000);

        AssertSameRun(Runner.Start(StoredRun.Open(folder).Spec, At("new")).Folder, folder);
    }

    [Fact]
    public void Format_4_goes_on_with_its_ancestry()
    {
        string folder = CopyOf(Path.Combine(FormatOne, "..", "ancestry"));
        Runner.Resume(folder, 400);

        AssertTablesOfNewRun(folder);
    }

    /// <summary>These runs are short, so a spell lasts here if two snapshots show it.</summary>
    [Theory]
    [InlineData("format-1")]
    [InlineData("format-2")]
    [InlineData("format-3")]
    [InlineData("format-4")]
    public void Every_format_gets_quakes_from_its_snapshots(string name)
    {
        StoredRun run = StoredRun.Open(Path.Combine(FormatOne, "..", name));
        List<(double First, Species[] Reference, int Snapshots)> spells = [];
        static double Dot(Species[] a, Species[] b) =>
            a.Sum(one => b.Where(other => other.Genome == one.Genome).Sum(other => (double)one.Population * other.Population));
        static bool Differ(Species[] a, Species[] b) => 2 * Dot(a, b) < Math.Sqrt(Dot(a, a) * Dot(b, b));
        foreach ((long generation, Species[] species) in run.Snapshots.Where(snapshot => snapshot.Generation >= run.Warmup))
        {
            if (spells.Count == 0 || Differ(spells[^1].Reference, species))
            {
                spells.Add((generation, species, 0));
            }

            spells[^1] = spells[^1] with { Snapshots = spells[^1].Snapshots + 1 };
        }

        int[] lasting = [.. Enumerable.Range(0, spells.Count).Where(i => spells[i].Snapshots > 1)];
        Assert.Equal(run.Spec.Get(SpecKeys.SnapshotEvery), (long)Results.Analyze(run.Folder, "--lasting", "1")["lasting"]);
        Assert.Equal(
            lasting
                .Zip(lasting.Skip(1))
                .Where(pair => Differ(spells[pair.First].Reference, spells[pair.Second].Reference))
                .Select(pair => spells[pair.First + 1].First),
            Results.Export(run.Folder, "quakes", "--lasting", "1").Select(row => Results.Number(row["start"]))
        );
    }

    [Fact]
    public void Format_3_keeps_its_parent_and_its_grid_breeds_on_with_the_same_bits()
    {
        string folder = CopyOf(FormatThree);

        Assert.Equal("lakes", (string)Command.Coevo("status", folder, "--json").Expect(0).Run["parent"]["folder"]);

        // Its own engine gave these offspring too. Where they migrate to is drawn in another way now.
        CommunitySize next = Runner.Resume(folder, 61).Manifest.Last;
        Assert.Equal((7434, 18), (next.Population, next.Richness));
        Assert.Equal(3.8234497732792496, next.Diversity, 1e-12);
        Assert.Equal(Runner.Resume(CopyOf(FormatThree), 100).StateHash, Runner.Resume(folder, 100).StateHash);
    }

    [Fact]
    public void Format_2_resumes_with_its_experiment()
    {
        string folder = CopyOf(FormatTwo);
        Assert.Equal(800, Runner.Resume(folder, 800).Generations);
        Assert.StartsWith(Csv(FormatTwo, "communities"), Csv(folder, "communities"));
        Assert.True(Rows(folder, "visited")[^1]["reached_1"] >= Rows(FormatTwo, "visited")[^1]["reached_1"]);
        Assert.Equal(3, (int)Command.Coevo("resume", Path.Combine(folder, "escape-540"), "--json").Expect(0).Json["trials"]);
    }

    [Fact]
    public void Format_1_says_what_it_lacks_and_records_that_from_its_resume_on()
    {
        string folder = CopyOf(FormatOne);
        Assert.Contains("format 1 lack", Command.Coevo("analyze", folder).Expect(0).Output);
        Assert.Empty(Results.Analyze(folder)["revisits"]!.AsArray());
        Runner.Resume(folder, 800);
        Assert.Equal(540, Rows(folder, "visited")[0]["generation"]);
        Assert.Equal(540, Rows(folder, "communities")[0]["generation"]);
        Assert.Contains("counted from generation 540", Command.Coevo("analyze", folder).Expect(0).Output);
    }

    [Fact]
    public void Format_1_resumes()
    {
        string folder = CopyOf(FormatOne);
        Assert.Equal(
            (RunStatus.Complete, 500, "7e37c3ee6f98eff5"),
            (StoredRun.Open(folder).Status, StoredRun.Open(folder).Generations, StoredRun.Open(folder).StateHash)
        );
        Assert.Equal(800, Runner.Resume(folder, 800).Generations);
        Assert.StartsWith(Csv(FormatOne, "series"), Csv(folder, "series"));
        Assert.Equal(50, Rows(folder, "series").Length);
    }

    [Fact]
    public void A_stored_ensemble_opens_and_grows_as_a_new_one_would()
    {
        string folder = CopyOf(Path.Combine(FormatOne, "..", "ensemble-1"));
        Assert.Equal(["fecundity-3_run-1", "fecundity-4_run-1"], Submission.Read(folder, 1).Runs);
        Directory.Delete(Path.Combine(folder, Submission.FolderName), recursive: true);
        Assert.Equal(["complete", "interrupted"], Command.Coevo("status", folder, "--json").Expect(0).Each<string>("status"));
        Assert.Equal(
            Command
                .Coevo("run", Path.Combine(folder, "spec.toml"), "--replicates", "2", "--out", At("new"), "--json")
                .Expect(0)
                .Each<long>("seed"),
            Command.Coevo("resume", folder, "--replicates", "2", "--json").Expect(0).Each<long>("seed")
        );
        Assert.Equal(2, Command.Coevo("analyze", folder, "--json").Expect(0).Json["groups"]!.AsArray().Count);
    }

    [Fact]
    public void A_run_of_another_engine_resumes_with_a_notice()
    {
        string folder = Rewritten(manifest => manifest with { Provenance = [manifest.Provenance[0] with { Engine = 0 }] });
        Assert.Contains("engine 0", Command.Coevo("resume", folder, "--generations", "600").Expect(0).Error);
        Assert.Equal([0, Simulation.EngineVersion], StoredRun.Open(folder).Manifest.Provenance.Select(stretch => stretch.Engine));
    }

    [Fact]
    public void A_stored_run_of_overlapping_generations_keeps_its_past_and_goes_on_from_its_checkpoint()
    {
        string folder = CopyOf(Path.Combine(FormatOne, "..", "tangled-nature"));
        double[] Populations() => [.. Rows(folder, "series").Select(row => row["population"])];
        double[] stored = Populations();
        Simulation simulation = StoredRun.Open(folder).Spec.CreateSimulation();
        simulation.State = Checkpoint.Decode(File.ReadAllBytes(Path.Combine(folder, RunFolder.CheckpointFile))).Simulation;
        simulation.Advance(40);

        Assert.Contains("engine 2", Command.Coevo("resume", folder, "--generations", "90").Expect(0).Error);

        Assert.Equal(stored, Populations()[..50]);
        Assert.Equal(simulation.GetSpecies(), StoredRun.Open(folder).ReadSnapshot(90).Species);
    }

    [Fact]
    public void A_newer_format_is_refused() =>
        Assert.Contains(
            "install a newer",
            Command.Coevo("status", Rewritten(manifest => manifest with { FormatVersion = 99 })).Expect(2).Error
        );

    [Fact]
    public void A_manifest_cannot_name_files_outside_its_folder()
    {
        string folder = Rewritten(manifest =>
            manifest with
            {
                Files = [.. manifest.Files, new StoredFile("../other", 0, Checksum.Compute([]))],
            }
        );
        Save("other", "");
        Assert.Contains("run.json", Command.Coevo("resume", folder).Expect(2).Error);
    }

    private void AssertTablesOfNewRun(string folder)
    {
        StoredRun old = StoredRun.Open(folder);
        StoredRun fresh = Runner.Start(old.Spec, At("new"));

        Assert.Equal(fresh.StateHash, old.StateHash);
        Assert.Equal(fresh.Tables.Except(["spells"]).Order(), old.Tables.Order());
        Assert.All(old.Tables, table => Assert.Equal(Csv(fresh.Folder, table), Csv(folder, table)));
    }

    private string Rewritten(Func<Manifest, Manifest> change)
    {
        string folder = CopyOf(FormatOne);
        File.WriteAllBytes(Path.Combine(folder, "run.json"), change(StoredRun.Open(folder).Manifest).Encode());
        return folder;
    }
}
