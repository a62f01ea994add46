namespace Coevo.Runs;

/// <summary>The blocks of a spec that make it an experiment.</summary>
/// <param name="Events">The events as they are written, whatever the treatment.</param>
/// <param name="Patches">The start of each patch; none if all start alike.</param>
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
        Patches.Select((patch, i) => StartChecker.BlockOf(patch, Environments.ElementAtOrDefault(i)));

    public IEnumerable<SettingGroup> EventBlocks(bool byName, NamedSpecies[] species, GenomeLayout layout, PatchNames? patches) =>
        Events
            .Select(one => EventChecker.BlockOf(one, byName, species, layout, patches))
            .Concat(Interventions is null ? [] : [InterventionList.BlockOf(Interventions, layout)]);
}

/// <summary>A key has the value <paramref name="To"/> from the generation Until on, and is on its way there since At.</summary>
internal sealed record Change(long At, long Until, SpecKey Key, object To) : TimedEvent(At, Until)
{
    public bool IsRamp => Until > At;

    /// <summary>The value from which a ramp starts in each patch, or the one from which it starts in all.</summary>
    public double[] From { get; init; } = [];

    /// <summary>Gives null unless it is a ramp that has not yet ended.</summary>
    public Course? CourseIn(long generation, int patch) =>
        generation < Until ? new([At, Until], [From[From.Length == 1 ? 0 : patch], (double)To]) : null;
}
