namespace Coevo.Analysis;

/// <summary>The survival of species from the age t_w to the age t, as a function of t / t_w (Andersen and Sibani 2016).</summary>
internal static class SurvivalLaw
{
    private const double LowestExponent = -1;
    private const double HighestExponent = 6;

    /// <summary>
    /// The A and λ of the least-squares fit of A (t / t_w)^-λ. The shares themselves are fitted, as many are 0. Null without two
    /// ratios, or if no species survives the first.
    /// </summary>
    public static (double Factor, double Exponent)? Fit(IEnumerable<SurvivingShare[]> runs)
    {
        (int Doublings, double Count, double Sum)[] ratios =
        [
            .. runs.SelectMany(run => run)
                .AggregateBy(one => one.To - one.From, (Count: 0, Sum: 0.0), (all, one) => (all.Count + 1, all.Sum + one.Share))
                .Select(ratio => (ratio.Key, ratio.Value.Count, ratio.Value.Sum)),
        ];
        double Match(double exponent) => ratios.Sum(ratio => ratio.Sum * Math.Pow(2, -exponent * ratio.Doublings));
        double Squares(double exponent) => ratios.Sum(ratio => ratio.Count * Math.Pow(4, -exponent * ratio.Doublings));
        if (ratios.Length < 2 || Match(0) == 0)
        {
            return null;
        }

        // The search is good to seven digits, and the rounding gives exactly 0 where no species is ever lost.
        double best = Math.Round(
            Maximum.Find(one => Match(one) / Math.Sqrt(Squares(one)), LowestExponent, HighestExponent).At,
            6
        );
        return best < HighestExponent - 0.01 ? (Match(best) / Squares(best), best + 0.0) : null;
    }

    /// <summary>
    /// The change of the share for each e-fold of t_w, at a fixed ratio. It is 0 if the curves of all t_w collapse into one, and
    /// negative if species are lost at a rate that does not fall with age.
    /// </summary>
    public static double? CollapseSlope(IEnumerable<SurvivingShare[]> runs)
    {
        double products = 0;
        double squares = 0;
        foreach (IGrouping<int, SurvivingShare> ratio in runs.SelectMany(run => run).GroupBy(one => one.To - one.From))
        {
            double age = ratio.Average(one => one.From);
            double share = ratio.Average(one => one.Share);
            products += ratio.Sum(one => (one.From - age) * (one.Share - share));
            squares += ratio.Sum(one => (one.From - age) * (one.From - age));
        }

        return squares > 0 ? products / squares / Math.Log(2) : null;
    }
}
