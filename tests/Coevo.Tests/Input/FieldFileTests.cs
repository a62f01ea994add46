using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Coevo.Tests;

/// <summary>
/// Files as loggers, agencies and other programs write them. Each must read as its clean form does, or be refused.
/// </summary>
public class FieldFileTests : Scratch
{
    private static readonly double[] Levels =
    [
        .. Synthetic.Noise(new Random(1), 120, 2).Select(x => Math.Round(50 + 100 * x, 2)),
    ];

    private static readonly DateTime Start = new(2021, 2, 26, 20, 0, 0);

    private static readonly Dictionary<string, (string Header, Func<int, string> Row, string Options)> Series = new()
    {
        ["stamps without separators"] = ("start,x", i => $"{Start.AddMinutes(30 * i):yyyyMMddHHmm},{Levels[i]}", "--time start"),
        ["the year first"] = ("when;x", i => $"{Start.AddHours(i):yy.MM.dd HH:mm:ss};{Levels[i]}", "--time when"),
        ["years and months, shuffled"] = (
            "year,month,x",
            i => $"{2000 + 7 * i % 120 / 12},{7 * i % 12 + 1},{Levels[7 * i % 120]}",
            "--time year,month"
        ),
        ["rows that only log an event"] = (
            "when,x,event",
            i => $"{Start.AddHours(i):s},{Levels[i]}," + (i % 50 == 3 ? $"\n{Start.AddHours(i + 0.3):s},,Logged" : ""),
            "--time when"
        ),
        ["a row of formats"] = (
            "site\tday\tx\n5s\t20d\t14n",
            i => $"A\t{Start.AddDays(i):yyyy-MM-dd}\t{Levels[i]}",
            "--time day"
        ),
    };

    public static TheoryData<string> Layouts => [.. Series.Keys];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_series_has_the_spectrum_of_its_values(string layout)
    {
        (string header, Func<int, string> row, string options) = Series[layout];
        JsonNode spectrum = Read("spectrum", Lines(header, row), $"--column x {options}").Expect(0).Json;

        Assert.Equal((120, 0, "x"), ((int)spectrum["n"], (int)spectrum["bridged"], (string)spectrum["column"]));
        Assert.Equal((double)Read("spectrum", string.Join('\n', Levels)).Json["exponent"], (double)spectrum["exponent"], 1e-9);
    }

    [Fact]
    public void Absent_rows_are_bridged_as_missing_values_are()
    {
        string PowerWith(Func<string, string> gap) =>
            Read("spectrum", Lines("day,x", i => i is 40 or 77 ? gap(Day(i)) : $"{Day(i)},{Levels[i]}"), "--time day")
                .Expect(0)
                .Json["power"].ToJsonString();
        static string Day(int i) => Start.AddDays(i).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

        Assert.Equal(PowerWith(day => $"{day},NA"), PowerWith(_ => null));
    }

    [Fact]
    public void Rows_out_of_order_are_refused_until_their_times_are_named()
    {
        (string header, Func<int, string> row, _) = Series["years and months, shuffled"];

        Assert.Contains("--time year,month", Read("spectrum", Lines(header, row), "--column x").Expect(2).Error);
    }

    [Theory]
    [InlineData("31# by the gate\n4\n9\n2", "", 4, "1")]
    [InlineData("north south\nplot1 3 7\nplot2 5 1\nplot3 8 2", "--column south", 3, "south")]
    public void A_column_has_all_its_values_and_its_own_name(string text, string options, int count, string name)
    {
        Outcome fit = Read("fit", text, options).Expect(0);

        Assert.Equal((count, name), ((int)fit.Json["n"], $"{fit.Json["column"] ?? "1"}"));
        Assert.DoesNotContain($"'{name}'", fit.Json["notes"].ToString().Replace("\\u0027", "'"));
    }

    /// <summary>The program mothur writes fewer columns for each coarser grouping of the taxa.</summary>
    [Fact]
    public void Rows_of_many_lengths_keep_their_columns()
    {
        string header = "level\tsite\t" + string.Join('\t', Enumerable.Range(1, 12).Select(taxon => $"taxon{taxon}"));
        IEnumerable<string> rows = Enumerable
            .Range(0, 10)
            .Select(i => $"{i}\tpond\t{string.Join('\t', Enumerable.Range(3, 12 - i))}");

        Assert.Equal(10, (int)Read("fit", string.Join('\n', rows.Prepend(header)), "--column taxon1").Expect(0).Json["n"]);
    }

    [Theory]
    [InlineData("windows-1250", "štika", "hrouzek říční")]
    [InlineData("shift_jis", "鯉", "鮒")]
    public void Another_encoding_is_refused_until_it_is_named(string encoding, string predator, string prey)
    {
        string text = $"predator,prey\n{predator},{prey}\n{prey},alga\n";
        File.WriteAllBytes(At("data.csv"), CodePagesEncodingProvider.Instance.GetEncoding(encoding).GetBytes(text));

        Assert.Matches("line 2: .* save the file .* UTF-8, .* --encoding", Read("web", null).Expect(2).Error);
        Assert.Equal([$"{prey},{predator},1", $"alga,{prey},1"], Links(null, $"--encoding {encoding}"));
    }

    [Fact]
    public void A_column_is_found_by_its_name_in_another_encoding()
    {
        File.WriteAllBytes(At("data.csv"), CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes("a,řada\n1,5\n2,6\n"));

        Assert.Equal(2, (int)Read("fit", null, "--column řada --encoding cp1250").Expect(0).Json["n"]);
    }

    [Theory]
    [InlineData("pond,family,consumer_name,item\nA,Esocidae,pike,roach\nB,Cyprinidae,roach,flea")]
    [InlineData("Id,Name,distance,from_pop,to_pop\n1,a to b,-2.5,1,2\n2,a to c,-1.5,1,3\n3,c to d,-0.5,3,4")]
    public void Columns_of_taxa_that_cannot_be_told_are_asked_for(string text) =>
        Assert.Contains("--columns", Read("web", text).Expect(2).Error);

    [Theory]
    [InlineData("weight,prey,predator\n0.25,flea,roach\n0.5,roach,pike", "", "flea,roach,0.25 roach,pike,0.5")]
    [InlineData("1,2,5\n0,1,0\n0,0,1\n0,0,0", "--consumers columns", "1,2,1 2,5,1")]
    [InlineData("0 0 1 2\n0 0 0.5 0\n1 0 0 0.25\n2 0 0 0", "--consumers columns", "0,1,0.5 1,2,0.25")]
    [InlineData("0 5 6 9\n5 0 0.5 0\n6 0 0 0.25\n9 0 0 0", "--consumers columns", "5,6,0.5 6,9,0.25")]
    public void A_web_keeps_its_names_and_its_weights(string text, string options, string links) =>
        Assert.Equal(links.Split(' '), Links(text, options));

    private static string Lines(string header, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(0, 120).Select(row).OfType<string>().Prepend(header));

    private string[] Links(string text, string options)
    {
        Read("web", text, $"{options} --write {At("links.csv")}").Expect(0);
        return [.. File.ReadAllLines(At("links.csv"))[1..].Select(line => line.Replace(",eaten by", ""))];
    }

    private Outcome Read(string command, string text, string options = "") =>
        Command.Coevo([
            command,
            text is null ? At("data.csv") : Save("data.csv", text),
            "--json",
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
}
