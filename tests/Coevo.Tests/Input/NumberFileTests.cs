using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Coevo.Import;

namespace Coevo.Tests;

/// <summary>Users' files of numbers, as people and programs save them.</summary>
public class NumberFileTests : Scratch
{
    private static readonly double[] Values = [12.5, 7, 1400.75, 0.125, 3.25];

    [Theory]
    [InlineData("12.5\n7\n1400.75\n0.125\n3.25")]
    [InlineData("  12.5\r\n\r\n7.0\r\n1.40075E+03\r\n.125\r\n+3.25\r\n\r\n")]
    [InlineData("12.5\r7\r1400.75\r0.125\r3.25\r")]
    [InlineData("12.5 7 1400.75 0.125 3.25\n")]
    [InlineData("12.5, 7, 1400.75, 0.125, 3.25\n")]
    [InlineData("12,5\n7\n1400,75\n0,125\n3,25\n")]
    [InlineData("duration in Ma\n12,5\n7,0\n1400,75\n0,125\n3,25\n")]
    [InlineData("Dauer\n\"12,5\"\n7\n\"1.400,75\"\n\"0,125\"\n\"3,25\"\n")]
    [InlineData("Ranges of genera, after Sepkoski\n\nduration\n12.5\n7\n1,400.75\n0.125\n3.25\n")]
    [InlineData("# 2024\n# duration\n12.5\n7\n# checked\n1400.75\n0.125\n3.25\n")]
    [InlineData("```\nduration\n12.5\n7\n1.40075D3\n0.125\n3.25\n```\n")]
    [InlineData("\"\",\"x\"\n\"1\",12.5\n\"2\",7\n\"5\",1400.75\n\"6\",0.125\n\"9\",3.25\n")]
    [InlineData("\"x\"\n\"1\" 12.5\n\"2\" 7\n\"3\" 1400.75\n\"4\" 0.125\n\"5\" 3.25\n")]
    [InlineData(",0\n0,12.5\n1,7\n2,1400.75\n3,0.125\n4,3.25\n")]
    [InlineData("a,12.5\nb,7\nc,1400.75\nd,0.125\ne,3.25\n")]
    [InlineData("a;12,5\nb;7\nc;1400,75\nd;0,125\ne;3,25\n")]
    public void One_column_of_numbers_is_found(string text) => Assert.Equal(Values, Read(text, null).Values);

    [Theory]
    [InlineData("n,duration\n1,12.5\n2,7\n3,1400.75\n4,0.125\n5,3.25")]
    [InlineData("\uFEFFDURATION ,n,\n12.5,1,\n7,2,\n\n1400.75,3,\n0.125,4,\n3.25,5,\n,,\n,,\n")]
    [InlineData("n;duration\n1,5;12,5\n2,5;7\n3,5;1.400,75\n4,5;0,125\n5,5;3,25\n")]
    [InlineData("sep=;\nn;duration\n1;12,5\n2;7\n3;1\u00A0400,75\n4;0,125\n5;3,25\n")]
    [InlineData("name\tduration\nAbra, sp.\t12,5\nB\t7\nC\t1'400,75\nD\t0,125\nE\t3,25\n")]
    [InlineData("n   duration\n1   12,5\n2   7,0\n3   1400,75\n4   0,125\n5   3,25\n")]
    [InlineData("# n duration\n1 12.5\n2 7\n3 1400.75\n4 0.125\n5 3.25\n")]
    [InlineData("name duration\n\"Abra alba\" 12.5\nB 7\nC 1400.75\nD 0.125\nE 3.25\n")]
    [InlineData("name|duration\nA|12.5\nB|7\nC|１４００.７５\nD|0.125\nE|3.25\n")]
    [InlineData(
        "name,duration\n\"A, \"\"b\"\"\",12.5\n\"two\nlines\",7\n5\" mesh,\"1,400.75\"\n\"Abra\" sp.,0.125\nE, \"3.25\"\n"
    )]
    [InlineData("Table 2; ranges, in Ma\nExported:,2024\n\nname,duration\n,(Ma)\nA,12.5\nB,7\nC,1400.75\nD,0.125\nE,3.25\n")]
    [InlineData("Source,PBDB\nRecords,5\n\nname,duration\nA,12.5\nB,7\nC,1400.75\nD,0.125\nE,3.25\n")]
    [InlineData("taxon,range,\nname,duration,n\nA,12.5,1\nB,7,1\nC,1400.75,1\nD,0.125,1\nE,3.25,1\nTotal,1423.625,5\n")]
    [InlineData("n\tduration\nA\t1\t12.5\nB\t1\t7\nC\t1\t1400.75\nD\t1\t0.125\nE\t1\t3.25\n")]
    public void A_named_column_is_found(string text) =>
        Assert.Equal(Values, Read(text, "duration").Values.Where(double.IsFinite));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-32")]
    public void Encodings_with_a_byte_order_mark_are_read(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllText(At("data.txt"), "n\tdurée\r\n1\t2,5\r\n2\t3\r\n", encoding);
        Assert.Equal([2.5, 3], Read(new DataFile(At("data.txt"), "DURÉE", null, null)).Values);
    }

