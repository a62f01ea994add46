namespace Coevo.Runs;

/// <summary>The changes of each key in the order of time. In a patch, the last to have begun decides the value.</summary>
internal sealed class ChangeLog
{
    private readonly Dictionary<(SpecKey Key, int? Patch), List<Change>> lists = [];

    /// <summary>The order in which the changes came, which decides between one for a patch and one for all.</summary>
    private readonly Dictionary<Change, int> order = new(ReferenceEqualityComparer.Instance);
    private readonly List<SpecKey> keys = [];

    public ChangeLog(IEnumerable<TimedEvent> events)
    {
        foreach (Change change in events.OfType<Change>())
        {
            Add(change);
        }
    }

    /// <summary>The keys that change at some time.</summary>
    public IReadOnlyList<SpecKey> Keys => keys;

    /// <summary>Whether some change is for one patch alone.</summary>
    public bool HasLocalChanges { get; private set; }

    /// <summary>It comes after the others that begin in its generation.</summary>
    public void Add(Change change)
    {
        lists.TryAdd((change.Key, change.Patch), []);
        List<Change> changes = lists[(change.Key, change.Patch)];
        changes.Insert(TimedEvent.CountUpTo(changes, change.At), change);
        order[change] = order.Count;
        HasLocalChanges |= change.Patch is not null;
        if (!keys.Contains(change.Key))
        {
            keys.Add(change.Key);
        }
    }

    /// <summary>The change that gives a key its value in a generation and a patch, if there is one.</summary>
    public Change? InForce(SpecKey key, long generation, int patch)
    {
        Change? Latest(int? place) =>
            lists.GetValueOrDefault((key, place)) is { } changes && changes[0].At <= generation
                ? changes[TimedEvent.CountUpTo(changes, generation) - 1]
                : null;
        return (Latest(null), Latest(patch)) switch
        {
            ({ } common, { } own) => (own.At, order[own]).CompareTo((common.At, order[common])) > 0 ? own : common,
            var (common, own) => own ?? common,
        };
    }
}
