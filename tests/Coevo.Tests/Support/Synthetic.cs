using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.IntegralTransforms;

namespace Coevo.Tests;

/// <summary>Data of known exponent, made without the product's code.</summary>
internal static class Synthetic
{
    /// <summary>Gaussian noise with the spectrum f^-exponent: the start of a longer series, so its ends do not meet.</summary>
    public static double[] Noise(Random random, int length, double exponent)
    {
        int size = 4 * (int)BitOperations.RoundUpToPowerOf2((uint)length);
        var waves = new Complex[size];
        for (int k = 1; k < size / 2; k++)
        {
            waves[k] = new Complex(Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1)) * Math.Pow(k, -exponent / 2);
        }

        Fourier.Inverse(waves);
        return [.. waves.Take(length).Select(wave => wave.Real)];
    }

    /// <summary>Whole numbers from <paramref name="least"/> to 2^20 with probabilities k^-exponent.</summary>
    public static Func<Random, long> Counts(double exponent, int least = 1)
    {
        double sum = 0;
        double[] cumulative = [.. Enumerable.Range(least, (1 << 20) - least + 1).Select(k => sum += Math.Pow(k, -exponent))];
        return random => least + ~Array.BinarySearch(cumulative, random.NextDouble() * sum);
    }

    public static double[] Pareto(Random random, int count, double exponent, double xmin = 1) =>
        [.. Enumerable.Range(0, count).Select(_ => xmin * Math.Pow(1 - random.NextDouble(), -1 / (exponent - 1)))];
}
