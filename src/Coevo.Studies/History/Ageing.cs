using Coevo.Analysis;
using MathNet.Numerics.Statistics;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>
/// How ecosystems change with the time since their founders. It takes whole runs, and so is left out for a phase.
/// </summary>
internal sealed class Ageing : Measure<RunAge?>
{
    public const string QuakeRateName = "quake_rate";
    public const string Alive = "alive";

    /// <summary>Before this age, the founders settle and no community can have lasted.</summary>
    private const double FirstAge = 128;

    /// <summary>The share of quakes that go unseen may be this much larger at the first fitted age than at the last.</summary>
    private const double MostExtraUnseen = 1 / 16.0;

    private RunAge[] runs = [];
    private AgeWindows windows = new(0);

    public AgeingResult Result { get; private set; } = new();

    /// <summary>The factor in front of the power of the fit to the rate of quakes.</summary>
    public double? QuakeFactor { get; private set; }

    /// <summary>The same for the survival of species.</summary>
    public double? SurvivalFactor { get; private set; }

    public IEnumerable<AgeRow> Rows =>
        runs.Length == 0
            ? []
            : runs[0]
                .Means.Keys.SelectMany(quantity => RowsOf(quantity, (run, window) => run.Means[quantity].MeanIn(window), TimeIn))
                .Concat(QuakeRows())
                .Concat(RowsOf(Alive, IsAlive, (_, _) => 1));

    public IEnumerable<SurvivalRow> Survival =>
        runs.SelectMany(run => run.Survival)
            .GroupBy(one => (one.From, one.To), one => one.Share)
            .OrderBy(pair => pair.Key)
            .Select(pair => new SurvivalRow(1L << pair.Key.From, 1L << pair.Key.To, Estimate.MeanOf([.. pair])!, pair.Count()));

    public override IEnumerable<(string Name, Estimate? Value)> Estimates =>
        [
            ("population_slope", Result.PopulationSlope),
            ("quake_exponent", Result.QuakeExponent),
            ("survival_exponent", Result.SurvivalExponent),
        ];

    public override MeasureTable[] Tables =>
        [MeasureTable.From(AgeRow.Layout, () => Rows), MeasureTable.From(SurvivalRow.Layout, () => Survival)];

    public override bool StandsAlone => true;

    protected override Func<RunAge?> Count(MeasuredRun run) =>
        run.Stretch.IsWhole ? (Func<RunAge?>)RunAge.Follow(run) : () => null;

    protected override void Join(RunAge?[] runs)
    {
        this.runs = [.. runs.OfType<RunAge>()];
        windows = new AgeWindows(Set.LongestEnd);
        int[] fitWindows = windows.Within(Set.Conventions.AgeingRange ?? new(FirstAge, double.PositiveInfinity));
        if (this.runs.Length > 0 && fitWindows.Length > 0)
        {
            int[] quakeWindows = Set.Conventions.AgeingRange is null ? WithoutCrowdedAges(fitWindows) : fitWindows;
            Result = WithQuakes(Fit(fitWindows, SpanOf(fitWindows)), quakeWindows);
        }
    }

    /// <summary>
    /// The slopes are those within each run that lived through the whole range. A mean over the living would also rise if only
    /// the small ecosystems died out.
    /// </summary>
    private AgeingResult Fit(int[] fitWindows, Interval range)
    {
        RunAge[] survivors = [.. runs.Where(run => IsAlive(run, fitWindows[^1]) == 1)];
        double[] Slopes(string quantity) =>
            [.. survivors.Select(run => run.Means[quantity].SlopeOver(fitWindows)).OfType<double>()];

        bool IsFitted(SurvivingShare one) => 1L << one.From >= range.From - 1 && 1L << one.To <= range.To;
        SurvivingShare[][] shares = [.. runs.Select(run => run.Survival.Where(IsFitted).ToArray()).Where(run => run.Length > 0)];
        SurvivalFactor = SurvivalLaw.Fit(shares)?.Factor;
        return new AgeingResult
        {
            From = (long)range.From,
            To = (long)range.To,
            Survivors = survivors.Length,
            DiedOut = runs.Count(run => IsAlive(run, fitWindows[^1]) == 0),
            PopulationSlope = Estimate.MeanOf(Slopes(Population)),
            MedianPopulationSlope = Estimate.MedianOf(Slopes(Population)),
            RichnessSlope = Estimate.MeanOf(Slopes(Richness)),
            SurvivalExponent = Jackknife.Over(shares, some => SurvivalLaw.Fit(some)?.Exponent),
            CollapseSlope = Jackknife.Over(shares, SurvivalLaw.CollapseSlope),
        };
    }

