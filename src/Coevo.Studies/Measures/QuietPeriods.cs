using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>Splits runs into quiet and active periods by the rate of change of the entropy (Rikvold and Zia 2003).</summary>
internal sealed class QuietPeriods : Measure<QuietPeriods.Counts>
{
    public const string Quiet = "quiet";
    public const string Active = "active";

    private const double RateBin = 0.001;

    /// <summary>The entropy of all the species that a grid can hold is 17.5, so no rate passes ±1.1.</summary>
    private const int BinOfZeroRate = 1100;

    private static readonly ComputedTable<Bin> RatesLayout = new(
        "entropy_rates",
        "There is a row for each bin of dS/dt, the rate at which the entropy changes. The bins are 0.001 wide.",
        [
            new("rate", "The middle of the bin.", bin => bin.From),
            new("density", "The probability density there.", bin => bin.Mean),
            new("error", "The standard error of the density.", bin => bin.Error),
        ]
    );

    private static readonly ComputedTable<(Period Period, bool IsCensored)> PeriodsLayout = new(
        "periods",
        "There is a row for each quiet period and for each active one.",
        [
            new("start", "The generation before its first.", row => row.Period.Start),
            new("duration", "Its length in generations.", row => row.Period.Duration),
            new("quiet", "Whether it is quiet.", row => row.Period.IsQuiet),
            new("censored", "Whether it is the first or the last, whose true length is not known.", row => row.IsCensored),
        ]
    );

    /// <summary>
    /// Quiet and active, of which only the quiet are fitted. There are none if no two samples lie 16 generations apart.
    /// </summary>
    public OrderedDictionary<string, DurationLaw> Laws { get; private set; } = [];

    /// <summary>The probability density of dS/dt.</summary>
    public Bin[] EntropyRates { get; private set; } = [];

    /// <summary>The quiet periods of all runs.</summary>
    public long Number { get; private set; }

    public long Longest { get; private set; }

    /// <summary>Every period of a run that is alone; otherwise none.</summary>
    public IReadOnlyList<Period> Listed { get; private set; } = [];

    public override IEnumerable<ExponentEstimate> Exponents =>
        [new(Quiet, Laws.GetValueOrDefault(Quiet)?.Slope, Laws.GetValueOrDefault(Quiet)?.Likeliest)];

    public override MeasureTable[] Tables =>
        [
            MeasureTable.From(RatesLayout, () => EntropyRates),
            MeasureTable.From(
                OctaveRow.Durations,
                () => Laws.SelectMany(law => OctaveRow.AllOf(law.Key, law.Value.Octaves, law.Value.Slope))
            ),
            MeasureTable.From(
                PeriodsLayout,
                () => Listed.Select(period => (period, period == Listed[0] || period == Listed[^1])),
                isPerRun: true
            ),
        ];

    /// <summary>The probability density of dS/dt.</summary>
    public static Bin[] DensityOf(Histogram entropyRates) =>
        [.. entropyRates.Densities(bin => Math.Round((bin - BinOfZeroRate) * RateBin, 6), RateBin)];

    /// <summary>Adds one value of dS/dt to a histogram for <see cref="DensityOf"/>.</summary>
    public static void CountRate(Histogram entropyRates, int block, double rate)
    {
        entropyRates.Add(block, BinOfZeroRate + (int)Math.Round(rate / RateBin));
        entropyRates.AddToTotal(block);
    }

    protected override Func<Counts> Count(MeasuredRun run)
    {
        long sampleEvery = run.Spec.Get(SpecKeys.SampleEvery);
        RunAverage quietFraction = run.Average(QuietFraction, byPhase: true);
        var rates = new Histogram();
        if (!PeriodSplitter.CanSplit(sampleEvery))
        {
            return () => new Counts([], run.Keep(rates), 0, 0, []);
        }

        var splitter = new PeriodSplitter(sampleEvery, run.Conventions.Cutoff);
        ThinnedSeries? drawn = run.Timeline?.SamplesOf(Activity);
        run.OnSeries(part =>
        {
            ReadOnlySpan<double> diversities = part[Diversity];
            for (int row = 0; row < part.Alive; row++)
            {
                long generation = part.Generations[row];
                if (splitter.Add(generation, diversities[row]) is (double rate, bool isQuiet))
                {
                    CountRate(rates, run.BlockOf(generation), rate);
                    quietFraction.Add(generation, isQuiet ? 1 : 0);
                    drawn?.Add(generation, Math.Abs(rate));
                }
            }
        });
        return () => Summarize(run, splitter, rates);
    }

    protected override void Join(Counts[] runs)
    {
        Laws = JoinEach(
            runs.Select(run => run.Durations),
            (kind, durations) => Set.FitDurations(durations, kind == Quiet ? Set.Conventions.QuietRange : default)
        );
        EntropyRates = DensityOf(Histogram.OverRuns([.. runs.Select(run => run.Rates)]));
        Number = runs.Sum(run => run.Number);
        Longest = runs.Max(run => run.Longest);
        Listed = runs[0].Listed;
    }

    private static Counts Summarize(MeasuredRun run, PeriodSplitter splitter, Histogram rates)
    {
        run.Periods = splitter.Periods;
        long[] quiet = [.. run.Periods.Where(period => period.IsQuiet).Select(period => period.Duration)];
        OrderedDictionary<string, Durations> durations = new()
        {
            [Quiet] = run.Keep(splitter.DurationsOf(quiet: true)),
            [Active] = run.Keep(splitter.DurationsOf(quiet: false)),
        };
        return new Counts(durations, run.Keep(rates), quiet.Length, quiet.DefaultIfEmpty().Max(), run.IsAlone ? run.Periods : []);
    }

    internal sealed record Counts(
        OrderedDictionary<string, Durations> Durations,
        Histogram Rates,
        long Number,
        long Longest,
        IReadOnlyList<Period> Listed
    );
}
