using System.Text.Json.Nodes;
using Coevo.Reports;
using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Disturbances;

public class ResponseTests : Scratch
{
    /// <summary>b eats a, c eats b, and d is a second producer that nobody eats.</summary>
    private static readonly Web Chain = new(
        "predator-prey",
        [
            [-0.1, -0.6, 0, 0],
            [0.6, -0.1, -0.8, 0],
            [0, 0.8, -0.2, 0],
            [0, 0, 0, -0.9],
        ],
        [50_000, 50_000, 50_000, 50_000],
        [0.9, 0, 0, 0.5],
        [0.05, 0.05, 0.05, 0.05]
    )
    {
        Keys = "resource = 1e5\nwarmup = 0\ngenerations = 1024",
    };

    private static readonly Web Alone = new(
        "predator-prey",
        [
            [-0.1],
        ],
        [4_000_000],
        [0.8],
        [0.1]
    )
    {
        Keys = "resource = 1e6\nwarmup = 0\ngenerations = 200\nsample_every = 1",
    };

    [Fact]
    public void A_lone_producer_recovers_from_a_cull_as_its_map_says()
    {
        JsonNode response = Respond(Alone, "at=50, cull=0.5");
        int time = 0;
        for (double n = 2e6; 1 - n / 4e6 > 0.05; time++)
        {
            n *= 2 / (1 + Math.Exp(0.2 - 0.8e6 / n));
        }

        AssertNear(0.5, response["population_drop"]);
        Assert.Equal(0, Results.Value(response["lasting_population_drop"]), 1e-4);
        Assert.Equal(
            time,
            Results.Value(response["population_recovery_time"]),
            2 * (double)response["population_recovery_time"]!["error"] + 1
        );
        Assert.Equal(
            (true, 0, 0),
            (
                (bool)response["population_recovered"],
                Results.Value(response["secondary_extinctions"]),
                Results.Value(response["replaced"])
            )
        );
        Assert.Null(response["diversity_recovered"]);

        // Up to the event, a run and its control are the same.
        Assert.All(Results.Export(At("runs"), "response_curves").Where(row => Results.Number(row["last"]) < 50), row =>
            Assert.Equal("1", row["ratio"])
        );
    }

    [Fact]
    public void A_lasting_drop_has_no_recovery()
    {
        JsonNode response = Respond(Alone, "at=10, until=30, set.resource=2.5e5");

        AssertNear(0.75, response["lasting_population_drop"]);
        Assert.False((bool)response["population_recovered"]);
        Assert.Null(response["population_recovery_time"]!["value"]);
    }

    [Fact]
    public void A_better_competitor_replaces_the_community()
    {
        Web rivals = Alone with
        {
            Matrix =
            [
                [-0.1, 0],
                [0, -0.1],
            ],
            Populations = [4_000_000, 0],
            Couplings = [0.4, 0.9],
            Costs = [0.1, 0.1],
        };
        JsonNode response = Respond(rivals, "at=10, introduce=1000, genome=b");

        Assert.Equal((1, 0), (Results.Value(response["replaced"]), Results.Value(response["control_replaced"])));
        Assert.True(Results.Value(response["lasting_population_drop"]) < -1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [Trait("Tier", "Slow")]
    public void A_total_loss_is_measured_and_reported(int at)
    {
        JsonNode response = Respond(Alone, $"at={at}, cull=1");

        Assert.Equal(
            [1, 1, 1, 1, 0],
            ((string[])["population_drop", "secondary_extinctions", "replaced", "died_out", "control_died_out"]).Select(name =>
                Results.Value(response[name])
            )
        );
        Assert.Contains("did not recover", File.ReadAllText(Report.Write(At("runs"))));
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task A_scan_ranks_the_base_of_a_food_chain_first()
    {
        Runner.Start(Chain.Spec, At("run"));
        Command.Coevo("fork", At("run"), "--knock-out", "--replicates", "4", "--seed", "1", "--out", At("scan")).Expect(0);

        Assert.Equal(
            [(0UL, 2.0), (1, 1)],
            Responses("scan")
                .OrderBy(one => (int)one["keystone_rank"])
                .Take(2)
                .Select(one =>
                    (
                        ulong.Parse(one["knocked_out"]!.ToString(), System.Globalization.CultureInfo.InvariantCulture),
                        Results.Value(one["secondary_extinctions"])
                    )
                )
        );
        Assert.Equal(4, Responses("scan").Length);
        Assert.Contains(
            "The loss of a cost the most",
            Command.Coevo("analyze", At("scan")).Expect(0).Output.ReplaceLineEndings(" ")
        );
        await using Browser browser = await Browser.Open(At("scan/report.html"));
        Assert.Contains("without a", await browser.Page.InnerTextAsync("body"));
        await browser.AssertClean();
    }

    /// <summary>A drop of 0.3 that fades, under noise that is as persistent as the drop.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void The_errors_of_drops_cover_the_truth()
    {
        TimeBin[] bins = TimeBins.Divide(0, 1, 24, [1]);
        PairedCurves[] Pairs(Random random, Func<int, double> drop) =>
            [.. Enumerable.Range(0, 16).Select(_ => new PairedCurves(Noisy(random, drop), Noisy(random, _ => 0)))];
        double[] Noisy(Random random, Func<int, double> drop)
        {
            double noise = Normal.Sample(random, 0, 0.03);
            return [.. bins.Select((_, bin) => 1 - drop(bin) + (noise = 0.6 * noise + Normal.Sample(random, 0, 0.024)))];
        }

        Calibration
            .Of(0.3, random => new Drop(Pairs(random, bin => 0.3 * Math.Exp(-bin / 4.0)), bins, 1, 1).Deepest!)
            .AssertSound();
        Calibration.Of(0.1, random => new Drop(Pairs(random, _ => 0.1), bins, 1, 1).Lasting!).AssertSound();
        Calibration.Of(0, random => new Drop(Pairs(random, _ => 0), bins, 1, 1).Deepest!).AssertSafe();

        // The lowest point of the curve finds a drop where there is none.
        Calibration
            .Of(0, random =>
                new Drop(Pairs(random, _ => 0), bins, 1, 1).Ratios.MinBy(ratio => ratio!.Value) is { } lowest
                    ? new(1 - lowest.Value, lowest.Error)
                    : null!
            )
            .AssertUnsound();
    }

    private static void AssertNear(double expected, JsonNode? estimate)
    {
        Assert.InRange((double)estimate!["error"], 0, 1e-3);
        Assert.Equal(expected, Results.Value(estimate), 5 * (double)estimate["error"]);
    }

    private JsonNode Respond(Web web, string keys)
    {
        Command
            .Coevo("run", Save("spec.toml", web.Toml), "--event", keys, "--controls", "--out", At("runs"), "--no-report")
            .Expect(0);
        return Responses("runs").Single();
    }

    private JsonNode[] Responses(string folder) =>
        [
            .. Command.Coevo("analyze", At(folder), "--json").Expect(0).Json["groups"]!
                .AsArray()
                .Select(group => group!["response"])
                .OfType<JsonNode>(),
        ];
}
