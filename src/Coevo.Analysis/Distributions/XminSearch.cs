namespace Coevo.Analysis;

/// <summary>
/// Tries every distinct value as xmin. Both cumulative distributions only fall, so the ends of a stretch of values bound the
/// distance within it. That skips most values, and still finds the exact minimum.
/// </summary>
internal static class XminSearch
{
    private const int LeastTail = 20;
    private const int LeastDistinct = 3;

    public static PowerLawFit? Best(Sample sample, bool discrete, double? xmin)
    {
        double[] values = sample.Distinct;

        // The sums of ln(x / values[i]) over each tail, built from steps that are all positive.
        double[] logSums = new double[values.Length];
        for (int i = values.Length - 2; i >= 0; i--)
        {
            logSums[i] = logSums[i + 1] + sample.AtLeast[i + 1] * (Math.Log(values[i + 1]) - Math.Log(values[i]));
        }

        IEnumerable<int> starts = Enumerable
            .Range(0, values.Length)
            .Where(i => values[i] >= (xmin ?? 0))
            .Take(xmin is null ? values.Length : 1)
            .Where(i => sample.AtLeast[i] >= LeastTail && values.Length - i >= LeastDistinct && logSums[i] > 0);

        // A coarse pass first finds a small distance, which lets the other candidates give up early.
        PowerLawFit? best = null;
        int farthest = 0;
        foreach (int start in starts.OrderBy(i => i % 1024 == 0 ? 0 : 1))
        {
            double from = xmin ?? values[start];
            double meanLog = logSums[start] / sample.AtLeast[start] + Math.Log(values[start] / from);
            var law = ParetoTail.Likeliest(meanLog, from, discrete);
            double limit = best?.Distance ?? double.PositiveInfinity;
            double distance = Distance(sample, start, law, limit, ref farthest);
            if (distance < limit)
            {
                best = new PowerLawFit(sample, start, law, distance) { HasChosenXmin = xmin is null };
            }
        }

        return best;
    }

    /// <summary>Gives up at the limit. The place of the last candidate's largest gap is looked at first.</summary>
    private static double Distance(Sample sample, int start, ParetoTail law, double limit, ref int farthest)
    {
        double count = sample.AtLeast[start];
        (double Gap, int Index) largest = (0, start);
        Look(Math.Max(farthest, start));
        if (largest.Gap < limit)
        {
            Within(start, Look(start), sample.Distinct.Length - 1, Look(sample.Distinct.Length - 1));
        }

        farthest = largest.Index;
        return largest.Gap;

        // The data's distribution steps down at each value, so both sides of the step count.
        double Look(int i)
        {
            double reaching = law.Survival(sample.Distinct[i]);
            double exceeding = law.Discrete ? law.Survival(sample.Distinct[i] + 1) : reaching;
            double gap = Math.Max(
                Math.Abs(sample.AtLeast[i] / count - reaching),
                Math.Abs(sample.AtLeast[i + 1] / count - exceeding)
            );
            largest = gap > largest.Gap ? (gap, i) : largest;
            return reaching;
        }

        void Within(int low, double atLow, int high, double atHigh)
        {
            double bound = Math.Max(sample.AtLeast[low + 1] / count - atHigh, atLow - sample.AtLeast[high] / count);
            if (high - low > 1 && bound > largest.Gap && largest.Gap < limit)
            {
                int middle = (low + high) / 2;
                double atMiddle = Look(middle);
                Within(low, atLow, middle, atMiddle);
                Within(middle, atMiddle, high, atHigh);
            }
        }
    }
}
