using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Equations;

/// <summary>The random traits and matrices that a spec declares.</summary>
public class TraitTests
{
    private static readonly ulong[] Genomes = [.. Enumerable.Range(0, 40_000).Select(genome => (ulong)genome)];

    [Theory]
    [InlineData("uniform(280, 300)")]
    [InlineData("normal(-1, 2)")]
    [InlineData("exponential(3)")]
    public void They_have_their_distributions(string distribution)
    {
        double Rank(double x, double stretch) =>
            distribution[0] switch
            {
                'u' => (x - 280) / 20 / stretch,
                'n' => Normal.CDF(-1, 2 * stretch, x),
                _ => Exponential.CDF(1 / (3 * stretch), x),
            };
        Pool pool = new(distribution, seed: 1);
        Assert.All([Genomes.Select(pool.A), Genomes.Select(genome => pool.K(genome % 200, 200 + genome / 200))], values =>
        {
            Statistics.Accept(Statistics.AgainstUniform(values.Select(x => Rank(x, 1))));
            Statistics.Reject(Statistics.AgainstUniform(values.Select(x => Rank(x, 1.08))));
        });
        Assert.Equal(0, pool.K(9, 9));
    }

    [Fact]
    public void A_bernoulli_trait_is_one_with_its_probability()
    {
        long[] ones = [.. Genomes.Select(new Pool("bernoulli(0.3)", 1).A).Chunk(10).Select(ten => (long)ten.Sum())];

        Statistics.Accept(Statistics.AgainstBinomial(ones, 10, 0.3));
        Statistics.Reject(Statistics.AgainstBinomial(ones, 10, 0.33));
    }

    /// <summary>The ziggurat treats what lies beyond 3.65 apart, which an ordinary sample would hardly see.</summary>
    [Fact]
    public void Normal_variates_have_their_tails()
    {
        double[] far =
        [
            .. Enumerable.Range(0, 1 << 23).Select(i => Variates.Normal(Seeds.Within(5, (ulong)i))).Where(x => Math.Abs(x) > 3),
        ];
        double share = 2 * Normal.CDF(0, 1, -3);
        double Against(double deviation) =>
            Statistics.AgainstUniform(far.Select(x => Normal.CDF(0, deviation, -Math.Abs(x)) / Normal.CDF(0, deviation, -3)));

        Statistics.Accept(Statistics.TwoSided((far.Length - share * (1 << 23)) / Math.Sqrt(share * (1 << 23))));
        Statistics.Accept(Against(1));
        Statistics.Reject(Against(1.05));
    }

    [Fact]
    public void They_are_independent_between_names_seeds_neighbours_and_directions()
    {
        Pool pool = new("uniform(0, 1)", seed: 1),
            other = new("uniform(0, 1)", seed: 2);
        double Against(Func<ulong, (double, double)> pair) => Statistics.AgainstIndependence(Genomes.Select(pair));

        Statistics.Accept(Against(genome => (pool.A(genome), pool.B(genome))));
        Statistics.Accept(Against(genome => (pool.A(genome), other.A(genome))));
        Statistics.Accept(Against(genome => (pool.A(2 * genome), pool.A(2 * genome + 1))));
        Statistics.Accept(Against(genome => (pool.A(genome), pool.K(genome, 50_000))));
        Statistics.Accept(Against(genome => (pool.K(50_000, genome), pool.K(genome, 50_000))));
        Statistics.Accept(Against(genome => (pool.K(genome, 50_000), pool.Q(genome, 50_000))));
        Statistics.Accept(Against(genome => (pool.K(genome, 50_000), other.K(genome, 50_000))));
        Statistics.Accept(Against(genome => (pool.K(genome, 50_000), (pool.Spec.Landscape.Interaction(genome, 50_000) + 1) / 2)));
        Statistics.Reject(Against(genome => (pool.A(genome), genome % 10 == 0 ? pool.A(genome) : other.A(genome))));
    }

    /// <summary>A flipped gene draws epistasis + 1 of the 20 components anew.</summary>
    [Fact]
    public void On_the_correlated_landscape_a_mutant_resembles_its_parent_as_it_does_in_its_cost()
    {
        Pool pool = new("uniform(0, 1)", 1, "landscape = 'correlated'\nbased_on = 'predator-prey'");
        var random = new Random(1);
        ulong[] parents = [.. Genomes[..5000].Select(_ => (ulong)random.Next(1 << 20))];
        double Likeness(Func<ulong, double> trait) =>
            Correlation.Spearman(parents.Select(trait), parents.Select((one, i) => trait(one ^ (1UL << (i % 20)))));

        Assert.Equal(Likeness(genome => pool.Spec.Landscape.TraitsOf(genome).Cost), Likeness(pool.A), 0.06);
        Assert.InRange(Likeness(pool.A), 0.5, 0.99);
        Statistics.Accept(Statistics.AgainstUniform(parents.Select(pool.A)));
    }

    /// <summary>Stored runs rely on these, whatever else their specs declare and in whatever order.</summary>
    [Fact]
    public void Their_values_never_change()
    {
        Pool pool = new("normal(0, 1)", seed: 1);
        var alone = RunSpec.Parse("seed = 7\nlandscape_seed = 1\nequations = 'birth[i] = 1'\ntraits.b = 'normal(0, 1)'");

        Assert.Equal((-0.075523200151402209, -0.36508361494119346), (pool.A(5), pool.K(5, 6)));
        Assert.Equal(3.9154484071258113, new Pool("exponential(1)", 1).A(5));
        Assert.Equal([pool.B(5)], alone.OwnTraits()(5));
    }

    /// <summary>The traits a and b and the matrices K and Q, all with one distribution.</summary>
    private sealed class Pool
    {
        private readonly EquationModel model;

        public Pool(string distribution, int seed, string settings = "")
        {
            Spec = RunSpec.Parse(
                $$"""
                {{settings}}
                seed = 1
                landscape_seed = {{seed}}
                genome_length = 20
                equations = "birth[i] = 1"
                traits = { a = "{{distribution}}", b = "{{distribution}}" }
                matrices = { K = "{{distribution}}", Q = "{{distribution}}" }
                """
            );
            model = (EquationModel)Spec.CreateModel();
        }

        public RunSpec Spec { get; }

        public double A(ulong genome) => model.Variates.Trait(0, genome);

        public double B(ulong genome) => model.Variates.Trait(1, genome);

        public double K(ulong i, ulong j) => model.Variates.ValueOf(new Source(SourceKind.Matrix, 0), i, j, null);

        public double Q(ulong i, ulong j) => model.Variates.ValueOf(new Source(SourceKind.Matrix, 1), i, j, null);
    }
}
