using System.Numerics;
using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static Coevo.Tests.Results;

namespace Coevo.Tests.Experiments;

public class EscapeTests : Scratch
{
    /// <summary>Its fixed point is N0 ln 3 = 11 individuals, which chance soon wipes out.</summary>
    private const string Lone =
        "model = mutualistic\nmutation_rate = 0\ncarrying_capacity = 10\nmatrix = [[0]]\n[[species]]\npopulation = 3\n";

    private const string Small = "mutualistic seed=4 carrying_capacity=150 mutation_rate=0.02 genome_length=8 generations=2000";

    [Fact]
    public void Lifetimes_and_censoring_follow_the_exact_chain_of_a_lone_species()
    {
        const int Trials = 5000;
        const int Cap = 20;
        JsonNode result = Escape(Save("lone.toml", Lone), "--trials", $"{Trials}", "--cap", $"{Cap}");
        Dictionary<string, string>[] trials = Export(At("out"), "escapes");
        double[] lifetimes = [.. trials.Where(row => row["censored"] == "false").Select(row => Number(row["lifetime"]))];
        double Fit(double capacity)
        {
            // Parents are binomial, and each leaves four offspring.
            double[] chances = [.. Enumerable.Range(0, 200).Select(n => n == 11 ? 1.0 : 0)];
            List<(double, double)> cells = [];
            for (int time = 1; time <= Cap; time++)
            {
                double[] now = chances;
                chances = new double[now.Length];
                foreach (
                    (int n, int parents) in Enumerable
                        .Range(1, now.Length - 1)
                        .SelectMany(n => Enumerable.Range(0, Math.Min(n + 1, 50)), (n, k) => (n, k))
                )
                {
                    chances[4 * parents] += now[n] == 0 ? 0 : now[n] * Binomial.PMF(1 / (1 + Math.Exp(n / capacity)), n, parents);
                }

                cells.Add((lifetimes.Count(lifetime => lifetime == time), Trials * chances[0]));
            }

            return Statistics.ChiSquare([.. cells, (Trials - lifetimes.Length, Trials * chances.Skip(1).Sum())], Trials);
        }

        Statistics.Accept(Fit(10));
        Statistics.Reject(Fit(10.5));
        Assert.InRange(lifetimes.Length, Trials / 2 + 1, Trials - 1);
        Assert.Equal((Trials, lifetimes.Length), ((int)result["trials"], (int)result["escaped"]));
        Assert.Equal(lifetimes.Mean(), (double)result["mean_lifetime"], 1e-9);
        Assert.Equal(lifetimes.StandardDeviation(), (double)result["lifetime_deviation"], 1e-9);
        Assert.Equal(trials.Select(row => Number(row["lifetime"])).Median(), (double)result["median_lifetime"]);
        Assert.Equal(trials.Sum(row => Number(row["lifetime"])) / lifetimes.Length, Value(result["exponential_mean"]), 1e-9);
        JsonNode exit = Assert.Single(result["exits"]!.AsArray())!;
        Assert.Equal((null, true, lifetimes.Length), ((string)exit["genome"], (bool)exit["extinct"], (int)exit["count"]));
    }

