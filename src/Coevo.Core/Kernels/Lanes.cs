using System.Numerics;

namespace Coevo;

/// <summary>The portable register: four doubles with AVX2, two with SSE or NEON.</summary>
internal readonly struct Lanes(Vector<double> lanes) : ILanes<Lanes>
{
    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    public ulong Flags => Simd.Flags(lanes);

    /// <summary>Lane 0, through which scalar code shares the kernels.</summary>
    public double First => lanes.ToScalar();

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

    [MethodImpl(AggressiveInlining)]
    public static Lanes FromBits(ulong bits) => new(Vector.Create(bits).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes AddBits(Lanes left, Lanes right) =>
        new((left.lanes.As<double, ulong>() + right.lanes.As<double, ulong>()).As<ulong, double>());

    public static Lanes Abs(Lanes value) => new(Vector.Abs(value.lanes));

    public static Lanes Floor(Lanes value) => new(Vector.Floor(value.lanes));

    public static Lanes Sqrt(Lanes value) => new(Vector.SquareRoot(value.lanes));

    public static Lanes Min(Lanes left, Lanes right) => new(Vector.MinNative(left.lanes, right.lanes));

    public static Lanes Max(Lanes left, Lanes right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Select(Lanes mask, Lanes whereSet, Lanes whereClear) =>
        new(Vector.ConditionalSelect(mask.lanes, whereSet.lanes, whereClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Load(double[] source, int index) => new(Vector.LoadUnsafe(ref source.At(index, Count)));

    [MethodImpl(AggressiveInlining)]
    public void Store(double[] target, int index) => lanes.StoreUnsafe(ref target.At(index, Count));
}
