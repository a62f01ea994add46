using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A long quiet period and its community.</summary>
/// <param name="Run">The run in which it lies.</param>
/// <param name="Period">When it was.</param>
/// <param name="IsCensored">Whether it reaches an end of the record.</param>
/// <param name="Generation">The snapshot that stands for it; null if none lies inside.</param>
/// <param name="Community">The core of that snapshot.</param>
internal sealed record CatalogueEntry(
    StoredRun Run,
    Period Period,
    bool IsCensored,
    long? Generation,
    CommunityPortrait Community
);

/// <summary>The long quiet periods of a run, as in Table I of Rikvold and Zia (2003).</summary>
internal sealed class Catalogue : Measure<Lazy<CatalogueEntry[]>>
{
    private static readonly ComputedTable<CatalogueEntry> Layout = new(
        "catalogue",
        "There is a row for each long quiet period, with the community that lasted through it. A grid has no such table.",
        [
            new("start", "The generation before its first.", entry => entry.Period.Start),
            new("duration", "Its length in generations.", entry => entry.Period.Duration),
            new("censored", "Whether it reaches an end of the record.", entry => entry.IsCensored),
            new("generation", "The snapshot whose core stands for it, which you can give to `--at`.", entry => entry.Generation),
            .. CommunitySummary.Columns<CatalogueEntry>(entry => entry.Community),
        ]
    );

    private Lazy<CatalogueEntry[]>[] runs = [];

    public IEnumerable<CatalogueEntry> Entries => runs.SelectMany(run => run.Value);

    /// <summary>The mean over the communities of the catalogue.</summary>
    public Estimate? MeanInteraction => Estimate.MeanOf(Entries, entry => entry.Community.MeanInteraction);

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => Solved(Entries), isPerRun: true)];

    /// <summary>Gives the entries with their fixed points found on all cores.</summary>
    public static IEnumerable<CatalogueEntry> Solved(IEnumerable<CatalogueEntry> entries) =>
        entries.InOrder(
            entry =>
            {
                entry.Community.Solve();
                return entry;
            },
            itemsPerCore: 32
        );

    /// <summary>It reads the snapshots again. A run that is alone leaves that until the catalogue is asked for.</summary>
    protected override Func<Lazy<CatalogueEntry[]>> Count(MeasuredRun run) =>
        () => run.IsAlone ? new(() => List(run)) : new(List(run));

    protected override void Join(Lazy<CatalogueEntry[]>[] runs) => this.runs = runs;

    private static CatalogueEntry[] List(MeasuredRun run)
    {
        IReadOnlyList<Period> periods = run.Periods;
        Period[] chosen = [.. periods.Where(period => period.IsQuiet && period.Duration >= run.Conventions.LongQuiet)];
        if (chosen.Length == 0)
        {
            return [];
        }

        long?[] generations = [.. TypicalGenerations(chosen, run)];
        Dictionary<long, IReadOnlyList<Species>> cores = CoredSnapshot
            .ReadSome(run.Stored, run.Spec, new Queue<long>(generations.OfType<long>()))
            .ToDictionary(snapshot => snapshot.Generation, snapshot => snapshot.Core ?? []);
        var environment = new StoredEnvironment(run.Stored, run.Spec);
        return
        [
            .. chosen
                .Zip(generations)
                .Select(one => new CatalogueEntry(
                    run.Stored,
                    one.First,
                    one.First == periods[0] || one.First == periods[^1],
                    one.Second,
                    new CommunityPortrait(
                        environment.SpecAt(one.Second ?? one.First.End).CreateMeanField(),
                        one.Second is { } generation ? cores[generation] : []
                    )
                )),
        ];
    }

    /// <summary>For each period, the middle one of its longest row of snapshots with the same core.</summary>
    private static IEnumerable<long?> TypicalGenerations(Period[] periods, MeasuredRun run)
    {
        long warmup = run.Stored.Warmup;
        long interval = run.Spec.Get(SpecKeys.SnapshotEvery);
        List<CoreSpell> spells = run.CoreSpells;
        int next = 0;
        foreach (Period period in periods)
        {
            long mostSteps = -1;
            long? middle = null;
            for (next = Math.Max(0, next - 1); next < spells.Count && spells[next].First <= period.End; next++)
            {
                long first = Schedule.NextOnGrid(Math.Max(spells[next].First, period.Start + 1), warmup, interval),
                    last = Math.Min(spells[next].Last, period.End);
                long steps = (last - first) / interval;
                if (last >= first && steps >= mostSteps)
                {
                    mostSteps = steps;
                    middle = first + (steps + 1) / 2 * interval;
                }
            }

            yield return middle;
        }
    }
}
