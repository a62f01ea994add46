using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Tests.Theory;

/// <summary>Each closed form against a route that shares nothing with it.</summary>
public class ClosedFormTests
{
    [Fact]
    public void Simple_webs_equal_the_numerical_fixed_points()
    {
        var random = new Random(1);
        var kinds = new List<string>();
        double Next() => Math.Round(0.05 + 0.9 * random.NextDouble(), 3);
        for (int trial = 0; trial < 200; trial++)
        {
            string model = trial % 8 < 4 ? "functional-response" : "adaptive-foraging";
            Web web = (trial % 4) switch
            {
                0 => Web.Chain(model, Next()),
                1 => new Web(
                    model,
                    [
                        [0, 0, 0],
                        [0, 0, 0],
                        [0, 0, 0],
                    ],
                    [10, 500, 90],
                    [Next(), Next(), Next()]
                ),
                2 => Web.Chain(model, Next(), Next() / 2, Next() / 2, Next() / 2),
                _ => Web.Intraguild("functional-response", Next(), Next(), Next() / 2),
            };
            JsonNode result = (web with { Keys = $"fecundity = {random.Next(2, 5)}\nefficiency = {Next()}" }).Ask();
            Assert.All(
                result["closed_form"]["fixed_point"].Numbers(),
                (closed, i) => Assert.Equal(closed, result["fixed_point"].Numbers()[i], 1e-6)
            );
            kinds.Add((string)result["closed_form"]["kind"]);
        }

        Assert.Equal(["lone producer", "competing producers", "food chain", "intraguild predation"], kinds.Distinct());
    }

    [Fact]
    public void Other_webs_have_no_closed_form()
    {
        Assert.Null(Web.Intraguild("adaptive-foraging", .5, 1, .25).Ask()["closed_form"]);
        Assert.Null(
            new Web(
                "functional-response",
                [
                    [0, 0, 0],
                    [.5, 0, 0],
                    [.4, 0, 0],
                ],
                [9, 9, 9],
                [1, 0, 0]
            ).Ask()["closed_form"]
        );
        Assert.Null(
            new Web(
                "functional-response",
                [
                    [0, 0],
                    [0, 0],
                ],
                [9, 9],
                [.5, .5]
            ).Ask()["closed_form"]
        );
    }

    [Theory]
    [InlineData(2, 1, 0.5)]
    [InlineData(3, 0.4, 0.3)]
    public void A_long_chain_falls_by_its_factor(int fecundity, double efficiency, double strength)
    {
        var webs = new SimpleWebs(16000, efficiency, fecundity);
        IReadOnlyList<double> chain = webs.FoodChain(1, [.. Enumerable.Repeat(strength, 60)]);
        Assert.Equal(chain[2] / chain[1], webs.LongChainFactor(strength), 1e-12);
    }

    [Fact]
    public void The_intraguild_prey_vanishes_where_the_formula_says()
    {
        JsonArray rows = Web.Intraguild("functional-response", .75, 1, 0)
            .Ask("--scan", "coupling.b=0.4999,0.5001")["attractors"]
            .AsArray();
        Assert.Equal([true, false], rows.Select(row => (double)row["populations"]["a"] > 0));
    }

    [Fact]
    public void Logistic_solutions_equal_the_equations_with_the_inverse_and_their_slopes_the_models()
    {
        int feasible = 0;
        for (int seed = 1; seed <= 400; seed++)
        {
            RunSpec spec = Specs.Of(
                $"predator-prey seed={seed} connectance=0.7 producer_fraction=0.7 carrying_capacity=9000 fecundity=3"
            );
            Species[] species = [.. Enumerable.Range(0, 1 + seed % 4).Select(genome => new Species((ulong)genome, 100))];
            Equilibrium point = spec.CreateMeanField().Solve(species);

            // Rikvold (2007), Eq. 8.
            Matrix<double> inverse = Matrix<double>
                .Build.Dense(species.Length, species.Length, (i, j) => spec.Landscape.Interaction((ulong)i, (ulong)j))
                .Inverse();
            double Weighted(Func<Traits, double> trait) =>
                (inverse * Vector<double>.Build.Dense(species.Length, i => trait(spec.Landscape.TraitsOf((ulong)i)))).Sum();
            Assert.Equal((1 - Weighted(traits => traits.Cost - Math.Log(2))) / Weighted(_ => 1), point.Theta.Value, 1e-9);
            Assert.Equal(Weighted(traits => traits.Coupling) / Weighted(_ => 1), point.ResourceCoupling.Value, 1e-9);
            if (point.IsFeasible)
            {
                feasible++;
                var rates = new GrowthRates(spec.CreateMeanField(), [.. species.Select(one => one.Genome)]);
                Assert.All(rates.At([.. point.Populations]).ToArray(), factor => Assert.Equal(1, factor, 1e-12));
                Assert.Equal(
                    Linearization.ByDifferences(rates, [.. point.Populations]).Eigenvalues[0].Magnitude,
                    point.SpectralRadius.Value,
                    1e-8
                );
            }
        }

        Assert.InRange(feasible, 50, 350);
    }

    [Theory]
    [InlineData(4, 12)]
    [InlineData(2, 30)]
    [InlineData(25, 5)]
    public void The_markov_chain_has_the_leading_eigenvector_of_its_matrix(int fecundity, int capacity)
    {
        const int States = 120;
        var moves = Matrix<double>.Build.DenseOfColumnArrays(
            Enumerable
                .Range(1, States)
                .Select(from =>
                {
                    double p = 1 / (1 + Math.Exp((double)fecundity * from / capacity));
                    return Enumerable.Range(1, States).Select(to => Binomial.PMF(p, fecundity * from, to)).ToArray();
                })
        );

        // The eigenvalue solver does not converge with the far tails in the matrix.
        moves.CoerceZero(1e-30);
        var evd = moves.Evd();
        int leading = evd.EigenValues.Real().MaximumIndex();
        Vector<double> expected = evd.EigenVectors.Column(leading) / evd.EigenVectors.Column(leading).Sum();

        JsonNode result = JsonNode.Parse(
            Command
                .Coevo("theory", "markov", "--set", $"fecundity={fecundity}", "--set", $"carrying_capacity={capacity}", "--json")
                .Expect(0)
                .Output
        );
        Assert.Equal(1, (double)result["mean_lifetime"] * (1 - evd.EigenValues[leading].Real), 1e-8);
        Assert.All(
            result["populations"].Numbers().Zip(result["probabilities"].Numbers()),
            state => Assert.Equal(expected[(int)state.First / fecundity - 1], state.Second, 1e-9)
        );
        Assert.Equal(1, result["probabilities"].Numbers().Sum(), 1e-12);
    }

    [Fact]
    public void A_large_markov_chain_approaches_the_fixed_point_and_its_covariance()
    {
        Web lone = Web.Chain("functional-response", 1);
        QuasiStationary chain = SingleSpeciesChain.Solve(lone.Spec.CreateMeanField(), 0);
        Assert.Equal(16000, chain.Mean, 2.0);
        Assert.Equal(1, chain.Variance / lone.Solve().Covariance[0][0], 1e-3);
        Assert.Null(chain.MeanLifetime);
    }
}
