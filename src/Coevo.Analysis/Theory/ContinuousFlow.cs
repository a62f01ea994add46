using System.Runtime.CompilerServices;

namespace Coevo.Analysis;

/// <summary>
/// Integrates d ln n_I / dt = F P_I - 1 over one generation, by the adaptive Runge-Kutta method of Cash and Karp (1990).
/// </summary>
internal sealed class ContinuousFlow(GrowthRates rates)
{
    /// <summary>The largest error in ln n that a step may make.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>A step this short is taken whatever its error, as a user's model can jump.</summary>
    private const double ShortestStep = 1e-4;

    private static readonly double[][] Stages =
    [
        [],
        [1.0 / 5],
        [3.0 / 40, 9.0 / 40],
        [3.0 / 10, -9.0 / 10, 6.0 / 5],
        [-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27],
        [1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096],
    ];

    private static readonly double[] FifthOrder = [37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771];
    private static readonly double[] FourthOrder = [2825.0 / 27648, 0, 18575.0 / 48384, 13525.0 / 55296, 277.0 / 14336, 1.0 / 4];

    private static readonly double[] Error = [.. FifthOrder.Zip(FourthOrder, (fifth, fourth) => fifth - fourth)];

    private readonly double[][] slopes = [.. Stages.Select(_ => Padded(rates))];
    private readonly double[] start = Padded(rates);
    private readonly double[] factors = Padded(rates);
    private readonly double[] moved = Padded(rates);
    private readonly double[] trial = new double[rates.Genomes.Count];
    private double length = 0.01;

    /// <summary>The factor by which each population changes. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> FactorsFrom(double[] populations)
    {
        populations.CopyTo(start, 0);
        Array.Fill(factors, 1);
        for (double left = 1; left > 0;)
        {
            double step = Math.Min(length, left),
                error = Try(step);
            if (error <= Tolerance || step <= ShortestStep)
            {
                for (int i = 0; i < trial.Length; i += Lanes.Count)
                {
                    (Lanes.Load(factors, i) * PortableMath.Exp(Mean(FifthOrder, i) * step)).Store(factors, i);
                }

                left -= step;
            }

            // The last step of a generation is cut short, which says nothing of the right length.
            if (step == length || error > Tolerance)
            {
                length = Math.Clamp(step * Math.Clamp(0.9 * Math.Pow(Tolerance / error, 0.2), 0.2, 5), ShortestStep, 1);
            }
        }

        return factors.AsSpan(0, trial.Length);
    }

    private static double[] Padded(GrowthRates rates) => new double[rates.Genomes.Count + Simd.Padding];

    /// <summary>Finds the slopes of a step, and returns its error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Try(double step)
    {
        for (int stage = 0; stage < Stages.Length; stage++)
        {
            for (int i = 0; i < trial.Length; i += Lanes.Count)
            {
                Lanes change = Lanes.Min(Lanes.Max(Mean(Stages[stage], i) * step, -20.0), 20.0);
                (Lanes.Load(start, i) * Lanes.Load(factors, i) * PortableMath.Exp(change)).Store(moved, i);
            }

            moved.AsSpan(0, trial.Length).CopyTo(trial);
            double[] slope = slopes[stage];
            rates.At(trial).CopyTo(slope);
            for (int i = 0; i < trial.Length; i += Lanes.Count)
            {
                ((Lanes.Load(slope, i) - 1.0) & (Lanes.Load(moved, i) > 0.0)).Store(slope, i);
            }
        }

        Lanes errors = 0.0;
        for (int i = 0; i < trial.Length; i += Lanes.Count)
        {
            errors = Lanes.Max(errors, Lanes.Abs(Mean(Error, i)));
        }

        return step * Simd.Highest(errors.All);
    }

    /// <summary>
    /// The weighted mean of the slopes of the stages, for a vector of species from <paramref name="first"/> on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Mean(double[] weights, int first)
    {
        Lanes sum = 0.0;
        for (int stage = 0; stage < weights.Length; stage++)
        {
            sum = Lanes.MultiplyAdd(Lanes.Load(slopes.At(stage), first), weights[stage], sum);
        }

        return sum;
    }
}
