using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>N* and Φ of a logistic model as functions of Θ, at a given ℰ (Rikvold 2007, Eqs. 9 to 11).</summary>
internal sealed record FitnessLandscape(RunSpec Spec, double Coupling)
{
    private double Supply => Spec.Get(SpecKeys.Resource) * Coupling;

    private double Crowding => 1 / Spec.Get(SpecKeys.CarryingCapacity);

    /// <summary>Gives null where the population grows without bound.</summary>
    public double? TotalAt(double theta) =>
        LogisticSolution.Totals(Supply, theta, Crowding) is [>= 0 and var total, ..] ? total : null;

    public double At(double total, double theta) =>
        LogisticSolution.FitnessOf(total, Supply, theta, Crowding, (int)Spec.Get(SpecKeys.Fecundity));
}
