using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Papers;

/// <summary>Ten long-lived mutualistic communities, their invaders and their escapes (Rikvold and Zia 2003, Table I).</summary>
internal sealed class LastingCommunities
{
    private const int Wanted = 10;
    private const int FullTrials = 300;
    private const int QuickTrials = 60;
    private const long LongestTrial = 1_000_000;
    private const int SamplesWithoutMutation = 1 << 15;

    private readonly ExperimentRuns runs;

    /// <summary>
    /// The paper takes its ten from a run of a million generations, which holds none that last longer. These are the first ten
    /// different ones of the catalogue that end within the first million generations of a run.
    /// </summary>
    public LastingCommunities(ExperimentRuns runs, ReproductionFolder folder)
    {
        this.runs = runs;
        Communities =
        [
            .. (
                from entry in runs.Analysis.Get<Catalogue>().Entries
                where
                    !entry.Censored
                    && entry.Period.End <= entry.Stored.Warmup + MutualisticStudy.ShortRun
                    && entry.Portrait.Species.Count > 0
                let spec = entry.Stored.Spec
                let invaders = InvaderRates.Survey(spec.CreateMeanField(), entry.Portrait)
                where invaders is not null
                select new Member(entry, spec, invaders)
            )
                .DistinctBy(one =>
                    (one.Spec.Seed, string.Join(' ', one.Entry.Portrait.Species.Select(species => species.Genome).Order()))
                )
                .Take(Wanted),
        ];
        Experiments =
        [
            .. Communities.Select(
                (one, i) =>
                {
                    var asked = new EscapeRecord
                    {
                        Trials = folder.Scale == ReproductionFolder.Full ? FullTrials : QuickTrials,
                        Cap = LongestTrial,
                        Overlap = 0.5,
                        Generation = one.Entry.Generation,
                        Spec = one.Start,
                    };
                    return (asked, folder.EscapeFolderOf(asked, i + 1));
                }
            ),
        ];
    }

    public Member[] Communities { get; }

    /// <summary>One for each community. They must have been carried out before <see cref="Escapes"/> is read.</summary>
    public (EscapeRecord Asked, EscapeFolder Folder)[] Experiments { get; }

    public EscapeResult[] Escapes =>
        field ??= [.. Experiments.Select(one => new EscapeResult(one.Folder.Path, one.Folder.Read()))];

    public LandscapeResult Pool => field ??= new LandscapeResult(runs.Spec);

    public IEnumerable<Finding> Findings
    {
        get
        {
            Finding Find(string id, Estimate? value) =>
                new(id, value, Communities.Length < Wanted ? Invariant($"needs {Wanted} long-lived communities") : null);
            Estimate? Mean(Func<Member, double?> measure) => Estimate.MeanOf(Communities, measure);
            Estimate? Median(Func<EscapeResult, double?> measure) => Estimate.MedianOf(Escapes.Select(measure).OfType<double>());
            static double? Invading(Member one, int distance) => InvaderRates.Invading(one.Invaders.At(distance));
            return
            [
                Find("A-mutualism", Mean(one => one.Entry.Portrait.MeanInteraction)),
                Find("A-protection-zone.nearest", Mean(one => Invading(one, 1))),
                Find("A-protection-zone.second", Mean(one => Invading(one, 2) - Invading(one, 1))),
                new("A-protection-zone.random", Pool.MeanOf(one => one.NearestInvaders)),
                Find("A-escape.lifetime", Median(escapes => escapes.ExponentialMean?.Value ?? escapes.LeastMeanLifetime)),
                Find("A-escape.deviation", Median(escapes => escapes.LifetimeDeviation / escapes.Mean?.Value)),
                Find(
                    "A-escape.distance",
                    Median(escapes =>
                        Estimate
                            .MedianOf(escapes.Newcomers.SelectMany(at => Enumerable.Repeat<double>(at.Distance, at.All)))
                            ?.Value
                    )
                ),
            ];
        }
    }

    /// <summary>The densities of the multiplication rates at one Hamming distance.</summary>
    public (Bin[] Lasting, Bin[] Random) Rates(int distance)
    {
        MeanField theory = Pool.Spec.CreateMeanField();
        return (
            InvaderRates.DensityOf(Communities.Select(one => one.Invaders.At(distance))),
            InvaderRates.DensityOf(Pool.Communities.Select(one => InvaderRates.Survey(theory, one.Portrait)!.At(distance)))
        );
    }

    /// <summary>The density of dS/dt from births and deaths alone.</summary>
    public Bin[] EntropyRatesWithoutMutation()
    {
        static Histogram Count(Member community)
        {
            Simulation simulation = community.Start.With(SpecKeys.MutationRate, 0.0).CreateSimulation();
            Histogram rates = new(1);
            PeriodSplitter splitter = new(PeriodSplitter.Lag, 0);
            for (int sample = 0; sample < SamplesWithoutMutation; sample++)
            {
                simulation.Advance(PeriodSplitter.Lag);
                if (!simulation.IsExtinct && splitter.Add(simulation.Generation, simulation.Diversity) is (double rate, _))
                {
                    QuietPeriods.CountRate(rates, 0, rate);
                }
            }

            return rates;
        }

        return Communities.Length == 0 ? [] : QuietPeriods.DensityOf(Histogram.OverRuns([.. Communities.InOrder(Count)]));
    }

    internal sealed record Member(LongQuietPeriod Entry, RunSpec Spec, InvaderRates Invaders)
    {
        /// <summary>The trials start from the fixed point, as <c>coevo escape</c> starts.</summary>
        public RunSpec Start =>
            EscapeStart.CreateSpec(new ChosenCommunity(Spec, Entry.Portrait.Species, null), Entry.Stored.Folder, null, _ => { });
    }
}
