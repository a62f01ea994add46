using System.Text.RegularExpressions;

namespace Coevo.Tests;

/// <summary>In the cases at the edge, a sentence still says what the table beside it does.</summary>
public class AwkwardSummaryTests : Scratch
{
    private const string Calm = "mutualistic seed=1 warmup=0 generations=2000 mutation_rate=0";

    [Fact]
    public void Runs_that_all_died_out_are_not_said_to_have_been_replaced()
    {
        string text = Fork(4, "at=100, cull=1");
        Assert.Contains("Of the disturbed runs, all died out. Of the controls, none ended with another community.", text);
        Assert.Contains("The population fell by 100%, and did not recover.", text);
        Assert.Matches(@"died out \(%\) controls \(%\) events 4 .* 100 ± \d+ 0 ± \d+ 100 ± \d+ 0 ± \d+", text);
        Assert.Contains("events 100 100 not recovered", text);

        string alone = Say("analyze", At("fork"), "--where", "treatment=events");
        Assert.Contains("There were 4 quakes (1 in each run), in which all individuals died.", alone);
        Assert.Contains("4 of the 4 runs died out", alone);
    }

    [Fact]
    public void One_pair_claims_no_drop_and_its_page_promises_no_band()
    {
        string text = Fork(1, "at=100, cull=0.5");
        Assert.Contains("The population has too few pairs for a standard error.", text);
        Assert.Matches(@"generations to recover events [\d.]+ -?[\d.]+ - ", text);
        Say("report", At("fork"));
        Assert.DoesNotContain("pale band", File.ReadAllText(At("fork/report.html")));
    }

    [Fact]
    public void A_run_without_a_quake_lists_none_and_forecasts_nothing()
    {
        string folder = Simulate(Calm);
        string text = Say("analyze", folder);
        Assert.Contains("There was no quake", text);
        Assert.DoesNotMatch("who left|Eq. 14", text);
        Assert.Empty(Results.Export(folder, "quakes"));
        Assert.Matches("Nothing can be said to beat chance.* There were 0 quakes", Say("forecast", folder));
    }

    [Fact]
    public void A_recovery_that_takes_no_time_is_said_to_take_none()
    {
        string text = Fork(8, "at=100, set.carrying_capacity=1000", "at=200, until=600, set.carrying_capacity=2000");
        Assert.Matches(@"The population fell by [\d.]+%, and was already back when the last event was over\.", text);
        Assert.Matches(@"population deepest drop \(%\) lasting drop \(%\) generations to recover events [^a-z]+ none", text);
        Assert.DoesNotMatch(@"recover events -\d", text);
    }

    [Fact]
    public void A_forecast_gives_its_hit_rate_as_a_share_of_the_quakes_in_its_table()
    {
        Say("run", "mutualistic", "--seed", "6", "--generations=2^17", "--replicates=4", "--no-report", "--out", At("many"));
        string text = Say("forecast", At("many"));
        GroupCollection said = Regex.Match(text, @"alarms, the ([a-z ]+) announces (\d+)% of the (\d+) quakes").Groups;
        Match row = Regex.Match(text, $@"{said[1]} {said[3]} \S+ ± \S+ (\S+) ± \S+ yes");
        Assert.Equal(Results.Number(said[2].Value), 100 * Results.Number(row.Groups[1].Value), 0.6);
        Assert.Contains($"The {said[1]} says", text);
    }

    private static string Say(params string[] words) => Regex.Replace(Command.Coevo(words).Expect(0).Output, @"\s+", " ");

    private string Fork(int pairs, params string[] events)
    {
        string[] options = ["--controls", "--replicates", $"{pairs}", "--seed", "1", "--no-report", "--out", At("fork")];
        Say(["fork", Simulate(Calm), .. events.SelectMany(one => (string[])["--event", one]), .. options]);
        return Say("analyze", At("fork"));
    }
}
