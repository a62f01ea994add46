using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// A register in single precision, with twice as many lanes as <see cref="Lanes"/>. It loads and stores doubles.
/// </summary>
internal readonly struct Singles(Vector<float> lanes) : IRoughLanes<Singles>
{
    private readonly Vector<float> lanes = lanes;

    public static int Count => Vector<float>.Count;

    public static double Rounding => 1.0 / (1 << 24) + 1.0 / (1L << 53);

    public ulong Flags => Simd.Flags(lanes);

    /// <summary>With larger populations than these, single precision would leave too many births open.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Suit(double individuals, int species) => individuals < 8192.0 * species;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Singles(double value) => new(Vector.Create((float)value));

    public static Singles operator +(Singles left, Singles right) => new(left.lanes + right.lanes);

    public static Singles operator -(Singles left, Singles right) => new(left.lanes - right.lanes);

    public static Singles operator *(Singles left, Singles right) => new(left.lanes * right.lanes);

    public static Singles operator /(Singles left, Singles right) => new(left.lanes / right.lanes);

    public static Singles operator &(Singles left, Singles right) => new(left.lanes & right.lanes);

    public static Singles operator |(Singles left, Singles right) => new(left.lanes | right.lanes);

    public static Singles operator <(Singles left, Singles right) => new(Vector.LessThan<float>(left.lanes, right.lanes));

    public static Singles operator >(Singles left, Singles right) => new(Vector.GreaterThan<float>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Singles MultiplyAdd(Singles left, Singles right, Singles addend) =>
        new(Vector.FusedMultiplyAdd(left.lanes, right.lanes, addend.lanes));

    public static Singles Abs(Singles value) => new(Vector.Abs(value.lanes));

    public static Singles Floor(Singles value) => new(Vector.Floor(value.lanes));

    public static Singles Sqrt(Singles value) => new(Vector.SquareRoot(value.lanes));

    public static Singles Min(Singles left, Singles right) => new(Vector.MinNative(left.lanes, right.lanes));

    public static Singles Max(Singles left, Singles right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Singles Select(Singles signs, Singles whereSet, Singles whereClear) =>
        new(
            Avx.IsSupported && Count == 8
                ? Avx.BlendVariable(whereClear.lanes.AsVector256(), whereSet.lanes.AsVector256(), signs.lanes.AsVector256())
                    .AsVector()
                : Vector.ConditionalSelect(Vector.IsNegative(signs.lanes), whereSet.lanes, whereClear.lanes)
        );

    [MethodImpl(AggressiveInlining)]
    public static Singles SignFromBit(Singles whole, int bit) => new((whole + (1 << 23)).lanes << (31 - bit));

    /// <summary>
    /// It works as in <see cref="PortableMath"/>, but with the [3/3] Padé approximant, which is off by 6e-9 at most.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Singles InverseOnePlusExp(Singles x)
    {
        const double Ln2 = 0.6931471805599453;
        const double RoundAndBias = (3 << 22) + 127;
        x = Min(Max(x, -80.0), 80.0);
        Singles biased = MultiplyAdd(x, 1 / Ln2, RoundAndBias);
        Singles r = MultiplyAdd(biased - RoundAndBias, -Ln2, x);
        Singles even = Polynomial.Evaluate(r * r, 1.0, 0.1);
        Singles odd = r * Polynomial.Evaluate(r * r, 0.5, 1.0 / 120);
        return (even - odd) / MultiplyAdd(even + odd, new(biased.lanes << 23), even - odd);
    }

    [MethodImpl(AggressiveInlining)]
    public static Singles Load(RawSpan<double> source, nint index) => new(Simd.ToSingles(source, index));

    [MethodImpl(AggressiveInlining)]
    public void Store(RawSpan<double> target, nint index)
    {
        target.Write(index, Vector.WidenLower(lanes));
        target.Write(index + Lanes.Count, Vector.WidenUpper(lanes));
    }
}