    [Theory]
    [InlineData("x\n1.234\n2.500\n7.125\n", null, 1.234)]
    [InlineData("a;x\nb;1,234\nc;2,500\nd;7,125\n", null, 1.234)]
    [InlineData("a,x\nb,\"1,234\"\nc,25\nd,7\n", null, 1234)]
    [InlineData("y;x\n1,5;1.234\n2,5;25\n3,5;7\n", null, 1234)]
    [InlineData("a;x\nb;1.234\nc;25\nd;7\n", ',', 1234)]
    [InlineData("a;x\nb;1.234\nc;25\nd;7\n", '.', 1.234)]
    public void Three_digits_after_a_mark_are_read_by_their_context(string text, char? mark, double first) =>
        Assert.Equal(first, Read(new DataFile(Save("data.csv", text), "x", null, mark)).Values[0]);

    [Fact]
    public void Two_whole_numbers_with_a_comma_are_two_columns_unless_the_user_says_otherwise()
    {
        string file = Save("data.csv", "12,5\n7,25\n3,5\n");
        Assert.Contains("--decimal ,", Command.Coevo("fit", file).Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal([12.5, 7.25, 3.5], Read(new DataFile(file, null, null, ',')).Values);
        Assert.Equal([5, 25, 5], Read(new DataFile(file, "2", null, null)).Values);
    }

    [Theory]
    [InlineData("a,b\n1,2\n3,4\n", "", "numbers in the columns 'a' and 'b'; choose one with --column")]
    [InlineData("a,b\n1,2\n3,4\n", "--column c", "no column 'c'; the numbers are in 'a' and 'b'")]
    [InlineData("a,a\n1,2\n3,4\n", "--column a", "columns 1 and 2 are all named 'a'")]
    [InlineData("name,b\nx,2\ny,4\n", "--column name", "column 'name' holds no numbers")]
    [InlineData("a;x\nb;25\nc;1.234\nd;7\n", "", "line 3: '1.234' may have three decimals or be in the thousands")]
    [InlineData("name,x\nb,25\nc,12,5\nd,7\ne,8\n", "--column x", "line 3: this line has more cells than the header")]
    [InlineData("name,x\nb,25\n\"c,12\nd,7\n", "", "line 3: a quote opens a cell here")]
    [InlineData("3\n4\n2.5\n", "--discrete", "line 3: '2.5' is no whole number")]
    [InlineData("just\nwords\n", "", "no column of numbers")]
    [InlineData("", "", "the file is empty")]
    [InlineData("PK\u0003\u0004 broken", "", "no Excel workbook that can be read")]
    [InlineData("1\n2\n", "--sheet a", "this is a text file")]
    [InlineData("1\n2\n", "--seed 3", "no effect without --bootstrap")]
    public void What_cannot_be_read_safely_is_refused_with_its_cause(string text, string options, string message)
    {
        Outcome outcome = Command.Coevo([
            "fit",
            Save("data.csv", text),
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.Contains(message, outcome.Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Skipped_values_are_counted_by_their_reason()
    {
        double[] values = Synthetic.Pareto(new Random(1), 200, 2.5);
        string[] junk = ["NA", "", "#DIV/0!", "about 5", "0", "-3"];
        string clean = Save("clean.txt", string.Join('\n', values));
        string dirty = Save(
            "dirty.csv",
            "name,x\n" + string.Concat(values.Select(x => $"{x}").Concat(junk).Select(cell => $"a,{cell}\n")) + "Mean,2.9\n"
        );

        Outcome outcome = Command.Coevo("fit", dirty, "--json").Expect(0);
        Assert.Equal((double)Command.Coevo("fit", clean, "--json").Json["alpha"]!, (double)outcome.Json["alpha"]!);
        Assert.Equal((200, 7), ((int)outcome.Json["n"]!, (int)outcome.Json["skipped"]!));
        Assert.Equal(
            [("missing", 3, 202), ("not a number", 1, 205), ("a total or other summary", 1, 208), ("zero or negative", 2, 206)],
            outcome.Json["skipped_because"]!
                .AsArray()
                .Select(why => ((string)why!["reason"]!, (int)why["count"]!, (int)why["first_line"]!))
        );
        Assert.Contains("1 not a number, first in line 205: 'about 5'", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_workbook_is_read_from_its_only_table_or_from_the_chosen_sheet()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Notes").Cell("A1").Value = "Collected in 2024";
        IXLWorksheet sheet = book.AddWorksheet("Ranges");
        (sheet.Cell("B1").Value, sheet.Cell("B3").Value, sheet.Cell("C3").Value, sheet.Cell("D3").Value) = (
            "Fossil ranges",
            "genus",
            "found",
            "duration"
        );
        XLCellValue[] cells = [1.234, 7, "12,5", XLError.DivisionByZero, 3];
        foreach ((int i, XLCellValue cell) in cells.Index())
        {
            (sheet.Cell(4 + i, 2).Value, sheet.Cell(4 + i, 3).Value, sheet.Cell(4 + i, 4).Value) = (
                "Abra",
                new DateTime(2024, 1, 1 + i),
                cell
            );
        }

        book.SaveAs(At("one.xlsx"));
        Assert.Equal([1.234, 7, 12.5, double.NaN, 3], Read(new DataFile(At("one.xlsx"), null, null, null)).Values);

        book.AddWorksheet("More").Cell("A1").InsertData(Values);
        book.SaveAs(At("two.xlsx"));
        Assert.Contains(
            "'Notes', 'Ranges' and 'More'; choose one with --sheet",
            Command.Coevo("fit", At("two.xlsx")).Expect(2).Error,
            StringComparison.Ordinal
        );
        Assert.Equal(Values, Read(new DataFile(At("two.xlsx"), null, "more", null)).Values);
    }

    [Fact]
    public void A_spectrum_bridges_a_few_gaps_and_needs_even_times()
    {
        double[] values = Synthetic.Noise(new Random(1), 400, 1);
        values[100] = (values[99] + values[101]) / 2;
        JsonNode Spectrum(string text, params string[] options) =>
            Command.Coevo(["spectrum", Save("data.csv", text), "--json", .. options]).Expect(0).Json;
        string Table(Func<int, bool> missing) =>
            "age,x\n" + string.Concat(values.Select((x, i) => $"{200 - i / 2.0},{(missing(i) ? "NA" : x)}\n"));

        JsonNode whole = Spectrum(string.Join('\n', values), "--interval", "0.5");
        JsonNode bridged = Spectrum(Table(i => i == 100), "--time", "age");
        Assert.Equal((double)whole["exponent"]!, (double)bridged["exponent"]!, 1e-9);
        Assert.Equal(whole["frequencies"]!.ToJsonString(), bridged["frequencies"]!.ToJsonString());
        Assert.Equal(1, (int)bridged["bridged"]!);

        string Refusal(string text) => Command.Coevo("spectrum", Save("data.csv", text), "--time", "age").Expect(2).Error;
        Assert.Contains("99 of 399 values are missing", Refusal(Table(i => i % 4 == 3)), StringComparison.Ordinal);
        Assert.Contains(
            "line 12: '195.3' breaks the even spacing",
            Refusal(Table(_ => false).Replace("\n195,", "\n195.3,", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("fit", "alpha", "1\n2\n3\n5\n8\n")]
    [InlineData("spectrum", "exponent", "1\n2\n3\n5\n8\n")]
    [InlineData("spectrum", "exponent", "4\n")]
    [InlineData("fit", "alpha", null)]
    [InlineData("spectrum", "exponent", null)]
    public void Few_or_equal_values_are_not_enough_data(string command, string field, string? text)
    {
        string file = Save("data.txt", text ?? string.Concat(Enumerable.Repeat("0.1\n", 5000)));
        Assert.Null(Command.Coevo(command, file, "--json", "--out", At("out")).Expect(0).Json[field]);
        Assert.Contains("not enough data", Command.Coevo(command, file).Expect(0).Output, StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Mangled_files_give_an_answer_or_a_message()
    {
        string valid =
            "Title\n\nname,x,note\n"
            + string.Concat(
                Synthetic
                    .Pareto(new Random(1), 30, 2)
                    .Select(x => string.Create(CultureInfo.InvariantCulture, $"\"a, b\",{x:F2},c\n"))
            );
        foreach (string text in Mangler.Variants(valid, 600))
        {
            string file = Save("data.csv", text);
            Assert.All(["fit", "spectrum"], command =>
                Assert.Contains(Command.Coevo(command, file, "--json").Status, (int[])[0, 2])
            );
        }
    }

    private static NumberColumn Read(DataFile file)
    {
        NumberTable table = file.Open();
        return new NumberColumn(table, table.Choose(file.Column), file);
    }

    private NumberColumn Read(string text, string? column) => Read(new DataFile(Save("data.csv", text), column, null, null));
}
