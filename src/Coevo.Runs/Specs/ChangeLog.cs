namespace Coevo.Runs;

/// <summary>The changes of each key in the order of time. The last to have begun decides the value.</summary>
internal sealed class ChangeLog
{
    private readonly Dictionary<SpecKey, List<Change>> byKey = [];

    public ChangeLog(IEnumerable<TimedEvent> events)
    {
        foreach (Change change in events.OfType<Change>())
        {
            Add(change);
        }
    }

    /// <summary>It comes after the others that begin in its generation.</summary>
    public void Add(Change change)
    {
        byKey.TryAdd(change.Key, []);
        List<Change> changes = byKey[change.Key];
        changes.Insert(TimedEvent.CountUpTo(changes, change.At), change);
    }

    /// <summary>One for each key that has changed by then.</summary>
    public IEnumerable<Change> InForce(long generation) =>
        byKey
            .Values.Where(changes => changes[0].At <= generation)
            .Select(changes => changes[TimedEvent.CountUpTo(changes, generation) - 1]);
}
