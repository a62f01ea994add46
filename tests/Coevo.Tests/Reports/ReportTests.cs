using System.Globalization;
using System.Net;
using System.Xml.Linq;
using Coevo.Reports;

namespace Coevo.Tests;

/// <summary>The files of a report.</summary>
public class ReportTests : Scratch
{
    [Fact]
    public void A_run_ends_with_a_report_whose_command_repeats_it()
    {
        Outcome first = Command
            .Coevo(
                "run",
                "predator-prey",
                "--warmup",
                "500",
                "--generations",
                "3000",
                "--set",
                "resource=1234.5",
                "--set",
                "mutation=per-gene",
                "--out",
                At("first")
            )
            .Expect(0);
        Assert.Contains($"Report: {At("first/report.html")}", first.Output, StringComparison.Ordinal);

        string command = WebUtility.HtmlDecode(
            File.ReadAllText(At("first/report.html")).Split("<pre class=\"command\">")[1].Split("</pre>")[0]
        );
        Command.Coevo([.. command.Split(' ').Skip(1), "--out", At("again")]).Expect(0);
        AssertSameRun(At("first"), At("again"));
    }

    [Fact]
    public void Resuming_renews_the_report_unless_told_not_to()
    {
        string folder = Simulate("mutualistic seed=1 generations=1000");
        Command.Coevo("resume", folder, "--generations", "2000", "--no-report").Expect(0);
        Assert.False(File.Exists(At("run/report.html")));
        Command.Coevo("resume", folder, "--generations", "3000", "--json").Expect(0);
        Assert.Contains(
            "lived through 3,000 recorded generations",
            File.ReadAllText(At("run/report.html")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Each_figure_has_labelled_axes_and_data_that_keeps_the_spikes()
    {
        string folder = Simulate("mutualistic seed=1 generations=2^20");
        string page = File.ReadAllText(Report.Write(folder));
        string[] drawings = Directory.GetFiles(At("run/figures"), "*.svg");
        Assert.Equal(22, drawings.Length);
        foreach (string drawing in drawings)
        {
            XElement[] texts = [.. XDocument.Load(drawing).Descendants().Where(element => element.Name.LocalName == "text")];
            Assert.Contains(texts, text =>
                text.Attribute("transform")!.Value.Contains("rotate", StringComparison.Ordinal) && text.Value.Any(char.IsLetter)
            );
            Assert.True(texts.Count(text => text.Value.Any(char.IsDigit)) >= 4, drawing);
            Assert.True(File.ReadAllLines(Path.ChangeExtension(drawing, "csv")).Length > 5, drawing);
            Assert.Contains($"figures/{Path.GetFileName(drawing)}", page, StringComparison.Ordinal);
        }

        Dictionary<string, double>[] series = Rows(folder, "series");
        string[] drawn = File.ReadAllLines(At("run/figures/diversity.csv"));
        Assert.InRange(drawn.Length, 1000, 4000);
        Assert.All([series.MaxBy(row => row["diversity"])!, series.MinBy(row => row["diversity"])!], row =>
            Assert.Contains(
                string.Create(CultureInfo.InvariantCulture, $"\"all species, extremes\",{row["generation"]},{row["diversity"]},"),
                drawn
            )
        );
    }

    [Fact]
    public void The_lines_of_species_are_those_of_the_snapshots()
    {
        string folder = Simulate("mutualistic seed=2 warmup=0 generations=2^17");
        Report.Write(folder);
        string[][] lines = [.. File.ReadLines(At("run/figures/species.csv")).Skip(1).Select(line => line.Split(',', 4))];
        ILookup<bool, (double, double)> byClass = Rows(folder, "snapshots")
            .Where(row => row["population"] > 10)
            .ToLookup(row => row["population"] > 1000, row => (row["genome"], row["generation"]));

        // A line reaches to the snapshot in which its species is first of another class.
        bool EndsInOtherClass(double[] line) => byClass[false].Contains((line[0], line[2]));
        Assert.Equal(
            byClass[true].Order(),
            lines
                .Where(line => line[3].Contains("over 1,000", StringComparison.Ordinal))
                .Select(line => Array.ConvertAll(line[..3], cell => double.Parse(cell, CultureInfo.InvariantCulture)))
                .SelectMany(
                    line => Enumerable.Range(0, (int)(line[2] - line[1]) / 256 + (EndsInOtherClass(line) ? 0 : 1)),
                    (line, i) => (line[0], line[1] + 256 * i)
                )
                .Order()
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_report_replaces_its_own_files_and_no_others()
    {
        string folder = Simulate("mutualistic seed=1 generations=5e4");
        Save("run/report.html", "my own notes");
        Assert.Contains("Coevo did not write it", Command.Coevo("report", folder).Expect(2).Error, StringComparison.Ordinal);
        Assert.Contains(
            "the work is stored, but its report is not",
            Command.Coevo("resume", folder).Expect(1).Error,
            StringComparison.Ordinal
        );
        Assert.Equal("my own notes", File.ReadAllText(At("run/report.html")));

        Command.Coevo("report", folder, "--out", At("out")).Expect(0);
        Save("out/figures/mine.svg", "mine");
        Assert.True(File.Exists(At("out/figures/periods.svg")));
        Command
            .Coevo("report", Simulate("mutualistic seed=1 generations=5e4 sample_every=100", "sparse"), "--out", At("out"))
            .Expect(0);
        Assert.Equal((false, true), (File.Exists(At("out/figures/periods.svg")), File.Exists(At("out/figures/mine.svg"))));
    }

    [Fact]
    public void The_list_of_runs_links_to_no_page_that_a_longer_run_has_outdated()
    {
        Command.Coevo("run", "mutualistic", "--seed=1", "--generations=500", "--replicates=3", "--out", At("all")).Expect(0);
        Report.Write(At("all/run-3"));
        Assert.Contains("href=\"run-3/report.html\"", File.ReadAllText(Report.Write(At("all"))));
        Command.Coevo("resume", At("all"), "--generations=900").Expect(0);
        Assert.DoesNotContain("href=\"run-3/report.html\"", File.ReadAllText(At("all/report.html")));
    }

    [Fact]
    public void Events_that_lie_close_together_all_keep_their_labels()
    {
        string[] events = [.. Enumerable.Range(1, 4).Select(i => $"--event=at={500 + i}, cull=0.{i}")];
        Command.Coevo(["run", "mutualistic", "--seed=1", "--warmup=0", "--generations=1e4", .. events, "--out", At("run")]);
        string[] places =
        [
            .. from text in XDocument.Load(At("run/figures/diversity.svg")).Descendants()
               where text.Name.LocalName == "text" && text.Value.EndsWith("% of all culled", StringComparison.Ordinal)
               select text.Attribute("transform").Value.Split(',')[1],
        ];
        Assert.Equal(4, places.Distinct().Count());
    }

    [Fact]
    public void A_folder_of_runs_gets_a_section_for_each_parameter_set()
    {
        Simulate("mutualistic seed=1 generations=2e4", "all/a");
        Simulate("mutualistic seed=2 generations=2e4", "all/b");
        Simulate("mutualistic seed=1 generations=2e4 fecundity=1", "all/c");
        string page = File.ReadAllText((string)Command.Coevo("report", At("all"), "--json").Expect(0).Json["report"]!);
        Assert.Contains("<summary>mutualistic, fecundity = 4, 2 runs</summary>", page, StringComparison.Ordinal);
        Assert.Contains("during the warm-up of 4,096, so there are no statistics", page, StringComparison.Ordinal);
        Assert.True(File.Exists(At("all/figures/group1_lifetimes.svg")));
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("spectrum")]
    public void Users_data_gets_a_figure_in_which_their_words_stay_text(string command)
    {
        string file = Save("data.csv", "<b>&x^{2}\n" + string.Join('\n', Synthetic.Pareto(new Random(1), 500, 2.5)));
        Command.Coevo(command, file, "--out", At("out")).Expect(0);
        Assert.Contains("<b>&x^(2)", XDocument.Load(At($"out/figures/{command}.svg")).Root!.Value, StringComparison.Ordinal);
        Assert.Contains(File.ReadLines(At($"out/figures/{command}.csv")), line =>
            line.StartsWith("\"fit", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(3208.7, 34.6, "3,209 ± 35")]
    [InlineData(0.96771, 0.0033, "0.9677 ± 0.0033")]
    [InlineData(2019345, 40321, "2,019,000 ± 40,000")]
    [InlineData(-0.00001, 0.011, "0.000 ± 0.011")]
    [InlineData(1.234e12, 5.6e10, "(1.234 ± 0.056)e12")]
    [InlineData(3, 0, "3")]
    public void A_value_is_shown_to_the_place_of_its_error(double value, double error, string shown) =>
        Assert.Equal(shown, Readable.WithError(new Estimate(value, error)));
}
