using System.Text.RegularExpressions;
using Coevo.Tests.Manual;

namespace Coevo.Tests.Release;

/// <summary>What the commands print.</summary>
[Trait("Tier", "Slow")]
public class SnapshotTests(PrintedResults results) : IClassFixture<PrintedResults>
{
    /// <summary>These objects have the names of keys, species or measures as their fields.</summary>
    private const string NamedByUsers =
        @"\.(parameters|swept|environment|populations|probabilities|fixed_point|residents|invaders|outside_core|lowest|highest"
        + @"|trophic_levels|levels_above_resource|selection|distances)\.[^.]+(\.csv)?";

    /// <summary>These are labels of runs and the columns of a model's own.</summary>
    private static readonly string[] AddedColumns = ["resource", "treatment", "run", "run_name", "experiment", "R", "harvest"];

    /// <summary>A corrected result or a new engine changes these numbers. Anything else that does is a fault.</summary>
    [Fact]
    public void The_same_seeds_give_the_same_numbers()
    {
        if (ManualTests.IsRenewing)
        {
            File.WriteAllLines(PrintedResults.Snapshots, results.Lines);
        }

        Assert.Equal(File.ReadAllLines(PrintedResults.Snapshots), results.Lines);
    }

    /// <summary>The reference comes from the definitions, so this checks those against what the commands really print.</summary>
    [Fact]
    public void The_reference_has_every_field_and_column_that_is_printed()
    {
        string fields = JsonReference.Generate();
        var tables = TableReference.Sections.SelectMany(section => section.Tables).ToDictionary(table => table.Name);
        string[] patterns = [.. Regex.Matches(fields, @"`(\w+)`").Select(name => PatternOf(name.Groups[1].Value)).Distinct()];
        var documented = new Regex($"^({string.Join('|', patterns)})$");

        IEnumerable<string> missingFields = results
            .Names.Where(name => name.StartsWith("json ", StringComparison.Ordinal))
            .SelectMany(name => Regex.Replace(name, NamedByUsers, ".$1").Replace("[]", "").Split('.')[1..])
            .Where(field => !documented.IsMatch(field));
        IEnumerable<string> missingColumns =
            from name in results.Names
            let table = Regex.Match(name, @"^table (\w+) of \S+: (.*)")
            where table.Success
            from column in table.Groups[2].Value.Split(',').Except(AddedColumns)
            where tables[table.Groups[1].Value].Columns.All(known => known.Name != column)
            select $"{table.Groups[1]}.{column}";

        Assert.Equal("", string.Join(' ', missingFields.Concat(missingColumns).Distinct()));

        static string PatternOf(string name) => Regex.Replace(name, "COLUMN", @"\w+");
    }
}
