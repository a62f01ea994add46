namespace Coevo.Analysis;

/// <summary>
/// One lasting spell, or several that resemble each other, from the first generation in which it was seen to the last.
/// </summary>
internal sealed record LastingCommunity(long First, long Last, long Samples, double Individuals)
{
    /// <summary>The mean over the generations in which it was seen.</summary>
    public double Population => Individuals / Samples;

    public static LastingCommunity Of(Spell spell) => new(spell.First, spell.Last, spell.Samples, spell.Individuals);

    public LastingCommunity With(Spell later) => new(First, later.Last, Samples + later.Samples, Individuals + later.Individuals);
}

/// <summary>The replacement of one lasting community by another.</summary>
/// <param name="Start">The first generation in which the old community was seen to be gone.</param>
/// <param name="Before">The old community.</param>
/// <param name="After">The new one; null after total extinction.</param>
/// <param name="SpeciesLost">
/// Those that were established when the old one was last seen, and absent once the new one had lasted.
/// </param>
/// <param name="Overlap">The overlap by which the two were found to differ.</param>
/// <param name="Old">The reference of the spell that ended.</param>
/// <param name="Successor">The reference of the next spell that lasted; null after total extinction.</param>
/// <param name="SuccessorUntil">The last generation in which that spell was seen.</param>
internal sealed record Quake(
    long Start,
    LastingCommunity Before,
    LastingCommunity? After,
    int SpeciesLost,
    double Overlap,
    Sighting Old,
    Sighting? Successor,
    long? SuccessorUntil
)
{
    /// <summary>The genomes that are established in the old reference alone, the commonest first.</summary>
    public ulong[] Lost => [.. Established(Old.Species).Except(Established(Successor?.Species))];

    /// <summary>Those that are established in the new one alone.</summary>
    public ulong[] Gained => [.. Established(Successor?.Species).Except(Established(Old.Species))];

    /// <summary>Those that are established in both.</summary>
    public ulong[] Kept => [.. Established(Old.Species).Intersect(Established(Successor?.Species))];

    /// <summary>The middle of the generations in which it can have begun.</summary>
    public double Time => (Before.Last + Start) / 2.0;

    public static Quake Between(Spell old, LastingCommunity before, Spell? next, double overlap) =>
        new(
            old.End!.Value,
            before,
            After: null,
            Established(old.Latest).Except((next?.Settled ?? []).Select(one => one.Genome)).Count(),
            overlap,
            new Sighting(old.First, old.Reference),
            next is null ? null : new Sighting(next.First, next.Reference),
            next?.Last
        );

    private static IEnumerable<ulong> Established(Species[]? species) =>
        CoreCommunity.Lasting(species ?? [], null).Select(one => one.Genome);
}

/// <summary>The lasting communities of a run in their order, and the quake that ended each.</summary>
internal sealed record QuakeHistory(IReadOnlyList<Quake> Quakes, IReadOnlyList<LastingCommunity> Communities)
{
    /// <summary>
    /// A quake leads from one lasting spell to the next, unless the reference of that one overlaps by one half or more with the
    /// <see cref="Spell.Parting"/> community.
    /// </summary>
    /// <param name="spells">They stand in the order of time.</param>
    /// <param name="lasting">The generations for which a spell must be seen.</param>
    /// <param name="extinction">
    /// The generation in which all died out, if they did. That is a quake without an end, even if no community has lasted.
    /// </param>
    public static QuakeHistory Find(IEnumerable<Spell> spells, Likeness likeness, long lasting, long? extinction = null)
    {
        List<Quake> quakes = [];
        List<LastingCommunity> communities = [];
        Spell? old = null;
        Spell? latest = null;
        foreach (Spell spell in spells)
        {
            latest = spell;
            if (!spell.HasLasted(lasting))
            {
                continue;
            }

            double overlap = likeness.Overlap(old?.Parting ?? [], spell.Reference);
            if (overlap >= Spell.LeastOverlap)
            {
                communities[^1] = communities[^1].With(spell);
            }
            else
            {
                quakes.AddRange(old is null ? [] : [Quake.Between(old, communities[^1], spell, overlap)]);
                communities.Add(LastingCommunity.Of(spell));
            }

            old = spell;
        }

        // A new community is whole only once all its spells have joined it.
        quakes = [.. quakes.Zip(communities.Skip(1), (quake, after) => quake with { After = after })];
        if (extinction is not null && (old ?? latest) is { } last)
        {
            LastingCommunity before = communities.LastOrDefault(LastingCommunity.Of(last));
            quakes.Add(Quake.Between(last with { End = last.End ?? extinction }, before, null, 0));
        }

        return new(quakes, communities);
    }

    /// <summary>The quakes that lie in some generations, and the parts of the communities that do.</summary>
    public QuakeHistory Within(long first, long last) =>
        new(
            [.. Quakes.Where(quake => quake.Before.Last >= first && (quake.After?.First ?? quake.Start) <= last)],
            [
                .. Communities
                    .Where(one => one.Last > first && one.First <= last)
                    .Select(one => one with { First = Math.Max(one.First, first), Last = Math.Min(one.Last, last) }),
            ]
        );
}
