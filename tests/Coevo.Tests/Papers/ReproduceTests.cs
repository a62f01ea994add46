using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coevo.Papers;

namespace Coevo.Tests.Papers;

[Trait("Tier", "Slow")]
public class ReproduceTests : Scratch
{
    private const string Ids =
        "A-population A-diversity A-richness A-quiet-fraction A-quiet-exponent A-active-exponential A-spectrum A-stationary "
        + "A-mutualism A-protection-zone A-escape A-genotypes-visited A-revisits A-counting A-theta A-fitness A-optimum "
        + "A-lifetimes B13-lifetimes B13-population B13-diversity B13-theta B13-coupling B13-fitness B13-quiet-exponent "
        + "B13-spectrum B13-invaders self-optimization neutral-cutoff B-table A-large B20-diversity B20-core-richness "
        + "B20-richness B20-abundance B20-spectrum B20-lifetimes B20-quiet-exponent B20-theta B20-coupling B20-invaders "
        + "B20-random-feasible B20-selection B20-connectance B20-linkage B20-degree-correlation B20-core-shares B20-full-shares "
        + "empirical-webs xor-correlations FR-diversity FR-eden FR-recurrence FR-spectrum FR-lifetimes FR-quiet-exponent "
        + "AF-transition AF-high-phase AF-spectrum FR-intraguild FR-chain AF-coexistence";

    [Fact]
    public async Task Every_claim_and_figure_is_there_and_short_runs_decide_nothing()
    {
        // Of 25 species, two eat nothing, and a chain of the others ends in a cannibal: 92% are intermediate.
        Directory.CreateDirectory(At("webs"));
        Save(
            "webs/Skipwith Pond.CSV",
            string.Join(
                "\r\n",
                ["\uFEFFprey;predator", "a;1", "b;2", .. Enumerable.Range(1, 22).Select(i => $"{i};{i + 1}"), "23;23"]
            )
        );
        Save("webs/StMarksSeagrass.csv", "a,b\nb,c\n");
        Save("webs/my pond.csv", "no web");

        Outcome done = Reproduce("--specs", PaperSpecs.Tiny(At("specs")), "--webs", At("webs"));
        Dictionary<string, JsonNode> claims = ClaimsOf(done);
        Assert.Equal(Ids.Split(' '), claims.Keys.Select(id => id.Split('.')[0]).Distinct());
        Assert.All(claims.Values, claim => Assert.True(claim["published"] is not null && claim.AsObject().ContainsKey("error")));
        Assert.Contains("my pond.csv is left out", done.Error);
        Assert.Contains("the file does not say, so check it", done.Error);

        string[] withoutRuns = ["A-counting", "A-optimum", "FR-intraguild", "FR-chain", "AF-coexistence", "xor-correlations"];
        Assert.All(claims.Where(claim => withoutRuns.Contains(claim.Key.Split('.')[0])), claim =>
            Assert.Equal("agrees", (string)claim.Value["verdict"])
        );
        Assert.Equal(0.5538, (double)claims["AF-coexistence.bistable-to"]["measured"], 1e-4);
        Assert.Equal(
            ("undecided", "needs runs of 2^24"),
            ((string)claims["A-population"]["verdict"], (string)claims["A-population"]["reason"])
        );
        Assert.InRange((double)claims["A-population"]["measured"], 2200, 3600);
        Assert.Equal(
            [("agrees", 0.92), ("differs", 1.0 / 3), ("undecided", null)],
            ((string[])["skipwith", "stmarks", "reef"])
                .Select(web => claims[$"empirical-webs.{web}-intermediate"])
                .Select(claim => ((string)claim["verdict"], (double?)claim["measured"]))
        );
        Assert.Equal(
            ["empirical-webs.stmarks-intermediate"],
            claims.Where(claim => (string)claim.Value["verdict"] == "differs").Select(claim => claim.Key)
        );
        Assert.Equal(claims.Count + 1, File.ReadAllLines(At("out/claims.csv")).Length);
        Assert.Equal(FilesIn(PaperSpecs.Folder), FilesIn(At("out/papers")));

        foreach ((Paper paper, int figures) in Paper.All.Zip([8, 12, 18, 5, 9]))
        {
            string page = File.ReadAllText(At($"out/{paper.Name}.html"));
            Assert.Equal(
                Enumerable.Range(1, figures),
                Regex
                    .Matches(page, @"<b>Fig\. (\d+)|""faint"">Fig\. (\d+)")
                    .Select(found => int.Parse(found.Groups[1].Value + found.Groups[2].Value, null))
                    .Distinct()
                    .Order()
            );
            Assert.Contains("are not the published ones", page);
            Assert.Distinct(Regex.Matches(page, @"<b>(Fig\. [^.]+)").Select(label => label.Value));
            Assert.DoesNotContain("caption\"></p>", page);
            string[] places = [.. Regex.Matches(page, "href=\"[^\"]+html#([^\"]+)").Select(link => link.Groups[1].Value)];
            Assert.True(places.Length > Published.ClaimsOf(paper).Length / 2);
            Assert.All(places, place => Assert.Contains($"id=\"{place}\"", page));
            Assert.All(Regex.Matches(page, "href=\"([a-z]+/[^\"]+)\""), link =>
                Assert.True(File.Exists(At($"out/{link.Groups[1].Value}")), link.Value)
            );
        }

        foreach (string page in (string[])["report", Paper.Sevim])
        {
            await using Browser browser = await Browser.Open(At($"out/{page}.html"));
            Assert.Equal(["differs"], await browser.Page.Locator("b.differs").AllInnerTextsAsync());
            await browser.AssertClean();
        }

        Reproduce(Paper.Zia, "--specs", At("specs"));
        Assert.All(Paper.All, paper => Assert.Contains($"href=\"{paper.Name}.html\"", File.ReadAllText(At("out/report.html"))));
    }

