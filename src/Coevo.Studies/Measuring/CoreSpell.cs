namespace Coevo.Studies.Measuring;

/// <summary>
/// Consecutive snapshots with the same core, and its fixed point. Its properties are the columns of the table cores.
/// </summary>
internal sealed record CoreSpell(
    long First,
    long Last,
    int Richness,
    double? Total,
    double? Theta,
    double? ResourceCoupling,
    double? CommunityFitness
);
