using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>The stays of abundant species and their different genomes, summed over the runs.</summary>
/// <param name="Stays">The stays of all runs.</param>
/// <param name="Genomes">The genomes of all runs.</param>
/// <param name="StaysPerGenome">The first number over the second.</param>
/// <param name="First">The curves of the first run that has a stay.</param>
internal sealed record RecurrenceTotals(long Stays, long Genomes, Estimate? StaysPerGenome, Recurrence? First);

/// <summary>How often the same genome becomes abundant again (Rikvold 2009b).</summary>
internal sealed class RecurringSpecies : Measure
{
    private static readonly ComputedTable<IGrouping<ulong, Stay>> Layout = new(
        "recurrence",
        "There is a row for each genome that has had more individuals than `--abundant`.",
        [
            new("genome", "The genome, read as a number.", stays => stays.Key),
            new("stays", "The number of its stays in which it became so abundant.", stays => stays.Count()),
            new("first_arrival", "The generation in which the first of them began.", stays => stays.Min(stay => stay.Arrival)),
            new("generations", "The length of all of them together.", stays => stays.Sum(stay => stay.Lifetime)),
            new("peak_population", "Its largest population.", stays => stays.Max(stay => stay.Peak)),
        ]
    );

    public RecurrenceTotals Totals => field ??= CountStays();

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => StaysByGenome(Set.Group.Runs[0]), isPerRun: true)];

    private long Abundant => Set.Conventions.Abundant;

    private RecurrenceTotals CountStays()
    {
        var totals = new RecurrenceTotals(0, 0, null, null);
        if (!Recurrence.IsRecorded(Set.Spec, Abundant))
        {
            return totals;
        }

        List<(double Value, double Weight)> ratios = [];
        foreach (Recurrence run in Set.WholeRuns.InOrder(run => new Recurrence(run, Abundant)))
        {
            if (run.Stays > 0)
            {
                totals = new(totals.Stays + run.Stays, totals.Genomes + run.Genomes, null, totals.First ?? run);
                ratios.Add(((double)run.Stays / run.Genomes, run.Genomes));
            }
        }

        return totals with { StaysPerGenome = Estimate.WeightedMeanOf(ratios) };
    }

    private IEnumerable<IGrouping<ulong, Stay>> StaysByGenome(StoredRun run)
    {
        if (!Recurrence.IsRecorded(Set.Spec, Abundant))
        {
            long threshold = Set.Spec.Get(SpecKeys.AbundanceThreshold);
            throw new BadInputException(
                run.Folder,
                Invariant($"this run lists only species that reached {threshold}; raise {Wording.Setting("abundant")}")
            );
        }

        return Recurrence.Read(run, Abundant).GroupBy(stay => stay.Genome).OrderBy(stays => stays.Key);
    }
}