    [Fact]
    public void A_wrong_model_turns_agreement_into_difference()
    {
        string[] VerdictsWith(string name, params string[] changes)
        {
            string specs = PaperSpecs.Change(At(name), "model-a", ["replicates = 4", "generations = 1048576", .. changes]);
            Dictionary<string, JsonNode> claims = ClaimsOf(
                Command
                    .Coevo("reproduce", Paper.Zia, "--specs", specs, "--out", At($"{name}-out"), "--no-report", "--json")
                    .Expect(0)
            );
            return [.. ((string[])["A-richness", "A-mutualism"]).Select(id => (string)claims[id]["verdict"])];
        }

        Assert.Equal(["agrees", "agrees"], VerdictsWith("right"));
        Assert.Equal(["differs", "differs"], VerdictsWith("wrong", "interaction_limit = 0.4", "mutation_rate = 5e-4"));
    }

    [Fact]
    public void Runs_that_die_at_once_leave_their_claims_undecided()
    {
        string specs = PaperSpecs.Tiny(At("specs"), "fecundity = 1");
        Dictionary<string, JsonNode> claims = ClaimsOf(Reproduce("--specs", specs));
        Assert.All((string[])["A-population", "A-mutualism", "B13-theta", "FR-diversity"], id =>
            Assert.Equal(("undecided", null), ((string)claims[id]["verdict"], claims[id]["measured"]))
        );
    }

    [Fact]
    public void A_run_of_model_b_that_dies_early_is_left_out()
    {
        string specs = PaperSpecs.Change(
            At("specs"),
            "model-b-20",
            "replicates = 12",
            "warmup = 0",
            "generations = 2048",
            "resource = 60"
        );
        JsonNode claim = ClaimsOf(Reproduce(Paper.Sevim, "--specs", specs, "--scale", "full", "--no-report"))[
            "B20-diversity"
        ];
        Outcome runs = Command.Coevo("status", At("out/runs/model-b-20"), "--json");
        double[] lasting =
        [
            .. runs.Each<double?>("mean_diversity")
                .Where((_, i) => runs.Each<string>("status")[i] == "complete")
                .Select(mean => mean.Value),
        ];
        Assert.InRange(lasting.Length, 1, runs.Each<double?>("mean_diversity").Count(mean => mean is not null) - 1);
        Assert.Equal(lasting.Average(), (double)claim["measured"], 1e-9);
    }

    [Fact]
    public void A_stopped_reproduction_goes_on_and_grows_to_the_full_scale()
    {
        string specs = PaperSpecs.Change(At("specs"), "model-b-20", "replicates = 4", "warmup = 0", "generations = 262144");
        string[] Words(string folder, string scale) =>
            ["reproduce", "RIKVOLD-SEVIM-2007", "--specs", specs, "--scale", scale, "--no-report", "--json", "--out", At(folder)];
        using (var stopped = new Command([Command.Executable, .. Words("out", "quick"), "--jobs", "1"]))
        {
            stopped.WaitUntil(() => File.Exists(At("out/runs/model-b-20/run-1/run.json")));
            stopped.Signal("TERM");
            Outcome outcome = stopped.Wait().Expect(143);
            Assert.Equal("", outcome.Output);
            Assert.Contains("3 runs to simulate", outcome.Error);
        }

        Outcome grown = Command.Coevo(Words("out", "full")).Expect(0);
        Assert.Equal(Command.Coevo(Words("unbroken", "full")).Expect(0).Output, grown.Output);
        Assert.Equal("needs `webs`", (string)ClaimsOf(grown)["empirical-webs.species"]["reason"]);
        Assert.Contains("add --scale full", Command.Coevo(Words("out", "quick")).Expect(2).Error);
        Assert.Contains("the seed 1", Command.Coevo([.. Words("out", "full"), "--seed", "2"]).Expect(2).Error);
        Assert.Contains("repeat 'coevo reproduce'", Command.Coevo("resume", At("out")).Expect(2).Error);
    }

