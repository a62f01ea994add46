namespace Coevo.Tests.Batches;

/// <summary>Counts in the layouts that ecologists have, read by the command.</summary>
public class CountTests(CountTests.Simulations simulations) : Scratch, IClassFixture<CountTests.Simulations>
{
    private const string Sites = "Station No,Lat,Depth,Aa,Bb,Cc\n101,61.0,120,9,4,1\n102,61.5,155,2,0,7\n";
    private const string Survey = "plot,quadrat,species,n\n1,1,Aa,5\n1,1,Bb,4\n1,2,Aa,4\n1,2,Cc,1\n2,1,Aa,3\n2,1,unkn,2\n";

    [Theory]
    [InlineData("species,count\nAa,9\nBb,4\nCc,1\nDd,0", "")]
    [InlineData("Counts of May\r\n\r\nSpecies;Count\r\nCc;1\r\n\r\nAa;9,0\r\nBb;4\r\nTotal;14\r\n", "")]
    [InlineData("Aa\t9\nBb\t4\nCc\t1\nDd\tNA", "")]
    [InlineData("species,2020\nAa,9\nBb,4\nCc,1", "")]
    [InlineData("Aa,Bb,Cc,Total\n9,4,1,14", "")]
    [InlineData("\"\",\"Aa\",\"Bb\",\"Cc\",\"Dd\"\n\"1\",9,4,1,\n\"2\",1,1,1,3", "--site 1")]
    [InlineData("Aa Bb Cc\nwood 1 2 3\nPond 9 4 1", "--site pond")]
    [InlineData(
        "# exported\n#OTU ID\ts1\ts2\ttaxonomy\nAa\t2.0\t9.0\tk__A; p__B\nBb\t0.0\t4.0\tk__A; p__B\nCc\t3.0\t1.0\tk__A; p__C",
        "--site s2"
    )]
    [InlineData("name of taxon,101,102\nAa,2,9\nBb,0,4\nCc,3,1", "--site 102")]
    [InlineData(
        "taxon,a,b\nDepth,20,30\nAa,2,9\nBb,0,4\nCc,3,-99\nDd,0,0\nCc ,3,1",
        "--columns taxon,b --ignore depth --missing -99"
    )]
    [InlineData("Aa,Bb,Cc,plot_id,soil,\n9,4,1,7,clay,\n9,1,1,9,sand,", "--site 7")]
    [InlineData("#OTU\ts1\ts2\t\nAa\t2\t9\t\nBb\t0\t4\t\nCc\t3\t1\t", "--site s2")]
    [InlineData(Sites, "--site 101 --ignore lat,Depth")]
    [InlineData(Sites, "--where Depth=120 --ignore Lat --ignore Station\u00A0No")]
    [InlineData(Survey, "--columns species,n --where plot=1")]
    [InlineData(Survey, "--columns 3,4 --where plot=1.0 --where quadrat=1 --where quadrat=2")]
    [InlineData("species\nAa\nAa.\nAa\nAa\nAa\nAa\nAa\nAa\nAa\nBb\nBb\nBb\nBb\nCc\nNA", "--columns species")]
    public void Each_layout_gives_the_same_community(string text, string options)
    {
        Outcome outcome = Infer(text, options).Expect(0);
        Assert.Equal((14, 3), ((int)outcome.Json["individuals"]!, (int)outcome.Json["species"]!));
        Assert.Equal(
            ["Aa 9", "Bb 4", "Cc 1"],
            outcome.Json["commonest"]!.AsArray().Select(one => $"{one!["name"]} {one["count"]}")
        );
    }

    [Theory]
    [InlineData("9\n4\n1\n0\n")]
    [InlineData("count\n1\n9\n4")]
    [InlineData("9, 4, 1")]
    [InlineData("9 4 1")]
    public void A_list_needs_no_names(string text) =>
        Assert.Equal([9, 4, 1], Infer(text, "").Expect(0).Json["commonest"]!.AsArray().Select(one => (int)one!["count"]!));

