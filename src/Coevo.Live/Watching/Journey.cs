namespace Coevo.Live;

/// <summary>How far a session has gone, and all that was done on the way. With its spec, that is enough to repeat it.</summary>
internal sealed record Journey(long Generation, TimedEvent[] Interventions)
{
    /// <summary>The first generation in which something else was done than in these interventions, if there is one.</summary>
    public long PartsFrom(TimedEvent[] others)
    {
        int shared = Interventions.AsSpan().CommonPrefixLength(others);
        return Interventions.Skip(shared).Concat(others.Skip(shared)).Min(one => (long?)one.At) ?? long.MaxValue;
    }

    /// <summary>Whether this journey passes through the end of the other.</summary>
    public bool Includes(Journey other) =>
        Generation >= other.Generation
        && Interventions.AsSpan().StartsWith(other.Interventions)
        && PartsFrom(other.Interventions) >= other.Generation;
}
