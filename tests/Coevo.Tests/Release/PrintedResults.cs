using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Coevo.Tests.Release;

/// <summary>Gives every command of snapshots.txt once, and keeps the names and the chosen numbers that they print.</summary>
public sealed class PrintedResults : Scratch
{
    public static readonly string Snapshots = Path.Combine(Repository, "tests", "Coevo.Tests", "Release", "snapshots.txt");

    public PrintedResults()
    {
        SaveInputs();
        string output = "";
        foreach (string line in File.ReadLines(Snapshots))
        {
            output = line[0] is '#' or ' ' ? output : Give(line.Split(' '));
            string path = line.Split('=')[0].Trim();
            Lines.Add(line[0] == ' ' ? $"    {path} = {ValueAt(path, output)}" : line);
        }
    }

    /// <summary>The fields and the tables, one to a line.</summary>
    public SortedSet<string> Names { get; } = new(StringComparer.Ordinal);

    /// <summary>The lines of the file, with the values of today.</summary>
    public List<string> Lines { get; } = [];

    /// <summary>Six digits are the same on every platform, although their logarithms differ in the last bit.</summary>
    private static string ValueAt(string path, string json)
    {
        JsonNode value = path.Split('.')
            .Aggregate(JsonNode.Parse(json), (node, step) => int.TryParse(step, out int i) ? node[i] : node[step]);
        Assert.True(value is JsonValue, $"There is no value at {path}.");
        return value.AsValue().TryGetValue(out double number) ? FormattableString.Invariant($"{number:G6}") : $"{value}";
    }

    /// <summary>A field that is named after a genome counts as "*".</summary>
    private static IEnumerable<string> FieldsOf(JsonNode node, string path) =>
        node switch
        {
            JsonObject fields => fields.SelectMany(field =>
                FieldsOf(field.Value, $"{path}.{Regex.Replace(field.Key, @"^\d.*", "*")}")
            ),
            JsonArray { Count: > 0 } items => items.SelectMany(item => FieldsOf(item, $"{path}[]")),
            _ => [path],
        };

    private string Give(string[] words)
    {
        string[] arguments = [.. words.Select(word => word[0] == '@' ? At(word[1..]) : word)];

        // Other tests register models of their own in this process.
        Outcome outcome = words[0] == "models" ? Command.Run([Command.Executable, .. arguments]) : Command.Coevo(arguments);
        string output = outcome.Expect(0).Output;
        Names.UnionWith(
            words[0] == "export"
                ? [$"table {words[2]} of {words[1]}: {output.Split('\n')[0]}"]
                : FieldsOf(JsonNode.Parse(output), $"json {words[0]} ")
        );
        return output;
    }

    private void SaveInputs()
    {
        foreach (string spec in (string[])["food-chain.toml", "intraguild-predation.toml"])
        {
            File.Copy(Path.Combine(PaperSpecs.Folder, spec), At(spec));
        }

        PaperSpecs.Tiny(At("specs"));
        Save("pond.csv", "prey,predator\nalgae,snail\nalgae,flea\nflea,roach\nsnail,roach\nroach,pike\nflea,pike\n");
        IEnumerable<string> rows = Enumerable.Range(1, 300).Select(year => $"{year},{1 + 1000 / (1 + year * 37 % 301)}");
        Save("numbers.csv", $"year,size\n{string.Join('\n', rows)}\n301,NA\n");
    }
}
