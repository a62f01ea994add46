using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Refuses an ensemble that cannot fit its disk.</summary>
internal static class DiskNeed
{
    /// <summary>Twenty-one files and folders, of a block each.</summary>
    private const double PerRun = 21 * 4096;

    /// <summary>
    /// At the low end of what the models take at their defaults, so that no ensemble that would fit is refused.
    /// </summary>
    public static double BytesOf(EnsemblePlan plan) =>
        plan.Replicates
        * Enumerable
            .Range(0, plan.Sets)
            .Select(plan.ParametersOf)
            .Sum(spec =>
                    PerRun
                    + spec.Values.Values.OfType<SpecTable>().Sum(table => (double)table.Text.Length)
                    + (double)spec.Generations / spec.Get(SpecKeys.SampleEvery) * spec.Pool.BytesPerSample
                + (double)spec.Generations
                    / spec.Get(SpecKeys.SnapshotEvery)
                    * spec.Pool.BytesPerSnapshot
                    * spec.Patches
            );

    /// <summary>What <paramref name="earlier"/> needs was checked in its time.</summary>
    public static void Check(EnsemblePlan plan, EnsemblePlan? earlier, string folder) =>
        Check(
            BytesOf(plan) - (earlier is null ? 0 : BytesOf(earlier)),
            folder,
            "Raise sample_every and snapshot_every, or make fewer or shorter runs."
        );

    public static void Check(double needed, string folder, string advice)
    {
        string place = Path.GetFullPath(folder);
        while (!Directory.Exists(place))
        {
            place = Path.GetDirectoryName(place)!;
        }

        double free = new DriveInfo(place).AvailableFreeSpace;
        if (needed > free)
        {
            throw new BadInputException(
                folder,
                Invariant($"these runs need about {needed / 1e9:#,0.###} GB, and the disk has {free / 1e9:#,0.###} GB free. ")
                    + advice
            );
        }
    }
}
