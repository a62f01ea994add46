using ClosedXML.Excel;

namespace Coevo.Tests.Space;

/// <summary>Tables of patches, routes and drivers, as people have them.</summary>
public class PlaceTableTests : Scratch
{
    private const string Model = """
        generations = 1
        equations = "offspring[i] = exp(1 - N / K - T / Y)"
        parameters = { K = 500, T = 0, Y = 100 }
        """;

    private const string Ponds = "patches = { name = ['a', 'b', 'c'] }\nmigration_rate = 0.1\n";

    [Theory]
    [InlineData("from,to\na,b\na,c\nb,\n", "", "a>b 0.5, a>c 0.5, b> 1")]
    [InlineData("Survey of 2020\n\nFROM;TO;Weight\na;b;1,5\n\na;c;0,5\n", "", "a>b 0.75, a>c 0.25")]
    [InlineData("from,to\nPond 1,2\nPond 3,05\n", "", "Pond 1>2 1, Pond 3>05 1")]
    [InlineData("1, 2, 3\n1, 3, 1\n", "from = 1, to = 2, weight = 3", "1>2 0.75, 1>3 0.25")]
    [InlineData("from,to,weight\na,b,2\nb,a,1\nTotal,,3\n", "", "a>b 1, b>a 1")]
    [InlineData("a b\nb c\n", "from = 1, to = 2", "a>b 1, b>c 1")]
    [InlineData("a b\n", "from = 1, to = 2, header = false, both_ways = true", "a>b 1, b>a 1")]
    [InlineData("1,1,0.25\n1,2,0.5\n2,3,1\n", "from = 1, to = 2, probability = 3", "1>1 0.25, 1>2 0.5, 1> 0.25, 2>3 1")]
    [InlineData("id,km,next\n71,2.5,73.0\n72,9.9,73.0\n73,1,NA\n", "from = 'id', to = 'next'", "71>73 1, 72>73 1, 73> 1")]
    [InlineData("id,next\n1,2\n2,-1\n", "from = 'id', to = 'next', missing = -1", "1>2 1, 2> 1")]
    [InlineData("from,to\nNA,EU\nEU,NA\n", "missing = 'none'", "NA>EU 1, EU>NA 1")]
    [InlineData("# sources\nsite,b,a\na,0.25,0.5\nb,0,0\n", "matrix = 'probability'", "a>b 0.25, a>a 0.5, a> 0.25, b> 1")]
    [InlineData("\"a\" \"b\"\n\"a\" 1 3\n\"b\" 0 0\n", "matrix = 'weight'", "a>a 0.25, a>b 0.75")]
    [InlineData("0,2\n5,0\n", "matrix = 'weight'", "1>2 1, 2>1 1")]
    [InlineData("u,v\n0,2\n0,0\n", "matrix = 'weight'", "u>v 1")]
    public void Routes_are_read(string table, string entries, string expected) =>
        Assert.Equal(expected, RoutesOf(Load($"routes = {{ file = 'table.csv', {entries} }}", table)));

    [Theory]
    [InlineData("A\tB\tkm\nx\ty\t9000\nx\tz\t9002\ny\tz\t9000\n", "from = 'A', to = 'B', distance = 'km'")]
    [InlineData(",x,y,z\nx,0,,\ny,9000,0,\nz,9002,9000,0\n", "matrix = 'distance'")]
    public void Distances_become_weights_however_far_they_are(string table, string entries) =>
        Assert.Equal(
            "x>y 0.731, x>z 0.269, y>x 0.5, y>z 0.5, z>x 0.269, z>y 0.731",
            RoutesOf(Load($"dispersal_distance = 2\nroutes = {{ file = 'table.csv', both_ways = true, {entries} }}", table))
        );

    [Fact]
    public void Coordinates_give_distances_on_the_plane_and_on_the_Earth()
    {
        const string Table = "\"\",id,east,north,Latitude,Longitude\n1,p,0,0,0,179.5\n2,q,3,4,0,-179.5\n3,r,0,7,90,0\n";
        RunSpec plane = Load(
            "patches = { file = 'table.csv', name = 'id', x = 'east', y = 'north' }\ndispersal_distance = 2",
            Table
        );
        Coordinates globe = Load("patches = { file = 'table.csv', name = 'id' }", Table).Geography.Places;

        Assert.StartsWith("p>q 0.731, p>r 0.269, q>p", RoutesOf(plane));
        Assert.Equal(6371.0088 * Math.PI / 180, globe.Distance(0, 1), 1e-9);
        Assert.Equal(6371.0088 * Math.PI / 2, globe.Distance(1, 2), 1e-9);
        Assert.Equal(100.0, plane.At(0, 1).Values.Single(one => one.Key.Spelling == "Y").Value);
    }

