namespace Coevo.Studies;

/// <summary>
/// Consecutive snapshots with the same core, and its fixed point. Its properties are the columns of the table cores.
/// </summary>
/// <param name="First">The generation of the first of these snapshots.</param>
/// <param name="Last">The generation of the last.</param>
/// <param name="Richness">The number of species in the core.</param>
/// <param name="Total">The number of individuals at its fixed point, in a logistic model.</param>
/// <param name="Theta">Its effective interaction strength Θ.</param>
/// <param name="ResourceCoupling">Its effective coupling ℰ to the resource.</param>
/// <param name="CommunityFitness">Its community fitness Φ.</param>
internal sealed record CoreSpell(
    long First,
    long Last,
    int Richness,
    double? Total,
    double? Theta,
    double? ResourceCoupling,
    double? CommunityFitness
);
