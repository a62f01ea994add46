using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>The long runs of Rikvold and Zia (2003).</summary>
internal sealed class MutualisticStudy(ExperimentRuns runs)
{
    /// <summary>The length of the run in Figs. 1 and 2, and in Table I.</summary>
    public const long ShortRun = 1_000_000;

    private const long Zoomed = ShortRun / 20;

    public Timeline Beginning => field ??= runs.Excerpt(0, ShortRun);

    /// <summary>The twentieth of the beginning that has the most active periods.</summary>
    public Timeline Upheaval => field ??= runs.Excerpt(BusiestStart(), Zoomed);

    /// <summary>N0 ln(F - 1), the population of a lone species.</summary>
    public double LonePopulation => runs.Spec.Get(SpecKeys.CarryingCapacity) * Math.Log(runs.Spec.Get(SpecKeys.Fecundity) - 1);

    public IEnumerable<Finding> Findings
    {
        get
        {
            GroupResult all = runs.Analysis;
            var count = new CommunityCount(runs.Spec.Landscape.GenomeLength, pairChance: 0.25);
            Finding Mean(string id, string quantity) => runs.Find(id, runs.Mean(quantity), LeastGenerations.ForFastMeans);
            Finding Trend(string id, string quantity) =>
                runs.Find($"A-stationary.{id}", all.Averages[quantity].Change, LeastGenerations.ForLaws);
            return
            [
                runs.Find("A-population", runs.Mean(Population), LeastGenerations.ForLaws),
                Mean("A-diversity", Diversity),
                Mean("A-richness", Richness),
                runs.Find("A-quiet-fraction", runs.Mean(QuietFraction), LeastGenerations.ForLaws),
                runs.Find("A-quiet-exponent", all.ExponentOf("quiet"), LeastGenerations.ForLaws),
                runs.Find("A-active-exponential", ExponentialAdvantage(), LeastGenerations.ForFastMeans),
                runs.Find("A-spectrum", all.ExponentOf("diversity_spectrum"), LeastGenerations.ForLaws),
                Trend("population", Population),
                Trend("diversity", Diversity),
                Trend("richness", Richness),
                Trend("hamming", HammingMean),
                runs.Find(
                    "A-genotypes-visited",
                    all.GenotypesVisited.FirstOrDefault(level => level.Population == 2)?.AllBy,
                    LeastGenerations.ForLaws
                ),
                Revisits(0.90),
                Revisits(0.95),
                Finding.Exact("A-counting.total", Math.Pow(10, count.Log10Total)),
                Finding.Exact("A-counting.six-species", count.Shares.ElementAtOrDefault(6 - 1)),
            ];
        }
    }

    private Finding Revisits(double overlap) =>
        runs.Find(
            Invariant($"A-revisits.overlap-{100 * overlap:F0}"),
            runs.Analysis.Revisits.FirstOrDefault(cutoff => cutoff.Overlap == overlap)?.Share,
            LeastGenerations.ForWholeRuns
        );

    /// <summary>
    /// By how much the log-likelihood of an active period is higher under the best exponential than the best power law.
    /// </summary>
    private Estimate? ExponentialAdvantage() =>
        Estimate.MeanOf(
            runs.Group.Runs.InOrder(run =>
                PowerLawFit.Of(
                    ActivePeriods(run).Select(period => (double)period.Duration / PeriodSplitter.Lag),
                    discrete: true,
                    xmin: 1
                )
            ),
            law => law is null ? null : -RivalLaw.Exponential(law).LogRatio / law.TailCount
        );

    private IEnumerable<Period> ActivePeriods(StoredRun run) =>
        runs.PeriodsOf(run, runs.Conventions.Cutoff).Periods.Where(period => !period.IsQuiet);

    private long BusiestStart() =>
        ActivePeriods(runs.Example)
            .Select(period => period.Start - runs.Spec.Warmup)
            .TakeWhile(start => start < ShortRun)
            .CountBy(start => start / Zoomed * Zoomed)
            .DefaultIfEmpty()
            .MaxBy(window => window.Value)
            .Key;
}