    [Fact]
    public void A_workbook_gives_each_patch_its_parameters_and_its_start()
    {
        using var book = new XLWorkbook();
        object[][] rows =
        [
            ["Ponds of 2020"],
            ["name", "Area", "founders", "founder_size", "z", "food", "mutation_rate", "owner"],
            [7, 100, 1, 10, 0.5, 3, 0, "A"],
            ["=b", null, 1, 30, -1, 4, 1, "B"],
            ["c", 300, 0, 10, 0, 5, 0, "C"],
        ];
        book.AddWorksheet("sites").Cell(1, 1).InsertData(rows);
        book.SaveAs(At("sites.xlsx"));
        string spec = Save(
            "spec.toml",
            """
            patches = { file = "sites.xlsx", K = "Area" }
            equations = '''
            offspring[i] = K + food + z[i]
            next food = food
            '''
            parameters.K = 200
            environment.food = 0
            inherited.z = { start = 0, deviation = 1, step = 0.5, range = [-2, 2] }
            """
        );
        Simulation simulation = RunSpec.Load(spec).CreateSimulation();

        Assert.Equal(
            [
                [103.5],
                [203.0],
                [],
            ],
            Enumerable.Range(0, 3).Select(simulation.GetProbabilities)
        );
        Assert.Equal(40, simulation.Population);
        simulation.Advance(1);
        Assert.Equal([true, false], Enumerable.Range(0, 2).Select(patch => simulation.GetSpecies(patch).Count == 1));
        string notices = Command.Coevo("run", spec, "--generations", "1", "--no-report", "--out", At("run")).Expect(0).Error;
        Assert.Contains("were not used: 'owner'", notices);
        Assert.Contains("without a value of K have that of the spec (row 4)", notices);
    }

    [Theory]
    [InlineData("generation,T\n0,1\n4,3\n", "", "1 1.5 2 2.5 3")]
    [InlineData("generation,T\n3,5\n2,-9999\n1,1\n", "missing = -9999", "1 1 3 5")]
    [InlineData("day,t\n2020-02-28,1\n2020-02-29,2\n2020-02-29,4\n2020-03-01,\n2020-03-02,7\n", "time = 'day'", "1 3 5 7")]
    [InlineData("day,T\n13/01/2020,9\n12/01/2020,5\n11/01/2020,3\n10/01/2020,1\n", "time = 'day', step = '2 days'", "2 7")]
    [InlineData(
        "Hill\n\nyear,yday,max\n2016.0,364.0,1\n2016.0,365.0,2\n2017.0,1.0,6\n",
        "time = 'year,yday', T = 'max'",
        "1 2 4 6"
    )]
    [InlineData("d,T\n20200130,1\n20200131,3\n20200201,5\n20200330,9\n", "time = 1, step = 'month'", "3 6 9")]
    [InlineData("year,month,T\n2019,1,1\n2019,12,3\n2020,1,8\n", "time = ['year', 'month'], step = '1 year'", "2 8")]
    [InlineData("age,T\n300,1\n200,2\n170,4\n0,9\n", "time = 'age', step = 100", "1 3 6 9")]
    public void Drivers_are_read(string table, string entries, string expected)
    {
        RunSpec spec = Load($"drivers = {{ file = 'table.csv', {entries} }}", table);
        IEnumerable<object> values = Enumerable
            .Range(0, (int)spec.Drivers.LastKnown + 1)
            .Select(time => spec.ValueIn(spec.Drivers.Keys[0], time, 0));
        Assert.Equal(expected, string.Join(' ', values));
    }

