using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>What a <see cref="ComponentSum"/> is a function of.</summary>
internal enum Arguments
{
    OneGenome,
    OrderedPair,

    /// <summary>The same in either order.</summary>
    UnorderedPair,

    /// <summary>The negative in the other order.</summary>
    OpposedPair,
}

/// <summary>
/// A standard normal variate for each genome or pair: the scaled sum of L random components, of which each depends on a window of
/// w neighbouring genes, as in the NK model (Kauffman and Weinberger 1989). The windows wrap around, so each gene lies in w.
/// </summary>
internal sealed class ComponentSum
{
    /// <summary>The variance of a component, which is the set bits among 48 plus a uniform fraction, in units of 2^-17.</summary>
    private const double Variance = (48.0 / 4 + 1.0 / 12) * (1L << 34);

    /// <summary>
    /// Components of so few bits have few values, which can shift and skew the whole pool. Its sums are then calibrated.
    /// </summary>
    private const int FewBits = 12;

    /// <summary>A smaller pool cannot show a distribution.</summary>
    private const int ShortestCalibrated = 6;
    private const int CalibrationDraws = 1 << 16;

    // One entry for each component, and then zeros up to the widest vector. For the second genome of a pair they follow again.
    private readonly ulong[] salts;
    private readonly ulong[] windows;
    private readonly int length;
    private readonly Arguments arguments;
    private readonly int width;
    private readonly Lazy<Calibration>? calibration;
    private readonly Lazy<ComponentTable>? table;

    public ComponentSum(ulong seed, int genomeLength, int epistasis, Arguments arguments)
    {
        this.arguments = arguments;
        length = genomeLength;
        width = epistasis;
        Stride = (genomeLength + 7) & ~7;
        salts = new ulong[2 * Stride + Simd.Padding];
        windows = new ulong[2 * Stride + Simd.Padding];
        var random = new Seeds(seed, SeedUse.Components);
        ulong Window(int first) =>
            Enumerable.Range(first, epistasis).Aggregate(0UL, (mask, gene) => mask | (1UL << (gene % genomeLength)));

        for (int k = 0; k < length; k++)
        {
            // An ordered pair has other windows and salts on its second side, or M_IJ and M_JI would share components.
            (salts[k], windows[k]) = (random.Draw((ulong)k), Window(k));
            (salts[Stride + k], windows[Stride + k]) =
                arguments == Arguments.OrderedPair
                    ? (random.Draw((ulong)(length + k)), Window(k + length / 2))
                    : (salts[k], windows[k]);
        }

        bool hasFewValues =
            (arguments == Arguments.OneGenome ? 1 : 2) * epistasis <= FewBits && genomeLength >= ShortestCalibrated;
        calibration = hasFewValues ? new(() => Calibrate(new Seeds(seed, SeedUse.Calibration))) : null;
        table = ComponentTable.Suits(length, width) ? new(() => new ComponentTable(length, width, arguments, Hashed)) : null;
    }

    /// <summary>Whether it looks its components up, which is several times quicker than hashing them.</summary>
    public bool IsTabulated => table is not null;

    /// <summary>The number of keys of a genome.</summary>
    public int Stride { get; }

    /// <summary>The genomes of a pair must differ.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double ValueAt(ulong genome, ulong other = 0) => Calibrated(Scaled(Totals(genome, other)));

    /// <summary>
    /// The sum before it is scaled, a whole number. Unless the pair is opposed, <see cref="ValueAt"/> rises with it.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public long RawOf(ulong genome, ulong other = 0) => Totals(genome, other) >> ComponentTable.CountBits;

    /// <summary>The least raw sum whose value has at least this share of all values below it.</summary>
    public long RawAtShare(double share)
    {
        long raw = -(1L << 30);
        for (long step = 1L << 30; step > 0; step /= 2)
        {
            double value = Calibrated(Scaled(((raw + step) << ComponentTable.CountBits) + length));
            raw += NormalTable.Below(value) < share ? step : 0;
        }

        return raw + 1;
    }

    /// <summary>Hashes each window of a genome, which saves most of the work if it is to meet many others.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void WriteKeys(ulong genome, RawSpan<ulong> keys)
    {
        for (int k = 0; k < length; k += Vector<ulong>.Count)
        {
            keys.Write(k, Keys(genome, k));
        }
    }

    /// <summary>The same as <see cref="RawOf"/> for an unordered pair, from the results of <see cref="WriteKeys"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public long RawOfKeys(RawSpan<ulong> keys, RawSpan<ulong> otherKeys)
    {
        Vector<long> sums = default;
        for (int k = 0; k < length; k += Vector<ulong>.Count)
        {
            sums += Values(keys.VectorAt(k) + otherKeys.VectorAt(k)) & InUse(k);
        }

        return Vector.Sum(sums);
    }

