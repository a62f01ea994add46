using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Engine;

public class MathTests
{
    private const double FewUlps = 1e-15;

    [Fact]
    public void Exp_and_the_logistic_function_are_good_to_rounding() =>
        Assert.All(
            Grid(-700, 700),
            x =>
            {
                Assert.Equal(1, PortableMath.Exp(x) / Math.Exp(x), FewUlps);
                Assert.Equal(1, PortableMath.InverseOnePlusExp<Lanes>(x).First * (1 + Math.Exp(x)), FewUlps);
            }
        );

    [Fact]
    public void The_logistic_function_saturates()
    {
        Assert.Equal(1, PortableMath.InverseOnePlusExp<Lanes>(-1e300).First);
        Assert.InRange(PortableMath.InverseOnePlusExp<Lanes>(1e300).First, 0, 1e-300);
    }

    [Fact]
    public void Log_is_good_to_rounding()
    {
        Assert.Equal(0, PortableMath.Log(1));
        Assert.All(
            Grid(-700, 700).Concat(Grid(-1e-9, 1)).Select(Math.Exp),
            x => Assert.Equal(1, PortableMath.Log(x) / Math.Log(x), FewUlps)
        );
        Assert.All(
            Grid(-60, -14).Select(Math.Exp),
            x => Assert.Equal(1, PortableMath.LogOnePlus(-x) / -(x + x * x / 2 + x * x * x / 3), FewUlps)
        );
    }

    [Fact]
    public void Normal_quantiles_are_within_their_stated_errors()
    {
        IEnumerable<double> tail = Grid(-36.7, -1).Select(Math.Exp);
        Assert.All(
            Grid(0, 1).Concat(tail).Concat(tail.Select(u => 1 - u)),
            u =>
            {
                double exact = u < 0.5 ? Normal.InvCDF(0, 1, u) : -Normal.InvCDF(0, 1, 1 - u),
                    rough = NormalQuantile.Rough<Lanes>(u).First;
                Assert.Equal(exact, NormalQuantile.Precise(u), NormalQuantile.PreciseError);
                Assert.True(
                    Math.Min(u, 1 - u) < NormalQuantile.RoughTail
                        ? double.IsNaN(rough)
                        : Math.Abs(rough - exact) < NormalQuantile.RoughError<Lanes>()
                );

                double[] single = new double[Simd.Padding];
                NormalQuantile.Rough<Singles>(u).Store(single, 0);
                Assert.False(Math.Abs(single[0] - exact) >= NormalQuantile.RoughError<Singles>());
            }
        );
    }

    [Fact]
    public void Streams_are_uniform_and_independent_across_lanes_blocks_and_seeds()
    {
        double[] values = Draw(new RandomStream(1, SeedUse.Births));
        Statistics.Accept(Statistics.AgainstUniform(values));
        Statistics.Accept(Statistics.AgainstUniform(values.Select(u => u * (1L << 40) % 1)));
        Assert.All(
            [1, 8, RandomStream.BlockLength],
            lag =>
                Statistics.Accept(
                    Statistics.AgainstIndependence(values.Chunk(2 * lag).SelectMany(chunk => chunk.Zip(chunk.Skip(lag))))
                )
        );
        Statistics.Accept(Statistics.AgainstIndependence(values.Zip(Draw(new RandomStream(2, SeedUse.Births)))));
        Statistics.Accept(Statistics.AgainstIndependence(values.Zip(Draw(new RandomStream(1, SeedUse.MutationTargets)))));
        Statistics.Reject(Statistics.AgainstIndependence(values.Zip(Draw(new RandomStream(1, SeedUse.Births)))));
    }

    [Fact]
    public void Gaps_are_exponential()
    {
        double[] gaps = Draw(new ExponentialStream(1, SeedUse.MutationGaps));
        Statistics.Accept(Statistics.AgainstUniform(gaps.Select(gap => Math.Exp(-gap))));
        Statistics.Reject(Statistics.AgainstUniform(gaps.Select(gap => Math.Exp(-1.03 * gap))));
    }

    private static double[] Draw(RandomStream stream) => [.. Enumerable.Range(0, 1 << 20).Select(_ => stream.Next())];

    private static IEnumerable<double> Grid(double from, double to) =>
        Enumerable.Range(0, 50_000).Select(i => from + (to - from) * (i + 0.5) / 50_000);
}
