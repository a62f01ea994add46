using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The portable register: four doubles with AVX2, two with SSE or NEON.</summary>
internal readonly struct Lanes(Vector<double> lanes) : ILanes<Lanes>, IRoughLanes<Lanes>
{
    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    public static double Rounding => 1.0 / (1L << 52);

    public ulong Flags => Simd.Flags(lanes);

    /// <summary>Lane 0, through which scalar code shares the kernels.</summary>
    public double First => lanes.ToScalar();

    public Vector<double> All => lanes;

    public static implicit operator Lanes(double value) => new(Vector.Create(value));

    public static Lanes operator +(Lanes left, Lanes right) => new(left.lanes + right.lanes);

    public static Lanes operator -(Lanes left, Lanes right) => new(left.lanes - right.lanes);

    public static Lanes operator *(Lanes left, Lanes right) => new(left.lanes * right.lanes);

    public static Lanes operator /(Lanes left, Lanes right) => new(left.lanes / right.lanes);

    public static Lanes operator <(Lanes left, Lanes right) => new(Vector.LessThan<double>(left.lanes, right.lanes));

    public static Lanes operator >(Lanes left, Lanes right) => new(Vector.GreaterThan<double>(left.lanes, right.lanes));

    public static Lanes operator &(Lanes left, Lanes right) => new(left.lanes & right.lanes);

    public static Lanes operator |(Lanes left, Lanes right) => new(left.lanes | right.lanes);

    public static Lanes operator ^(Lanes left, Lanes right) => new(left.lanes ^ right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator <<(Lanes bits, int shift) => new(bits.lanes << shift);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator >>>(Lanes bits, int shift) => new(bits.lanes >>> shift);

    public static Lanes AreEqual(Lanes left, Lanes right) => new(Vector.Equals<double>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes FromBits(ulong bits) => new(Vector.Create(bits).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes AddBits(Lanes left, Lanes right) =>
        new((left.lanes.As<double, ulong>() + right.lanes.As<double, ulong>()).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes left, Lanes right, Lanes addend) =>
        new(Vector.FusedMultiplyAdd(left.lanes, right.lanes, addend.lanes));

    public static Lanes Abs(Lanes value) => new(Vector.Abs(value.lanes));

    public static Lanes Floor(Lanes value) => new(Vector.Floor(value.lanes));

    public static Lanes Sqrt(Lanes value) => new(Vector.SquareRoot(value.lanes));

    public static Lanes Min(Lanes left, Lanes right) => new(Vector.MinNative(left.lanes, right.lanes));

    public static Lanes Max(Lanes left, Lanes right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Select(Lanes signs, Lanes whereSet, Lanes whereClear) =>
        new(
            Avx.IsSupported && Count == 4
                ? Avx.BlendVariable(whereClear.lanes.AsVector256(), whereSet.lanes.AsVector256(), signs.lanes.AsVector256())
                    .AsVector()
                : Vector.ConditionalSelect(Vector.IsNegative(signs.lanes), whereSet.lanes, whereClear.lanes)
        );

    [MethodImpl(AggressiveInlining)]
    public static Lanes SignFromBit(Lanes whole, int bit) => (whole + (1L << 52)) << (63 - bit);

    [MethodImpl(AggressiveInlining)]
    public static Lanes InverseOnePlusExp(Lanes x) => PortableMath.InverseOnePlusExp(x);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Load(RawSpan<double> source, nint index) => new(source.VectorAt(index));

    [MethodImpl(AggressiveInlining)]
    public void Store(RawSpan<double> target, nint index) => target.Write(index, lanes);
}
