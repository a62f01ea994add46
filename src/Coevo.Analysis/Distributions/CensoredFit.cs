namespace Coevo.Analysis;

/// <summary>
/// The exponent of durations by maximum likelihood, from a life table. The law t^-τ need only hold within the range: the share
/// that outlasts it is a second parameter, so τ may be 1 or less.
/// </summary>
internal static class CensoredFit
{
    private const double Flattest = -2;
    private const double Steepest = 12;

    /// <summary>Gives null if the likelihood has no maximum.</summary>
    public static Estimate? Exponent(Durations durations, Interval range)
    {
        Func<double, double> likelihood = Likelihood(durations, range, null);
        (double exponent, double peak) = Maximum.Find(likelihood, Flattest, Steepest);
        const double Shift = 0.01;
        double curvature = (2 * peak - likelihood(exponent - Shift) - likelihood(exponent + Shift)) / (Shift * Shift);
        if (exponent is < Flattest + Shift or > Steepest - Shift || curvature is not > 0)
        {
            return null;
        }

        double[] others =
        [
            .. durations
                .Ended.Omissions()
                .Select(leftOut => Maximum.Find(Likelihood(durations, range, leftOut), Flattest, Steepest).At),
        ];
        return new Estimate(
            exponent,
            ErrorSources.OfJackknife(others, durations.Ended.InBlocks).ErrorOr(1 / Math.Sqrt(curvature))
        );
    }

    /// <summary>The log-likelihood of an exponent, with the best share beyond the range.</summary>
    private static Func<double, double> Likelihood(Durations durations, Interval range, Predicate<int>? leftOut)
    {
        Row[] rows = [.. LifeTable(durations, leftOut).Where(row => range.Contains(row.Shortest * durations.Step))];
        return exponent =>
        {
            double[] masses =
            [
                .. rows.Select(row =>
                    Math.Pow(row.Shortest, -exponent) * PowerSums.Relative(exponent, row.Shortest, row.Longest)
                ),
            ];
            return Maximum.Find(WithBeyond, -20, 25).Value;

            // The hazard of a bin is its mass over all that is left. The rows run from the longest down.
            double WithBeyond(double logRatio)
            {
                double left = masses[0] * Math.Exp(logRatio);
                double sum = 0;
                for (int i = 0; i < rows.Length; i++)
                {
                    double hazard = masses[i] / (left += masses[i]);
                    sum += rows[i].Ended * Math.Log(hazard) + rows[i].Survived * Math.Log(1 - hazard);
                }

                return sum;
            }
        };
    }

    /// <summary>Those who enter or are censored within a bin are at risk for the part of it in which they were watched.</summary>
    private static IEnumerable<Row> LifeTable(Durations durations, Predicate<int>? leftOut)
    {
        double[] ended = durations.Ended.Counts(leftOut);
        double[] censored = durations.Censored.Counts(leftOut);
        double[] entered = durations.Entered.Counts(leftOut);
        double reaching = 0;
        for (int bin = DurationBins.Count - 2; bin > 0; bin--)
        {
            long shortest = DurationBins.Shortest(bin);
            long longest = DurationBins.Longest(bin);
            double deaths = ended.ElementAtOrDefault(bin);
            double withdrawn = censored.ElementAtOrDefault(bin) - entered.ElementAtOrDefault(bin);
            reaching += deaths + withdrawn;
            double atRisk = reaching - withdrawn * (0.5 + 0.5 / (longest - shortest + 1));
            yield return new Row(shortest, longest, deaths, Math.Max(0, atRisk - deaths));
        }
    }

    private readonly record struct Row(double Shortest, double Longest, double Ended, double Survived);
}
