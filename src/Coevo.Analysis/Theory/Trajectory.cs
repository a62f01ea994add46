using System.Runtime.CompilerServices;

namespace Coevo.Analysis;

/// <summary>
/// Iterates the mean dynamics to find a community's <see cref="Fate"/>, and leaves slow endings to the root finder.
/// </summary>
internal static class Trajectory
{
    public const double Vanished = 1e-30;
    public const double Unbounded = 1e30;

    private const int Window = 512;
    private const int FirstVerdict = 64;
    private const int MostWindows = 512;
    private const double MostWork = 4e8;
    private const int LongestPeriod = 64;

    /// <summary>Changes below this share of the total population are not an oscillation.</summary>
    private const double Still = 1e-7;

    /// <summary>
    /// So near to a stable point, as a share of the total population, the linear dynamics holds and leads into it.
    /// </summary>
    private const double Near = 1e-6;

    public static Fate Follow(GrowthRates rates, double[] start, int rootSteps = RootFinder.MostSteps)
    {
        double[][] recent = [.. Enumerable.Range(0, Window).Select(_ => (double[])[.. start])];
        double halfwaySwing = 0,
            work = 0;

        // A generation of continuous time takes a hundred times the work, and does far more.
        ContinuousFlow? flow = rates.Field.Overlaps ? new(rates) : null;
        (int firstVerdict, int mostWindows) = flow is null ? (FirstVerdict, MostWindows) : (1, 8);
        for (int window = 1; ; window++)
        {
            for (int t = 0; t < Window; t++)
            {
                double[] now = recent[(t + Window - 1) % Window];
                double total = Step(flow is null ? rates.At(now) : flow.FactorsFrom(now), now, recent[t], out bool isAtRest);
                if (total is not (> 0 and < Unbounded))
                {
                    return total == 0 ? new Fate(FateKind.DiesOut) { Populations = recent[t] } : new Fate(FateKind.Explodes);
                }

                if (isAtRest)
                {
                    return Settled(Linearization.ByDifferences(rates, recent[t]));
                }

                // A stiff flow, as in gaia, takes hundreds of steps for each generation even when nothing changes any more.
                if (flow is not null && int.IsPow2(t) && StablePointNear(rates, now, recent[t], rootSteps) is { } point)
                {
                    return Settled(point);
                }
            }

            work += Window * Math.Pow(recent[^1].Count(population => population > 0), 2);
            if (int.IsPow2(window))
            {
                // A large community, whose generations cost more, gets fewer of them.
                bool last = window >= mostWindows || (window >= 8 && work > MostWork);
                if (
                    (last || window == firstVerdict)
                    && Conclude(rates, recent, halfwaySwing, rootSteps) is var fate
                    && (last || fate.Kind == FateKind.Settles || fate.Period is not null)
                )
                {
                    return fate;
                }

                halfwaySwing = Swing(recent);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Step(ReadOnlySpan<double> factors, double[] now, double[] next, out bool isAtRest)
    {
        double total = 0;
        isAtRest = true;
        for (int i = 0; i < now.Length; i++)
        {
            double grown = now[i] * factors[i];
            isAtRest = isAtRest && (now[i] == 0 || Math.Abs(factors[i] - 1) < RootFinder.Tolerance);
            total += next[i] = grown < Vanished ? 0 : grown;
        }

        return total;
    }

    /// <summary>The stable fixed point that the populations have all but reached, if there is one.</summary>
    private static Linearization? StablePointNear(GrowthRates rates, double[] before, double[] now, int rootSteps)
    {
        bool IsNear(double[] other) => now.Zip(other, (one, two) => Math.Abs(one - two)).Sum() < Near * now.Sum();
        return
            IsNear(before)
            && RootFinder.Find(rates, now, rootSteps) is { } root
            && IsNear(root)
            && Linearization.ByDifferences(rates, root) is { Stability: Stability.Stable } point
            ? point
            : null;
    }

    private static Fate Conclude(GrowthRates rates, double[][] recent, double halfwaySwing, int rootSteps)
    {
        double swing = Swing(recent);
        int? period = swing > 0 ? PeriodOf(recent) : null;
        double[][] cycles = recent[(Window % (period ?? 1))..];
        double[] means = EachSpecies(cycles, Enumerable.Average);
        Linearization? root = RootFinder.Find(rates, swing > 0 ? means : recent[^1], rootSteps) is { } populations
            ? Linearization.ByDifferences(rates, populations)
            : null;

        // Growth that merely fades on the way to zero or to infinity passes for a neutral root, far from the trajectory.
        if (root?.AmongThePresent == Stability.Neutral && root.Populations.Sum() / means.Sum() is < 0.5 or > 2)
        {
            root = null;
        }

        if (root is { AmongThePresent: not Stability.Unstable } && (swing == 0 || swing < 0.9 * halfwaySwing))
        {
            return Settled(root);
        }

        return swing == 0
            ? new Fate(FateKind.Undecided)
            : new Fate(FateKind.Oscillates)
            {
                Populations = means,
                Lowest = EachSpecies(recent, Enumerable.Min),
                Highest = EachSpecies(recent, Enumerable.Max),
                Period = period,
                FixedPoint = root?.Present.SequenceEqual(MeanField.Present(means)) == true ? root : null,
            };
    }

    private static Fate Settled(Linearization root) =>
        new(FateKind.Settles) { Populations = root.Populations, FixedPoint = root };

    /// <summary>The widest range of a population that goes up and down again and again; 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Swing(double[][] recent)
    {
        double least = Still * recent[^1].Sum();
        double widest = 0;
        for (int i = 0; i < recent[0].Length; i++)
        {
            (double lowest, double highest, double path) = (recent[0][i], recent[0][i], 0);
            for (int t = 1; t < recent.Length; t++)
            {
                lowest = double.MinNative(lowest, recent[t][i]);
                highest = double.MaxNative(highest, recent[t][i]);
                path += Math.Abs(recent[t][i] - recent[t - 1][i]);
            }

            double range = highest - lowest;
            widest = range > least && path > 2.5 * range ? Math.Max(widest, range) : widest;
        }

        return widest;
    }

    private static int? PeriodOf(double[][] recent)
    {
        double least = Still * recent[^1].Sum();
        return Enumerable
            .Range(2, LongestPeriod - 1)
            .Cast<int?>()
            .FirstOrDefault(period =>
                Enumerable
                    .Range(1, LongestPeriod)
                    .All(t =>
                        recent[^t].Zip(recent[^(t + period!.Value)]).All(pair => Math.Abs(pair.First - pair.Second) < least)
                    )
            );
    }

    private static double[] EachSpecies(double[][] states, Func<IEnumerable<double>, double> summary) =>
        [.. Enumerable.Range(0, states[0].Length).Select(i => summary(states.Select(state => state[i])))];
}
