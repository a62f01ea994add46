using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The spells of a stored run, and the quakes that follow from them.</summary>
internal static class StoredSpells
{
    public static QuakeHistory QuakesOf(StoredRun run, long lasting)
    {
        long? extinction = run.Manifest.Status == RunStatus.Extinct ? run.Manifest.Generation : null;
        IEnumerable<Spell> spells = AreRecorded(run) ? SpellRecorder.Read(run) : FromSnapshots(run);
        return QuakeHistory.Find(spells, run.Spec.Likeness, LastingIn(run, lasting), extinction);
    }

    /// <summary>A run that was begun before format 5 has only its snapshots to find spells in.</summary>
    public static bool AreRecorded(StoredRun run) => run.Tables.Contains(SpellRecorder.Name) || run.Tables.Count == 0;

    /// <summary>The generations between two looks at the community.</summary>
    public static long IntervalIn(StoredRun run) =>
        run.Spec.Get(AreRecorded(run) ? SpecKeys.SampleEvery : SpecKeys.SnapshotEvery);

    /// <summary>The time that a community really needs in order to last, which is a whole number of those intervals.</summary>
    public static long LastingIn(StoredRun run, long wanted) => Spell.LastingAt(IntervalIn(run), wanted);

    /// <summary>The longest of those times.</summary>
    public static long LastingIn(OpenedSet group, long wanted) => group.Runs.Max(one => LastingIn(one, wanted));

    private static IEnumerable<Spell> FromSnapshots(StoredRun run)
    {
        var watch = new SpellWatch(run.Spec.Likeness);
        long warmup = run.Warmup;
        foreach ((long generation, Species[] species) in run.Snapshots.Where(snapshot => snapshot.Generation >= warmup))
        {
            if (watch.See(generation, species) is { } ended)
            {
                yield return ended;
            }
        }

        if (watch.Open is { } last)
        {
            yield return last;
        }
    }
}
