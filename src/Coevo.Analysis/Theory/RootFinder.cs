using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Analysis;

/// <summary>
/// Finds a fixed point by implicit steps in ln n whose length grows until they are Newton's (pseudo-transient continuation;
/// Kelley and Keyes 1998). Unlike Newton's method alone it follows slow declines, so it finds which species are lost.
/// </summary>
internal static class RootFinder
{
    public const int MostSteps = 400;

    /// <summary>The largest |ln F P| that counts as no growth.</summary>
    public const double Tolerance = 1e-13;

    /// <summary>Below this share of the total, a species no longer moves the others and may fall fast.</summary>
    private const double Negligible = 1e-6;

    /// <summary>Below this share, a declining species is taken out.</summary>
    private const double Lost = 1e-11;

    /// <summary>The populations at which every remaining species has F P = 1, or null if none were found.</summary>
    public static double[]? Find(GrowthRates rates, double[] start, int mostSteps)
    {
        double[] populations = [.. start];
        double duration = 100;
        for (int step = 0; step < mostSteps && MeanField.Present(populations) is { Length: > 0 } present; step++)
        {
            double total = populations.Sum();
            Vector<double> growth = rates.Logs(populations, present);
            if (total is not (> Trajectory.Vanished and < Trajectory.Unbounded))
            {
                return null;
            }

            if (growth.AbsoluteMaximum() > Tolerance)
            {
                duration = Step(populations, present, growth, rates.Slopes(populations, present), duration);
                continue;
            }

            if (Comeback(rates, start, populations) is not { } invaded)
            {
                return populations;
            }

            populations = invaded;
            duration = 1;
        }

        return null;
    }

    /// <summary>
    /// The root with the species that were taken out put back, if they then grow; they were taken out too early. They are
    /// tried together, as a prey that could return alone may be dragged down again by its predator.
    /// </summary>
    private static double[]? Comeback(GrowthRates rates, double[] start, double[] root)
    {
        int[] lost = [.. MeanField.Present(start).Where(i => root[i] == 0)];
        double[] trial = [.. root.Select((population, i) => population > 0 ? population : start[i])];
        double growth = 0;
        for (int generation = 0; generation < 256 && lost.Sum(i => trial[i]) is > 0 and double sum; generation++)
        {
            double rare = Lost * root.Sum();
            Array.ForEach(lost, i => trial[i] *= rare / sum);
            double[] factors = rates.At(trial).ToArray();
            growth = lost.Sum(i => trial[i] *= factors[i]) / rare;
        }

        Array.ForEach(lost, i => trial[i] *= Negligible / Lost);
        return growth > 1 + 1e-8 ? trial : null;
    }

    /// <summary>Moves the populations on by at most a factor e, and returns the duration for the next step.</summary>
    private static double Step(double[] populations, int[] present, Vector<double> growth, Matrix<double> slopes, double duration)
    {
        double total = populations.Sum();
        for (; duration > 1e-6; duration /= 4)
        {
            Vector<double> change = (Matrix<double>.Build.DenseIdentity(present.Length) / duration - slopes).Solve(growth);
            double largest = present
                .Select(
                    (species, i) => populations[species] < Negligible * total && growth[i] < 0 ? change[i] : Math.Abs(change[i])
                )
                .Max();
            if (largest <= 1 && change.ForAll(double.IsFinite))
            {
                foreach ((int i, int species) in present.Index())
                {
                    double next = populations[species] * Math.Exp(Math.Max(change[i], -5));
                    populations[species] = next < Lost * total && growth[i] < 0 ? 0 : next;
                }

                return Math.Min(duration * (largest > 0.125 ? 0.5 / largest : 4), 1e15);
            }
        }

        return duration;
    }
}
