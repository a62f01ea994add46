using Coevo.Analysis;

namespace Coevo.Live;

/// <summary>The quakes so far, and what is needed to find the next.</summary>
/// <param name="Latest">The last of them.</param>
/// <param name="LastLasting">The last spell that has lasted, as far as it has been seen.</param>
internal sealed record QuakesSoFar(long Count, Quake? Latest, Spell? LastLasting)
{
    public static QuakesSoFar None { get; } = new(0, null, null);

    /// <summary>Takes in a spell that has ended. Its quake was counted when it had lasted.</summary>
    public QuakesSoFar WithEnded(Spell spell) => spell.HasLasted(Spell.UsualLasting) ? this with { LastLasting = spell } : this;

    /// <summary>Takes in the death of all individuals, which ends the open spell.</summary>
    public QuakesSoFar WithExtinction(Spell open, long generation, Likeness likeness)
    {
        Spell last = WithEnded(open).LastLasting ?? open;
        return new(Count + 1, QuakeHistory.Find([last], likeness, Spell.UsualLasting, generation).Quakes.Single(), last);
    }

    /// <summary>Takes in a spell that has just lasted.</summary>
    public QuakesSoFar WithLasting(Spell spell, Likeness likeness) =>
        LastLasting is not null && QuakeHistory.Find([LastLasting, spell], likeness, Spell.UsualLasting).Quakes is [Quake quake]
            ? new(Count + 1, quake, spell)
            : this with
            {
                LastLasting = spell,
            };
}
