using System.CommandLine;
using Coevo.Benchmarks;

string[] allModels = ["mutualistic", "predator-prey", "functional-response", "adaptive-foraging"];
var models = new Argument<string[]>("MODEL") { Description = "The models to measure", DefaultValueFactory = _ => allModels };
var seeds = new Option<int>("--seeds") { Description = "Timed runs of each program", DefaultValueFactory = _ => 3 };
var seconds = new Option<double>("--seconds") { Description = "The least time of one", DefaultValueFactory = _ => 20 };
models.AcceptOnlyFromAmong(allModels);

var command = new RootCommand("Time coevo against the C baseline, as whole processes on one core.") { models, seeds, seconds };
command.SetAction(parsed =>
{
    using var contestants = new Contestants();
    Console.WriteLine(
        "| Model | Kernel | Coevo, generations/s | Richness | C binomial, generations/s | Richness "
            + "| Ratio | Lowest to highest | Ratio to C literal |"
    );
    Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|--:|");
    foreach (string model in parsed.GetRequiredValue(models))
    {
        Console.WriteLine(Comparison.Row(contestants, model, parsed.GetValue(seeds), parsed.GetValue(seconds)));
    }
});
return command.Parse(args).Invoke();
