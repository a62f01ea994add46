using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>One run in logarithmic time.</summary>
/// <param name="End">Its last generation.</param>
/// <param name="DiedOut">Whether that is the generation of total extinction.</param>
/// <param name="Means">The means of each window by quantity, for as long as it lived.</param>
/// <param name="Quakes">Those that came after the warm-up.</param>
/// <param name="Survival">The survival of its abundant species, between any two powers of two.</param>
internal sealed record RunAge(
    long End,
    bool DiedOut,
    OrderedDictionary<string, MeansByAge> Means,
    QuakeTimes Quakes,
    SurvivingShare[] Survival
)
{
    public const string ExtinctionRate = "extinction_rate";

    private static readonly string[] Sizes = [Population, Richness, Diversity];

    /// <summary>The series gives the sizes after the warm-up, and the snapshots give them before.</summary>
    public static Func<RunAge> Follow(MeasuredRun run)
    {
        var windows = new AgeWindows(run.LongestEnd);
        OrderedDictionary<string, MeansByAge> means = Sizes.Append(ExtinctionRate).ToNamed(_ => new MeansByAge(windows));
        run.OnSeries(part => Add(part, means, run.Spec.Get(SpecKeys.SampleEvery)), [.. Sizes, Extinctions]);

        // The series is read on another thread, so the snapshots of the warm-up wait for it.
        List<(long Generation, Species[] Species)> early = [];
        var cohorts = new Cohorts();
        run.OnEveryCommunity((generation, species) =>
        {
            cohorts.Add(generation, species);
            if (generation > 0 && generation <= run.Stretch.Origin)
            {
                early.Add((generation, species));
            }
        });

        return () =>
        {
            early.ForEach(snapshot => Add(snapshot.Generation, snapshot.Species, means));
            long end = run.Stored.Manifest.Generation;
            bool diedOut = run.LastAlive < end;
            return new RunAge(
                end,
                diedOut,
                means,
                TimesOf(run, diedOut),
                cohorts.Shares(end, diedOut ? run.LongestEnd : 0)
            );
        };
    }

    /// <summary>
    /// A quake shows only once the communities on both sides of it have lasted, which leaves out both ends of a run. A successor
    /// can take far longer to come, so a community that is gone without one counts too, or every rate would fall at the end.
    /// </summary>
    private static QuakeTimes TimesOf(MeasuredRun run, bool diedOut)
    {
        long blind = StoredSpells.LastingIn(run.Stored, run.Conventions.Lasting);
        double from = Math.Max(1, run.Stretch.Origin + blind);
        double to = Math.Max(from, run.Stretch.End - (diedOut ? 0 : blind));
        IEnumerable<double> times = run.Quakes.Quakes.Select(quake => quake.Time);
        if (!diedOut && run.Quakes.Communities is [.., var last])
        {
            times = times.Append(last.Last + StoredSpells.IntervalIn(run.Stored) / 2.0);
        }

        return new(new Interval(from, to), [.. times.Where(time => time > from && time <= to)]);
    }

    private static void Add(SeriesPart part, OrderedDictionary<string, MeansByAge> means, long interval)
    {
        foreach ((string quantity, MeansByAge byAge) in means)
        {
            ReadOnlySpan<double> values = part[quantity == ExtinctionRate ? Extinctions : quantity];
            double unit = quantity == ExtinctionRate ? interval : 1;
            for (int row = 0; row < part.Alive; row++)
            {
                byAge.Add(part.Generations[row], values[row] / unit);
            }
        }
    }

    private static void Add(long generation, Species[] species, OrderedDictionary<string, MeansByAge> means)
    {
        means[Population].Add(generation, species.Sum(one => one.Population));
        means[Richness].Add(generation, species.Length);
        means[Diversity].Add(generation, PatchState.DiversityOf(species));
    }
}
