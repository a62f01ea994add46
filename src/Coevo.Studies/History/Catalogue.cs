using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The long quiet periods of a run, as in Table I of Rikvold and Zia (2003).</summary>
internal sealed class Catalogue : Measure<Lazy<LongQuietPeriod[]>>
{
    private static readonly ComputedTable<LongQuietPeriod> Layout = new(
        "catalogue",
        "There is a row for each long quiet period, with the community that lasted through it. "
            + "A run with patches has no such table.",
        [
            new("start", "The generation before its first.", entry => entry.Period.Start),
            new("duration", "Its length in generations.", entry => entry.Period.Duration),
            new("censored", "Whether it reaches an end of the record.", entry => entry.Censored),
            new("generation", "The snapshot whose core stands for it, which you can give to `--at`.", entry => entry.Generation),
            .. ListedCommunity.Columns<LongQuietPeriod>(entry => entry.Portrait),
        ]
    );

    private Lazy<LongQuietPeriod[]>[] runs = [];

    public IEnumerable<LongQuietPeriod> Entries => runs.SelectMany(run => run.Value);

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => Solved(Entries), isPerRun: true)];

    /// <summary>Gives the entries with their fixed points found on all cores.</summary>
    public static IEnumerable<LongQuietPeriod> Solved(IEnumerable<LongQuietPeriod> entries) =>
        entries.InOrder(
            entry =>
            {
                entry.Portrait.Solve();
                return entry;
            },
            itemsPerCore: 32
        );

    /// <summary>It reads the snapshots again. A run that is alone leaves that until the catalogue is asked for.</summary>
    protected override Func<Lazy<LongQuietPeriod[]>> Count(MeasuredRun run) =>
        () => run.IsAlone ? new(() => List(run)) : new(List(run));

    protected override void Join(Lazy<LongQuietPeriod[]>[] runs) => this.runs = runs;

    private static LongQuietPeriod[] List(MeasuredRun run)
    {
        IReadOnlyList<Period> periods = run.Periods;
        Period[] chosen = [.. periods.Where(period => period.IsQuiet && period.Duration >= run.Conventions.LongQuiet)];
        if (chosen.Length == 0)
        {
            return [];
        }

        long?[] generations = [.. TypicalGenerations(chosen, run)];
        Dictionary<long, IReadOnlyList<Species>> cores = CoredSnapshot
            .ReadSome(run.Stored, new Queue<long>(generations.OfType<long>()))
            .ToDictionary(snapshot => snapshot.Generation, snapshot => snapshot.Core ?? []);
        var environment = new StoredEnvironment(run.Stored);
        LongQuietPeriod Describe(Period period, long? generation)
        {
            MeanField theory = environment.SpecAt(generation ?? period.End).CreateMeanField();
            var core = new CommunityPortrait(theory, generation is null ? [] : cores[generation.Value]);
            return new(run.Stored, period, core)
            {
                Censored = period == periods[0] || period == periods[^1],
                Generation = generation,
            };
        }

        return [.. chosen.Zip(generations, Describe)];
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
