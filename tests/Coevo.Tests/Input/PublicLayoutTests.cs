using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using Coevo.Import;

namespace Coevo.Tests;

/// <summary>The layouts in which public data come, with made-up taxa and numbers.</summary>
public class PublicLayoutTests : Scratch
{
    private const string Diet =
        ",Prey \\ predator,1,2\n1,Pike,0.1,0\n2,Roach,0.9,0\n3,Weed,0,0.7\n4,Mud,0,0.3\n,Import,0,0\n,Sum,1,1\n";
    private const string Globi = "sourceTaxonId\tsourceTaxonName\tinteractionTypeName\ttargetTaxonId\ttargetTaxonName\n";
    private const string Pond = "prey \\ predator,Roach,Pike\nWeed,1,0\nRoach,0,1\n";
    private const string Chain = "Pike>Roach Roach>Weed";
    private const string Graph = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns">""";

    [Theory]
    [InlineData("prey \\ predator,Roach,Pike\nWeed,<0.1,0\nRoach,0,1\n", 3, Chain, "A bound counts as a link")]
    [InlineData("prey \\ predator,Roach,Pike\nWeed,1,0\nRoach,0,< 0.1\n", 3, Chain, "A bound counts as a link")]
    [InlineData("prey \\ predator,Roach,Pike\nWeed,1,n/a\nRoach,0,1\n", 3, Chain, "no link (line 2: 'n/a')")]
    [InlineData("prey \\ predator,Roach,Pike\nWeed,1,inf\nRoach,0,1\n", 3, Chain, "(line 2: 'inf')")]
    [InlineData("x,Weed,Roach,Pike\n,-,-,-\nWeed,0,1,0\nRoach,0,0,1\nPike,0,0,0\n", 3, Chain, "left out (line 2: '-')")]
    [InlineData(Diet + ",(1 - Sum),0,0\n", 4, "Pike>Pike Pike>Roach Roach>Mud Roach>Weed", "Totals were left out (2,")]
    [InlineData(Diet + ",(1 - Sum),-2E-07,0\n", 4, "Pike>Pike Pike>Roach Roach>Mud Roach>Weed", "'Import'")]
    [InlineData(Globi + "A:1\tRoach\teats\t\tWeed\n\tPike\teats\tA:1\tRoach\n", 3, Chain, "'sourceTaxonName' and")]
    [InlineData(Globi + "\tRoach\teats\t\tWeed\n\tPike\tpreysOn\t\tRoach\n", 3, Chain, "'sourceTaxonName' and")]
    [InlineData(Globi + "\tLouse\tectoparasiteOf\t\tRoach\n\tFluke\tparasiteOf\t\tRoach\n", 3, "Fluke>Roach Louse>Roach", "")]
    [InlineData("x;Weed;Roach;Biomass\nWeed;0;1;9\nRoach;0;0;0\n", 3, "Biomass>Weed Roach>Weed", "traits (line 1: 'Biomass')")]
    [InlineData(Pond + "Weed,0,1\n", 4, "Pike>Roach Pike>Weed (2) Roach>Weed", "stands twice")]
    [InlineData("prey,predator\nWeed,Roach.\nRoach,Pike\n", 4, "Pike>Roach Roach.>Weed", "nearly the same")]
    [InlineData("prey,predator\nWeed,Ｒoach\nRoach,Pike\n", 4, "Pike>Roach Ｒoach>Weed", "nearly the same")]
    [InlineData(Pond + ",,\nNote: 1 is a link,,\n", 3, Chain, "below the table were not used (line 5")]
    [InlineData(Pond + ",,\r\n\u001a", 3, Chain, "")]
    [InlineData("*Vertices 2\n1 \"R&#246;ding\"\n2 \"Pike\"\n*Arcs\n1 2\n", 2, "Pike>Röding", "")]
    [InlineData("*Vertices 3\n1 Weed\n2 Roach\n3 Pike\n*Arcs\n2: 1 2 1\n2: 2 3 1\n", 3, Chain, "")]
    [InlineData(
        Graph
            + """<key id="k" for="edge" attr.name="weight"><default>0</default></key><graph edgedefault="directed">"""
            + """<node id="a"/><node id="b"/><edge source="a" target="b"><data key="k">3</data></edge>"""
            + """<edge source="b" target="a"/></graph></graphml>""",
        2,
        "b>a",
        "weight is zero"
    )]
    public void A_web_is_read_and_what_was_guessed_is_told(string text, int taxa, string links, string note)
    {
        WebFile file = Read(Save("web.txt", text));
        Assert.Equal((taxa, links), WebFileTests.Describe(file.Web));
        Assert.Contains(note, string.Join('\n', file.Notes));
    }

