using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>The means of a quantity in each bin of time, in a disturbed run and in its control.</summary>
internal sealed record PairedCurves(double[] Treated, double[] Control);

/// <summary>
/// How far a quantity falls below its controls, as a share of them, and when it is back. Errors come from resampling the pairs.
/// </summary>
internal sealed class Drop
{
    /// <summary>It has recovered when no more than this share of the deepest drop is left.</summary>
    public const double Remainder = 0.1;

    private const int Resamples = 400;

    private readonly TimeBin[] bins;
    private readonly int firstDisturbed;
    private readonly long end;

    /// <param name="pairs">One at least.</param>
    /// <param name="bins">The bins of time, of which the last starts no sooner than the onset.</param>
    /// <param name="onset">The generation of the first event.</param>
    /// <param name="end">That of the last, from which the recovery is timed.</param>
    public Drop(IReadOnlyList<PairedCurves> pairs, TimeBin[] bins, long onset, long end)
    {
        this.bins = bins;
        firstDisturbed = Array.FindIndex(bins, bin => bin.First >= onset);
        this.end = end;
        PairedCurves[][] halves =
        [
            .. pairs.Index().GroupBy(pair => pair.Index % 2, pair => pair.Item).Select(half => half.ToArray()),
        ];
        Course shape = ShapeOf(halves);
        Course[] resampled =
            pairs.Count < 4 ? [] : [.. Enumerable.Range(0, Resamples).Select(trial => ShapeOf(Resample(halves, trial)))];

        // Resampling halves of n/2 pairs gives a variance that is too small by the factor 1 - 2/n.
        double inflation = Math.Sqrt(pairs.Count / (pairs.Count - 2.0));
        Estimate? WithError(Func<Course, double> measure) =>
            double.IsFinite(measure(shape))
                ? new(
                    measure(shape),
                    resampled.Select(measure).Where(double.IsFinite).ToArray() is { Length: > 1 } values
                        ? inflation * values.StandardDeviation()
                        : null
                )
                : null;

        Ratios = [.. bins.Select((_, bin) => WithError(one => 1 - one.Drops[bin]))];
        Deepest = WithError(one => one.Deepest);
        Lasting = WithError(one => one.Lasting);
        if (Deepest is { Error: { } noise } && Deepest.Value > 3 * noise)
        {
            HasRecovered = shape.Back is not null && !(Lasting?.Value - 3 * Lasting?.Error > Remainder * Deepest.Value);
            RecoveryTime = HasRecovered.Value ? TimeOfRecovery(shape.Back!.Value, resampled, inflation) : null;
        }
    }

    /// <summary>Disturbed over control, in each bin.</summary>
    public Estimate?[] Ratios { get; }

    public Estimate? Deepest { get; }

    /// <summary>The drop over the last quarter of the time since the onset. It is negative for a rise.</summary>
    public Estimate? Lasting { get; }

    /// <summary>It is null unless there was a drop of more than three standard errors.</summary>
    public bool? HasRecovered { get; }

    /// <summary>The generations from the last event to the recovery.</summary>
    public Estimate? RecoveryTime { get; }

    /// <summary>Whether it had recovered by the first look after the last event, so that the time is 0 within its bin.</summary>
    public bool IsBackAtOnce => RecoveryTime?.Value <= Array.Find(bins, bin => bin.First >= end).Middle - end;

    private static PairedCurves[][] Resample(PairedCurves[][] halves, int trial)
    {
        var seeds = new Seeds((ulong)trial, SeedUse.Bootstrap);
        ulong drawn = 0;
        return [.. halves.Select(half => Array.ConvertAll(half, _ => half[seeds.Draw(drawn++) % (ulong)half.Length]))];
    }

    private static PairedCurves Sum(PairedCurves[] pairs)
    {
        var sum = new PairedCurves(new double[pairs[0].Treated.Length], new double[pairs[0].Treated.Length]);
        foreach (PairedCurves pair in pairs)
        {
            for (int bin = 0; bin < sum.Treated.Length; bin++)
            {
                sum.Treated[bin] += pair.Treated[bin];
                sum.Control[bin] += pair.Control[bin];
            }
        }

        return sum;
    }

    private static double[] DropsOf(PairedCurves sum) =>
        [.. sum.Treated.Zip(sum.Control, (treated, control) => 1 - treated / control)];

    /// <summary>Half the central 68% of the times, as some resamples may never recover, and the width of the bin.</summary>
    private Estimate TimeOfRecovery(int back, Course[] resampled, double inflation)
    {
        double[] times = [.. resampled.Select(one => one.Back is { } bin ? bins[bin].Middle : double.PositiveInfinity).Order()];
        double spread = inflation * (times[Resamples * 84 / 100] - times[Resamples * 16 / 100]) / 2;
        return new(
            bins[back].Middle - end,
            double.IsFinite(spread) ? double.Hypot(spread, bins[back].Span / Math.Sqrt(12)) : null
        );
    }

    /// <summary>
    /// Where the drop less two standard errors is largest, so that a sure early drop beats a late one that is noise.
    /// </summary>
    private int DeepestBin(PairedCurves[] pairs, PairedCurves sum)
    {
        int deepest = firstDisturbed;
        double most = double.MinValue;
        for (int bin = firstDisturbed; bin < bins.Length; bin++)
        {
            double ratio = sum.Treated[bin] / sum.Control[bin];
            double squares = 0;
            foreach (PairedCurves pair in pairs)
            {
                double residual = pair.Treated[bin] - ratio * pair.Control[bin];
                squares += residual * residual;
            }

            double assured = 1 - ratio - 2 * Math.Sqrt(squares) / sum.Control[bin];
            (deepest, most) = assured > most ? (bin, assured) : (deepest, most);
        }

        return deepest;
    }

    /// <summary>
    /// The lowest point of a noisy curve lies too low. So each half of the pairs finds the time at which the other is measured.
    /// </summary>
    private Course ShapeOf(PairedCurves[][] halves)
    {
        PairedCurves[] sums = Array.ConvertAll(halves, Sum);
        PairedCurves all = Sum(sums);
        double[] drops = DropsOf(all);
        double[] one = DropsOf(sums[0]);
        double[] other = DropsOf(sums[^1]);
        double deepest = (one[DeepestBin(halves[^1], sums[^1])] + other[DeepestBin(halves[0], sums[0])]) / 2;
        long late = bins[^1].Last - (bins[^1].Last - bins[firstDisturbed].First) / 4;
        double LateSum(double[] curve) => bins.Zip(curve, (bin, mean) => bin.Last >= late ? bin.Samples * mean : 0).Sum();
        int lowest = DeepestBin([.. halves.SelectMany(half => half)], all);
        return new(
            drops,
            deepest,
            1 - LateSum(all.Treated) / LateSum(all.Control),
            Enumerable
                .Range(lowest, bins.Length - lowest)
                .Cast<int?>()
                .FirstOrDefault(bin => bins[bin!.Value].First >= end && drops[bin.Value] <= Remainder * deepest)
        );
    }

    private sealed record Course(double[] Drops, double Deepest, double Lasting, int? Back);
}
