namespace Coevo.Analysis;

/// <summary>An unbroken stretch of quiet or of active samples, which starts after generation <paramref name="Start"/>.</summary>
/// <param name="Start">The generation of the sample before its first.</param>
/// <param name="Duration">Its length in generations.</param>
/// <param name="IsQuiet">Whether it is quiet rather than active.</param>
internal readonly record struct Period(long Start, long Duration, bool IsQuiet)
{
    public long End => Start + Duration;
}

/// <summary>Splits a run into quiet and active periods by the rate of change of its entropy (Rikvold and Zia 2003).</summary>
internal sealed class PeriodSplitter(long sampleEvery, double cutoff)
{
    /// <summary>The rate is (S(t) - S(t - 16)) / 16, whatever the interval of the samples.</summary>
    public const int Lag = 16;

    private readonly double[] entropies = new double[Lag / sampleEvery];
    private readonly List<Period> periods = [];
    private long samples;

    /// <summary>The first began at an unknown time, and the last had not ended.</summary>
    public IReadOnlyList<Period> Periods => periods;

    public static bool CanSplit(long sampleEvery) => Lag % sampleEvery == 0;

    /// <summary>Takes the next sample. The first few have no rate.</summary>
    public (double Rate, bool IsQuiet)? Add(long generation, double diversity)
    {
        ref double earlier = ref entropies[samples % entropies.Length];

        // A system that waits for immigrants has the diversity 0, and no more entropy than a lone species.
        double entropy = Math.Log(Math.Max(1, diversity));
        double rate = (entropy - earlier) / Lag;
        earlier = entropy;
        if (++samples <= entropies.Length)
        {
            return null;
        }

        bool quiet = Math.Abs(rate) < cutoff;
        Mark(generation, quiet);
        return (rate, quiet);
    }

    /// <summary>Takes the next sample, where another measure of activity has decided.</summary>
    public void Mark(long generation, bool quiet)
    {
        if (periods is [.., Period last] && last.IsQuiet == quiet)
        {
            periods[^1] = last with { Duration = last.Duration + sampleEvery };
        }
        else
        {
            periods.Add(new Period(generation - sampleEvery, sampleEvery, quiet));
        }
    }

    /// <summary>Each period counts in the block in which it ends. The first is left out, and the last is censored.</summary>
    public Durations DurationsOf(bool quiet)
    {
        var durations = new Durations(sampleEvery);
        foreach ((int index, Period period) in periods.Index().Skip(1).Where(period => period.Item.IsQuiet == quiet))
        {
            int censored = index == periods.Count - 1 ? 1 : 0;
            int block = Histogram.BlockOf(period.End - periods[0].Start, periods[^1].End - periods[0].Start);
            durations.Add(block, period.Duration / sampleEvery, 1 - censored, censored);
        }

        return durations;
    }
}
