namespace Coevo.Runs;

/// <summary>The blocks of a spec that make it an experiment.</summary>
/// <param name="Events">The events as they are written, whatever the treatment.</param>
/// <param name="Patches">The start of each patch of a grid; none if all start alike.</param>
/// <param name="Parent">It is null unless it is a fork.</param>
internal sealed record WhatIfBlocks(TimedEvent[] Events, Species[][] Patches, Parent? Parent)
{
    public static WhatIfBlocks None { get; } = new([], [], null);

    /// <summary>
    /// For each of the <see cref="Patches"/>, its environment variables; none where they have the stated values.
    /// </summary>
    public double[][] Environments { get; init; } = [];

    /// <summary>What was done to a live simulation, in the order of time. Null unless the spec is the record of one.</summary>
    public TimedEvent[]? Interventions { get; init; }

    public IEnumerable<SettingGroup> PatchBlocks =>
        Patches.Select((patch, i) => GridChecker.BlockOf(patch, Environments.ElementAtOrDefault(i)));

    public IEnumerable<SettingGroup> EventBlocks(bool byName, NamedSpecies[] species, GenomeLayout layout) =>
        Events
            .Select(one => EventChecker.BlockOf(one, byName, species, layout))
            .Concat(Interventions is null ? [] : [InterventionList.BlockOf(Interventions, layout)]);
}

/// <summary>A key has the value <paramref name="To"/> from the generation Until on, and is on its way there since At.</summary>
internal sealed record Change(long At, long Until, SpecKey Key, object From, object To) : TimedEvent(At, Until)
{
    public bool IsRamp => Until > At;

    /// <summary>Gives the value in a generation from <see cref="TimedEvent.At"/> on.</summary>
    public object ValueIn(long generation)
    {
        if (generation >= Until)
        {
            return To;
        }

        double from = (double)From;
        double to = (double)To;
        double way = (double)(generation - At) / (Until - At);
        return Math.Clamp(from + way * to - way * from, Math.Min(from, to), Math.Max(from, to));
    }
}
