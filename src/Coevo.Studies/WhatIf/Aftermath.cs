using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What became of one run, disturbed or not, after the onset of the events.</summary>
internal sealed class Aftermath
{
    /// <summary>It is the same as for an escape.</summary>
    public const double LeastOverlap = 0.5;

    /// <param name="run">It has ended.</param>
    /// <param name="bins">The bins of time for its samples.</param>
    /// <param name="onset">The generation of the first event.</param>
    /// <param name="end">The last generation that counts.</param>
    /// <param name="targets">The genomes that are culled by name, whose loss is not secondary.</param>
    public Aftermath(StoredRun run, TimeBin[] bins, long onset, long end, IReadOnlySet<ulong> targets)
    {
        Curves = ResponseResult.Followed.ToDictionary(name => name, _ => new double[bins.Length]);
        ReadSeries(run, bins);

        HasDiedOut = run.Status == RunStatus.Extinct && run.Manifest.Generation <= end;
        IReadOnlyList<Species> after = HasDiedOut ? [] : run.ReadSnapshot(end)!.Species;
        IReadOnlyList<Species> before = Established(run, onset);
        Species[] bystanders = [.. before.Where(one => !targets.Contains(one.Genome))];
        Likeness likeness = run.Spec.Likeness;

        // A morph is lost once less than one individual is left that is like it.
        Lost = likeness.AlikeIn(after, bystanders).Count(alike => alike < 1);

        // Taking a dominant species away lowers the overlap by itself, so it is of the others, if there are any.
        IsReplaced =
            (
                bystanders.Length > 0
                    ? likeness.Overlap(bystanders, [.. after.ExceptBy(targets, one => one.Genome)])
                    : likeness.Overlap(before, after)
            ) < LeastOverlap;
    }

    /// <summary>The mean in each bin, which is 0 after an extinction.</summary>
    public Dictionary<string, double[]> Curves { get; }

    /// <summary>The established species, other than the targets, that are absent at the end.</summary>
    public int Lost { get; }

    public bool IsReplaced { get; }

    public bool HasDiedOut { get; }

    /// <summary>The snapshot of generation 0 comes after its events, so there the spec tells who was present.</summary>
    private static IReadOnlyList<Species> Established(StoredRun run, long onset)
    {
        Snapshot? last = run.ReadSnapshot(onset - 1);
        IReadOnlyList<Species> species = last?.Species ?? [.. Network.Sum(run.Spec.StartOfEachPatch)];
        IReadOnlyList<Species> LastingSince(IReadOnlyList<Species>? previous) =>
            run.Spec.Inherited is []
                ? CoreCommunity.Lasting(species, previous)
                : CoreCommunity.Lasting(Morphs.In(species, run.Spec.Likeness), previous, run.Spec.Likeness);

        if (LastingSince(last is null ? null : run.ReadSnapshot(last.Generation - 1)?.Species) is [_, ..] lasting)
        {
            return lasting;
        }

        return LastingSince(null) is [_, ..] abundant ? abundant : species;
    }

    private void ReadSeries(StoredRun run, TimeBin[] bins)
    {
        int bin = 0;
        foreach (ParquetPart part in run.PartsOf("series", ["generation", .. Curves.Keys]))
        {
            long[] generations = part.CellsOf("generation");
            (double[] Means, double[] Values)[] columns =
            [
                .. Curves.Select(curve => (curve.Value, part.Numbers(curve.Key))),
            ];
            for (int row = 0; row < part.Rows && generations[row] <= bins[^1].Last; row++)
            {
                bin += generations[row] > bins[bin].Last ? 1 : 0;
                foreach ((double[] means, double[] values) in columns)
                {
                    means[bin] += values[row] / bins[bin].Samples;
                }
            }
        }
    }
}