    [Theory]
    [InlineData(
        "patches = 'table.csv'",
        "id,K\na,1\n",
        "the columns are 'id' and 'K'.\nSay which does, as in patches = { file = \"table.csv\", name ="
    )]
    [InlineData("patches = 'table.csv'", "name,K\na,1\n\nb,2\na,3\n", "table.csv, line 5: the name 'a' is on line 2 too")]
    [InlineData("patches = 'table.csv'", "name,K\na,1\nb,many\nc,3\n", "table.csv, line 3: 'many' is no number")]
    [InlineData("patches = 'table.csv'", "name,K\na,1\nb,-9999\n", "table.csv, line 3: -9999 looks like a code")]
    [InlineData(
        "patches = 'table.csv'",
        "name,migration_rate\na,0\nb,2\n",
        "line 3: migration_rate must be a number from 0 to 1"
    )]
    [InlineData("patches = 'table.csv'", "name,fecundity,founders\na,2,1.5\n", "line 2: founders must be a whole number")]
    [InlineData("patches = 'table.csv'", "name,founders\na,0\n", "all patches are empty")]
    [InlineData("patches = 'table.csv'", "name,X,Y\na,1,2\n", "the y that goes with x")]
    [InlineData(
        "patches = 'table.csv'",
        "name,latitude,longitude\na,100,2\n",
        "line 2: latitude must be a number from -90 to 90"
    )]
    [InlineData("patches = 'table.csv'", "name\nUpper Pond\nLower Lake\nOld Mere\n", "put quotes around names with spaces")]
    [InlineData("patches = { file = 'table.csv', KK = 2 }", "name,size\na,1\n", "unknown key 'KK'")]
    [InlineData("patches = 'table.csv'\ngrid = [2, 2]", "K\n1\n2\n", "this grid has 4 patches, and the table has 2")]
    [InlineData("patches = [\n{ name = 'a' },\n{ name = 'a' }]", "", "spec.toml, line 3: the name 'a' is on line 2 too")]
    [InlineData("patches = 'none.csv'", "", "none.csv: there is no such file")]
    [InlineData(Ponds + "routes = 'table.csv'", "from,to\na,b\nb,d\n", "table.csv, line 3: there is no patch 'd'")]
    [InlineData(
        Ponds + "routes = 'table.csv'",
        "from,to,weight\na,b,1\nb,c,-2\n",
        "table.csv, line 3: a weight must be 0 or more, not -2"
    )]
    [InlineData(Ponds + "routes = 'table.csv'", "from,to,weight\na,b,1\nb,c,\n", "line 3: this route has no weight")]
    [InlineData(Ponds + "routes = 'table.csv'", "from,to\na,b\na,b\n", "line 3: the route from 'a' to 'b' is on line 2 too")]
    [InlineData(
        Ponds + "routes = 'table.csv'",
        "from,to,probability\na,b,0.7\na,c,0.4\n",
        "line 3: with the route from 'a' to 'c'"
    )]
    [InlineData(Ponds + "routes = 'table.csv'", "from,to,distance\na,b,7\n", "need the key dispersal_distance")]
    [InlineData(Ponds + "routes = 'table.csv'", "from,to,distance,weight\na,b,7,1\n", "only one of weight and distance")]
    [InlineData(Ponds + "routes = 'table.csv'", ",a,b\na,0,1\nb,1,0\n", "For a square matrix, say matrix =")]
    [InlineData(Ponds + "routes = { file = 'table.csv', from = 1, to = 2 }", "a,b\n", "say header = true or header = false")]
    [InlineData(Ponds + "dispersal_distance = 3", "", "needs routes with distances, or patches with x and y")]
    [InlineData("routes = 'table.csv'", "from,to\nfell,moor\nmoor,Fell\n", "line 3: 'Fell' may be 'fell'")]
    [InlineData("grid = [2, 1]\nroutes = 'table.csv'", "from,to\na,b\n", "a grid has its own routes")]
    [InlineData("drivers = 'table.csv'", "generation,T\n0,12\n1,-99.9\n2,14\n", "line 3: -99.9 looks like a code")]
    [InlineData("drivers = 'table.csv'", "generation,tmax\n0,12\n", "a parameter that an event can set; the columns are")]
    [InlineData("drivers = 'table.csv'", "time,T\n01/02/2020,1\n01/03/2020,2\n", "may have the day, the month or the year first")]
    [InlineData("drivers = 'table.csv'", "time,T\n0,1\n1,1\n2,1\n2.5,1\n9,1\n", "say how long a generation is")]
    [InlineData("drivers = { file = 'table.csv', step = 7 }", "time,T\n2020-01-01,1\n2020-01-02,2\n", "a length with its unit")]
    [InlineData("drivers = { file = 'table.csv', decimal = ';' }", "", "decimal must be . or ,")]
    [InlineData(
        Ponds + "drivers = 'table.csv'",
        "generation,patch,T\n0,a,1\n0,e,2\n",
        "table.csv, line 3: there is no patch 'e'"
    )]
    [InlineData("drivers = 'table.csv'\nevent = { at = 0, set.T = 1 }", "generation,T\n0,1\n", "T follows the drivers")]
    [InlineData("drivers = 'table.csv'\nsweep.T = [1, 2]", "generation,T\n0,1\n", "this sweep would have no effect")]
    [InlineData(
        "drivers = 'table.csv'\nwarmup = 2",
        "generation,T\n0,1\n1,1\n",
        "last for 2 generations, and the run takes 3, of which 2"
    )]
    [InlineData("drivers_after = 'hold'", "", "drivers_after needs a table of drivers")]
    [InlineData("sweep.routes = ['a.csv', 'b.csv']", "", "routes cannot be swept")]
    public void Bad_tables_are_refused_with_their_place(string keys, string table, string message)
    {
        Save("table.csv", table);
        Assert.Contains(message, Command.Coevo("run", Save("spec.toml", $"{keys}\n{Model}"), "--out", At("run")).Expect(2).Error);
        Assert.False(Directory.Exists(At("run")));
    }

