using System.Text.Json.Nodes;

namespace Coevo.Tests.Theory;

/// <summary>Where the textbook formulas break down, the answer is still true, or says plainly that there is none.</summary>
public class HardCaseTests
{
    private static readonly double Alone = 2000 * Math.Log(3);

    [Fact]
    public void A_lone_mutualist_has_a_singular_matrix()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0],
            ],
            [100]
        ).Ask();
        double slope = 1 - 0.75 * Math.Log(3);
        Assert.Equal(Alone, (double)result["total"], 1e-9);
        Assert.Equal(Math.Log(3), (double)result["theta"], 1e-12);
        Assert.Equal(slope, (double)result["spectral_radius"], 1e-12);
        Assert.Equal(3 * Alone / (1 - slope * slope), (double)result["covariance"][0][0], 1e-8);
    }

    [Fact]
    public void Species_that_cannot_be_told_apart_keep_their_shares()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0, 0],
                [0, 0],
            ],
            [100, 300]
        ).Ask();
        Assert.Equal([Math.Round(Alone / 4, 6), Math.Round(3 * Alone / 4, 6)], result["fixed_point"].Rounded(6));
        AssertSays("neutrally stable", result, feasible: true, stable: false);
        AssertSays(
            "neutrally stable",
            new Web(
                "functional-response",
                [
                    [0, 0],
                    [0, 0],
                ],
                [100, 300],
                [.5, .5]
            ).Ask(),
            feasible: true,
            stable: false
        );
    }

    [Fact]
    public void A_one_sided_benefit_excludes_the_benefactor()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0, .5],
                [0, 0],
            ],
            [100, 300]
        ).Ask();
        Assert.Equal([Math.Round(Alone, 6), 0], result["fixed_point"].Rounded(6));
        AssertSays(
            "b would need a population of zero or less; from the given populations it loses b",
            result,
            feasible: false,
            stable: false
        );
    }

    [Fact]
    public void Producers_without_interactions_have_no_common_fixed_point()
    {
        JsonNode result = new Web(
            "predator-prey",
            [
                [0, 0],
                [0, 0],
            ],
            [100, 300],
            [.9, .5],
            [.2, .3]
        ).Ask();
        AssertSays("no single fixed point, as its matrix is singular", result, feasible: false, stable: false);
        Assert.Null(result["fixed_point"]);
        Assert.Equal([9000, 0], result["fate"]["populations"].Rounded(6));
    }

    /// <summary>Here 1ᵀ M⁻¹ 1 = 0. By hand: a = b_b N / M, b = N - a, and η R = b_a N + M b.</summary>
    [Fact]
    public void A_fixed_point_exists_where_theta_is_infinite()
    {
        JsonNode result = new Web(
            "predator-prey",
            [
                [0, -.5],
                [.5, 0],
            ],
            [1000, 1000],
            [.9, 0],
            [.1, .2]
        ).Ask();
        Assert.Equal([1800, 2700], result["fixed_point"].Rounded(6));
        Assert.Equal((true, null, null), ((bool)result["stable"], result["theta"], result["community_fitness"]));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-8)]
    [InlineData(1e-10)]
    public void A_nearly_singular_matrix_states_its_digits(double size)
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0, size],
                [2 * size, 0],
            ],
            [100, 300]
        ).Ask();
        Assert.Equal(
            1.0 / 3,
            result["fixed_point"].Numbers()[0] / (double)result["total"],
            Math.Pow(10, -(int)result["reliable_digits"])
        );
        Assert.InRange((int)result["reliable_digits"], 13 + Math.Log10(size), 15 + Math.Log10(size));
    }

    [Fact]
    public void An_infeasible_community_shows_its_negative_solution_and_its_fate()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0, .2, 0],
                [-.9, 0, 0],
                [1, 1, 0],
            ],
            [100, 300, 0]
        ).Ask();
        AssertSays("not feasible", result, feasible: false, stable: false);
        Assert.True(result["fixed_point"].Numbers().Min() < 0);
        Assert.Equal([Math.Round(Alone, 6), 0], result["fate"]["populations"].Rounded(6));
        Assert.Null(result["invaders"]["c"]);
    }

    [Fact]
    public void Too_high_a_fecundity_gives_a_cycle()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0],
            ],
            [100]
        )
        {
            Keys = "fecundity = 12",
        }.Ask();
        AssertSays(
            "unstable; from the given populations it oscillates with a period of 2",
            result,
            feasible: true,
            stable: false
        );
        Assert.Equal(11.0 / 12 * Math.Log(11) - 1, (double)result["spectral_radius"], 1e-12);

        double low = (double)result["fate"]["lowest"]["a"],
            high = (double)result["fate"]["highest"]["a"];
        Assert.Equal(high, 12 * low / (1 + Math.Exp(low / 2000)), 1e-6);
        Assert.Equal(low, 12 * high / (1 + Math.Exp(high / 2000)), 1e-6);
    }

    /// <summary>The criterion of Rikvold and Zia, on the real parts alone, would call this stable.</summary>
    [Fact]
    public void Complex_eigenvalues_count_with_their_modulus()
    {
        JsonNode result = new Web(
            "mutualistic",
            [
                [0, 1, -.9],
                [-.9, 0, 1],
                [1, -.9, 0],
            ],
            [700, 750, 800]
        ).Ask();
        Assert.All(result["eigenvalues"].AsArray(), value => Assert.InRange((double)value["real"], -1, 0.999));
        AssertSays("unstable", result, feasible: true, stable: false);
    }

    [Theory]
    [InlineData("functional-response", 0, "", "dies out")]
    [InlineData("adaptive-foraging", 1, "fecundity = 1", "drifting")]
    [InlineData("functional-response", 1, "efficiency = 0", "dies out")]
    [InlineData("predator-prey", 1, "fecundity = 1\nresource = 0", "dies out")]
    [InlineData("predator-prey", 1, "fecundity = 4", "grows without bound")]
    [InlineData("predator-prey", 1, "", "no single fixed point; from the given populations it was still drifting")]
    [InlineData("mutualistic", 0, "fecundity = 2", "not feasible")]
    public void A_lone_species_without_a_fixed_point_gets_none(string model, double coupling, string keys, string words) =>
        AssertSays(
            words,
            new Web(
                model,
                [
                    [0],
                ],
                [100],
                [coupling]
            )
            {
                Keys = keys,
            }.Ask(),
            feasible: false,
            stable: false
        );

    [Fact]
    public void A_root_finder_that_does_not_converge_gives_no_number()
    {
        // So nearly equal that exclusion takes hundreds of millions of generations.
        var web = new Web(
            "functional-response",
            [
                [0, 0],
                [0, 0],
            ],
            [4000, 4000],
            [.5, .5000001]
        );
        var rates = new GrowthRates(web.Spec.CreateMeanField(), [0, 1]);
        Fate cutShort = Trajectory.Follow(rates, [4000, 4000], rootSteps: 3);
        Assert.Equal((FateKind.Undecided, null), (cutShort.Kind, cutShort.Populations));
        Assert.Equal([0, 8000.0016], web.Ask()["fixed_point"].Rounded(6));

        JsonNode result = (Web.Chain("functional-response", 1) with { Keys = "fecundity = 1" }).Ask();
        AssertSays("the root finder did not converge", result, feasible: false, stable: false);
        Assert.Equal((null, null, null), (result["fixed_point"], result["total"], result["spectral_radius"]));
    }

    /// <summary>Coarse numbers make singular matrices, ties, cannibals and species without food common.</summary>
    [Theory]
    [MemberData(nameof(Specs.Models), MemberType = typeof(Specs))]
    [Trait("Tier", "Slow")]
    public void Every_reported_fixed_point_of_a_degenerate_web_is_one(string model)
    {
        var random = new Random(1);
        int found = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            int size = random.Next(1, 5);
            double[] Row(params double[] choices) => random.GetItems(choices, size);
            var web = new Web(
                model,
                [.. Enumerable.Range(0, size).Select(_ => Row(-1, -.5, 0, 0, 0, .5, 1))],
                [.. Row(1, 100, 5000).Select(population => (long)population)],
                model == "mutualistic" ? null : Row(0, .5, 1),
                model == "predator-prey" ? Row(0, .5) : null
            )
            {
                Keys = $"fecundity = {random.Next(2, 5)}",
            };
            JsonNode result = web.Ask();
            if (result["spectral_radius"] is not null)
            {
                found++;
                double[] point = result["fixed_point"].Numbers();
                double[] factors = new GrowthRates(
                    web.Spec.CreateMeanField(),
                    [.. web.Spec.StartingSpecies.Select(one => one.Genome)]
                )
                    .At(point)
                    .ToArray();
                Assert.All(MeanField.Present(point), i => Assert.Equal(1, factors[i], 1e-10));
                Assert.InRange(point.Sum(), 1e-3, 1e7);
            }
        }

        Assert.InRange(found, 15, 400);
    }

    [Theory]
    [MemberData(nameof(Specs.Models), MemberType = typeof(Specs))]
    [Trait("Tier", "Slow")]
    public void Numbers_at_the_ends_of_their_ranges_give_finite_answers(string model)
    {
        var random = new Random(1);
        bool logistic = model is "mutualistic" or "predator-prey";
        double[] sizes = [0, 5e-324, 1e-300, 1e-160, 1e-20, 0.5, 1, logistic ? 1e6 : 1];
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        for (int trial = 0; trial < 300; trial++)
        {
            int size = random.Next(1, 4);
            double[] Row(Func<double> value) => [.. Enumerable.Range(0, size).Select(_ => value())];
            var web = new Web(
                model,
                [.. Enumerable.Range(0, size).Select(_ => Row(() => Any(-1, 1) * Any(sizes)))],
                [.. Enumerable.Range(0, size).Select(i => i == 1 ? Any(0L, 1, 300_000_000_000) : Any(1L, 300_000_000_000))],
                model == "mutualistic" ? null : Row(() => Any([.. sizes, 1e6])),
                model == "predator-prey" ? Row(() => Any(sizes)) : null)
            {
                Keys = $"fecundity = {Any(1, 2, 3, 1000)}\n"
                    + (model == "mutualistic" ? "" : $"resource = {Any([.. sizes, 2000, 1e15])}\n")
                    + (logistic ? $"carrying_capacity = {Any("1", "2000", "1e300", "inf")}" : $"efficiency = {Any(sizes[..^1])}"),
            };
            try
            {
                Assert.All(web.Ask("--mutation-rate", "0.001")["probabilities"].Numbers(), p => Assert.InRange(p, 0, 1));
            }
            catch (Exception error)
            {
                Assert.Fail($"{error}\n{web.Toml}");
            }
        }
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Two_hundred_species_are_solved_with_their_covariance()
    {
        var random = new Random(1);
        int[] all = [.. Enumerable.Range(0, 200)];
        double[][] matrix = [.. all.Select(i => all.Select(j => i == j ? -1 : 0.01 * (random.NextDouble() - 0.5)).ToArray())];
        var web = new Web("predator-prey", matrix, [.. all.Select(_ => 50L)], [.. all.Select(_ => .5)], [.. all.Select(_ => .1)]);
        Equilibrium point = web.Solve();

        var build = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build;
        var jacobian = Linearization
            .ByDifferences(new GrowthRates(web.Spec.CreateMeanField(), [.. all.Select(i => (ulong)i)]), [.. point.Populations])
            .Jacobian;
        var covariance = build.DenseOfRows(point.Covariance);
        var residual =
            jacobian * covariance * jacobian.Transpose() + build.DenseOfDiagonalArray([.. point.Populations]) - covariance;
        Assert.InRange(residual.FrobeniusNorm() / covariance.FrobeniusNorm(), 0, 1e-8);
    }

    private static void AssertSays(string words, JsonNode result, bool feasible, bool stable)
    {
        Assert.Contains(words, (string)result["verdict"]);
        Assert.Equal((feasible, stable, null), ((bool)result["feasible"], (bool)result["stable"], result["covariance"]));
    }
}
