using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Coevo.Tests.Layout;

/// <summary>The order of projects and folders is the one that the page on development lists, so no cycle can form.</summary>
public class LayoutTests
{
    private static readonly OrderedDictionary<string, string[]> Folders = new(
        Regex
            .Matches(
                Markdown.Read("how-it-works/development.md"),
                @"(?m)^\| `(?<project>Coevo\.\w+)` \|[^|]*\|(,? `(?<folder>[\w/]+)`)* +\|$"
            )
            .Select(row =>
                KeyValuePair.Create(row.Groups["project"].Value, row.Groups["folder"].Captures.Select(one => one.Value).ToArray())
            )
    );

    public static TheoryData<string> Projects => [.. Directory.GetDirectories(SourceOf("")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_uses_only_those_before_it_and_has_its_namespace(string project)
    {
        var files = Directory
            .EnumerateFiles(SourceOf(project), "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(SourceOf(project), file))
            .Where(file => file.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            .ToDictionary(file => file, file => File.ReadAllText(Path.Combine(SourceOf(project), file)));
        var layout = new SourceLayout(project == "Coevo.Core" ? "Coevo" : project, Folders[project]);

        Assert.Empty(layout.FaultsIn(project, files));
        Assert.All(Folders[project], folder => Assert.True(Directory.Exists(Path.Combine(SourceOf(project), folder)), folder));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_uses_only_those_before_it_and_hides_no_using(string project)
    {
        IEnumerable<string> Named(string kind) => Items(project, kind).Select(item => item.Attribute("Include").Value);

        Assert.All(Named("ProjectReference"), path =>
            Assert.InRange(Folders.IndexOf(Path.GetFileNameWithoutExtension(path)), 0, Folders.IndexOf(project) - 1)
        );
        Assert.Empty(Named("Using"));
    }

    [Fact]
    public void A_name_means_one_thing()
    {
        IEnumerable<string> names = Folders
            .Keys.SkipLast(1)
            .SelectMany(project => Assembly.Load(project).GetTypes())
            .Where(type => type is { IsNested: false, Namespace: ['C', 'o', ..] })
            .Select(type => type.Name);

        Assert.DoesNotContain(names.CountBy(name => name), name => name.Value > 1);
    }

    [Fact]
    public void The_simulation_needs_only_the_base_library() =>
        Assert.All(typeof(Simulation).Assembly.GetReferencedAssemblies(), used => Assert.StartsWith("System.", used.Name));

    [Theory]
    [InlineData("Low/A.cs", "namespace P; class A { const int One = 1; }", null)]
    [InlineData("Low/A.cs", "namespace P; class A { int one = B.One; }", "uses High/B.cs, which comes later")]
    [InlineData("Low/A.cs", "namespace P; class A { int two = 1.Twice(); }", "uses High/B.cs, which comes later")]
    [InlineData("A.cs", "namespace P; class A { int one = B.One; }", "uses High/B.cs, which comes later")]
    [InlineData("Low/A.cs", "namespace P.Low; class A { }", "needs the namespace P")]
    [InlineData("New/A.cs", "namespace P; class A { }", "New is not in the list of folders")]
    public void A_planted_fault_is_found(string path, string source, string? fault)
    {
        const string High = "namespace P; static class B { public const int One = 1; public static int Twice(this int x) => 2; }";
        string[] found = new SourceLayout("P", ["Low", "High"]).FaultsIn("P", new() { [path] = source, ["High/B.cs"] = High });

        Assert.Equal(fault is null ? 0 : 1, found.Length);
        Assert.All(found, one => Assert.EndsWith(fault, one));
    }

    private static string SourceOf(string project) => Path.Combine(Scratch.Repository, "src", project);

    private static IEnumerable<XElement> Items(string project, string kind) =>
        XDocument.Load(Path.Combine(SourceOf(project), $"{project}.csproj")).Descendants(kind);
}
