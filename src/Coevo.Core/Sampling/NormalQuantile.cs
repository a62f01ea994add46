using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The inverse of the standard normal distribution function, from which binomial draws take their first guess.</summary>
internal static class NormalQuantile
{
    public const double PreciseError = 1e-14;

    /// <summary><see cref="Rough"/> covers u from this to 1 minus this.</summary>
    public const double RoughTail = 1.0 / 2048;

    // Algorithm AS 241 (Wichura 1988, Applied Statistics 37, 477): numerators and denominators, highest power first.
    private static readonly double[][] Centre =
    [
        [2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987, 13731.69376550946, 1971.5909503065513,
            133.14166789178438, 3.3871328727963665],
        [5226.495278852854, 28729.085735721943, 39307.89580009271, 21213.794301586597, 5394.196021424751, 687.1870074920579,
            42.31333070160091, 1],
    ];

    private static readonly double[][] NearTail =
    [
        [7.745450142783414e-4, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684, 3.6478483247632045,
            5.769497221460691, 4.630337846156546, 1.4234371107496835],
        [1.0507500716444169e-9, 5.475938084995345e-4, 0.015198666563616457, 0.14810397642748008, 0.6897673349851,
            1.6763848301838038, 2.053191626637759, 1],
    ];

    private static readonly double[][] FarTail =
    [
        [2.0103343992922881e-7, 2.7115555687434876e-5, 1.2426609473880784e-3, 0.026532189526576124, 0.29656057182850487,
            1.7848265399172913, 5.463784911164114, 6.657904643501103],
        [2.0442631033899397e-15, 1.421511758316446e-7, 1.8463183175100548e-5, 7.868691311456133e-4, 0.014875361290850615,
            0.1369298809227358, 0.599832206555888, 1],
    ];

    /// <summary>That of the fit, that of rounding u where the slope is 580, and that of the arithmetic.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double RoughError<T>()
        where T : struct, IRoughLanes<T> => 2e-5 + (290 + 100) * T.Rounding;

    /// <summary>A minimax rational fit in u (1 - u), good to <see cref="RoughError"/>, and NaN in the far tails.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Rough<T>(T u)
        where T : struct, INumbers<T>
    {
        T centred = u - 0.5,
            t = u * (1.0 - u);
        T numerator = Polynomial.Evaluate(
                t,
                7.88728615392,
                32686.7957516,
                15390110.6017,
                1160165866.74,
                13188386931.2,
                11707551808.4
            ),
            denominator = Polynomial.Evaluate(t, 1.0, 5054.39023851, 2888574.67437, 279604586.639, 4700886228.28, 10051114149.6);
        return (centred * numerator / denominator) | (T.Abs(centred) > 0.5 - RoughTail);
    }

    public static double Precise(double u)
    {
        double centred = u - 0.5;
        if (Math.Abs(centred) <= 0.425)
        {
            return centred * Ratio(Centre, 0.180625 - centred * centred);
        }

        double r = Math.Sqrt(-PortableMath.Log(Math.Min(u, 1 - u)));
        return Math.CopySign(r <= 5 ? Ratio(NearTail, r - 1.6) : Ratio(FarTail, r - 5), centred);
    }

    private static double Ratio(double[][] coefficients, double x)
    {
        double numerator = 0,
            denominator = 0;
        for (int i = 0; i < coefficients[0].Length; i++)
        {
            numerator = numerator * x + coefficients[0][i];
            denominator = denominator * x + coefficients[1][i];
        }

        return numerator / denominator;
    }
}
