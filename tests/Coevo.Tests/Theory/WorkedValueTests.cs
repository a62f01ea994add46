using System.Text.Json.Nodes;

namespace Coevo.Tests.Theory;

/// <summary>
/// Values from an independent implementation and from the papers, to their printed digits, through the commands.
/// </summary>
public class WorkedValueTests
{
    [Fact]
    public void Mutualistic()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0, .9, .6, 0],
                [.7, 0, .8, 0],
                [.85, .75, 0, 0],
                [.9, .8, .3, 0],
            ],
            [1000, 1000, 1000, 0]
        ).Ask();
        Assert.Equal([0.26894142, 0.26894142, 0.2755454], result["probabilities"].Rounded(8));
        Assert.Equal([1007.1793, 1042.5189, 1166.2076], result["fixed_point"].Rounded(4));
        Assert.Equal(
            (1.607953, 2078691.37, 0.809745),
            (result["theta"].Round(6), result["community_fitness"].Round(2), result["spectral_radius"].Round(6))
        );
        Assert.Equal([7362.9, -1768.3, -2290.9], result["covariance"][0].Rounded(1));
        Assert.Equal(1.109153, result["invaders"]["d"].Round(6));
        Assert.Equal((true, true, 3215.906), ((bool)result["feasible"], (bool)result["stable"], result["total"].Round(3)));
        Assert.Equal("The community is feasible and stable, but d can invade it.", (string)result["verdict"]);
    }

    [Fact]
    public void Predator_prey()
    {
        JsonNode result = new Web(
            "predator-prey",
            [
                [-.3, 0, -.7, 0],
                [0, -.5, -.2, -.8],
                [.7, .2, -.1, 0],
                [0, .8, 0, -.2],
            ],
            [2000, 2000, 2000, 0],
            [.9, .7, 0, 0],
            [.05, .1, .15, .1]
        ).Ask();
        Assert.Equal([0.47917871, 0.47502081, 0.52913363], result["probabilities"].Rounded(8));
        Assert.Equal([777.3973, 1226.0274, 1955.4795], result["fixed_point"].Rounded(4));
        Assert.Equal((-0.608333, 1.204167), (result["theta"].Round(6), result["resource_coupling"].Round(6)));
        Assert.Equal((2383590.18, 0.953995), (result["community_fitness"].Round(2), result["spectral_radius"].Round(6)));
        Assert.Equal(1.073741, result["invaders"]["d"].Round(6));
    }

    [Fact]
    public void Functional_response()
    {
        JsonNode result = FourSpecies("functional-response").Ask();
        Assert.Equal([0.49747312, 0.42339328, 0.55449133, 0.64948454], result["probabilities"].Rounded(8));
        Assert.Equal([7241.1429, 0, 1241.3388, 993.071], result["fixed_point"].Rounded(4));
        Assert.Equal((false, true, null), ((bool)result["feasible"], (bool)result["stable"], result["theta"]));
        Assert.Equal([0, 0, 0, 0], result["covariance"][1].Numbers());
    }

    [Fact]
    public void Adaptive_foraging()
    {
        JsonNode result = FourSpecies("adaptive-foraging").Ask();
        Assert.Equal([0.49727966, 0.46193816, 0.49249834, 0.41905855], result["probabilities"].Rounded(8));
        Assert.Equal([5251.6579, 1647.2618, 1688.4266, 287.1161], result["fixed_point"].Rounded(4));
        Assert.Equal(0.908433, result["spectral_radius"].Round(6));
    }

    [Theory]
    [InlineData("functional-response", 1, .25, 5000, 7000, 4000)]
    [InlineData("adaptive-foraging", 1, .25, 5000, 11023.225, 3244.254)]
    [InlineData("adaptive-foraging", .5, .52, 5000, 5305.028, 2191.263)]
    [InlineData("adaptive-foraging", .5, .52, 50, 0, 8320)]
    public void Intraguild_predation(string model, double eta1, double eta2, long start, double prey, double predator) =>
        Assert.Equal(
            [prey, predator],
            (Web.Intraguild(model, .5, eta1, eta2) with { Populations = [start, 2000] }).Ask()["fixed_point"].Rounded(3)
        );

    /// <summary>Rikvold (2009b) finds the pair bistable from η2 = 0.5 to 0.553.</summary>
    [Fact]
    public void A_scan_finds_both_attractors()
    {
        JsonArray rows = Web.Intraguild("adaptive-foraging", .5, .5, 0)
            .Ask("--scan", "coupling.b=0.49..0.56", "--steps", "70")["attractors"]
            .AsArray();
        ILookup<double, JsonNode> at = rows.ToLookup(row => (double)row["value"]);
        Assert.Equal(
            Enumerable.Range(501, 53).Select(i => i / 1000.0),
            at.Where(value => value.Count(row => (bool)row["stable"]) == 2).Select(value => value.Key)
        );
        Assert.Equal(
            [
                [0, 8320],
                [5305.028, 2191.263],
            ],
            at[0.52].Select(row => row["populations"].Rounded(3)).OrderBy(populations => populations[0])
        );
        Assert.Equal(71, at.Count);
    }

    [Theory]
    [InlineData(new[] { 8000.0, 4000 }, null)]
    [InlineData(new[] { 10666.667, 2666.667, 1333.333 }, 0.785091)]
    [InlineData(new[] { 9600.0, 3200, 800, 400 }, null)]
    public void Chains(double[] populations, double? radius)
    {
        JsonNode result = Web.Chain("functional-response", 1, [.. populations.Skip(1).Select(_ => .5)]).Ask();
        Assert.Equal(populations, result["fixed_point"].Rounded(3));
        Assert.Equal(populations, result["closed_form"]["fixed_point"].Rounded(3));
        Assert.Equal(0.309, result["closed_form"]["long_chain_factor"].Round(3));
        Assert.Equal(radius, radius is null ? null : result["spectral_radius"].Round(6));
    }

    [Fact]
    public void Counting_of_Rikvold_and_Zia()
    {
        JsonNode result = Theory("counting");
        Assert.Equal(
            (8.5, 6, 0.46),
            (Math.Round((double)result["total"] / 1e11, 1), (int)result["likeliest_richness"], result["shares"][5].Round(2))
        );

        // Four genomes: 4 + 6 q + 4 q³ + q⁶.
        Assert.Equal(7.515625, (double)Theory("counting", "--set", "genome_length=2", "--pair-chance", "0.5")["total"], 1e-12);
        Assert.Equal(4, (double)Theory("counting", "--set", "genome_length=2", "--pair-chance", "0")["total"], 1e-12);
        Assert.Null(Theory("counting", "--set", "genome_length=64", "--pair-chance", "0.99")["total"]);
    }

    [Fact]
    public void Optimum_of_Rikvold_2007()
    {
        JsonNode result = Theory("optimum");
        Assert.Equal(
            (0.512, 1.618, 0.756, 3236),
            (
                result["threshold"].Round(3),
                result["theta"].Round(3),
                result["mean_interaction"].Round(3),
                result["total"].Round(0)
            )
        );
    }

    private static JsonNode Theory(params string[] arguments)
    {
        Assert.NotEmpty(Command.Coevo(["theory", .. arguments]).Expect(0).Output);
        return JsonNode.Parse(Command.Coevo(["theory", .. arguments, "--json"]).Expect(0).Output);
    }

    private static Web FourSpecies(string model) =>
        new(
            model,
            [
                [0, 0, -.6, -.3],
                [0, 0, -.4, 0],
                [.6, .4, 0, -.5],
                [.3, 0, .5, 0],
            ],
            [5000, 3000, 1500, 400],
            [.9, .7, 0, 0]
        )
        {
            Keys = "efficiency = 0.8",
        };
}
