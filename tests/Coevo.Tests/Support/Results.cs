using System.Globalization;
using System.Text.Json.Nodes;

namespace Coevo.Tests;

/// <summary>Reads what analyze and export print.</summary>
internal static class Results
{
    public static JsonNode Analyze(string folder, params string[] options) =>
        Command.Coevo(["analyze", folder, "--json", .. options]).Expect(0).Json["groups"]!.AsArray().Single()!;

    public static double Value(JsonNode? estimate) => (double)estimate!["value"]!;

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    public static Dictionary<string, string>[] Export(string folder, string table, params string[] options) =>
        RowsOf(Command.Coevo(["export", folder, table, .. options]).Expect(0).Output);

    public static Dictionary<string, string>[] RowsOf(string csv)
    {
        string[][] lines = [.. csv.TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(line => lines[0].Zip(line).ToDictionary())];
    }
}
