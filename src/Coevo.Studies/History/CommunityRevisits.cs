using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How often communities come back, at two cutoffs of the overlap (Rikvold and Zia 2003, Sec. IV E).</summary>
internal sealed class CommunityRevisits : Measure
{
    private static readonly ComputedTable<(double Overlap, Visit Visit)> Layout = new(
        "revisits",
        "There is a row for each new community at each of the two cutoffs of the overlap.",
        [
            new("overlap", "The cutoff.", row => row.Overlap),
            new("generation", "The generation in which the community began.", row => row.Visit.Generation),
            new("revisit", "Whether it resembles an earlier prototype.", row => row.Visit.IsRevisit),
            new("prototype", "The generation in which that prototype began, or else its own.", row => row.Visit.Prototype),
        ]
    );

    private Task<RevisitCount>[]? counting;

    public RevisitCount[] Cutoffs => Array.ConvertAll(Begin(), count => count.GetAwaiter().GetResult());

    /// <summary>The runs of format 1, which recorded no communities.</summary>
    public int Unfollowed => Set.WholeRuns.Length - Followed.Length;

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => VisitsIn(Set.Group.Runs[0]), isPerRun: true)];

    private bool KeepsList => Set.Spec.Get(SpecKeys.CommunityRows) > 0;

    private StoredRun[] Followed => [.. Set.WholeRuns.Where(run => run.Tables.Contains(CommunityRecorder.Name))];

    /// <summary>Starts to count, which takes long. Who will need the <see cref="Cutoffs"/> can do other work meanwhile.</summary>
    public Task<RevisitCount>[] Begin() =>
        counting ??=
            Followed is [_, ..] runs && KeepsList
                ? [Task.Run(() => RevisitsIn(runs, 0)), Task.Run(() => RevisitsIn(runs, 1))]
                : [];

    private static RevisitCount RevisitsIn(StoredRun[] runs, int cutoff)
    {
        Revisits? first = null;
        long communities = 0;
        long prototypes = 0;
        List<(Estimate? Share, Histogram Ratios)> each = [];
        foreach (Revisits one in runs.InOrder(run => new Revisits(run, cutoff)))
        {
            first ??= one;
            communities += one.Count;
            prototypes += one.PrototypeCount;
            each.Add((one.Share, runs.Length == 1 ? one.Ratios : one.Ratios.Joined()));
        }

        Estimate? share = Estimate.OverRuns(each, run => run.Share, run => run.Ratios.Total);
        var ratios = Histogram.OverRuns([.. each.Select(run => run.Ratios)]);
        long? end = runs.Min(run => Revisits.EndOfList(run));
        return new(CommunityRecorder.Cutoffs[cutoff].Overlap, communities, prototypes, share, end)
        {
            Ratios = [.. ratios.Densities(bin => (bin + 1.0) / Revisits.RatioBins)],
            First = first!,
        };
    }

    private static IEnumerable<(double Overlap, Visit Visit)> VisitsIn(StoredRun run) =>
        CommunityRecorder
            .Cutoffs.Index()
            .SelectMany(cutoff => Revisits.Read(run, cutoff.Index), (cutoff, visit) => (cutoff.Item.Overlap, visit));
}
