using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Coevo.Benchmarks;

string[] allNames = [.. Workload.All.Select(work => work.Name)];
var names = new Argument<string[]>("WORK") { Description = "The rows to measure", DefaultValueFactory = _ => allNames };
var rounds = new Option<int>("--rounds") { Description = "Timed turns of each program", DefaultValueFactory = _ => 3 };
var shortening = new Option<int>("--shorten") { Description = "Divides the lengths", DefaultValueFactory = _ => 1 };
names.AcceptOnlyFromAmong(allNames);

(string Name, string Description, Action Print)[] others =
[
    ("answers", "Compare reports and analyses with their runs", AnswerCost.Print),
    ("overlapping", "Compare overlapping generations with their own baselines", OverlappingCost.Print),
    ("slim", "Compare branching with the same in SLiM, and a short run's memory with a long one's", PeerCost.Print),
    ("tiers", "Compare sums in tiers with sums over all pairs, at 1,000 species", EngineCost.PrintTiers),
    ("correlated", "Compare the correlated landscape with the independent one", EngineCost.PrintCorrelated),
    ("jobs", "Compare two jobs with one", Scaling.PrintJobs),
    ("batch", "Compare a batch of short runs with one long run, and follow the memory of a million", BatchCost.Print),
    ("grid", "Compare grids with plain runs, and two cores with one", GridCost.Print),
    ("network", "Compare a river with a torus, driven runs with plain ones, and long tables with short ones", NetworkCost.Print),
    ("equations", "Compare each built-in model with the same as equations", EquationCost.Print),
    ("user-model", "Compare mutualistic with the same as a user's model", UserModelCost.Print),
    ("ancestry", "Compare runs that record their ancestry with plain ones, in time and in memory", HistoryCost.PrintAncestry),
    ("quakes", "Compare runs that follow their quakes with runs that do not", QuakeCost.Print),
    ("history", "Time the table stability of each model, and the table ageing of 1,000 runs", HistoryCost.PrintTables),
    ("live", "Watch live pages in Chromium: frames, answers, and full speed against run", LiveCost.PrintSpeed),
    ("live-memory", "Follow the memory of a live page and its server, with a reader that has stopped", LiveCost.PrintMemory),
    ("start-up", "Time a very short run", Scaling.PrintStartUp),
    ("population", "Compare with a thousand times the individuals", Scaling.PrintPopulation),
    ("richness", "Time the engine from 10 to 3,000 species", EngineCost.Print),
];
var everything = new Option<bool>("--all") { Description = "Go on with every comparison below, except the kernels" };
var command = new RootCommand("Time coevo against the C baseline, as whole processes on one core.")
{
    names,
    rounds,
    shortening,
    everything,
};
foreach ((string name, string description, Action print) in others)
{
    command.Add(Named(name, description, print));
}

command.Add(Named("waiting", "Do both answers and overlapping", Waiting));
command.Add(Named("kernels", "Time the kernels with BenchmarkDotNet", Kernels));
command.SetAction(parsed =>
{
    Comparison.Print(
        Workload.All.Where(work => parsed.GetRequiredValue(names).Contains(work.Name)),
        Math.Max(1, parsed.GetValue(rounds)),
        Math.Max(1, parsed.GetValue(shortening))
    );
    foreach ((_, string description, Action print) in parsed.GetValue(everything) ? others : [])
    {
        Console.WriteLine($"\n{description}:\n");
        print();
    }
});
return command.Parse(args).Invoke();

static void Waiting()
{
    AnswerCost.Print();
    OverlappingCost.Print();
}

static Command Named(string name, string description, Action action)
{
    var command = new Command(name, description);
    command.SetAction(_ => action());
    return command;
}

// In this process, as the project that BenchmarkDotNet would generate has no lock file and no access to the kernels.
static void Kernels() =>
    BenchmarkRunner.Run(
        [typeof(ArithmeticBenchmarks), typeof(GenerationBenchmarks)],
        DefaultConfig
            .Instance.AddJob(Job.ShortRun.WithIterationCount(8).WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath(Path.Combine("artifacts", "benchmarks"))
    );
