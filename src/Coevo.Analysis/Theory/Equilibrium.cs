using System.Numerics;

namespace Coevo.Analysis;

/// <summary>
/// The fixed point of a community, and what follows from it. Lists are in the order of the residents, and a value that does
/// not exist is null. An instance serves one thread.
/// </summary>
public sealed class Equilibrium
{
    private readonly MeanField meanField;
    private readonly ulong[] genomes;
    private readonly LogisticSolution? closedForm;
    private readonly Linearization? linearization;
    private Fate? fate;

    internal Equilibrium(MeanField field, IReadOnlyList<Species> residents)
    {
        meanField = field;
        Residents = [.. residents];
        genomes = [.. residents.Select(one => one.Genome)];
        Probabilities = field.Model.Probabilities(field.Landscape, residents);
        if (field.Model is LogisticModel logistic)
        {
            closedForm = LogisticSolution.Solve(field, logistic, genomes);
            if (closedForm.Populations is { } solution)
            {
                Populations = solution;
                linearization = IsFeasible ? Linearization.InClosedForm(field, logistic, genomes, solution) : null;
            }
            else if (Fate is { Kind: FateKind.Settles, FixedPoint: { } resting } && resting.Present.Length == genomes.Length)
            {
                // A singular matrix can have a continuum of fixed points, of which the given populations choose one.
                Populations = resting.Populations;
                linearization = resting;
            }
        }
        else
        {
            linearization = Fate.FixedPoint;
            Populations = linearization?.Populations ?? (Fate.Kind == FateKind.DiesOut ? Fate.Populations : null);
        }
    }

    /// <summary>The species, with the populations that were given.</summary>
    public IReadOnlyList<Species> Residents { get; }

    /// <summary>P_I at the given populations, or the mean number of offspring in a model that defines those.</summary>
    public IReadOnlyList<double> Probabilities { get; }

    /// <summary>n*. In the logistic models some can be negative; in the others, lost species have 0.</summary>
    public IReadOnlyList<double>? Populations { get; }

    /// <summary>N*, the sum of n*.</summary>
    public double? Total => Populations?.Sum();

    /// <summary>Whether every n* is positive.</summary>
    public bool IsFeasible => Populations?.All(population => population > 0) ?? false;

    /// <summary>It is null without a fixed point, and for an infeasible one of a logistic model.</summary>
    public Stability? Stability => linearization?.Stability;

    /// <summary>
    /// The eigenvalues of the Jacobian, the largest in modulus first. A lost species adds its multiplication rate.
    /// </summary>
    public IReadOnlyList<Complex>? Eigenvalues => linearization?.Eigenvalues;

    /// <summary>The largest modulus of an eigenvalue.</summary>
    public double? SpectralRadius => linearization?.SpectralRadius;

    /// <summary>Θ, the effective interaction strength of a logistic community (Rikvold 2007, Eq. 8).</summary>
    public double? Theta => closedForm?.Theta;

    /// <summary>ℰ, its effective coupling to the resource (Eq. 8).</summary>
    public double? ResourceCoupling => closedForm?.ResourceCoupling;

    /// <summary>Φ, its community fitness (Eq. 11).</summary>
    public double? CommunityFitness => closedForm?.Fitness;

    /// <summary>
    /// For a closed form, about how many digits of the largest n* survive rounding: few if M is nearly singular.
    /// </summary>
    public int? ReliableDigits => closedForm?.Populations is null ? null : closedForm.Digits;

    /// <summary>Where the given populations lead. For a logistic model it is worked out on first use.</summary>
    public Fate Fate =>
        fate ??= Trajectory.Follow(new GrowthRates(meanField, genomes), [.. Residents.Select(one => (double)one.Population)]);

    /// <summary>The stationary covariance of small fluctuations, if the species present hold a stable fixed point.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Covariance => field ??= StablePoint?.Covariance();

    private Linearization? StablePoint => linearization?.AmongThePresent == Analysis.Stability.Stable ? linearization : null;

    /// <summary>
    /// F P of a rare species at the fixed point (Rikvold 2007, Eq. 14), or exp(P / p - 1) where generations overlap. Above 1 it
    /// can invade.
    /// </summary>
    public double? MultiplicationRate(ulong genome)
    {
        meanField.Landscape.ThrowIfForeign(genome);
        return linearization?.Present.Any(i => genomes[i] == genome) == true ? 1 : linearization?.MultiplicationRate(genome);
    }

    /// <summary>The fixed point rounded, without the species that then have no individual. Null if some n* is negative.</summary>
    internal Species[]? InWholeNumbers() =>
        Populations is { } all && all.All(population => population >= 0) && all.Sum() <= Limits.Population / 2
            ? [.. genomes.Zip(all, (genome, n) => new Species(genome, (long)Math.Round(n))).Where(one => one.Population > 0)]
            : null;

    /// <summary>
    /// How mutation moves a stable fixed point, to first order in its rate μ. It is null where that order is too low.
    /// </summary>
    internal MutationShift? ShiftByMutation(double rate) =>
        StablePoint is { } point ? MutationShift.Solve(meanField, point, meanField.MutantsAt(rate, MutationScheme.OneBit)) : null;

    /// <summary>The threat from mutants, if there is a fixed point.</summary>
    internal InvasionRisk? AssessMutants(double rate, MutationScheme scheme) =>
        linearization is null ? null : new(meanField, genomes, linearization.Populations, meanField.MutantsAt(rate, scheme));

    /// <summary>
    /// The same by the rules of a run. A model that defines its mutation rate has that of the given populations.
    /// </summary>
    internal InvasionRisk? AssessMutants(Reproduction rules) =>
        AssessMutants(meanField.MutationRateAmong(Residents) ?? rules.MutationRate, rules.Mutation);

    /// <summary>Tries the other genomes of the landscape as invaders. Null for a matrix, and with inherited traits.</summary>
    public ProtectionZone? SurveyInvaders() =>
        linearization is not null && meanField.Landscape is { HasGenes: true, Layout.HasTraits: false }
            ? InvaderSurvey.Survey(meanField, linearization)
            : null;

    /// <summary>The growth of a rare mutant along each inherited trait, if there is a fixed point.</summary>
    internal FitnessCurve[] FitnessCurves() =>
        linearization is null
            ? []
            :
            [
                .. meanField.Landscape.Layout.Traits.Select(trait => new FitnessCurve(
                    trait,
                    linearization,
                    meanField.Landscape.Layout
                )),
            ];
}