    [Theory]
    [InlineData("0.5\n0.3\n0.2", "", "line 1: '0.5' is no whole number")]
    [InlineData("site\ta\tb\nt1\t0.4\t0.6\nt2\t0.9\t0.1", "--site t1", "cannot take shares")]
    [InlineData("site\ta\tb\nt1\t0.4\t0.6\nt2\t0.9\t0.1", "", "cannot take shares")]
    [InlineData("5\n-3\n2", "", "line 2: '-3' is negative")]
    [InlineData("a,5\nb,+\nc,2\nd,1", "", "line 2: this line has a word among the counts")]
    [InlineData("species,n\na,5\nb,+\nc,2\nd,1", "", "line 3: '+' is no count")]
    [InlineData("species,n\na,many\nc,2\nd,1", "", "line 2: this line has a word among the counts")]
    [InlineData("5000\n300", "", "5,300 individuals, which is more than any simulation has")]
    [InlineData("1e19\n300", "", "more individuals than any simulation has")]
    [InlineData("1\n0", "", "fewer than two individuals")]
    [InlineData("", "", "the file is empty")]
    [InlineData("species\nAa\nBb", "", "name the column of its species with --columns")]
    [InlineData("tag,species,dbh\nT1,Aa,30\nT2,Aa,12", "", "'dbh' looks like no count")]
    [InlineData("species,n\nAa,3\nAa,4", "", "say --columns SPECIES,COUNT")]
    [InlineData("site,x,y,Aa,Bb\np,1,2,9,4\nq,2,2,1,1", "--site p", "--ignore x,y")]
    [InlineData("site,1,2\n1,3,4\n2,5,6", "--site 1", "both a row and a column")]
    [InlineData(Sites, "", "Name the row or the column of one site with --site")]
    [InlineData(Sites, "--site 101", "--ignore Lat,Depth")]
    [InlineData(Sites, "--site 101 --ignore Lat", "--ignore Depth")]
    [InlineData(Sites, "--site 101 --ignore none", "--ignore Lat.")]
    [InlineData(Sites, "--site 101 --ignore Lot", "there is no 'Lot' to ignore")]
    [InlineData(Sites, "--site 103", "the rows are '101' and '102'")]
    [InlineData(Survey, "--site 1", "6 rows have '1'")]
    [InlineData(Survey, "--columns species,count", "the columns are 'plot', 'quadrat', 'species' and 'n'")]
    [InlineData(Survey, "--columns species,n --where plot=3", "there are '1' and '2'")]
    public void What_is_no_count_or_is_ambiguous_is_refused_with_the_reason(string text, string options, string reason)
    {
        Assert.Contains(reason, Infer(text, options).Expect(2).Error);
        Assert.False(Directory.Exists(At("page")));
    }

    [Fact]
    public void What_was_left_out_is_told_and_names_stay_text()
    {
        Assert.Contains(
            "Empty and missing counts were taken for 0 (line 3",
            Infer("<b>x</b>,9\nBb,4\nCc,NA\nDd,1", "").Expect(0).Error
        );
        Assert.Contains("&lt;b&gt;x&lt;/b&gt; (9)", File.ReadAllText(At("page/infer.html")));
    }

    /// <summary>A space within an option is written as one that does not break.</summary>
    private Outcome Infer(string text, string options) =>
        Command.Coevo([
            "infer",
            Save("counts.txt", text),
            simulations.Folder,
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Replace('\u00A0', ' ')),
            "--json",
            "--out",
            At("page"),
        ]);

    public sealed class Simulations : Scratch
    {
        public Simulations() =>
            new BatchRequest("neutral")
            {
                Runs = 30,
                Seed = 1,
                Generations = 100,
                Set = ["J=100", "mutation_rate=0.02"],
                Out = Folder,
            }.Run();

        public string Folder => At("batch");
    }
}
