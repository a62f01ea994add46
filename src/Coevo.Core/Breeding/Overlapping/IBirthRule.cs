namespace Coevo;

/// <summary>
/// Decides whether chosen individuals reproduce, for one batch of steps. As a struct, it is compiled into the loop of steps.
/// </summary>
internal interface IBirthRule
{
    /// <summary>Whether species have their own chances to die.</summary>
    bool SetsDeaths { get; }

    /// <summary>Sets a ceiling that no species passes now, nor probably soon. Bit i says that the variate of step i is below it.</summary>
    ulong Begin<T>(nint total, int steps)
        where T : struct, ILanes<T>;

    /// <summary>Follows a birth or a death. If some species has now passed the ceiling, it lifts that and returns true.</summary>
    /// <param name="slot">The slot of the species in the <see cref="Roster"/>.</param>
    /// <param name="isBirth">1, or 0 for a death.</param>
    /// <param name="total">N after the event.</param>
    bool Change<T>(nint slot, nint isBirth, nint total)
        where T : struct, ILanes<T>;

    /// <summary>Whether the trial of a birth in this step fails. That of a death is never refused.</summary>
    bool Refuses(nint slot, nint isBirth, nint total, nint step);

    /// <summary>Where species have their own chances to die, whether a uniform variate lets a chosen individual live.</summary>
    bool Spares(nint slot, double variate);
}
