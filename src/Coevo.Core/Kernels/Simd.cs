using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Chooses the register width, and gives kernels their unchecked access to arrays.</summary>
/// <remarks>
/// Methods that run in every generation are marked AggressiveOptimization. Unoptimised vector code is dozens of times
/// slower, and on a single core the runtime would keep it for seconds.
/// </remarks>
internal static class Simd
{
    /// <summary>Spare elements at the end of each per-species array, so that no kernel needs a remainder loop.</summary>
    public const int Padding = 16;

    /// <summary>Whether to use <see cref="Lanes512"/>. The variable forces them, emulated if need be, for tests.</summary>
    public static readonly bool Wide =
        Vector512.IsHardwareAccelerated || Environment.GetEnvironmentVariable("COEVO_VECTOR_BITS") == "512";

    public static string InstructionSet =>
        Vector512.IsHardwareAccelerated ? "avx512"
        : Wide ? "emulated-512"
        : !Vector.IsHardwareAccelerated ? "scalar"
        : AdvSimd.IsSupported ? "neon"
        : Vector<double>.Count == 2 ? "sse"
        : "avx2";

    /// <summary>One access through a <see cref="RawSpan{T}"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref T At<T>(this T[] array, int index) => ref ((RawSpan<T>)array)[(nint)(uint)index];

    [MethodImpl(AggressiveInlining)]
    public static Vector<T> VectorAt<T>(this T[] array, int index) => ((RawSpan<T>)array).VectorAt((nint)(uint)index);

    public static T[] Resized<T>(this T[] array, int length)
    {
        Array.Resize(ref array, length);
        return array;
    }

    /// <summary>
    /// An array that never moves, with that many elements from a <paramref name="start"/> that begins a cache line.
    /// </summary>
    public static T[] AllocateAligned<T>(int length, out int start)
    {
        const int LineBytes = 64;
        T[] array = GC.AllocateArray<T>(length + LineBytes / Unsafe.SizeOf<T>(), pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (LineBytes - 1)) / Unsafe.SizeOf<T>();
        return array;
    }

    /// <summary>One bit for each lane of a mask, lane 0 lowest.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Flags<T>(Vector<T> mask) =>
        Vector<byte>.Count == 32 ? mask.AsVector256().ExtractMostSignificantBits()
        : Vector<byte>.Count == 16 ? mask.AsVector128().ExtractMostSignificantBits()
        : mask.AsVector512().ExtractMostSignificantBits();

    /// <summary>The highest of the lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Highest<T>(Vector<T> lanes)
    {
        Vector128<T> four =
            Vector<byte>.Count == 16 ? lanes.AsVector128()
            : Vector<byte>.Count == 32 ? Fold(lanes.AsVector256())
            : Fold(Vector256.MaxNative(lanes.AsVector512().GetLower(), lanes.AsVector512().GetUpper()));
        Vector128<T> two = Vector128.MaxNative(
            four,
            Vector128.Shuffle(four.AsInt32(), Vector128.Create(2, 3, 0, 1)).As<int, T>()
        );
        return Vector128<T>.Count == 2
            ? two.ToScalar()
            : Vector128.MaxNative(two, Vector128.Shuffle(two.AsInt32(), Vector128.Create(1, 0, 3, 2)).As<int, T>()).ToScalar();

        [MethodImpl(AggressiveInlining)]
        static Vector128<T> Fold(Vector256<T> eight) => Vector128.MaxNative(eight.GetLower(), eight.GetUpper());
    }

    /// <summary>The lowest <paramref name="count"/> bits, from 1 to 64.</summary>
    public static ulong LowBits(int count) => ulong.MaxValue >> (64 - count);

    /// <summary>1 or 0. The JIT keeps a conditional inside a loop as a branch, which random data would mispredict.</summary>
    public static int OneIf(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    /// <summary>The lower and the upper half of the lanes, for values that single precision holds exactly.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (Vector<double> Lower, Vector<double> Upper) ToDoubles(Vector<int> values) =>
        Avx.IsSupported && Vector<int>.Count == 8
            ? (
                Avx.ConvertToVector256Double(values.AsVector256().GetLower()).AsVector(),
                Avx.ConvertToVector256Double(values.AsVector256().GetUpper()).AsVector()
            )
            : (Vector.WidenLower(Vector.ConvertToSingle(values)), Vector.WidenUpper(Vector.ConvertToSingle(values)));

    /// <summary>The doubles from <paramref name="index"/> on, rounded to single precision.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> ToSingles(RawSpan<double> values, nint index) =>
        Vector.Narrow(values.VectorAt(index), values.VectorAt(index + Vector<double>.Count));

    /// <summary>
    /// It holds only for whole numbers from 0 to 2^52. Processors before AVX-512 have no instruction for the general case.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<double> ToDoubles(Vector<long> values) =>
        (values.As<long, double>() | new Vector<double>(1L << 52)) - new Vector<double>(1L << 52);

    /// <summary>Converts a whole number known to be in range, without the cost of saturation.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Truncate(double value) => double.ConvertToIntegerNative<long>(value);
}