    /// <summary>
    /// A quake goes unseen if it comes before the community that the last quake brought has lasted. The share of such quakes is
    /// their rate times the lasting time. It is largest at early ages, where it would make the rate look too flat, so a first fit
    /// of the rate says which of those windows to leave out.
    /// </summary>
    private int[] WithoutCrowdedAges(int[] fitWindows)
    {
        QuakeTimes[] quakes = QuakesIn(fitWindows);
        if (QuakeRate.Exponent(quakes)?.Value is not { } exponent)
        {
            return fitWindows;
        }

        double factor = QuakeRate.Factor(quakes, exponent);
        double UnseenAt(double age) => factor * Math.Pow(age, -exponent) * Set.Lasting;
        return
        [
            .. fitWindows.Where(window => UnseenAt(windows[window].From) - UnseenAt(SpanOf(fitWindows).To) <= MostExtraUnseen),
        ];
    }

    private AgeingResult WithQuakes(AgeingResult result, int[] fitWindows)
    {
        if (fitWindows.Length == 0)
        {
            return result;
        }

        QuakeTimes[] quakes = QuakesIn(fitWindows);
        double longest = quakes.Max(run => run.Length);
        QuakeTimes[] watchedThroughout = [.. quakes.Where(run => run.Length == longest)];
        Estimate? exponent = QuakeRate.Exponent(quakes);
        QuakeFactor = exponent is null ? null : QuakeRate.Factor(quakes, exponent.Value);
        return result with
        {
            QuakesFrom = (long)SpanOf(fitWindows).From,
            Quakes = quakes.Sum(run => run.Times.Length),
            QuakesPerEFold = QuakeRate.Mean(quakes, run => run.LogLength),
            QuakeExponent = exponent,
            QuakeDispersion = Jackknife.Over(watchedThroughout, QuakeRate.Dispersion),
            LogPoissonP = QuakeRate.TestLogPoisson(quakes, watchedThroughout, fitWindows.Select(window => windows[window])),
        };
    }

    private QuakeTimes[] QuakesIn(int[] fitWindows) => [.. runs.Select(run => run.Quakes.In(SpanOf(fitWindows)))];

    private Interval SpanOf(int[] fitWindows) => new(windows[fitWindows[0]].From, windows[fitWindows[^1]].To);

    /// <summary>1 or 0 at the end of a window; null for a run that stopped before, with survivors.</summary>
    private double? IsAlive(RunAge run, int window)
    {
        if (run.DiedOut)
        {
            return run.End > windows[window].To ? 1 : 0;
        }

        return run.End >= windows[window].To ? 1 : null;
    }

    private double TimeIn(RunAge run, int window) => Math.Min(run.End, windows[window].To) - windows[window].From + 1;

    private IEnumerable<AgeRow> RowsOf(string quantity, Func<RunAge, int, double?> valueIn, Func<RunAge, int, double> weightIn)
    {
        foreach (int window in windows.Within(Interval.Everything))
        {
            (double Value, double Weight)[] values =
            [
                .. from run in runs
                let value = valueIn(run, window)
                where value is not null
                select (value.Value, weightIn(run, window)),
            ];
            if (Estimate.WeightedMeanOf(values) is { } mean)
            {
                yield return new AgeRow(quantity, windows[window], mean, values.Select(one => one.Value).Median(), values.Length);
            }
        }
    }

    /// <summary>
    /// Each run counts for as long as it was watched, so one that dies out early in a window does not swamp the mean.
    /// </summary>
    private IEnumerable<AgeRow> QuakeRows()
    {
        foreach (Interval window in windows.Within(Interval.Everything).Select(window => windows[window]))
        {
            QuakeTimes[] watched = [.. runs.Select(run => run.Quakes.In(window)).Where(run => run.Length > 0)];
            if (QuakeRate.Mean(watched, run => run.Length) is { } mean)
            {
                yield return new AgeRow(
                    QuakeRateName,
                    window,
                    mean,
                    watched.Select(run => run.Times.Length / run.Length).Median(),
                    watched.Length
                );
            }
        }
    }
}
