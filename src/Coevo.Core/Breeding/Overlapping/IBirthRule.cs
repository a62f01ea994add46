namespace Coevo;

/// <summary>Decides the trials of chosen individuals. As a struct, it is compiled into the loop of steps.</summary>
internal interface IBirthRule
{
    /// <summary>Whether species have their own chances to die.</summary>
    bool SetsDeaths { get; }

    /// <summary>A <see cref="Lead"/> that is nearer to 0 decides nothing.</summary>
    double Doubt { get; }

    /// <summary>Sets and returns a variate from which no birth follows now, nor probably in the next few steps.</summary>
    double SetCeiling(double total);

    /// <summary>It is positive if the trial succeeds.</summary>
    /// <param name="slot">The slot of the chosen individual's species in the <see cref="Roster"/>.</param>
    /// <param name="change">1 in the trial of a birth, and -1 in that of a death.</param>
    /// <param name="total">N.</param>
    /// <param name="variate">That of a birth, or of a death where species have their own chances to die.</param>
    double Lead(nint slot, double change, double total, double variate);

    /// <summary>Follows a birth or a death, and says whether some species could now breed even at the ceiling.</summary>
    /// <param name="isBirth">1, or 0 for a death.</param>
    /// <param name="total">N after the event.</param>
    bool Follow<T>(nint slot, nint isBirth, double total)
        where T : struct, ILanes<T>;
}
