using System.Text.RegularExpressions;

namespace Coevo.Tests.Manual;

/// <summary>The manual as a whole. The tests of the Python package follow its commands and its code.</summary>
public class ManualTests
{
    private const int MostWords = 32_000;

    private static readonly string Readme = Path.Combine(Scratch.Repository, "README.md");
    private static readonly string Docs = Path.Combine(Scratch.Repository, "docs");
    private static readonly string[] Pages = [Readme, .. Directory.GetFiles(Docs, "*.md", SearchOption.AllDirectories)];

    internal static bool IsRenewing => Environment.GetEnvironmentVariable("COEVO_RENEW_MANUAL") == "1";

    private static (string Path, string Text)[] Generated =>
        [
            ("docs/reference/commands.md", CommandReference.Generate()),
            ("docs/reference/keys.md", KeyReference.Generate()),
            ("docs/reference/tables.md", TableReference.Generate()),
            ("docs/reference/json.md", JsonReference.Generate()),
            ("docs/reference/claims.md", ClaimReference.Generate()),
            ("python/src/coevo/_commands.py", PythonCommands.Generate()),
            .. RCommands.Files,
        ];

    [Fact]
    public void Every_generated_file_is_current()
    {
        Assert.All(Generated, file =>
        {
            string path = Path.Combine(Scratch.Repository, file.Path);
            if (IsRenewing)
            {
                File.WriteAllText(path, file.Text);
            }

            Assert.DoesNotContain("|  |", file.Text);
            Assert.True(File.Exists(path) && file.Text == File.ReadAllText(path), $"{path} is stale; set COEVO_RENEW_MANUAL=1.");
        });
    }

    [Fact]
    public void An_option_is_declared_once_and_exists_in_the_command_in_Python_in_R_and_in_the_manual()
    {
        const string Help = "Read text files in this encoding";
        string[] sources = Directory.GetFiles(Path.Combine(Scratch.Repository, "src"), "*.cs", SearchOption.AllDirectories);
        string declaration = File.ReadAllText(Assert.Single(sources, file => File.ReadAllText(file).Contains(Help)));
        string recipe = Markdown.Blocks("how-it-works/development.md", "csharp").Single(block => block.Contains(Help));
        Dictionary<string, string> files = Generated.ToDictionary();

        Assert.All(recipe.Split('\n'), line => Assert.Contains(line, declaration));
        Assert.Matches($"--encoding <NAME> +{Help}", Command.Coevo("fit", "--help").Output);
        Assert.Contains($"`--encoding NAME` | {Help}", files["docs/reference/commands.md"]);
        Assert.Matches(
            $@"def fit\([^)]*encoding: Word \| None = None,(?s:(?!def ).)*encoding: {Help}",
            files["python/src/coevo/_commands.py"]
        );
        Assert.Matches(@"coevo_fit <- function\([^)]*encoding = NULL", files["r/R/commands.R"]);
        Assert.Contains($"\\item{{encoding}}{{{Help}", files["r/man/coevo_fit.Rd"]);
    }

    [Fact]
    public void Each_function_of_R_has_a_help_page_of_its_own()
    {
        string package = Path.Combine(Scratch.Repository, "r");
        IEnumerable<string> functions = Directory
            .GetFiles(Path.Combine(package, "R"))
            .SelectMany(
                file => Regex.Matches(File.ReadAllText(file), @"(?m)^coevo_\w+(?= <- function)"),
                (_, name) => name.Value
            );

        Assert.Equal(
            functions.Concat(["coevo-package", "coevo_result"]).Order(),
            Directory.GetFiles(Path.Combine(package, "man")).Select(Path.GetFileNameWithoutExtension).Order()
        );
    }

    [Fact]
    public void The_written_pages_are_short()
    {
        IEnumerable<string> written = Pages
            .Select(File.ReadAllText)
            .Where(page => !page.StartsWith(ReferencePage.Mark, StringComparison.Ordinal));
        Assert.InRange(written.Sum(page => Regex.Count(page, @"\S+")), 1, MostWords);
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        IEnumerable<string> broken =
            from page in Pages
            from Match link in Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]*)(?:#([^)]+))?\)")
            let target = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
            where !Path.Exists(target) || (link.Groups[2].Success && !AnchorsIn(target).Contains(link.Groups[2].Value))
            select $"{page}: {link}";

        Assert.Equal("", string.Join('\n', broken));
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(Pages[1..], page =>
            Assert.Contains($"({Path.GetRelativePath(Scratch.Repository, page).Replace('\\', '/')})", File.ReadAllText(Readme))
        );

    [Theory]
    [InlineData("reference/runs.md")]
    [InlineData("reference/events.md")]
    public void The_specs_of_the_reference_are_valid(string page)
    {
        RunSpec[] specs =
        [
            .. Markdown.ManualsOf(page, "toml").SelectMany(manual => Markdown.Blocks(page, "toml", manual)).Select(RunSpec.Parse),
        ];

        Assert.True(specs.Length >= 2);
        Assert.All(specs, spec => Assert.True(spec.CreateSimulation().Richness > 0));
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/how-it-works/checks.md")]
    public void The_verdicts_are_counted_as_they_are_stored(string page)
    {
        int Count(string verdict) => ClaimReference.Outcomes.Values.Count(outcome => outcome.Verdict == verdict);

        Assert.Contains(
            $"{ClaimReference.Outcomes.Count} claims, {Count("agrees")} agree, {Count("differs")} differ and "
                + $"{Count("undecided")} are undecided",
            File.ReadAllText(Path.Combine(Scratch.Repository, page)).ReplaceLineEndings(" ")
        );
    }

    private static IEnumerable<string> AnchorsIn(string page) =>
        File.ReadLines(page).Where(line => line.StartsWith('#')).Select(line => ReferencePage.AnchorOf(line.TrimStart('#', ' ')));
}
