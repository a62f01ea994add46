namespace Coevo;

/// <summary>The arithmetic of one SIMD register, in either precision. Comparisons give all-ones masks.</summary>
internal interface INumbers<T>
    where T : struct, INumbers<T>
{
    static abstract int Count { get; }

    /// <summary>One bit for each lane of a mask, lane 0 lowest.</summary>
    ulong Flags { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator <(T left, T right);

    static abstract T operator >(T left, T right);

    static abstract T operator &(T left, T right);

    static abstract T operator |(T left, T right);

    /// <summary>left * right + addend, rounded once.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    static abstract T Abs(T value);

    static abstract T Floor(T value);

    static abstract T Sqrt(T value);

    /// <summary>The smaller value. Processors differ on NaN and on zeros of unlike sign, so callers avoid both.</summary>
    static abstract T Min(T left, T right);

    /// <summary>The larger value, with the caveat of <see cref="Min"/>.</summary>
    static abstract T Max(T left, T right);

    /// <summary>Chooses by the sign bit of each lane, so by a mask too.</summary>
    static abstract T Select(T signs, T whereSet, T whereClear);

    static abstract T Load(RawSpan<double> source, nint index);

    void Store(RawSpan<double> target, nint index);
}
