using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using Coevo.Import;

namespace Coevo.Tests;

/// <summary>
/// Files of food webs. In most, the snail eats the alga, the cod eats snail and cod, and the seal eats snail and cod.
/// </summary>
public class WebFileTests : Scratch
{
    private const string Links = "cod>cod cod>snail seal>cod seal>snail snail>alga";
    private const string Numbered = "2>1 3>2 3>3 4>2 4>3";

    private const string EdgeList =
        "resource,consumer,weight\nalga,snail,1\nsnail,cod,2\ncod,cod,1\nsnail,seal,1\ncod,seal,0.5\n";
    private const string Matrix = ",alga,snail,cod,seal\nalga,0,1,0,0\nsnail,0,0,1,1\ncod,0,0,1,1\nseal,0,0,0,0\n";

    private const string Pajek = """
        % A comment
        *Partition kinds
        *Vertices 4
        1
        1
        2
        2
        *Network bay
        *Vertices 4
        1 "alga" 0.1 0.2 0.5 ic Red
        2 snail
        3 "cod"
        4 "seal"
        *Arcs :1 "flows"
        1 2 10.5 c Blue
        2 3
        3 3 1
        *Arcslist
        2 4
        3 4
        *Edges
        *Vector biomass
        *Vertices 4
        9
        4
        2
        1
        """;

    private const string Gml = """
        Creator "a program"
        # A comment
        graph
        [
          directed 1
          edge [ source 10 target 11 weight 2.5e-1 ]
          node [ id 10 label "&#97;lga" graphics [ x 1 label "no" ] ]
          node [ id 11 label "snail" ] node [ id 12 name "cod" ] node [ id 13 label "seal" ]
          edge [ source 11 target 12 ] edge [ source 12 target 12 ]
          edge [ source 11 target 13 ] edge [ source 12 target 13 ]
        ]
        """;

