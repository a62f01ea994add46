using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>An array for an inner loop, where an access must cost one instruction. Only Debug builds check the bounds.</summary>
internal readonly ref struct RawSpan<T>
{
    private readonly ref T first;

#if DEBUG
    private RawSpan(ref T first, int length)
    {
        this.first = ref first;
        Length = length;
    }

    private int Length { get; }
#else
    private const int Length = 0;

    [MethodImpl(AggressiveInlining)]
    private RawSpan(ref T first, int _) => this.first = ref first;
#endif

    public ref T this[nint index]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            Debug.Assert(index >= 0 && index < Length);
            return ref Unsafe.Add(ref first, index);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator RawSpan<T>(T[] array) => new(ref MemoryMarshal.GetArrayDataReference(array), array.Length);

    /// <summary>The elements from <paramref name="index"/> on.</summary>
    [MethodImpl(AggressiveInlining)]
    public RawSpan<T> From(nint index) => new(ref this[index], Length - (int)index);

    /// <summary>The same memory, as elements of another type.</summary>
    [MethodImpl(AggressiveInlining)]
    public RawSpan<TOther> As<TOther>() =>
        new(ref Unsafe.As<T, TOther>(ref first), Length * Unsafe.SizeOf<T>() / Unsafe.SizeOf<TOther>());

    /// <summary>A vector of any width that starts at <paramref name="index"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public TVector Read<TVector>(nint index)
    {
        Debug.Assert(index + Unsafe.SizeOf<TVector>() / Unsafe.SizeOf<T>() <= Length);
        return Unsafe.ReadUnaligned<TVector>(ref Unsafe.As<T, byte>(ref this[index]));
    }

    [MethodImpl(AggressiveInlining)]
    public void Write<TVector>(nint index, TVector values)
    {
        Debug.Assert(index + Unsafe.SizeOf<TVector>() / Unsafe.SizeOf<T>() <= Length);
        Unsafe.WriteUnaligned(ref Unsafe.As<T, byte>(ref this[index]), values);
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<T> VectorAt(nint index) => Read<Vector<T>>(index);
}
