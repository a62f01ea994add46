using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;

namespace Coevo.Benchmarks;

/// <summary>
/// The cost of one value in a long array, where only throughput counts. The floor of each model follows from these.
/// </summary>
public class ArithmeticBenchmarks
{
    private const int Length = RandomStream.BlockLength;

    private readonly RandomStream uniforms = new(1, SeedUse.MutationTargets);
    private readonly ExponentialStream exponentials = new(1, SeedUse.MutationGaps);
    private readonly BinomialSampler binomials = new(1, SeedUse.Births);
    private readonly double[] chances = Filled(0.25);
    private readonly double[] few = Filled(2);
    private readonly double[] many = Filled(1000);
    private readonly double[] results = Filled(0);

    /// <summary>A uniform variate.</summary>
    [Benchmark(OperationsPerInvoke = Length)]
    public int Uniform() => uniforms.Take(Length);

    /// <summary>A uniform variate and its logarithm.</summary>
    [Benchmark(OperationsPerInvoke = Length)]
    public int Gap() => exponentials.Take(Length);

    /// <summary>The parents among two individuals, with the variate.</summary>
    [Benchmark(OperationsPerInvoke = Length)]
    public void BinomialOfTwo() => binomials.Draw(few, 2 * Length, new KnownChances(chances), results, Length);

    /// <summary>The parents among a thousand.</summary>
    [Benchmark(OperationsPerInvoke = Length)]
    public void BinomialOfThousand() => binomials.Draw(many, 1000 * Length, new KnownChances(chances), results, Length);

    /// <summary>1 / (1 + e^x).</summary>
    [Benchmark(OperationsPerInvoke = Length)]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Logistic()
    {
        for (nint i = 0; i < Length; i += Lanes.Count)
        {
            PortableMath.InverseOnePlusExp(Lanes.Load(chances, i)).Store(results, i);
        }
    }

    /// <summary>A multiply-add, at the processor's peak.</summary>
    [Benchmark(OperationsPerInvoke = 8 * Length)]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MultiplyAdd()
    {
        RawSpan<double> source = chances,
            target = results;
        for (nint i = 0; i < Length; i += 2 * Lanes.Count)
        {
            Eight(Lanes.Load(source, i)).Store(target, i);
            Eight(Lanes.Load(source, i + Lanes.Count)).Store(target, i + Lanes.Count);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Lanes Twice(Lanes x) => Lanes.MultiplyAdd(Lanes.MultiplyAdd(x, x, x), x, x);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Lanes Eight(Lanes x) => Twice(Twice(Twice(Twice(x))));
    }

    private static double[] Filled(double value) => [.. Enumerable.Repeat(value, Length), .. new double[Simd.Padding]];
}
