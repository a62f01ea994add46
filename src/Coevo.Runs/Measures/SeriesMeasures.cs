using static Coevo.Runs.Quantities;

namespace Coevo.Runs;

/// <summary>What one pass through the series of a run gives: means, spectra, periods and histograms.</summary>
internal sealed class SeriesMeasures
{
    private const double RateBin = 0.001;

    /// <summary>The entropy of all the species that a grid can hold is 17.5, so no rate passes ±1.1.</summary>
    private const int BinOfZeroRate = 1100;

    private readonly Stretch stretch;

    public SeriesMeasures(
        StoredRun run,
        RunSpec spec,
        Stretch stretch,
        double cutoff,
        Func<TimeAverage> newAverage,
        Timeline? timeline
    )
    {
        this.stretch = stretch;
        long sampleEvery = spec.Get(SpecKeys.SampleEvery);
        string[] columns = SeriesOf(spec);
        Averages = new(columns.Append(QuietFraction).Select(name => KeyValuePair.Create(name, newAverage())));
        ByPhase = new(
            Averages
                .Keys.Except([Extinctions, ExtinctionSize, LargestExtinctionSize])
                .Where(_ => stretch.Spells.Length > 0)
                .Select(name => KeyValuePair.Create(name, new PhaseAverages(stretch.Spells)))
        );
        Periods = PeriodSplitter.CanSplit(sampleEvery) ? new PeriodSplitter(sampleEvery, cutoff) : null;

        // The row of an extinction has no entropy and need not lie on the grid. It enters means and sizes only.
        long lastAlive = run.Manifest.Generation - (run.Manifest.Status == RunStatus.Extinct ? 1 : 0);
        long samples = Math.Max(0, Math.Min(lastAlive, stretch.End) - stretch.Origin) / sampleEvery;
        var spectra = columns.ToDictionary(name => name, _ => new PowerSpectrum(samples, sampleEvery));
        foreach (ParquetPart part in run.PartsOf("series"))
        {
            long[] stored = part.CellsOf(new("generation"));
            int earlier = stored.TakeWhile(generation => generation <= stretch.Origin).Count();
            long[] generations = [.. stored.Skip(earlier).TakeWhile(stretch.Contains)];
            int alive = generations.Count(generation => generation <= lastAlive);
            foreach (string name in columns)
            {
                double[] values = earlier == 0 ? part.Numbers(name)! : part.Numbers(name)![earlier..];
                Follow(generations, values, Averages[name], ByPhase.GetValueOrDefault(name), timeline?.SamplesOf(name));
                spectra[name].Add(values.AsSpan(0, alive));
                if (ExtinctionSizes.TryGetValue(name, out Histogram? sizes))
                {
                    CountSizes(generations, values, sizes);
                }
                else if (name == Diversity && Periods is not null)
                {
                    Split(generations.AsSpan(0, alive), values, Periods, timeline?.SamplesOf(Activity));
                }
            }
        }

        Spectra = new(columns.Select(name => KeyValuePair.Create(name, spectra[name].Octaves())));
    }

    public OrderedDictionary<string, TimeAverage> Averages { get; }

    /// <summary>Empty for a run without phases.</summary>
    public OrderedDictionary<string, PhaseAverages> ByPhase { get; }

    public OrderedDictionary<string, SpectralOctave[]> Spectra { get; }

    /// <summary>Null if the samples are not spaced so that two lie 16 generations apart.</summary>
    public PeriodSplitter? Periods { get; }

    public Histogram EntropyRates { get; } = new();

    public OrderedDictionary<string, Histogram> ExtinctionSizes { get; } =
        new() { [ExtinctionSize] = new(), [LargestExtinctionSize] = new() };

    /// <summary>The probability density of dS/dt.</summary>
    public static Bin[] DensityOf(Histogram entropyRates) =>
        [.. entropyRates.Densities(bin => Math.Round((bin - BinOfZeroRate) * RateBin, 6), RateBin)];

    /// <summary>Adds one value of dS/dt to a histogram for <see cref="DensityOf"/>.</summary>
    public static void CountRate(Histogram entropyRates, int block, double rate)
    {
        entropyRates.Add(block, BinOfZeroRate + (int)Math.Round(rate / RateBin));
        entropyRates.AddToTotal(block);
    }

    private void Follow(long[] generations, double[] values, TimeAverage average, PhaseAverages? byPhase, ThinnedSeries? drawn)
    {
        for (int row = 0; row < generations.Length; row++)
        {
            average.Add(generations[row] - stretch.Origin, values[row]);
            byPhase?.Add(generations[row], values[row]);
            drawn?.Add(generations[row], values[row]);
        }
    }

    private void CountSizes(long[] generations, double[] values, Histogram sizes)
    {
        for (int row = 0; row < generations.Length; row++)
        {
            int block = Histogram.BlockOf(generations[row] - stretch.Origin, stretch.Length);
            sizes.Add(block, DurationBins.BinOf((long)values[row]));
            sizes.AddToTotal(block);
        }
    }

    private void Split(ReadOnlySpan<long> generations, double[] diversities, PeriodSplitter periods, ThinnedSeries? drawn)
    {
        TimeAverage quietFraction = Averages[QuietFraction];
        PhaseAverages? byPhase = ByPhase.GetValueOrDefault(QuietFraction);
        for (int row = 0; row < generations.Length; row++)
        {
            if (periods.Add(generations[row], diversities[row]) is (double rate, bool quiet))
            {
                CountRate(EntropyRates, Histogram.BlockOf(generations[row] - stretch.Origin, stretch.Length), rate);
                quietFraction.Add(generations[row] - stretch.Origin, quiet ? 1 : 0);
                byPhase?.Add(generations[row], quiet ? 1 : 0);
                drawn?.Add(generations[row], Math.Abs(rate));
            }
        }
    }
}
