using System.Globalization;
using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Tests;

/// <summary>
/// The readers' rule, on seeded random tables: after a note, a blank, a total or a stray cell is added, the numbers are the same,
/// or the reader says something that it did not say before, or it refuses the file.
/// </summary>
public class AccountingTests : Scratch
{
    private const int Trials = 1500;

    private static readonly string[] Taxa = ["alga", "snail", "roach", "pike", "heron", "otter", "reed", "vole", "stoat"];
    private static readonly string[] Remarks =
    [
        "Note: counted twice",
        "see the field book",
        "Source: own data",
        "checked",
        "# draft",
    ];
    private static readonly string[] Strays = ["7", "0.5", "x", "?", "pike", "2019"];

    [Theory]
    [InlineData("one column")]
    [InlineData("named column")]
    [InlineData("matrix")]
    [InlineData("edge list")]
    public void An_addition_never_changes_the_numbers_in_silence(string kind)
    {
        List<string> silent = [];
        int answered = 0;
        for (int seed = 0; seed < Trials; seed++)
        {
            var random = new Random(seed);
            List<List<string>> table = Valid(kind, random);
            char separator = ",;\t"[random.Next(3)];
            string Text() => string.Concat(table.Select(row => string.Join(separator, row) + '\n'));
            (string numbers, string[] notes) = Read(kind, Text());
            AddSomething(table, random);
            try
            {
                (string numbersAfter, string[] notesAfter) = Read(kind, Text());
                answered++;

                // A note that has only moved to another line is no new one.
                if (numbersAfter != numbers && !notesAfter.Select(WithoutLine).Except(notes.Select(WithoutLine)).Any())
                {
                    silent.Add(Text());
                }
            }
            catch (BadInputException) { }
        }

        Assert.True(
            silent.Count == 0,
            $"{silent.Count} silent changes, such as\n{string.Join('\n', silent.OrderBy(text => text.Length).Take(4))}"
        );

        // A reader that refused everything would keep the rule too.
        Assert.InRange(answered, Trials / 2, Trials);
    }

    private static string WithoutLine(string note) => Regex.Replace(note, @"line \d+", "");

    private static List<List<string>> Valid(string kind, Random random)
    {
        string Number() => (random.Next(10, 9000) / 100.0).ToString("F2", CultureInfo.InvariantCulture);
        string[] taxa = Taxa[..random.Next(3, Taxa.Length)];
        IEnumerable<int> rows = Enumerable.Range(1, random.Next(5, 25));
        bool Eats(int consumer, int resource) => consumer == resource + 1 || (consumer > resource && random.Next(3) == 0);
        return kind switch
        {
            "one column" => [.. rows.Select(_ => new List<string> { Number() })],
            "named column" =>
            [
                ["site", "size"],
                .. rows.Select(row => new List<string> { $"s{row}", Number() }),
            ],
            "matrix" =>
            [
                ["", .. taxa],
                .. taxa.Select((name, i) => (List<string>)[name, .. taxa.Select((_, j) => Eats(j, i) ? Number() : "0")]),
            ],
            _ =>
            [
                ["prey", "predator", "weight"],
                .. from prey in taxa.Index()
                from predator in taxa.Index()
                where Eats(predator.Index, prey.Index)
                select new List<string> { prey.Item, predator.Item, Number() },
            ],
        };
    }

    private static void AddSomething(List<List<string>> table, Random random)
    {
        static double Value(string cell) => double.TryParse(cell, CultureInfo.InvariantCulture, out double value) ? value : 0;
        string Sum(IEnumerable<string> cells) => cells.Sum(Value).ToString("F2", CultureInfo.InvariantCulture);
        int width = table[0].Count;
        int row = random.Next(table.Count);
        int gap = random.GetItems([0, row, table.Count], 1)[0];
        switch (random.Next(7))
        {
            case 0:
                table.Insert(gap, [random.GetItems(Remarks, 1)[0]]);
                break;
            case 1:
                table.Insert(gap, [.. Enumerable.Repeat("", random.Next(2) == 0 ? 1 : width)]);
                break;
            case 2:
                string[] sums = [.. Enumerable.Range(0, width).Select(column => Sum(table.Select(cells => cells[column])))];
                table.Add(width == 1 ? [.. sums] : ["Total", .. sums[1..].Select(sum => Value(sum) == 0 ? "" : sum)]);
                break;
            case 3 when width > 1:
                table.ForEach(cells => cells.Add(cells == table[0] ? "Sum" : Sum(cells)));
                break;
            case 4:
                table[row].AddRange([.. Enumerable.Repeat("", random.Next(3)), random.GetItems(Remarks, 1)[0]]);
                break;
            case 5:
                table.Insert(gap, [.. Enumerable.Repeat("", width + random.Next(2)), random.GetItems(Strays, 1)[0]]);
                break;
            default:
                table[row].AddRange([.. Enumerable.Repeat("", random.Next(3)), random.GetItems(Strays, 1)[0]]);
                break;
        }
    }

    private (string Numbers, string[] Notes) Read(string kind, string text)
    {
        string path = Save("table.csv", text);
        if (kind is "matrix" or "edge list")
        {
            WebFile web = WebFile.ReadAll([path], new())[path];
            return ($"{WebFileTests.Describe(web.Web)} {web.Web.Web.Links.Sum(link => link.Weight):F2}", web.Notes);
        }

        var file = new DataFile(path, kind == "named column" ? "size" : null, null, null);
        NumberTable table = file.Open();
        var column = new NumberColumn(table, table.Choose(file.Column), file);
        return (
            string.Join(' ', column.Values.Where(double.IsFinite)),
            [.. table.Notes(column.Column), .. column.Skipped.Select(note => note.Reason)]
        );
    }
}
