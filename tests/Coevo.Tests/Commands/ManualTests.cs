using System.Text.RegularExpressions;

namespace Coevo.Tests.Commands;

/// <summary>The pages, followed as a reader would.</summary>
[Trait("Tier", "Slow")]
public class ManualTests : Scratch
{
    [Theory]
    [InlineData("what-if.md", 2, 2)]
    [InlineData("studies.md", 3, 4)]
    [InlineData("space.md", 0, 0)]
    public void Its_commands_give_its_output_and_figures(string name, int outputs, int drawings)
    {
        string page = File.ReadAllText(Path.Combine(Repository, "docs", name));
        string[] Blocks(string language) => Markdown.Blocks(page, language);
        string output = RunCommandsOf(page);
        MatchCollection figures = Regex.Matches(page, @"\(figures/(?<run>\w+)/(?<file>\w+\.svg)\)");

        Assert.Equal((outputs, drawings), (Blocks("text").Length, figures.Count));
        Assert.All(Blocks("text").SelectMany(block => block.Split("\n\n")), table => Assert.Contains(table, output));
        Assert.All(figures, figure =>
            Assert.Equal(
                File.ReadAllText(Path.Combine(Repository, "docs", figure.Value[1..^1])),
                File.ReadAllText(At($"{figure.Groups["run"]}/figures/{figure.Groups["file"]}"))
            )
        );
        Assert.All(Blocks("toml"), spec => Assert.NotEmpty(RunSpec.Parse(spec).Events));
    }

    [Fact]
    public void The_page_on_own_models_starts_from_five_lines_and_its_commands_work()
    {
        string page = File.ReadAllText(Path.Combine(Repository, "docs", "your-model.md"));
        string[] specs = Markdown.Blocks(page, "toml");
        Save("first.toml", specs[0]);
        Save("warm.toml", specs[1]);
        RunCommandsOf(page);

        Assert.Equal(5, specs[0].Count('\n'));
        Assert.Equal(StoredRun.Open(Simulate("mutualistic seed=1")).StateHash, StoredRun.Open(At("first")).StateHash);
        Assert.Equal(501, File.ReadLines(At("warm.csv")).Count());
        Assert.EndsWith(",T,warmth", File.ReadLines(At("warm.csv")).First());
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_and_the_front_page_lists_all()
    {
        string readme = Path.Combine(Repository, "README.md");
        string[] pages = Directory.GetFiles(Path.Combine(Repository, "docs"), "*.md");
        foreach (string page in pages.Append(readme))
        {
            foreach (Match link in Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]*)(?:#([^)]+))?\)"))
            {
                string target =
                    link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
                Assert.True(
                    Path.Exists(target) && (!link.Groups[2].Success || Anchors(target).Contains(link.Groups[2].Value)),
                    $"{page}: {link}"
                );
            }
        }

        Assert.All(pages, page => Assert.Contains($"(docs/{Path.GetFileName(page)})", File.ReadAllText(readme)));

        static IEnumerable<string> Anchors(string page) =>
            File.ReadLines(page)
                .Where(line => line.StartsWith('#'))
                .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
    }

    private string RunCommandsOf(string page)
    {
        string script = $"coevo() {{ '{Command.Executable}' \"$@\"; }}\n{string.Concat(Markdown.Blocks(page, "sh"))}";
        return Command.Run(["bash", "-e", "-c", script], Root).Expect(0).Output;
    }
}
