namespace Coevo;

/// <summary>Something that happens in each generation from <paramref name="At"/> to <paramref name="Until"/>.</summary>
internal abstract record TimedEvent(long At, long Until)
{
    /// <summary>It is null if the event acts in every patch.</summary>
    public int? Patch { get; init; }

    /// <summary>Counts the events that begin in this generation or before it. They must be in the order of time.</summary>
    public static int CountUpTo(IReadOnlyList<TimedEvent> events, long generation)
    {
        int low = 0;
        int high = events.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (events[middle].At <= generation)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}

/// <summary>From here on a simulation draws other random numbers, as a copy with a seed of its own does.</summary>
internal sealed record Reseeding(long At, ulong Seed) : TimedEvent(At, At)
{
    /// <summary>It depends on the generation and the first seed too, so that no two trajectories share their numbers.</summary>
    public ulong SeedAfter(ulong first)
    {
        ulong moment = new Seeds(first, SeedUse.Reseeding).Draw((ulong)At);
        return new Seeds(moment, SeedUse.Reseeding).Draw(Seed);
    }
}
