using System.Text.Json.Nodes;

namespace Coevo.Tests;

/// <summary>
/// Trees of constructed lineages, and the command. The tests of the R package compare its numbers with those of ape.
/// </summary>
public class TreeTests : Scratch
{
    /// <summary>In generation 99 the lineages 3, 4, 5 and 7 are alive. Lineage 5 is the child of a later number.</summary>
    private static readonly Lineage[] Known =
    [
        new(1, 0, 10, 0, 50, 900),
        new(2, 1, 11, 10, 30, 5),
        new(3, 1, 12, 20, 80, 700),
        new(4, 2, 13, 30, 70, 600),
        new(5, 7, 14, 60, 40, 3),
        new(6, 3, 15, 60, 10, 200),
        new(7, 3, 16, 60, 40, 300),
    ];

    [Fact]
    public async Task Other_readers_of_Parquet_find_a_null_as_the_parent_of_a_root()
    {
        string folder = Simulate("mutualistic seed=1 warmup=0 generations=500 ancestry=true founders=3");
        await using var reader = await Parquet.ParquetReader.CreateAsync(
            Path.Combine(folder, "lineages", "part-000000.parquet"),
            cancellationToken: TestContext.Current.CancellationToken
        );
        using var rows = reader.OpenRowGroupReader(0);
        double?[] parents = new double?[rows.RowCount];
        await rows.ReadAsync(
            reader.Schema.FindDataField("parent"),
            parents.AsMemory(),
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Equal(3, parents.Count(parent => parent is null));
    }

    [Fact]
    public void A_known_tree_has_its_measures()
    {
        var tree = new Phylogeny(Known, 99, one => one.IsAliveIn(99));

        Assert.Equal("((3:40,(7:40,5:40):0):50,4:90):10;\n", Newick.Write(tree));
        Assert.Equal(
            (4, 90, 3, 1),
            (tree.Tips, TreeShape.CommonAncestorAge(tree), TreeShape.Colless(tree), TreeShape.Imbalance(tree))
        );
        Assert.Equal([(0, 1), (10, 2), (60, 4)], TreeShape.LineagesThroughTime(tree));

        // The lengths up to each fork are 100, 100 and 260.
        Assert.Equal((100 - 130) / (260 / Math.Sqrt(24)), TreeShape.Gamma(tree)!.Value, 12);
    }

    [Fact]
    public void Extinct_tips_end_early_and_an_earlier_present_cuts_the_rest_off()
    {
        var tree = new Phylogeny(Known, 55, _ => true);

        Assert.Equal("((1:30,3:36):10,(2:10,4:26):20):10;\n", Newick.Write(tree));
        Assert.Equal([(0, 1), (10, 2), (20, 3), (30, 4), (40, 3), (50, 2)], TreeShape.LineagesThroughTime(tree));
        Assert.Equal((0, null), (TreeShape.Colless(tree), TreeShape.Gamma(tree)));
    }

    [Fact]
    public void Several_roots_have_no_common_ancestor()
    {
        var tree = new Phylogeny([.. Known, new(8, 0, 17, 90, 10, 1)], 99, one => one.IsAliveIn(99));

        Assert.EndsWith(";\n(8:10);\n", Newick.Write(tree));
        Assert.Equal(
            (2, 5, null, null),
            (tree.Roots.Count, tree.Tips, TreeShape.CommonAncestorAge(tree), TreeShape.Colless(tree))
        );
    }

    [Fact]
    public void A_very_deep_comb_needs_no_deep_stack()
    {
        const int Tips = 200_000;
        var tree = new Phylogeny(Enumerable.Range(1, Tips).Select(id => new Lineage(id, id - 1, 0, id, 2, 1)), Tips, _ => true);

        Assert.Equal(1, TreeShape.Imbalance(tree));
        Assert.Equal(Tips - 1, Newick.Write(tree).Count(','));
    }

    [Fact]
    public void A_band_of_the_muller_plot_lies_in_the_middle_of_its_nearest_abundant_ancestor()
    {
        Species[] later = [new(10, 40), new(11, 10), new(12, 20), new(13, 30)];
        List<MullerBand> bands = MullerBands.LayOut(Known, 100, [(5, [new(10, 7)]), (35, later)]);

        Assert.Equal([(1, 0), (3, 1), (4, 1)], bands.Select(band => (band.Lineage.Id, band.Ancestor)));
        Assert.Equal(
            [0, 0.9, 0.2, 0.4, 0.4, 0.7],
            bands.SelectMany(band => (double[])[band.Slices[1].Low, band.Slices[1].High]).Select(one => Math.Round(one, 9))
        );
        Assert.Equal(new BandSlice(5, 0.5, 0.5, 0), bands[1].Slices[0]);
    }

    [Fact]
    public void The_command_counts_the_living_and_their_changes_of_class()
    {
        string folder = Simulate("predator-prey seed=1 warmup=0 generations=3e4 ancestry=true");
        JsonNode tree = Command.Coevo("tree", folder, "--write", At("tree.nwk"), "--json").Expect(0).Json;
        var rows = Results.Export(folder, "lineages").ToDictionary(row => row["id"]);
        HashSet<string> onTree = [];
        foreach (Dictionary<string, string> tip in rows.Values.Where(row => row["censored"] == "true"))
        {
            for (string id = tip["id"]; rows[id]["parent"] != "" && onTree.Add(id);)
            {
                id = rows[id]["parent"];
            }
        }

        int Steps(string from, string to) =>
            onTree.Count(id => rows[rows[id]["parent"]]["producer"] == from && rows[id]["producer"] == to);
        Assert.Equal(StoredRun.Open(folder).Manifest.Last.Richness, (int)tree["tips"]);
        Assert.Equal((int)tree["tips"], (int)tree["lineages_through_time"].AsArray()[^1]["lineages"]);
        Assert.Equal(
            [Steps("true", "true"), Steps("true", "false"), Steps("false", "true"), Steps("false", "false")],
            tree["transitions"].AsObject().Select(field => (int)field.Value)
        );
        Assert.Equal(rows.Count, (int)Command.Coevo("tree", folder, "--extinct", "--json").Expect(0).Json["tips"]);
        Assert.Contains("exists already", Command.Coevo("tree", folder, "--write", At("tree.nwk")).Expect(2).Error);
        Assert.Contains("has no generation", Command.Coevo("tree", folder, "--at", "1e6").Expect(2).Error);
    }

    [Fact]
    public void An_ensemble_has_means_and_its_pages_share_a_folder()
    {
        Command
            .Coevo([
                "run",
                .. "mutualistic --seed 1 --generations 2000 --replicates 3 --set ancestry=true --out".Split(' '),
                At("runs"),
            ])
            .Expect(0);
        JsonNode trees = Command.Coevo("tree", At("runs"), "--json", "--out", At("runs")).Expect(0).Json;
        Command.Coevo("forecast", At("runs")).Expect(0);

        Assert.Equal(trees["runs"].AsArray().Average(run => (int)run["tips"]), Results.Value(trees["groups"][0]["tips"]));
        Assert.Equal(4, File.ReadLines(At("runs/tree.csv")).Count());
        Assert.Subset(
            FilesIn(At("runs/figures")).ToHashSet(),
            new HashSet<string> { "ancestry_tree.svg", "ancestry_muller.csv", "tree.svg", "ageing_population.svg" }
        );
    }

    [Fact]
    public void A_run_that_died_out_has_only_extinct_tips()
    {
        string folder = Simulate("functional-response seed=1 fecundity=1 ancestry=true");

        Assert.Contains("--extinct", Command.Coevo("tree", folder).Expect(0).Output);
        Assert.Contains("nothing to write", Command.Coevo("tree", folder, "--write", At("none.nwk")).Expect(2).Error);
        Assert.Equal(1, (int)Command.Coevo("tree", folder, "--extinct", "--json").Expect(0).Json["tips"]);
        Command.Coevo("report", folder).Expect(0);
    }
}
