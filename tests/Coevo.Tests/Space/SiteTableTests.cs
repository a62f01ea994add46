using static Coevo.Tests.Results;

namespace Coevo.Tests;

/// <summary>The table of sites by species, against the long tables from which it follows.</summary>
public class SiteTableTests : Scratch
{
    private const string Short = "--seed 1 --warmup 0 --generations 512 --no-report";

    [Fact]
    public void Each_patch_has_the_populations_of_its_snapshot()
    {
        string folder = Simulate("mutualistic seed=1 warmup=0 generations=512 grid=3x2 snapshot_every=128");
        Assert.Equal(
            Export(folder, "patch_snapshots")
                .Where(row => row["generation"] == "256")
                .Select(row => (row["patch"], row["genome"], row["population"]))
                .Order(),
            Cells(folder, "--at", "256")
        );
    }

    [Fact]
    public void Runs_share_species_only_if_they_share_their_landscape()
    {
        const string Start = "run mutualistic --replicates 2 --set genome_length=2 --set mutation_rate=0.2";
        string apart = Make(Start, "apart");
        Assert.All(Cells(apart), cell => Assert.StartsWith($"{cell.Site}/", cell.Species));
        Assert.Contains("share no species", Command.Coevo("export", apart, "sites").Error);
        Assert.Equal(
            ["0", "1", "2", "3"],
            Cells(Make($"{Start} --landscape-seed 3", "together")).Select(cell => cell.Species).Distinct().Order()
        );
    }

    [Fact]
    public void A_batch_has_a_row_for_each_run()
    {
        string folder = Make("batch mutualistic --runs 5 --landscape-seed 3", "batch");
        Assert.Equal(
            Export(folder, "final_species").Select(row => (row["run"], row["genome"], row["population"])).Order(),
            Cells(folder)
        );
    }

    [Fact]
    public void A_run_that_has_died_out_is_an_empty_site()
    {
        string folder = Make("run mutualistic --event at=300,cull=1 --controls --replicates 1", "pair");
        Assert.Equal(2, Export(folder, "sites").Length);
        Assert.Equal(["treatment-control_run-1"], Cells(folder).Select(cell => cell.Site).Distinct());
        Assert.Equal(2, Cells(folder, "--at", "256").DistinctBy(cell => cell.Site).Count());
    }

    private static (string Site, string Species, string Population)[] Cells(string folder, params string[] options) =>
        [
            .. Export(folder, "sites", options)
                .SelectMany(
                    row => row.Where(cell => cell.Key != "site" && cell.Value != "0"),
                    (row, cell) => (row["site"], cell.Key, cell.Value)
                )
                .Order(),
        ];

    private string Make(string line, string name)
    {
        Command.Coevo([.. $"{line} {Short}".Split(' '), "--out", At(name)]).Expect(0);
        return At(name);
    }
}