    private const string GraphMl = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE graphml SYSTEM "graphml.dtd">
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
          <key id="v_name" for="node" attr.name="name" attr.type="string"/>
          <graph edgedefault="directed">
            <node id="n0"><data key="v_name">alga</data></node>
            <node id="snail"/><node id="cod"/>
            <node id="n3"><data key="d6"><y:ShapeNode><y:NodeLabel>seal<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
            <edge source="n0" target="snail"/><edge source="snail" target="cod"/><edge source="cod" target="cod"/>
            <edge source="snail" target="n3"/><edge source="cod" target="n3"/>
          </graph>
        </graphml>
        """;

    [Theory]
    [InlineData(EdgeList)]
    [InlineData("alga,snail\nsnail,cod\ncod,cod\nsnail,seal\ncod,seal")]
    [InlineData("alga snail 1\nsnail  cod 2\ncod cod 1\nsnail seal 1\ncod seal 0.5\nalga seal 0\n")]
    [InlineData(
        "\uFEFFPredator ;Prey;Flow;\r\nsnail;alga;1,5;\r\n\r\ncod;snail;2;\r\ncod;Cod;1;\r\nseal;snail;NA;\r\nseal; cod ;1;\r\n;;;\r\n"
    )]
    [InlineData(
        "Food web of the bay, 2024\n\nprey\tpredator\nalga\tsnail\nsnail\tcod\ncod\tcod\nsnail\tseal\ncod\tseal\ncod\tseal\n"
    )]
    [InlineData("Food web of the bay, 2024\n\nalga,snail\nsnail,cod\ncod,cod\nsnail,seal\ncod,seal\n")]
    [InlineData(
        "\"\",\"V1\",\"V2\"\n\"1\",\"alga\",\"snail\"\n\"2\",\"snail\",\"cod\"\n\"3\",\"cod\",\"cod\"\n\"4\",\"snail\",\"seal\"\n\"7\",\"cod\",\"seal\"\n"
    )]
    [InlineData(
        "\"con\" \"res\"\n\"1\" \"snail\" \"alga\"\n\"2\" \"cod\" \"snail\"\n\"3\" \"cod\" \"cod\"\n\"4\" \"seal\" \"snail\"\n\"5\" \"seal\" \"cod\"\n"
    )]
    [InlineData("1,alga,snail\n2,snail,cod\n3,cod,cod\n4,snail,seal\n5,cod,seal\n")]
    [InlineData(
        "Target,Source,Type\nsnail,alga,Directed\ncod,snail,Directed\ncod,cod,Directed\nseal,snail,Directed\nseal,cod,Directed\n"
    )]
    [InlineData("# consumer resource\nsnail alga\ncod snail\ncod cod\nseal snail\nseal cod\n")]
    [InlineData("snail\teats\talga\ncod\teats\tsnail\ncod\teats\tcod\nseal\teats\tsnail\nseal\teats\tcod\n")]
    [InlineData(
        "link.id,con.mass,con.taxonomy,res.mass,res.taxonomy\n7,1,snail,1,alga\n8,9,cod,1,snail\n9,9,cod,9,cod\n10,50,seal,1,snail\n11,50,seal,9,cod\n"
    )]
    [InlineData("a,b,w\nalga,snail,1\nsnail,cod,2\ncod,cod,1\na,b,w\nsnail,seal,1\ncod,seal,0.5\n")]
    [InlineData("resource,consumer\n,alga\nalga,snail\nsnail,cod\ncod,cod\nsnail,seal\ncod,seal\nseal,NA\n")]
    [InlineData(Matrix)]
    [InlineData(
        "Diets in the bay\nExported:;2024\n\nspecies;alga;snail;cod;seal\nalga;0;0,5;0;0\nsnail;0;0;0,25;1\ncod;0;0;0,75;2\nseal;0;0;0;0\n"
    )]
    [InlineData("alga snail cod seal\nalga 0 1 0 0\nsnail 0 0 1 1\ncod 0 0 1 1\nseal 0 0 0 0\n")]
    [InlineData("alga,snail,cod,seal\n0,1,0,0\n0,0,1,1\n0,0,1,1\n0,0,0,0\n")]
    [InlineData("alga,0,1,0,0\nsnail,0,0,1,1\ncod,0,0,1,1\nseal,0,0,0,0\n")]
    [InlineData(",alga,snail,cod,seal\n1,0,1,0,0\n2,0,0,1,1\n3,0,0,1,1\n4,0,0,0,0\n")]
    [InlineData(",V1,V2,V3,V4\nalga,0,1,0,0\nsnail,0,0,1,1\ncod,0,0,1,1\nseal,0,0,0,0\n")]
    [InlineData(",name,alga,snail,cod,seal\n1,alga,0,1,0,0\n2,snail,0,0,1,1\n3,cod,0,0,1,1\n4,seal,0,0,0,0\n")]
    [InlineData("\t\t1\t2\t5\t7\n1\talga\t0\t1\t0\t0\n2\tsnail\t0\t0\t1\t1\n5\tcod\t0\t0\t1\t1\n7\tseal\t0\t0\t0\t0\n")]
    [InlineData("group,taxon,alga,snail,cod,seal\nlow,alga,0,1,0,0\nlow,snail,0,0,1,1\nhigh,cod,0,0,1,1\nhigh,seal,0,0,0,0\n")]
    [InlineData(",Seal,Cod,Snail\nalga,0,0,1\nsnail,1,1,0\ncod,1,1,0\n")]
    [InlineData(",snail,cod,seal\nalga,x,,\nsnail,,x,x\ncod,,x,x\n")]
    [InlineData(",alga,snail,cod,seal\nseal,,,,\nalga,,1,,\nsnail,,,1,1\ncod,,,1,1\n")]
    [InlineData(
        ",alga,snail,cod,seal\nalga,FALSE,TRUE,FALSE,NA\nsnail,FALSE,FALSE,TRUE,TRUE\ncod,FALSE,FALSE,TRUE,TRUE\nseal,FALSE,FALSE,FALSE,FALSE\n"
    )]
    [InlineData("predator \\ prey,alga,snail,cod\nsnail,1,0,0\ncod,0,1,1\nseal,0,1,1\n")]
    [InlineData(",Prey,,\n,alga,snail,cod\nsnail,1,0,0\ncod,0,1,1\nseal,0,1,1\n")]
    [InlineData(",snail,cod,seal,Total\nalga,1,0,0,1\nsnail,0,1,1,2\ncod,0,1,1,2\nTotal,1,2,2,5\n")]
    [InlineData(",alga,snail,cod,seal,note\nalga,0,1,0,0,\nsnail,0,0,1,1,checked\ncod,0,0,1,1,\nseal,0,0,0,0,rare\n")]
    [InlineData("seal,cod,snail,alga,\n0,0,1,0,alga\n1,1,0,0,snail\n1,1,0,0,cod\n0,0,0,0,seal\n")]
    [InlineData(",alga,snail,cod,Phoca\nalga,0,1,0,0\nsnail,0,0,1,1\ncod,0,0,1,1\nseal,0,0,0,0\n")]
    [InlineData("alga,snail,1,2,a\nsnail,cod,1,0,b\ncod,cod,1,2,c\nsnail,seal,3,1,d\ncod,seal,1,1,e\n")]
    [InlineData(Pajek)]
    [InlineData("*vertices 4\n1 alga\n2 snail\n3 cod\n4 seal\n*matrix\n0 1 0 0\n0 0 1 1\n0 0 1 1\n0 0 0 0\n")]
    [InlineData(Gml)]
    [InlineData(GraphMl)]
    public void A_web_with_names_is_read(string text) => Assert.Equal((4, Links), Describe(Read(text)), CaseBlind);

    [Theory]
    [InlineData("1 2\n2 3\n3 3\n2 4\n3 4\n")]
    [InlineData("from,to,weight\n1,2,1\n2,3,1\n3,3,1\n2,4,1\n3,4,1\n")]
    [InlineData("1,2\n2.0,3\n3.0,3.0\n2.0,4\n3e0,4.0\n")]
    [InlineData("1 2 {'weight': 0.5}\n2 3 {'weight': 2}\n3 3 {'weight': 1}\n2 4 {'weight': 1}\n3 4 {'weight': 1}\n")]
    [InlineData("1 2 {}\n2 3 {'weight': 2, 'kind': 'adult'}\n3 3 {}\n2 4 {}\n3 4 {}\n")]
    [InlineData("1,2,1\n2,3,1\n3,3,1\n2,4,1\n3,4,1\n")]
    [InlineData(",V1,V2\n1,1,2\n2,2,3\n3,3,3\n4,2,4\n5,3,4\n")]
    [InlineData("0 1 0 0\n0 0 1 1\n0 0 1 1\n0 0 0 0\n")]
    [InlineData("0.000e+00,2.5e+00,0,0\n0,0,1,7\n0,0,3,1\n0,0,0,0\n")]
    [InlineData("V1,V2,V3,V4\n0,1,0,0\n0,0,1,1\n0,0,1,1\n0,0,0,0\n")]
    [InlineData(",X1,X2,X3,X4\n1,0,1,0,0\n2,0,0,1,1\n3,0,0,1,1\n4,0,0,0,0\n")]
    [InlineData(",1,2,3,4\n1,0,1,0,0\n2,0,0,1,1\n3,0,0,1,1\n4,0,0,0,0\n")]
    [InlineData("id,1,2,3,4\n1,0,1,0,0\n2,0,0,1,1\n3,0,0,1,1\n4,0,0,0,0\n")]
    [InlineData("0,1,2,3,4\n1,0,1,0,0\n2,0,0,1,1\n3,0,0,1,1\n4,0,0,0,0\n")]
    [InlineData("1 2 3 4\n1 0 1 0 0\n2 0 0 1 1\n3 0 0 1 1\n4 0 0 0 0\n")]
    [InlineData(",2,3,4\n1,1,0,0\n2,0,1,1\n3,0,1,1\n")]
    [InlineData("*Vertices 4\n*Arcs\n1 2\n2 3\n3 3\n2 4\n3 4\n")]
    public void A_web_with_numbers_is_read(string text) => Assert.Equal((4, Numbered), Describe(Read(text)));

    [Theory]
    [InlineData("0,1\n0,0\n", 2, "2>1")]
    [InlineData("taxon,,b,c\na,0,1,0\nb,1,0,1\nc,0,0,0\n", 3, "a>b b>a c>b")]
    [InlineData("0,1,2\n0,0,3\n0,0,0\n", 3, "2>1 3>1 3>2")]
    [InlineData("a,b\n", 2, "b>a")]
    [InlineData("0 1\n1 2\n", 3, "1>0 2>1")]
    [InlineData("plant,herbivore\nherbivore,predator\n", 3, "herbivore>plant predator>herbivore")]
    [InlineData(",prey,predator\nprey,0,1\npredator,0,0\n", 2, "predator>prey")]
    [InlineData(",aphid,moth\noak,1,1\nelm,0,1\n", 4, "aphid>oak moth>elm moth>oak")]
    [InlineData("1,0,1\n0,1,1\n", 5, "column 1>1 column 2>2 column 3>1 column 3>2")]
    [InlineData(",X1st.instar,Sea.bass\n1st instar,0,1\nSea bass,0,0\n", 2, "Sea bass>1st instar")]
    [InlineData(",sp.,sp..1,cod\nsp.,0,0,1\nsp.,0,0,1\ncod,0,0,0\n", 3, "cod>sp. cod>sp. (2)")]
    [InlineData(
        "prey,predator\n\"Smith's \"\"blenny\"\", young\",Séal\nSe\u0301al,'=orca\n",
        3,
        "=orca>Séal Séal>Smith's \"blenny\", young"
    )]
    [InlineData("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n", 3, "2>1 2>3 3>2")]
    public void Small_and_odd_webs_are_read(string text, int taxa, string links) =>
        Assert.Equal((taxa, links), Describe(Read(text)));

    [Fact]
    public void A_column_with_one_word_throughout_names_no_taxa()
    {
        string text = string.Concat(
            Enumerable.Repeat("bay,alga,snail\nbay,snail,cod\nbay,cod,cod\nbay,snail,seal\nbay,cod,seal\n", 3)
        );
        Assert.Equal((4, Links), Describe(Read(text)));
    }

    [Fact]
    public void A_workbook_holds_a_matrix_or_a_list()
    {
        using var book = new XLWorkbook();
        foreach ((string name, string text) in ((string, string)[])[("matrix", Matrix), ("list", EdgeList)])
        {
            IXLWorksheet sheet = book.AddWorksheet(name);
            sheet.Cell("B1").Value = "The bay";
            sheet
                .Cell("B3")
                .InsertData(
                    text.Split('\n')
                        .Select(line =>
                            line.Split(',')
                                .Select(cell => double.TryParse(cell, out double number) ? (object)number : cell)
                                .ToArray()
                        )
                );
        }

        book.SaveAs(At("web.xlsx"));
        Assert.All(["matrix", "list"], sheet =>
            Assert.Equal((4, Links), Describe(WebFile.ReadAll([At("web.xlsx")], new() { Sheet = sheet }).Values.Single().Web))
        );
    }

    [Theory]
    [InlineData(EdgeList, "", "second", "as the header has 'resource' and 'consumer'")]
    [InlineData(EdgeList, "first", "first", "as --consumers says")]
    [InlineData(Matrix, "", "columns", "the file does not say")]
    [InlineData(Matrix, "ROWS", "rows", "as --consumers says")]
    [InlineData(Gml, "source", "source", "as --consumers says")]
    [InlineData(Gml, "first", "source", "as --consumers says")]
    [InlineData("krill,diatoms\nclam,diatoms\nworm,detritus\n", "", "first", "since otherwise 'diatoms' would eat")]
    public void The_side_that_eats_is_always_named_with_its_reason(string text, string option, string side, string reason)
    {
        Outcome outcome = Command
            .Coevo(["web", Save("web.txt", text), "--json", .. option == "" ? [] : (string[])["--consumers", option]])
            .Expect(0);
        Assert.Equal(side, (string)outcome.Json["webs"]![0]!["consumers"]!);
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_word_of_consumers_turns_its_own_kind_of_file_and_a_doubtful_header_is_pointed_out()
    {
        string doubtful = Save("doubtful.csv", "predator,prey\ndiatoms,krill\ndiatoms,clam\ndetritus,worm\n");
        JsonArray webs = Command.Coevo("web", Save("a.csv", Matrix), doubtful, "--consumers", "rows", "--json").Expect(0).Json[
            "webs"
        ]!.AsArray();
        Assert.Equal(["rows", "first"], webs.Select(web => (string)web!["consumers"]!));
        Assert.Contains("try `consumers` second", (string)webs[1]!["notes"]![0]!, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a,b\nc,d\nSmith, J.,e\nf,g\n", "", "line 3: this line has more cells than the others")]
    [InlineData(",a,b,c\na,0,1,0\nb,0,1\nc,0,0,0\n", "", "line 3: this row of the matrix has 3 cells")]
    [InlineData(",a,b,c\na,0,1,0\nb,0,o,1\nc,0,0,0\n", "", "line 3: 'o' in column 3 is no number")]
    [InlineData(",a,b\na,0,-1\nb,1,0\n", "", "line 2: a link has a negative weight")]
    [InlineData("0 1 0.5\n0 2 1.5\n0 0 2\n", "", "line 1: these three rows of three numbers could be a matrix or an edge list")]
    [InlineData("a,b,eats\nb,c,eaten by\n", "", "line 2: this row says 'eaten by'")]
    [InlineData("a\nb\n", "", "line 1: an edge list needs two columns")]
    [InlineData("resource,consumer\n", "", "without any taxon")]
    [InlineData("*Vertices 2\n*Arcs\n1 3\n", "", "line 3: expected the number of a vertex, from 1 to 2, not '3'")]
    [InlineData("*Vertices 2\n*Edges\n1 2\n", "", "line 3: the links have no direction")]
    [InlineData("*Vertices 2\n*Matrix\n0 1\n0\n", "", "the matrix ends before")]
    [InlineData("*Vertices 2\n*Network other\n*Vertices 2\n", "", "line 3: a second network")]
    [InlineData("*Vertices 99999999999\n", "", "line 1: the web has more than the limit of 20,000 taxa")]
    [InlineData("graph [\n node [ id 1 ]\n edge [ source 1 target 2 ]\n]", "", "line 3: this edge names '2'")]
    [InlineData("graph [\n node [ id 1\n", "", "line 2: the list that starts here is never closed")]
    [InlineData("graph [\n directed 0\n node [ id 1 ] ]", "", "line 2: the links have no direction")]
    [InlineData("<graphml>\n<graph>\n<node id='a'>\n</graph>", "", "line 4: this is not well-formed XML")]
    [InlineData(
        "<!DOCTYPE g [<!ENTITY e 'x'>]>\n<graphml><graph><node id='&e;'/></graph></graphml>",
        "",
        "line 2: this is not well-formed XML"
    )]
    [InlineData(
        "<graphml><graph edgedefault='undirected'><node id='a'/>\n<edge source='a' target='a'/></graph></graphml>",
        "",
        "line 2: the links have no direction"
    )]
    [InlineData(EdgeList, "--consumers up", "must be one of rows or columns")]
    [InlineData(EdgeList, "--columns x,y", "there is no column 'x'")]
    [InlineData(EdgeList, "--ignore orca", "no file has a taxon 'orca'")]
    [InlineData(EdgeList, "--at 5", "--at: this option has no effect")]
    public void A_broken_or_ambiguous_file_gets_a_message_with_its_line(string text, string options, string message)
    {
        Outcome outcome = Command.Coevo([
            "web",
            Save("web.txt", text),
            "--json",
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.Contains(message, outcome.Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Options_settle_what_a_file_leaves_open()
    {
        Assert.Equal((3, "1>0 2>0"), Describe(Read("0 1 0.5\n0 2 1.5\n0 1 2\n", new() { IsMatrix = false })));
        Assert.Equal((2, "d>c"), Describe(Read("a,b\nc,d\n", new() { HasHeader = true })));
        Assert.Equal((2, "c>e"), Describe(Read("site,x,y\nbay,c,e\n", new() { Columns = ["Y", "x"] })));
        Assert.Equal((3, "cod>cod seal>cod"), Describe(Read(Pajek, new() { Ignored = ["Snail"] })));
        Assert.Equal([9, 4, 2, 1], Read(Pajek).Taxa.Select(taxon => taxon.Population));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("graphml")]
    public void A_written_web_reads_back_the_same_and_its_names_stay_text(string ending)
    {
        string[] names =
        [
            "=1+1",
            "'=2",
            "-",
            "NA",
            "# five",
            "@a",
            "a, \"b\"; c",
            "Séal <b>&",
            "prey",
            "predator",
            "007",
            "1e3",
            "Total",
            "鱈",
            "a",
            "A",
            "x",
        ];
        foreach (int seed in Enumerable.Range(0, 60))
        {
            var random = new Random(seed);
            Taxon[] taxa =
            [
                .. names.OrderBy(_ => random.Next()).Take(random.Next(1, names.Length)).Select(name => new Taxon(name)),
            ];
            Feeding[] links =
            [
                .. Enumerable
                    .Range(0, taxa.Length * taxa.Length)
                    .Where(_ => random.Next(6) == 0)
                    .Select(i => new Feeding(i / taxa.Length, i % taxa.Length, random.NextDouble())),
            ];
            var web = new NamedWeb(new FoodWeb(taxa.Length, links), taxa);
            string file = At($"{seed}.{ending}");
            WebWriter.Write(web, file, mayRepeat: false, _ => { });

            NamedWeb again = WebFile.ReadAll([file], new()).Values.Single().Web;
            Assert.Equal(Describe(web), Describe(again));
            Assert.Equal(taxa.Select(taxon => taxon.Name).Order(), again.Taxa.Select(taxon => taxon.Name).Order());
            Assert.Equal(links.Select(link => link.Weight).Order(), again.Web.Links.Select(link => link.Weight).Order());
            Assert.DoesNotMatch(ending == "csv" ? "(^|\n|,)\"?[=@-]" : "<b>", File.ReadAllText(file));
        }
    }

    [Fact]
    public void Writing_replaces_no_file()
    {
        string file = Save("web.csv", EdgeList);
        Assert.Contains("exists already", Command.Coevo("web", file, "--write", file).Expect(2).Error, StringComparison.Ordinal);
        Command.Coevo("web", file, "--write", At("web.graphml")).Expect(0);
        Assert.Equal(5, XDocument.Load(At("web.graphml")).Descendants().Count(element => element.Name.LocalName == "edge"));
    }

    [Theory]
    [InlineData(EdgeList)]
    [InlineData(Matrix)]
    [InlineData("\t\t1\t2\t5\n1\talga\t0\t1\t0\n2\tsnail\t0\t0\t1\n5\tcod\t0\t0\t1\n")]
    [InlineData("0 1 0 0\n0 0 1 1\n0 0 1 1\n0 0 0 0\n")]
    [InlineData(Pajek)]
    [InlineData(Gml)]
    [InlineData(GraphMl)]
    [Trait("Tier", "Slow")]
    public void Mangled_files_give_a_web_or_a_message(string valid)
    {
        int refused = 0;
        foreach (string text in Mangler.Variants(valid, 1500))
        {
            Exception? error = Record.Exception(() => new WebMeasures(Read(text).Lumped().Web));
            Assert.True(error is null or BadInputException, $"{error}\n{text}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 10, 1490);
    }

    private static bool CaseBlind((int Taxa, string Links) one, (int Taxa, string Links) other) =>
        one.Taxa == other.Taxa
        && one.Links.Split(' ').ToHashSet(StringComparer.OrdinalIgnoreCase).SetEquals(other.Links.Split(' '));

    internal static (int Taxa, string Links) Describe(NamedWeb web) =>
        (
            web.Taxa.Length,
            string.Join(
                ' ',
                web.Web.Links.Select(link => $"{web.Taxa[link.Consumer].Name}>{web.Taxa[link.Resource].Name}")
                    .Order(StringComparer.Ordinal)
            )
        );

    private NamedWeb Read(string text, WebReading? reading = null) =>
        WebFile.ReadAll([Save("web.txt", text)], reading ?? new()).Values.Single().Web;
}