    [Fact]
    public void A_paper_is_measured_and_drawn_again_only_if_something_has_changed()
    {
        string specs = PaperSpecs.Change(At("specs"), "model-b-20", "replicates = 2", "warmup = 0", "generations = 4096");
        Directory.CreateDirectory(At("webs"));
        Save("webs/reef.csv", "prey,predator\na,b\nb,c\n");
        string? first = null;
        void Expect(bool measures, bool draws, bool same = true)
        {
            Outcome outcome = Reproduce(Paper.Sevim, "--specs", specs, "--webs", At("webs"));
            Assert.Equal((measures, draws), (outcome.Error.Contains("Measuring the"), outcome.Error.Contains("Drawing the")));
            Assert.Equal(same, (first ??= outcome.Output) == outcome.Output);
        }

        Expect(measures: true, draws: true);
        Expect(measures: false, draws: false);
        File.Delete(Directory.GetFiles(At("out/figures"))[0]);
        Expect(measures: false, draws: true);
        File.AppendAllText(At("out/measured/rikvold-sevim-2007.json"), "damage");
        Expect(measures: true, draws: true);
        Save("webs/reef.csv", "prey,predator\na,b\nb,c\nc,d\n");
        Expect(measures: true, draws: true, same: false);
    }

    [Theory]
    [InlineData("rikvold-zia-2003", 16, 16 * (4096 + (1L << 25)))]
    [InlineData("rikvold-sevim-2007", 12, 12 * ((1L << 20) + (1L << 25)))]
    public void The_full_scale_has_the_papers_runs_and_a_dry_run_stores_nothing(string paper, int runs, long generations)
    {
        JsonNode plan = Reproduce(paper, "--scale", "full", "--dry-run").Json;
        Assert.Equal((runs, generations), ((int)plan["runs"], (long)(double)plan["generations"]));
        Assert.Empty(Directory.GetFileSystemEntries(Root));
    }

    [Fact]
    public void Each_spec_works_by_itself()
    {
        string[] solved = ["food-chain", "intraguild-predation"];
        foreach (string spec in Directory.GetFiles(PaperSpecs.Folder))
        {
            string name = Path.GetFileNameWithoutExtension(spec);
            Command
                .Coevo(
                    solved.Contains(name)
                        ? ["community", spec]
                        :
                        [
                            "run",
                            spec,
                            "--replicates",
                            "1",
                            "--warmup",
                            "0",
                            "--generations",
                            "16",
                            "--no-report",
                            "--out",
                            At(name),
                        ]
                )
                .Expect(0);
        }
    }

    [Fact]
    public void Bad_input_is_refused_before_anything_is_stored()
    {
        void Refused(string message, params string[] words)
        {
            Assert.Contains(message, Command.Coevo(["reproduce", "--out", At("out"), .. words]).Expect(2).Error);
            Assert.False(Path.Exists(At("out")));
        }

        Refused("did you mean rikvold-zia-2003", "rikvold-zia-2004");
        Refused("quick or full", "--scale", "huge");
        Refused("no effect without --slurm", "--time", "5");
        Refused("no effect without --webs", "--consumers", "rows");
        Refused("no such folder", "--webs", At("webs"));
        Refused("no file here is named after", "--webs", Directory.CreateDirectory(At("webs")).FullName);
        Refused("has no spec", "--specs", At("webs"));
        Save("webs/reef.csv", "");
        Refused("reef.csv", "--webs", At("webs"));
        Save("webs/Reef 2.csv", "");
        Refused("keep one", "--webs", At("webs"));
        Refused("need the model as in", "--specs", PaperSpecs.Change(At("a"), "model-a", "model = \"predator-prey\""));
        Refused("need sample_every as in", "--specs", PaperSpecs.Change(At("b"), "model-a", "sample_every = 100"));
        Refused("did you mean fecundity", "--specs", PaperSpecs.Change(At("c"), "model-a", "fecundty = 3"));
        Refused("replaces no spec that is simulated", "--specs", PaperSpecs.Change(At("d"), "food-chain", "resource = 5"));

        Assert.Contains("not empty", Command.Coevo("reproduce", "--out", At("webs")).Expect(2).Error);
        Assert.Equal(2, FilesIn(At("webs")).Length);
    }

    private static Dictionary<string, JsonNode> ClaimsOf(Outcome outcome) =>
        outcome.Json["claims"].AsArray().ToDictionary(claim => (string)claim["id"]);

    private Outcome Reproduce(params string[] words) =>
        Command.Coevo(["reproduce", .. words, "--json", "--out", At("out")]).Expect(0);
}
