using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Turns one random word into one variate. Landscapes rely on it, so no result here may ever change.</summary>
internal static class Variates
{
    private const int Layers = 256;

    // Where the tail begins, and the area of each layer, for 256 layers (Marsaglia and Tsang 2000, J. Stat. Softw. 5, issue 8).
    private const double TailStart = 3.6541528853610088;
    private const double LayerArea = 0.004928673233974658;

    /// <summary>The width of each layer of the ziggurat, from the bottom up, and then 0.</summary>
    private static readonly double[] Widths = Tabulate();

    /// <summary>The height at which each layer begins, and then 1.</summary>
    private static readonly double[] Heights = Array.ConvertAll(Widths, Density);

    /// <summary>The midpoint of one of 2^52 equal cells between 0 and 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Uniform(ulong word) => ((long)(word >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Replaces each of some words, and of their padding, by the bits of its <see cref="Uniform"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ToUniforms(RawSpan<ulong> words, nint count)
    {
        for (nint i = 0; i < count; i += Vector<ulong>.Count)
        {
            Vector<double> cells = Simd.ToDoubles((words.VectorAt(i) >> 12).As<ulong, long>());
            words.Write(i, (cells + new Vector<double>(0.5)) * (1.0 / (1L << 52)));
        }
    }

    public static double Exponential(ulong word) => -PortableMath.Log(Uniform(word));

    /// <summary>An exactly standard normal variate, by the ziggurat method. A rejection takes the words that follow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Normal(ulong word) => IsInside(word, Widths, out double x) ? x : AtTheEdge(word, x);

    /// <summary>Replaces each of some words by the bits of its <see cref="Normal"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void ToNormals(RawSpan<ulong> words, nint count)
    {
        // The few points at an edge keep their words, and come afterwards. Their long work then overlaps.
        const int Group = 64;
        RawSpan<double> widths = Widths,
            values = words.As<double>();
        for (nint first = 0; first < count; first += Group)
        {
            ulong atTheEdge = 0;
            int length = (int)Math.Min(Group, count - first);
            for (int i = 0; i < length; i += Vector256<ulong>.Count)
            {
                atTheEdge |= (ulong)ToNormalsInside(words.From(first + i), widths) << i;
            }

            for (atTheEdge &= Simd.LowBits(length); atTheEdge != 0; atTheEdge &= atTheEdge - 1)
            {
                nint place = first + (nint)ulong.TrailingZeroCount(atTheEdge);
                values[place] = Normal(words[place]);
            }
        }
    }

    /// <summary>Does <see cref="IsInside"/> for four words, and flags those that are not.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint ToNormalsInside(RawSpan<ulong> words, RawSpan<double> widths)
    {
        // Each read takes the width of a layer together with that of the next.
        Vector256<double> even = Vector256.Create(WidthsFor(words[0], widths), WidthsFor(words[2], widths)),
            odd = Vector256.Create(WidthsFor(words[1], widths), WidthsFor(words[3], widths));
        (Vector256<double> own, Vector256<double> next) = Avx.IsSupported
            ? (Avx.UnpackLow(even, odd), Avx.UnpackHigh(even, odd))
            : (Vector256.Create(even[0], odd[0], even[2], odd[2]), Vector256.Create(even[1], odd[1], even[3], odd[3]));

        // With its sign flipped, the top of a word is the fraction of a double from 2 to 4, which is 3 - 2^-52 too high.
        Vector256<ulong> bits = words.Read<Vector256<ulong>>(0);
        Vector256<double> shifted = ((bits >> 12) ^ Vector256.Create(0x4008_0000_0000_0000UL)).AsDouble(),
            x = (shifted - Vector256.Create(3.0) + Vector256.Create(1.0 / (1L << 52))) * own,
            isInside = Vector256.LessThan(Vector256.Abs(x), next);
        words.Write(0, Vector256.ConditionalSelect(isInside, x, bits.AsDouble()));
        return isInside.ExtractMostSignificantBits() ^ 0b1111;

        [MethodImpl(AggressiveInlining)]
        static Vector128<double> WidthsFor(ulong word, RawSpan<double> widths) =>
            widths.Read<Vector128<double>>((nint)word & (Layers - 1));
    }

    /// <summary>Chooses a layer and a point in it, and says whether that lies below the curve at every height.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool IsInside(ulong word, RawSpan<double> widths, out double x)
    {
        nint layer = (nint)word & (Layers - 1);
        x = (((long)word >> 11) | 1) * (1.0 / (1L << 52)) * widths[layer];
        return Math.Abs(x) < widths[layer + 1];
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static double AtTheEdge(ulong word, double x)
    {
        int layer = (int)word & (Layers - 1);
        word = Seeds.Next(word);
        if (layer == 0)
        {
            return Math.CopySign(InTheTail(word), x);
        }

        double height = Heights[layer] + Uniform(word) * (Heights[layer + 1] - Heights[layer]);
        return height < Density(x) ? x : Normal(Seeds.Next(word));
    }

    private static double InTheTail(ulong word)
    {
        for (; ; word = Seeds.Next(Seeds.Next(word)))
        {
            double beyond = Exponential(word) / TailStart;
            if (2 * Exponential(Seeds.Next(word)) > beyond * beyond)
            {
                return TailStart + beyond;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static double Density(double x) => PortableMath.Exp<Lanes>(-x * x / 2).First;

    private static double[] Tabulate()
    {
        double[] widths = new double[Layers + 1];
        widths[0] = LayerArea / Density(TailStart);
        widths[1] = TailStart;
        for (int layer = 1; layer < Layers - 1; layer++)
        {
            widths[layer + 1] = Math.Sqrt(-2 * PortableMath.Log(LayerArea / widths[layer] + Density(widths[layer])));
        }

        return widths;
    }
}
