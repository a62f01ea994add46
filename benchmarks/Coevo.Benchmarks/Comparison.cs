namespace Coevo.Benchmarks;

/// <summary>One model's row of the table. The programs take turns, so that a change in the machine's speed meets both.</summary>
internal static class Comparison
{
    public static string Row(Contestants contestants, string model, int seeds, double seconds)
    {
        // Richness grows with time, so both sides get the same length: what the faster one does in the time, with a margin.
        Timing trial = contestants.Coevo(model, 0, 1 << 20);
        trial = contestants.Coevo(model, 0, (long)(seconds / 2 * trial.Rate));
        long generations = (long)(1.4 * seconds * trial.Rate);
        long literalGenerations = (long)(1.25 * seconds / seeds * contestants.Literal(model, 0, 2000).Rate);

        int coevoSeed = 0,
            binomialSeed = 0,
            literalSeed = 0;
        Timing coevo = default,
            binomial = default,
            literal = default;
        var ratios = new List<double>();
        for (int round = 1; round <= seeds; round++)
        {
            Timing ours = AtLeast(seconds, () => contestants.Coevo(model, ++coevoSeed, generations));
            Timing theirs = AtLeast(seconds, () => contestants.Binomial(model, ++binomialSeed, generations));
            literal += AtLeast(seconds / seeds, () => contestants.Literal(model, ++literalSeed, literalGenerations));
            (coevo, binomial) = (coevo + ours, binomial + theirs);
            ratios.Add(ours.Rate / theirs.Rate);
            Console.Error.WriteLine(
                $"{model}, round {round}: coevo {ours.Generations:N0} generations in {ours.Seconds:F1} s (to seed {coevoSeed}), "
                    + $"baseline {theirs.Generations:N0} in {theirs.Seconds:F1} s (to seed {binomialSeed})"
            );
        }

        return $"| {model} | {contestants.Kernel} | {coevo.Rate:N0} | {coevo.Richness:F1} "
            + $"| {binomial.Rate:N0} | {binomial.Richness:F1} "
            + $"| {coevo.Rate / binomial.Rate:F2} | {ratios.Min():F2} to {ratios.Max():F2} | {coevo.Rate / literal.Rate:F0} |";
    }

    /// <summary>A run can die out early. The next seed then goes on, with its own start-up, until the time is full.</summary>
    private static Timing AtLeast(double seconds, Func<Timing> run)
    {
        Timing total = default;
        while (total.Seconds < seconds)
        {
            total += run();
        }

        return total;
    }
}
