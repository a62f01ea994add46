namespace Coevo;

/// <summary>
/// A register for kernels that bound their own error, and leave to a slower method what that error could change.
/// </summary>
internal interface IRoughLanes<T> : INumbers<T>
    where T : struct, IRoughLanes<T>
{
    // C# does not look for conversions in a base interface.
    static abstract implicit operator T(double value);

    /// <summary>
    /// ε, the most by which one operation here and one in the slower method can together differ, relative to the result.
    /// </summary>
    static abstract double Rounding { get; }

    /// <summary>Moves one bit of a small whole number to the sign.</summary>
    static abstract T SignFromBit(T whole, int bit);

    /// <summary>1 / (1 + e^x), good to 2ε relative to that of an x that is off by (8 + |x|) ε, or to 1e-34.</summary>
    static abstract T InverseOnePlusExp(T x);
}