    [Fact]
    public void Each_trial_ends_in_the_first_generation_below_the_overlap_with_the_newcomers_of_that_moment()
    {
        string run = Simulate(Small);
        JsonNode result = Escape(run, "--trials", "40", "--overlap", "0.6");
        RunSpec start = new EscapeFolder(At("out")).Read().Spec;
        JsonNode point = Command.Coevo("community", run, "--json").Json["fixed_point"]!;
        Assert.Equal(
            point.AsObject().Select(one => new Species(ulong.Parse(one.Key, null), (long)Math.Round((double)one.Value))),
            start.StartingSpecies
        );

        var first = start.StartingSpecies.ToDictionary(one => one.Genome, one => (double)one.Population);
        int Distance(ulong genome) => first.Keys.Min(resident => BitOperations.PopCount(resident ^ genome));
        List<(int Trial, ulong Genome, long Population, int Distance)> newcomers = [];
        foreach (Dictionary<string, string> row in Export(At("out"), "escapes"))
        {
            int trial = (int)Number(row["trial"]);
            Simulation simulation = new EscapeTrial(start, trial, 0.6, 1).Simulation;
            IReadOnlyList<Species> now;
            do
            {
                simulation.Advance(1);
                now = simulation.GetSpecies();
            } while (
                now.Sum(one => one.Population * first.GetValueOrDefault(one.Genome))
                    / Math.Sqrt(now.Sum(one => one.Population * one.Population) * first.Values.Sum(n => n * n))
                >= 0.6
            );

            Assert.Equal(simulation.Generation, Number(row["lifetime"]));
            newcomers.AddRange(
                now.Where(one => !first.ContainsKey(one.Genome) && 10 * one.Population >= now.Max(other => other.Population))
                    .OrderBy(one => (-one.Population, one.Genome))
                    .Select(one => (trial, one.Genome, one.Population, Distance(one.Genome)))
            );
        }

        Assert.Equal(
            newcomers.Select(one => $"{one.Trial},{one.Genome},{one.Population},{one.Distance}"),
            Export(At("out"), "newcomers").Select(row => string.Join(',', row.Values))
        );
        Assert.Equal(
            newcomers.DistinctBy(one => one.Trial).CountBy(one => ($"{one.Genome}", one.Distance)).ToDictionary(),
            result["exits"]!
                .AsArray()
                .Where(exit => exit!["genome"] is not null)
                .ToDictionary(exit => ((string)exit!["genome"], (int)exit["distance"]), exit => (int)exit!["count"])
        );
        Assert.True(newcomers.DistinctBy(one => one.Distance).Count() > 1);
    }

    [Fact]
    public void Threads_and_later_extensions_change_no_byte()
    {
        string run = Simulate(Small);
        string Stored(string name, params string[] options)
        {
            Command.Coevo(["escape", run, "--out", At(name), "--no-report", .. options]).Expect(0);
            return File.ReadAllText(At($"{name}/escape.json"));
        }

        string one = Stored("one", "--trials", "60", "--jobs", "1");
        Assert.Equal(one, Stored("seven", "--trials", "60", "--jobs", "7"));
        Assert.Contains("\"escaped\": false", Stored("grown", "--trials", "20", "--cap", "100"));
        Assert.Equal(one, Stored("grown", "--trials", "60"));
        Stored("other", "--trials", "60", "--seed", "2");
        Assert.NotEqual(
            Export(At("one"), "escapes").Select(row => row["lifetime"]),
            Export(At("other"), "escapes").Select(row => row["lifetime"])
        );
        Assert.Contains("more trials", Command.Coevo("escape", run, "--out", At("one"), "--trials", "59").Expect(2).Error);
        Assert.Equal(one, File.ReadAllText(At("one/escape.json")));
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("KILL")]
    [Trait("Tier", "Slow")]
    public void A_stopped_experiment_resumes_in_the_middle_of_its_trials(string signal)
    {
        string run = Save("lone.toml", Lone);
        string[] options =
        [
            "--set",
            "carrying_capacity=60",
            "--trials",
            "8",
            "--cap",
            "1e8",
            "--jobs",
            "2",
            "--json",
            "--no-report",
        ];
        var folder = new EscapeFolder(At("stopped"));
        using (var command = new Command([Command.Executable, "escape", run, "--out", folder.Path, .. options]))
        {
            command.WaitUntil(() => folder.HoldsExperiment && folder.Read().Open.Count > 0);
            command.Signal(signal);
            command.Wait().Expect(signal == "TERM" ? 143 : 137);
        }

        Assert.False((bool)Command.Coevo("status", folder.Path, "--json").Expect(0).Json["complete"]);
        Assert.True((bool)Command.Coevo("resume", folder.Path, "--json", "--no-report").Expect(0).Json["complete"]);
        Command.Coevo(["escape", run, "--out", At("unbroken"), .. options]).Expect(0);
        Assert.Equal(File.ReadAllText(At("unbroken/escape.json")), File.ReadAllText(At("stopped/escape.json")));
    }

