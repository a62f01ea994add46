using System.Text.Json;
using System.Text.RegularExpressions;
using Coevo.Papers;
using Coevo.Reports;

namespace Coevo.Tests.Library;

/// <summary>The calls under the commands, as a program in C# makes them.</summary>
public class RequestTests : Scratch
{
    private const string Lake = "predator-prey seed=1 warmup=4096 generations=4096";

    public static TheoryData<string> Questions =>
        ["analyze", "report", "export", "community", "scan", "landscape", "web", "status", "theory", "fit", "spectrum"];

    [Theory]
    [InlineData("run", typeof(RunRequest))]
    [InlineData("resume", typeof(ResumeRequest))]
    [InlineData("fork", typeof(ForkRequest))]
    [InlineData("status", typeof(StatusRequest))]
    [InlineData("analyze", typeof(AnalyzeRequest))]
    [InlineData("report", typeof(ReportRequest))]
    [InlineData("export", typeof(ExportRequest))]
    [InlineData("community", typeof(CommunityRequest), typeof(ScanRequest))]
    [InlineData("escape", typeof(EscapeRequest))]
    [InlineData("landscape", typeof(LandscapeRequest))]
    [InlineData("theory markov", typeof(MarkovRequest))]
    [InlineData("theory counting", typeof(CountingRequest))]
    [InlineData("theory optimum", typeof(OptimumRequest))]
    [InlineData("web", typeof(WebRequest))]
    [InlineData("fit", typeof(FitRequest))]
    [InlineData("spectrum", typeof(SpectrumRequest))]
    [InlineData("reproduce", typeof(ReproduceRequest))]
    [InlineData("models", typeof(ModelsRequest))]
    public void Every_flag_is_a_setting_of_the_same_name(string command, params Type[] requests)
    {
        // These say what is printed or drawn of a result, and "decimal" is a word of C#.
        string[] others =
        [
            "help",
            "json",
            "no-report",
            "decimal",
            .. command is "landscape" or "web" or "fit" or "spectrum" ? (string[])["out"] : [],
        ];
        IEnumerable<string> settings = requests
            .Append(typeof(SlurmSettings))
            .SelectMany(request => request.GetProperties())
            .Select(property => JsonNamingPolicy.KebabCaseLower.ConvertName(property.Name));
        string help = Command.Coevo([.. command.Split(' '), "--help"]).Expect(0).Output;
        string[] flags = [.. Regex.Matches(help, @"(?m)(?<=^  --)[a-z-]+").Select(flag => flag.Value)];

        Assert.NotEmpty(flags);
        Assert.Empty(flags.Except(settings).Except(others));
    }

    [Fact]
    public void A_sweep_is_run_forked_analysed_and_read_with_numbers_or_text_as_settings()
    {
        RunsResult runs = new RunRequest("mutualistic")
        {
            Seed = 1,
            Warmup = 0,
            Generations = "2^10",
            Replicates = 2,
            Sweep = ["carrying_capacity=500,2000"],
            Out = At("sweep"),
        }.Run();
        AnalysisResult analysis = new AnalyzeRequest(runs.Folder) { Cutoff = 0.02 }.Run();
        Table series = new ExportRequest(runs.Folder, "series") { Where = ["carrying_capacity=2000"] }.Run().ReadAll();
        RunsResult forks = new ForkRequest(runs.Folder) { Generations = 16, Out = At("forks") }.Run();

        Assert.Equal([500, 500, 2000, 2000], runs.Runs.Select(run => (double)run.Parameters["carrying_capacity"]));
        Assert.All(runs.Runs, run => Assert.Equal((RunStatus.Complete, 1024), (run.Status, run.Generations)));
        Assert.Equal(Command.Coevo("analyze", runs.Folder, "--cutoff", "0.02", "--json").Output, analysis.ToJson());
        Assert.Equal(2000.0, analysis.Groups[1].Set.Swept["carrying_capacity"]);
        Assert.Equal((2 * 64, "carrying_capacity"), (series.Rows, series.ColumnNames[0]));
        Assert.Equal(analysis.Groups[1].Means["mean_population"].Value.Value, series.Numbers("population").Average(), 1e-9);
        Assert.Equal(runs.Runs.Skip(2).Select(run => run.Folder), ((string[])series["run"]).Distinct());
        Assert.Equal(runs.Runs.Select(run => run.Seed.Value), forks.Parts.Select(part => part.Runs.Single().Parent.Seed));
        Assert.Contains(
            "the columns are carrying_capacity, run,",
            Assert.Throws<BadInputException>(() => series["size"]).Message
        );
        Assert.Throws<BadInputException>(() => series.Numbers("run"));
        Assert.Empty(new ExportRequest(runs.Folder, "catalogue").Run().ReadAll().Numbers("duration"));
    }

