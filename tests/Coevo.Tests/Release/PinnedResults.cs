using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Coevo.Tests.Release;

/// <summary>
/// Gives every command of commands.txt once, and keeps the names and the digests of all that they print and draw.
/// </summary>
public sealed class PinnedResults : Scratch
{
    public PinnedResults()
    {
        SaveInputs();
        foreach (string line in ReleaseTests.LinesOf("commands.txt"))
        {
            string[] words = line.Split(' ');
            string[] arguments = [.. words.Select(word => word[0] == '@' ? At(word[1..]) : word)];

            // Other tests register models of their own in this process.
            Outcome outcome = words[0] == "models" ? Command.Run([Command.Executable, .. arguments]) : Command.Coevo(arguments);
            string output = outcome.Expect(0).Output;
            Digests.Add($"{DigestOf(output)} {line}");
            Names.UnionWith(
                words[0] == "export" ? [$"table {words[2]} of {words[1]}: {output.Split('\n')[0]}"]
                : FieldsOf(JsonNode.Parse(output), $"json {words[0]} ")
            );
        }

        foreach (string file in FilesIn(Root).Select(file => file.Replace('\\', '/')).Where(IsWrittenByReport))
        {
            string text = File.ReadAllText(At(file));
            Digests.Add($"{DigestOf(text)} {file}");
        }

        AddFlags([]);
    }

    /// <summary>The fields, tables and flags, one to a line.</summary>
    public SortedSet<string> Names { get; } = new(StringComparer.Ordinal);

    /// <summary>A line for each command and each figure.</summary>
    public List<string> Digests { get; } = [];

    private static bool IsWrittenByReport(string file) => file.Contains('/') && Path.GetExtension(file) is ".svg" or ".csv";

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

    private void AddFlags(string[] command)
    {
        string help = Command.Coevo([.. command, "--help"]).Expect(0).Output;
        foreach (Match flag in Regex.Matches(help, @"(?m)(?<=^  (-\S+, )*)--[a-z-]+"))
        {
            Names.Add($"flag {string.Join(' ', [.. command, flag.Value])}");
        }

        foreach (Match inner in Regex.Matches(help.Split("Commands:").ElementAtOrDefault(1) ?? "", @"(?m)(?<=^  )[a-z]+"))
        {
            AddFlags([.. command, inner.Value]);
        }
    }

    /// <summary>It leaves out what depends on the machine: its paths, its speed and its instruction set.</summary>
    private string DigestOf(string text)
    {
        text = Regex.Replace(text.Replace(Root, ""), "\"(generations_per_second|kernel|script)\": .*", "");
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];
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
