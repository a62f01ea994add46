namespace Coevo;

/// <summary>
/// One SIMD register of doubles, so that each kernel is written once for every width. All operations are exact or correctly
/// rounded and none crosses lanes, which is why the width cannot change a result.
/// </summary>
internal interface ILanes<T> : INumbers<T>
    where T : struct, ILanes<T>
{
    // C# does not look for conversions in a base interface.
    static abstract implicit operator T(double value);

    static abstract T operator ^(T left, T right);

    static abstract T operator <<(T bits, int shift);

    static abstract T operator >>>(T bits, int shift);

    static abstract T AreEqual(T left, T right);

    static abstract T FromBits(ulong bits);

    /// <summary>Adds the lanes as 64-bit integers.</summary>
    static abstract T AddBits(T left, T right);
}