    /// <summary>
    /// The correlation that these flips leave, within one landscape: the share of components that keep their value, less the
    /// share that two random arguments have in common.
    /// </summary>
    public double CorrelationAfter(ulong flips, ulong otherFlips = 0)
    {
        double match = Math.ScaleB(1, -width),
            kept = 0;

        // The same flips in both genomes can swap their two patterns.
        (double swapped, double common) = arguments switch
        {
            Arguments.OneGenome => (0, match),
            Arguments.OrderedPair => (0, match * match),
            Arguments.UnorderedPair => (match, (2 - match) * match * match),
            _ => (-match / (1 - match), 0.0),
        };
        for (int k = 0; k < length; k++)
        {
            ulong one = flips & windows[k];
            ulong other = otherFlips & windows[Stride + k];
            kept +=
                (one | other) == 0 ? 1
                : one == other ? swapped
                : 0;
        }

        return Math.Max(-1, (kept / length - common) / (1 - common));
    }

    /// <summary>A component is nearly normal, and a whole number, so that the order of the sum does not matter.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<long> Values(Vector<ulong> keys)
    {
        Vector<long> word = Seeds.Next(keys).As<ulong, long>(),
            bits = word >>> 16;
        bits -= (bits >>> 1) & new Vector<long>(0x5555_5555_5555);
        bits = (bits & new Vector<long>(0x3333_3333_3333)) + ((bits >>> 2) & new Vector<long>(0x3333_3333_3333));
        bits = (bits + (bits >>> 4)) & new Vector<long>(0x0F0F_0F0F_0F0F);
        bits += bits >>> 24;
        bits = (bits + (bits >>> 8) + (bits >>> 16)) & new Vector<long>(0xFF);
        return (bits << 17) + ((word & new Vector<long>(0xFFFF)) << 1) + new Vector<long>(1 - (49L << 16));
    }

    [MethodImpl(AggressiveInlining)]
    private Vector<ulong> Keys(ulong genome, int k) =>
        Seeds.Next(salts.VectorAt(k) ^ (windows.VectorAt(k) & new Vector<ulong>(genome)));

    [MethodImpl(AggressiveInlining)]
    private Vector<long> InUse(int k) => ~Vector.IsZero(windows.VectorAt(k)).As<ulong, long>();

    [MethodImpl(AggressiveInlining)]
    private static double Scaled(long totals) =>
        (totals >> ComponentTable.CountBits) * (1 / Math.Sqrt(Variance * (totals & ((1 << ComponentTable.CountBits) - 1))));

    [MethodImpl(AggressiveInlining)]
    private double Calibrated(double sum) => calibration?.Value.Apply(sum) ?? sum;

    /// <summary>The sum of the components, with their number in the low bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private long Totals(ulong genome, ulong other) => table?.Value.Totals(genome, other) ?? Hashed(genome, other, 0, length);

    /// <summary>The totals of the components from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    private long Hashed(ulong genome, ulong otherGenome, int first, int end)
    {
        Vector<long> sums = default,
            terms = default;
        for (int k = first; k < end; k += Vector<ulong>.Count)
        {
            Vector<ulong> one = Keys(genome, k),
                other = arguments == Arguments.OneGenome ? default : Keys(otherGenome, Stride + k);
            Vector<long> values = Values(one + other),
                counts = Vector.LessThan(Vector<long>.Indices, new(end - k));
            if (arguments == Arguments.OpposedPair)
            {
                // Where the two agree, the component is its own negative.
                counts &= ~Vector.Equals(one, other).As<ulong, long>();
                values = Vector.ConditionalSelect(Vector.LessThan(one, other).As<ulong, long>(), values, -values);
            }

            sums = sums + (values & counts);
            terms = terms - counts;
        }

        return Vector.Sum((sums << ComponentTable.CountBits) + terms);
    }

    [MethodImpl(AggressiveOptimization)]
    private Calibration Calibrate(Seeds random)
    {
        ulong genes = Simd.LowBits(length),
            otherGenes = arguments == Arguments.OneGenome ? 0 : genes;
        List<double> sample = [];
        for (ulong draw = 0; draw < CalibrationDraws; draw++)
        {
            ulong genome = random.Draw(2 * draw) & genes;
            ulong other = random.Draw(2 * draw + 1) & otherGenes;
            if (genome != other || otherGenes == 0)
            {
                sample.Add(Scaled(Totals(genome, other)));
            }
        }

        return new Calibration(sample, isOdd: arguments == Arguments.OpposedPair);
    }
}