    [Fact]
    public void Experiments_lie_side_by_side_in_their_run_and_enter_its_report()
    {
        string run = Simulate(Small);
        string FolderOf(params string[] options) =>
            (string)Command.Coevo(["escape", run, "--json", "--trials", "5", .. options]).Expect(0).Json["folder"];
        Assert.Equal(
            [At("run/escape-6096"), At("run/escape-6096-2"), At("run/escape-6096")],
            [FolderOf(), FolderOf("--set", "mutation_rate=0.05"), FolderOf()]
        );
        Assert.Equal([5, 5], Export(run, "escapes").CountBy(row => row["experiment"]).Select(one => one.Value));
        Assert.Contains("figures/experiment2_escape_survival.svg", File.ReadAllText(Coevo.Reports.Report.Write(run)));
        Assert.True(File.Exists(At("run/escape-6096/figures/escape_survival.csv")));
        StoredRun.Open(run).Verify();

        File.AppendAllText(At("run/escape-6096/escape.json"), " ");
        Assert.Contains("escape.json: this file is damaged", Command.Coevo("resume", At("run/escape-6096")).Expect(2).Error);
    }

    [Fact]
    public void A_community_that_never_escapes_gets_a_lower_bound()
    {
        string spec = Save("web.toml", Specs.GrassCloverHare);
        JsonNode result = Escape(spec, "--trials", "4", "--cap", "500");
        Assert.Equal(
            (4, 0, null, null),
            ((int)result["trials"], (int)result["escaped"], result["mean_lifetime"], result["median_lifetime"])
        );
        Assert.Equal(0.05, Math.Exp(-2000 / (double)result["least_mean_lifetime"]), 1e-12);
        Assert.Contains("never escaped in 4 trials of 500 generations", Command.Coevo("resume", At("out")).Expect(0).Output);
    }

    [Fact]
    public void An_extinct_run_gives_its_last_community_or_says_that_it_has_none()
    {
        string fading = Runner
            .Start(
                RunSpec.Parse(
                    "seed = 1\nwarmup = 0\nsnapshot_every = 1\n" + Lone.Replace("= 3", "= 12", StringComparison.Ordinal)
                ),
                At("fading")
            )
            .Folder;
        Assert.Equal(RunStatus.Extinct, StoredRun.Open(fading).Status);
        Assert.Contains("The run died out", Command.Coevo("escape", fading, "--trials", "2").Error);
        Assert.Equal(2, (int)Escape(fading, "--at", "0", "--trials", "2")["escaped"]);
        Assert.Contains(
            "nothing to escape from",
            Command.Coevo("escape", Simulate("mutualistic seed=1 fecundity=1")).Expect(2).Error
        );
    }

    [Theory]
    [InlineData("escape RUN --at 7000", "ends at generation 6096")]
    [InlineData("escape RUN --trials 0", "--trials")]
    [InlineData("escape RUN --trials 1e6", "100000")]
    [InlineData("escape RUN --overlap 1", "--overlap")]
    [InlineData("escape RUN --set genome_length=9", "keeps its genome_length")]
    [InlineData("escape RUN --out RUN", "not an empty folder")]
    [InlineData("escape mutualistic", "names no species")]
    [InlineData("escape RIVALS", "no feasible fixed point")]
    [InlineData("export RUN exits", "no escape experiment")]
    public void Wrong_questions_are_refused_and_store_nothing(string line, string message)
    {
        Dictionary<string, string> words = new()
        {
            ["RUN"] = Simulate(Small),
            ["RIVALS"] = Save(
                "rivals.toml",
                Lone.Replace("[[0]]", "[[0, 0.9], [-0.1, 0]]", StringComparison.Ordinal) + "[[species]]\npopulation = 3\n"
            ),
        };
        string[] before = Contents(Root);
        Assert.Contains(
            message,
            Command.Coevo([.. line.Split(' ').Select(word => words.GetValueOrDefault(word, word))]).Expect(2).Error
        );
        Assert.Equal(before, Contents(Root));
    }

    private JsonNode Escape(string source, params string[] options) =>
        Command.Coevo(["escape", source, "--out", At("out"), "--json", "--no-report", .. options]).Expect(0).Json;
}