    [Fact]
    public void Damaged_tables_are_read_or_refused()
    {
        (string Keys, string Table)[] valid =
        [
            ("patches = 'table.csv'\ndispersal_distance = 1", "name,x,y,K\na,0,0,5\nb,1,1,\nc,2,0.5,7\n"),
            ("routes = 'table.csv'", "from,to,probability\na,b,0.5\nb,,1\nc,a,0.25\n"),
            ("routes = { file = 'table.csv', matrix = 'weight' }", ",a,b,c\na,0,1,2\nb,1,0,0\nc,3,3,3\n"),
            ("drivers = { file = 'table.csv', step = 'week' }", "time,T\n2020-01-01,1\n2020-01-09,\n2020-01-20,3\n"),
        ];
        foreach (
            (string keys, string table) in valid.SelectMany(
                one => Mangler.Variants(one.Table, 300),
                (one, text) => (one.Keys, text)
            )
        )
        {
            Exception error = Record.Exception(() => Load(keys, table).CreateSimulation());
            Assert.True(error is null or BadInputException, $"{table}\n{error}");
        }
    }

    [Fact]
    public void Limits_are_refused_and_what_lies_below_them_is_read()
    {
        static string Sites(int count) => "name,x,y\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"s{i},{i},0\n"));
        Assert.Equal(4096, Load("patches = 'table.csv'", Sites(4096)).Patches);
        Assert.Contains(
            "line 4098: there are more than 4,096",
            Assert.Throws<BadInputException>(() => Load("patches = 'table.csv'", Sites(4097))).Message
        );
        Assert.Contains(
            "the limit is 2,000,000",
            Assert.Throws<BadInputException>(() => Load("patches = 'table.csv'\ndispersal_distance = 1", Sites(1415))).Message
        );
    }

    [Fact]
    public void A_model_keeps_its_own_names() =>
        Assert.Equal(
            [14.0],
            RunSpec
                .Parse(
                    """
                    patches = 3
                    equations = '''
                    drivers = 2 * dispersal_distance
                    offspring[i] = patches + drivers + routes
                    '''
                    parameters = { patches = 1, routes = 1, dispersal_distance = 5 }
                    """
                )
                .CreateSimulation()
                .GetProbabilities()
        );

    private static string RoutesOf(RunSpec spec)
    {
        Geography places = spec.Geography;
        return string.Join(
            ", ",
            Enumerable
                .Range(0, places.Patches)
                .SelectMany(places.Network.RoutesFrom)
                .Select(route => $"{places.NameOf(route.From)}>{(route.To < 0 ? "" : places.NameOf(route.To))} {route.Weight:G3}")
        );
    }

    /// <summary>Gives the spec as its stored text reads back, which must be the same.</summary>
    private RunSpec Load(string keys, string table)
    {
        Save("table.csv", table);
        var spec = RunSpec.Load(Save("spec.toml", $"{keys.Replace(",  }", " }", StringComparison.Ordinal)}\n{Model}"));
        RunSpec stored = null;
        Assert.Null(Record.Exception(() => stored = RunSpec.Parse(spec.ToToml())));
        Assert.Equal(new SpecContent(spec), new SpecContent(stored));
        return stored;
    }
}
