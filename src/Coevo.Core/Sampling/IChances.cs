using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The chances of some binomial draws. As a struct, it is compiled into the sampler.</summary>
internal interface IChances
{
    /// <summary>False if the doubts are always 0.</summary>
    static abstract bool HasDoubts { get; }

    /// <summary>
    /// Chances that are good to 2ε, relative to those of log odds that differ from the true ones by at most the doubt.
    /// </summary>
    T Rough<T>(nint draw, out T doubt)
        where T : struct, IRoughLanes<T>;

    /// <summary>The true chance of one draw, which may take much longer to find.</summary>
    double Exact(int draw);
}

internal readonly struct KnownChances(double[] chances) : IChances
{
    public static bool HasDoubts => false;

    [MethodImpl(AggressiveInlining)]
    public T Rough<T>(nint draw, out T doubt)
        where T : struct, IRoughLanes<T>
    {
        doubt = 0.0;
        return T.Load(chances, draw);
    }

    public double Exact(int draw) => chances[draw];
}