    [Fact]
    public void Parts_of_different_types_join_into_one_column()
    {
        new RunRequest("mutualistic")
        {
            Seed = 1,
            Warmup = 0,
            Generations = 32,
            Sweep = ["model=mutualistic,predator-prey"],
            Out = At("two"),
        }.Run();
        double[] producers = new ExportRequest(At("two"), "series").Run().ReadAll().Numbers("producer_population");

        Assert.Equal([true, true, false, false], producers.Select(double.IsNaN));
    }

    [Fact]
    public void Errors_name_the_setting_and_only_the_command_line_makes_it_a_flag()
    {
        string folder = Simulate($"{Lake} grid=2x2");
        string numbers = Save("two.csv", "a,b\n1,2\n3,4\n");
        (Request Request, string[] Words, string Name)[] cases =
        [
            (new AnalyzeRequest(folder) { LongQuiet = 0 }, ["analyze", folder, "--long-quiet", "0"], "long_quiet"),
            (new CommunityRequest(folder), ["community", folder], "patch"),
            (new RunRequest("mutualistic") { DryRun = true }, ["run", "mutualistic", "--dry-run"], "dry_run"),
            (new RunRequest("mutualistic") { Set = ["fecundity=0"] }, ["run", "mutualistic", "--set", "fecundity=0"], "set"),
            (new FitRequest(numbers), ["fit", numbers], "column"),
        ];
        foreach ((Request request, string[] words, string name) in cases)
        {
            string printed = Command.Coevo(words).Expect(2).Error;
            string message = Assert.Throws<BadInputException>(() => request.Run()).Message;

            Assert.Contains($"`{name}`", message);
            Assert.DoesNotContain("--", message.Replace(Root, ""));
            Assert.Equal(
                printed.Trim(),
                $"coevo: {Regex.Replace(message, "`(.*?)`", setting => $"--{setting.Groups[1].Value.Replace('_', '-')}")}"
            );
        }
    }

    [Fact]
    public void A_program_puts_its_own_names_for_settings_into_errors_notices_and_text()
    {
        static string Spell(string setting) => $"<{setting}>";
        string file = Save("sizes.csv", string.Join('\n', Enumerable.Range(1, 200).Select(rank => 400 / rank)));
        List<string> notices = [];
        var text = new StringWriter();

        TextReport.Write(new FitRequest(file).Run(new() { OnNotice = notices.Add, SpellSetting = Spell }), text, Spell);
        var error = Assert.Throws<BadInputException>(() => new FitRequest(file) { Sheet = "first" }.Run());

        Assert.Contains("add <discrete>", Assert.Single(notices));
        Assert.Contains("<bootstrap>", text.ToString());
        Assert.Contains("<sheet> is for Excel workbooks", error.Describe(Spell));
    }

    [Fact]
    public void A_stopped_simulation_returns_what_it_has_and_goes_on_to_the_same_bits()
    {
        using var stop = new CancellationTokenSource();
        List<string> stages = [];
        var options = new CallOptions
        {
            Stop = stop.Token,
            OnProgress = _ => stop.Cancel(),
            AroundSimulation = (folder, simulate) =>
            {
                stages.Add(folder);
                simulate();
            },
        };
        var request = new RunRequest("mutualistic") { Seed = 1, Generations = 1000, Out = At("stopped") };

        Assert.Equal(RunStatus.Interrupted, request.Run(options).Runs.Single().Status);
        Assert.Equal([At("stopped")], stages);
        Assert.Equal(
            (request with { Out = At("whole") }).Run().Runs.Single().StateHash,
            ((RunsResult)new ResumeRequest(At("stopped")).Run()).Runs.Single().StateHash
        );
    }

    [Theory]
    [MemberData(nameof(Questions))]
    public void Other_work_reports_its_progress_and_can_be_cancelled(string question)
    {
        Request request = Ask(question);
        List<double> fractions = [];
        request.Run(new CallOptions { OnProgress = progress => fractions.Add(progress.Fraction) }).ToJson();
        using var stop = new CancellationTokenSource();
        stop.Cancel();

        Assert.Equal(1, fractions[^1]);
        Assert.Throws<OperationCanceledException>(() => request.Run(new CallOptions { Stop = stop.Token }).ToJson());
    }

    private Request Ask(string question)
    {
        string folder = Simulate(Lake);
        string numbers = Save("numbers.txt", string.Join('\n', Enumerable.Range(1, 200).Select(i => 1 + i * 37 % 101)));
        return question switch
        {
            "analyze" => new AnalyzeRequest(folder),
            "report" => new ReportRequest(folder),
            "export" => new ExportRequest(folder, "series"),
            "community" => new CommunityRequest(folder),
            "scan" => new ScanRequest(folder, "resource=1000,2000"),
            "landscape" => new LandscapeRequest("mutualistic") { Communities = 2 },
            "web" => new WebRequest(folder),
            "status" => new StatusRequest(folder),
            "theory" => new CountingRequest(),
            "fit" => new FitRequest(numbers),
            _ => new SpectrumRequest(numbers),
        };
    }
}
