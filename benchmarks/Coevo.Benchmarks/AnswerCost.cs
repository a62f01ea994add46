using MathNet.Numerics.Statistics;

namespace Coevo.Benchmarks;

/// <summary>The time for the report or the analysis of a run against that for the run, as whole processes on all cores.</summary>
internal static class AnswerCost
{
    private const int Rounds = 3;
    private const string Rich = "predator-prey --set founders=20 --warmup 0";

    /// <summary>Each work is also timed with ten times the generations.</summary>
    private static readonly (string Name, string Command, string Run, long Generations)[] Work =
    [
        ("`report` of `predator-prey`", "report", "predator-prey", 1 << 20),
        ("`report` of `gaia`", "report", "gaia", 10_000),
        ("`report` of `mutualistic`", "report", "mutualistic", 1 << 20),
        ("`report` of `branching`", "report", "branching", 10_000),
        ("`report` of `body-size`", "report", "body-size", 20_000),
        ("`analyze` of a rich community", "analyze", $"{Rich} --set resource=150000", 16_384),
        ("The same with more resource", "analyze", $"{Rich} --set resource=500000", 16_384),
    ];

    public static void Print()
    {
        using var contestants = new Contestants();
        Console.WriteLine("| Work | Richness | Run, s | Answer, s | Ratio | With ten times the generations |");
        foreach ((string name, string command, string run, long generations) in Work)
        {
            (double Richness, double Run, double Answer) Time(long length)
            {
                double answer = 0;
                (string output, double seconds) = contestants.Coevo(
                    $"run {run} --seed 1 --generations {length} --no-report --json",
                    switches: [],
                    pinned: false,
                    inspect: folder => answer = contestants.Ask(command, folder).Seconds
                );
                return (Contestants.RichnessIn(output), seconds, answer);
            }

            (double Richness, double Run, double Answer)[] rounds = [.. Enumerable.Repeat(generations, Rounds).Select(Time)];
            double running = rounds.Select(round => round.Run).Median();
            double answering = rounds.Select(round => round.Answer).Median();
            var longer = Time(10 * generations);
            Console.WriteLine(
                $"| {name} | {rounds[0].Richness:N0} | {running:F2} | {answering:F2} | {answering / running:F2} "
                    + $"| {longer.Answer / longer.Run:F2} |"
            );
        }
    }
}
