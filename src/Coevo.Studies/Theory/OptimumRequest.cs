using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Find the community towards which the mutualistic model evolves.</summary>
/// <param name="Source">The model or the spec file that gives the parameters.</param>
public sealed record OptimumRequest([Path("MODEL|SPEC.toml")] string Source = OptimumRequest.UsualModel)
    : TheoryRequest<OptimumResult>(Source)
{
    private protected override OptimumResult Solve(RunSpec spec)
    {
        int genes = MutualisticGenes(spec);
        int fecundity = (int)spec.Get(SpecKeys.Fecundity);
        return fecundity > 1
            ? new OptimumResult(new MutualisticOptimum(genes, fecundity), spec.Get(SpecKeys.CarryingCapacity))
            : throw new BadInputException("with fecundity = 1 no community lasts, so there is no optimum");
    }
}

/// <summary>The best community that the mutualistic pool is likely to hold.</summary>
public sealed record OptimumResult : Result
{
    private readonly MutualisticOptimum best;
    private readonly double carryingCapacity;

    internal OptimumResult(MutualisticOptimum best, double carryingCapacity)
    {
        this.best = best;
        this.carryingCapacity = carryingCapacity;
    }

    /// <summary>All its interactions lie above this.</summary>
    public double Threshold => best.Threshold;

    /// <summary>Their mean.</summary>
    public double MeanInteraction => best.MeanInteraction;

    /// <summary>Its number of species.</summary>
    public double Richness => best.Richness;

    /// <summary>Its effective interaction strength Θ.</summary>
    public double Theta => best.Theta;

    /// <summary>Its individuals; null without a carrying capacity.</summary>
    public double? Total => double.IsFinite(carryingCapacity) ? best.Theta * carryingCapacity : null;
}