    [Theory]
    [InlineData("predator,mass\nPike,2.5\nRoach,0.1\nPike,1.75\n", "holds measurements")]
    [InlineData("taxon,Weed,Roach,Pike\n", "a header without a table")]
    [InlineData("graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]", "undirected")]
    [InlineData(
        Graph
            + """<graph edgedefault="directed"><node id="a"/><node id="b"/>"""
            + """<edge source="a" target="b" directed="0"/></graph></graphml>""",
        "undirected"
    )]
    [InlineData("A ditch\n2 2\nWeed\nRoach\n1 50\n2 4\n-1\n1 9\n-1\n-1\n2 3\n-1\n1 2 3\n-1\n", "SCOR")]
    public void What_is_no_web_is_refused_by_its_name(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Read(Save("web.txt", text))).Message);

    [Fact]
    public void A_community_of_cheddar_is_one_web()
    {
        Directory.CreateDirectory(At("ditch"));
        Save("ditch/nodes.csv", "node,M\nWeed,1\nRoach,2\nPike,3\nSnail,1\n");
        Save("ditch/properties.csv", "title,M.units\nDitch,kg\n");
        Save("ditch/trophic.links.csv", "resource,consumer\nWeed,Roach\nRoach,Pike\n");
        MeasuredWeb web = Assert.Single(new WebRequest([At("ditch")]).Run().Webs);
        Assert.Equal((4, 2), (web.Measures["species"], web.Measures["links"]));
    }

    [Fact]
    public void A_merged_cell_fills_its_rows()
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet();
        sheet
            .Cell("A1")
            .InsertData(
                (string[][])
                    [
                        ["predator", "prey"],
                        ["Pike", "Roach"],
                        ["", "Perch"],
                        ["Roach", "Weed"],
                    ]
            );
        sheet.Range("A2:A3").Merge();
        book.SaveAs(At("web.xlsx"));
        Assert.Equal((4, "Pike>Perch " + Chain), WebFileTests.Describe(Read(At("web.xlsx")).Web));
    }

    [Fact]
    public void An_empty_cell_in_the_far_corner_is_no_part_of_a_sheet()
    {
        string file = Workbook(sheet => sheet.Cell("XFD1048576").Style.Font.Bold = true);
        Assert.Equal(3, Fit(file).N);
        file = Workbook(sheet => sheet.Cell("XFD1048576").Value = 1);
        Assert.Contains("limit", Assert.Throws<BadInputException>(() => Fit(file)).Message);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("web")]
    public void A_strict_workbook_gets_advice(string command)
    {
        string file = Workbook(_ => { });
        using (ZipArchive zip = ZipFile.Open(file, ZipArchiveMode.Update))
        {
            using Stream part = zip.GetEntry("xl/workbook.xml")!.Open();
            part.SetLength(0);
            part.Write("""<workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"><sheets/></workbook>"""u8);
        }

        Assert.Contains("save it as an ordinary xlsx", Command.Coevo(command, file).Expect(2).Error);
    }

    [Theory]
    [InlineData("Survey\n4,7\n12,3\n8,15\n")]
    [InlineData("4,7\n12,3\n8,15\n9\n")]
    public void Commas_that_could_part_columns_are_said_to_be_decimal_marks(string text)
    {
        string file = Save("data.csv", text);
        Assert.Contains("Commas were taken as decimal marks", Command.Coevo("fit", file).Expect(0).Output);
        Assert.Contains("`decimal`", Command.Coevo("fit", file, "--json").Json["notes"]![0]!.GetValue<string>());
    }

    [Fact]
    public void A_comment_may_follow_a_value() => Assert.Equal(4, Fit(Save("data.txt", "# sizes\n9 # new\n2\n3 # twice\n5\n")).N);

    [Fact]
    public void A_likely_code_is_refused_until_it_is_declared_missing_or_a_value()
    {
        string coded = Series("coded.csv", i => $"{i}", i => i % 25 == 7 ? "-99.99" : null);
        string blank = Series("blank.csv", i => $"{i}", i => i % 25 == 7 ? "NA" : null);
        Assert.Contains("say --missing -99.99", Command.Coevo("spectrum", coded, "--time", "t").Expect(2).Error);
        Assert.Equal(0, (int)Spectrum(coded, "--json", "--missing", "none").Json["bridged"]);
        Assert.Equal(
            Spectrum(blank, "--json").Json["power"]!.ToJsonString(),
            Spectrum(coded, "--json", "--missing", "-99.99").Json["power"]!.ToJsonString()
        );
        Assert.Equal(
            5,
            Command.Coevo("fit", coded, "--column", "x", "--missing", "-99.99", "--json").Json["skipped"]!.GetValue<int>()
        );
    }

    [Theory]
    [InlineData("yyyy-MM-dd", "month", 1)]
    [InlineData("dd.MM.yyyy", "month", 1)]
    [InlineData("yyyyMM", "month", 1)]
    [InlineData("decimal", null, 1.0 / 12)]
    public void Months_are_evenly_spaced_however_they_are_written(string spelling, string? unit, double interval)
    {
        string Time(int month) =>
            spelling == "decimal"
                ? (1980 + month / 12.0).ToString("F2", CultureInfo.InvariantCulture)
                : new DateOnly(1980, 1, 1).AddMonths(month).ToString(spelling, CultureInfo.InvariantCulture);
        SpectrumResult dated = new SpectrumRequest(Series("dated.csv", Time)) { Time = "t" }.Run();
        SpectrumResult counted = new SpectrumRequest(Series("counted.csv", i => $"{i}")) { Time = "t" }.Run();
        Assert.Equal((120, unit), (dated.N, dated.TimeUnit));
        Assert.Equal(interval, dated.Interval, 1e-4);
        Assert.Equal(counted.Exponent!.Value, dated.Exponent!.Value, 1e-9);
    }

    [Fact]
    public void A_change_of_step_is_refused_where_it_is()
    {
        string file = Series("data.csv", i => $"{(i < 30 ? i : 30 + 5 * (i - 30))}");
        Assert.Contains("line 33: '35' breaks", Command.Coevo("spectrum", file, "--time", "t").Expect(2).Error);
    }

    private static WebFile Read(string path) => WebFile.ReadAll([path], new()).Values.Single();

    private static FitResult Fit(string file) => new FitRequest(file).Run();

    private static Outcome Spectrum(string file, params string[] more) =>
        Command.Coevo(["spectrum", file, "--time", "t", .. more]).Expect(0);

    /// <summary>The same 120 steps of a random walk each time, but for those that are replaced.</summary>
    private string Series(string name, Func<int, string> time, Func<int, string?>? replaced = null)
    {
        var random = new Random(1);
        int level = 300;
        string Row(int i)
        {
            level += random.Next(-5, 6);
            return $"{time(i)},{replaced?.Invoke(i) ?? $"{level}"}\n";
        }

        return Save(name, "t,x\n" + string.Concat(Enumerable.Range(0, 120).Select(Row)));
    }

    private string Workbook(Action<IXLWorksheet> change)
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet();
        sheet.Cell("A1").InsertData((int[])[4, 9, 2]);
        change(sheet);
        book.SaveAs(At("data.xlsx"));
        return At("data.xlsx");
    }
}
