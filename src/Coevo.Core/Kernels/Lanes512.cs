using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Eight doubles in an AVX-512 register, which the portable vectors do not reach.</summary>
internal readonly struct Lanes512(Vector512<double> lanes) : ILanes<Lanes512>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Count => Vector512<double>.Count;

    public ulong Flags => lanes.ExtractMostSignificantBits();

    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.lanes + right.lanes);

    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left.lanes - right.lanes);

    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.lanes * right.lanes);

    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left.lanes / right.lanes);

    public static Lanes512 operator <(Lanes512 left, Lanes512 right) => new(Vector512.LessThan<double>(left.lanes, right.lanes));

    public static Lanes512 operator >(Lanes512 left, Lanes512 right) =>
        new(Vector512.GreaterThan<double>(left.lanes, right.lanes));

    public static Lanes512 operator &(Lanes512 left, Lanes512 right) => new(left.lanes & right.lanes);

    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left.lanes | right.lanes);

    public static Lanes512 operator ^(Lanes512 left, Lanes512 right) => new(left.lanes ^ right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <<(Lanes512 bits, int shift) => new(bits.lanes << shift);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >>>(Lanes512 bits, int shift) => new(bits.lanes >>> shift);

    public static Lanes512 AreEqual(Lanes512 left, Lanes512 right) => new(Vector512.Equals<double>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 FromBits(ulong bits) => new(Vector512.Create(bits).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddBits(Lanes512 left, Lanes512 right) =>
        new((left.lanes.As<double, ulong>() + right.lanes.As<double, ulong>()).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 addend) =>
        new(Vector512.FusedMultiplyAdd(left.lanes, right.lanes, addend.lanes));

    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value.lanes));

    public static Lanes512 Floor(Lanes512 value) => new(Vector512.Floor(value.lanes));

    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value.lanes));

    public static Lanes512 Min(Lanes512 left, Lanes512 right) => new(Vector512.MinNative(left.lanes, right.lanes));

    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.MaxNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(Lanes512 signs, Lanes512 whereSet, Lanes512 whereClear) =>
        new(Vector512.ConditionalSelect(Vector512.IsNegative(signs.lanes), whereSet.lanes, whereClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(RawSpan<double> source, nint index) => new(source.Read<Vector512<double>>(index));

    [MethodImpl(AggressiveInlining)]
    public void Store(RawSpan<double> target, nint index) => target.Write(index, lanes);
}
