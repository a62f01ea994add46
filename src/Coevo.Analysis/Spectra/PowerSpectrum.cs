using System.Numerics;
using FftFlat;

namespace Coevo.Analysis;

/// <summary>
/// The one-sided power spectral density of an evenly sampled series, in octaves, taken piece by piece.
/// It uses the cosine transform, which is the Fourier transform of the series and its mirror image. That has no jump between the
/// ends, so a steep spectrum leaks no power and no value is tapered away. High frequencies are averaged over 16 to 31 blocks,
/// whose spread gives the errors. The low ones come from the whole series.
/// </summary>
internal sealed class PowerSpectrum
{
    private const int ShortestBlock = 64;

    /// <summary>The longer waves of a block would understate the power, by up to a fifth.</summary>
    private const int FirstWaveOfBlock = 8;

    private readonly long length;
    private readonly double interval;
    private readonly double[] block;
    private readonly List<double[]> blockPowers = [];
    private readonly int groupShift;
    private readonly double[] groupSums;
    private double origin;
    private long taken;

    /// <param name="length">The number of values that will be added.</param>
    /// <param name="interval">The time between two of them.</param>
    public PowerSpectrum(long length, double interval)
    {
        this.length = length;
        this.interval = interval;
        int blockLength = 1 << BitOperations.Log2((ulong)length / 16);
        block = new double[blockLength < ShortestBlock ? 1 : blockLength];

        // The slow waves hardly change within a 1024th of a block, so sums over such groups serve for them.
        groupShift = BitOperations.Log2((uint)block.Length / 1024);
        groupSums = new double[((length - 1) >> groupShift) + 1];
    }

    public static SpectralOctave[] Compute(ReadOnlySpan<double> values, double interval)
    {
        var spectrum = new PowerSpectrum(values.Length, interval);
        spectrum.Add(values);
        return spectrum.Octaves();
    }

    public void Add(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            // Measured from its first value, a constant series has exactly no power.
            origin = taken == 0 ? value : origin;
            groupSums[taken >> groupShift] += block[taken & (block.Length - 1)] = value - origin;
            if ((++taken & (block.Length - 1)) == 0 && block.Length > 1)
            {
                blockPowers.Add(OctavePowersOfBlock());
            }
        }
    }

    /// <summary>Gives the octaves from the lowest frequency up. Their edges are powers of two times the sampling rate.</summary>
    public SpectralOctave[] Octaves()
    {
        List<SpectralOctave> octaves = [];
        double[] slow = SlowPowers();
        for (long period = (long)BitOperations.RoundUpToPowerOf2((ulong)length); period > 1; period /= 2)
        {
            // The octave starts at the frequency 1 / (2 period), which is this wave of a block.
            long wave = block.Length / period;
            double[] inBlocks = wave > 0 ? [.. blockPowers.Select(powers => powers[BitOperations.Log2((ulong)wave)])] : [];
            (long values, long first, long end) =
                wave >= FirstWaveOfBlock
                    ? (block.Length, wave, 2 * wave)
                    : (length, (length + period - 1) / period, (2 * length + period - 1) / period);
            double mean = wave >= FirstWaveOfBlock ? inBlocks.Average() : slow[(int)first..(int)end].Average();
            double scale = inBlocks.Sum() > 0 ? mean / inBlocks.Average() : 0;
            octaves.Add(
                new SpectralOctave(
                    0.5 / (values * interval),
                    first,
                    end - 1,
                    (end - first) * (length / values),
                    mean,
                    wave > 0
                        ? ErrorSources.OfMean([.. inBlocks.Select(power => scale * power)], areBlocks: true)
                        : ErrorSources.None
                )
            );
        }

        return [.. octaves];
    }

    private double PowerOf(double coefficient, long values) => 4 * interval * coefficient * coefficient / values;

    /// <summary>The cosine transform through one real FFT of the same length (Makhoul 1980).</summary>
    private double[] OctavePowersOfBlock()
    {
        int size = block.Length;
        double[] folded = new double[size + 2];
        for (int i = 0; i < size / 2; i++)
        {
            folded[i] = block[2 * i];
            folded[size - 1 - i] = block[2 * i + 1];
        }

        Span<Complex> waves = new RealFourierTransform(size).Forward(folded);
        double[] powers = new double[BitOperations.Log2((uint)size)];
        for (int j = 1; j <= size / 2; j++)
        {
            Complex turned = waves[j] * Complex.FromPolarCoordinates(1, -Math.PI * j / (2 * size));
            powers[BitOperations.Log2((uint)j)] += PowerOf(turned.Real, size);
            powers[^1] += j < size / 2 ? PowerOf(turned.Imaginary, size) : 0;
        }

        return [.. powers.Select((sum, octave) => sum / (1 << octave))];
    }

    /// <summary>The cosine coefficients of the whole series whose waves are too long for a block.</summary>
    private double[] SlowPowers()
    {
        double mean = groupSums.Sum() / Math.Max(1, length);
        double[] coefficients = new double[Math.Min(length, FirstWaveOfBlock * length / block.Length + 1)];
        for (int group = 0; group < groupSums.Length; group++)
        {
            long start = (long)group << groupShift;
            long size = Math.Min(1L << groupShift, length - start);
            var turn = Complex.FromPolarCoordinates(1, Math.PI * (start + size / 2.0) / length);
            Complex wave = groupSums[group] - mean * size;
            for (int j = 1; j < coefficients.Length; j++)
            {
                coefficients[j] += (wave *= turn).Real;
            }
        }

        return [.. coefficients.Select(coefficient => PowerOf(coefficient, length))];
    }
}
