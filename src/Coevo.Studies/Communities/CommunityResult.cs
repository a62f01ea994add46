using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>All that the theory says of one community. Species go by their names, or else by their genomes.</summary>
public sealed record CommunityResult
{
    internal CommunityResult(ChosenCommunity community, IEnumerable<Setting> invaders, double? mutationRate, string? folder)
    {
        RunSpec spec = community.Spec;
        ulong[] candidates = [.. community.Candidates.Union(invaders.Select(setting => GenomeOf(setting, community)))];
        Folder = folder;
        Community = community;
        MutationRate = mutationRate ?? spec.Get(SpecKeys.MutationRate);
        if (community.Residents.Count > 0)
        {
            MeanField field = spec.CreateMeanField();
            Equilibrium = field.Solve(community.Residents);
            MutationRate = mutationRate ?? field.MutationRateAmong(community.Residents) ?? MutationRate;
            Ending = Equilibrium is { ReliableDigits: not null, Stability: Stability.Stable } ? null : Equilibrium.Fate;
            KnownWeb = KnownWeb.Recognize(field, community.Residents);
            Mutates = field.MutantsAt(MutationRate, spec.Reproduction.Mutation).ChanceOfAny > 0;
            Shift = Mutates ? Equilibrium.ShiftByMutation(MutationRate) : null;
            Risk = Equilibrium.AssessMutants(MutationRate, spec.Reproduction.Mutation);
            Zone = Equilibrium.SurveyInvaders();
            Curves = Equilibrium.FitnessCurves();
        }

        Candidates = [.. candidates.Select(genome => (genome, Equilibrium?.MultiplicationRate(genome)))];
    }

    /// <summary>The folder of its run, if several were asked.</summary>
    [LeftOutIfNull]
    public string? Folder { get; }

    /// <summary>The name of the model.</summary>
    public string Model => Community.Spec.Model;

    /// <summary>The generation of the snapshot, if the community is the core of one.</summary>
    public long? Generation => Community.Origin?.Generation;

    /// <summary>
    /// One sentence on what the community will do, and another on any change of its world that this leaves out.
    /// </summary>
    public string Verdict => Studies.Verdict.Describe(this);

    /// <summary>The values at which the environment is held, if the model has one.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, double>? Environment => Community.Environment;

    /// <summary>The names of its species.</summary>
    public IReadOnlyList<string> Residents => NamesOf(Community.Residents);

    /// <summary>The lasting species of the snapshot that were left out as infeasible.</summary>
    public IReadOnlyList<string>? Removed => Community.Origin is { } origin ? NamesOf(origin.Infeasible) : null;

    /// <summary>The populations of up to 12 species outside the core that outnumber one of its own, if there are any.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, long>? OutsideCore =>
        Community.Origin?.Outsiders is [_, ..] outsiders
            ? outsiders.Select(one => (Community.NameOf(one.Genome), one.Population)).ToNamed()
            : null;

    /// <summary>The populations that were given.</summary>
    public IReadOnlyDictionary<string, double> Populations =>
        Community.ByName(Community.Residents.Select(one => (double)one.Population));

    /// <summary>The chance of an individual to reproduce at the given populations, or its mean number of offspring.</summary>
    public IReadOnlyDictionary<string, double> Probabilities => Community.ByName(Equilibrium?.Probabilities ?? []);

    /// <summary>
    /// The populations that would not change without chance and mutation. In a logistic model they can be negative, and in the
    /// others a lost species has 0.
    /// </summary>
    public IReadOnlyDictionary<string, double>? FixedPoint => Community.ByName(Equilibrium?.Populations);

    /// <summary>Their sum.</summary>
    public double? Total => Equilibrium?.Total;

    /// <summary>About how many digits of the largest population survive rounding, in a logistic model.</summary>
    public int? ReliableDigits => Equilibrium?.ReliableDigits;

    /// <summary>Whether every population is positive at the fixed point. It is false if there is no such point.</summary>
    public bool Feasible => Equilibrium?.IsFeasible ?? false;

    /// <summary>Whether small disturbances of the fixed point fade, which they do if the spectral radius is below 1.</summary>
    public bool Stable => Equilibrium?.Stability == Stability.Stable;

    /// <summary>The factor by which the most lasting disturbance changes in a generation.</summary>
    public double? SpectralRadius => Equilibrium?.SpectralRadius;

    /// <summary>
    /// The eigenvalues of the map from one generation to the next, the largest first. An infeasible point of a logistic model has
    /// none.
    /// </summary>
    public IReadOnlyList<Eigenvalue>? Eigenvalues =>
        Equilibrium?.Eigenvalues?.Select(value => new Eigenvalue(value.Real, value.Imaginary)).ToArray();

    /// <summary>The covariance of the populations around a stable fixed point, with rows in the order of the residents.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Covariance => Equilibrium?.Covariance;

    /// <summary>The effective interaction strength Θ, in a logistic model.</summary>
    public double? Theta => Equilibrium?.Theta;

    /// <summary>The effective coupling ℰ to the resource, in a logistic model.</summary>
    public double? ResourceCoupling => Equilibrium?.ResourceCoupling;

    /// <summary>The community fitness Φ, in a logistic model.</summary>
    public double? CommunityFitness => Equilibrium?.CommunityFitness;

    /// <summary>Where the given populations lead, unless a closed form has found a stable point for all.</summary>
    public FateResult? Fate => Ending is { } fate ? new(fate, Community) : null;

    /// <summary>The fixed point by the papers' formula, if this is one of their simple webs.</summary>
    public ClosedForm? ClosedForm =>
        KnownWeb is { } web ? new(web.Kind, Community.ByName(web.Populations), web.LongChainFactor) : null;

    /// <summary>How mutation moves the fixed point. It is null if the shift is too large for its expansion to hold.</summary>
    public ShiftResult? MutationShift =>
        Shift is { } shift ? new(MutationRate, Community.ByName(shift.Residents), shift.Mutants, shift.InvadingNeighbours) : null;

    /// <summary>The factor by which each candidate, and each of the strongest invaders, multiplies when rare.</summary>
    public IReadOnlyDictionary<string, double?> Invaders =>
        Candidates
            .Select(one => (Name: Community.NameOf(one.Genome), one.Rate))
            .UnionBy((StrongestInvaders ?? []).Select(one => (one.Name, (double?)one.MultiplicationRate)), one => one.Name)
            .ToNamed();

    /// <summary>
    /// Up to ten genomes that multiply fastest when they are rare. With inherited traits they are the best of each stretch of
    /// values that can invade, and the best of the near mutants.
    /// </summary>
    public IReadOnlyList<NamedInvader>? StrongestInvaders =>
        (Curves is [] ? Zone?.Strongest : StrongestPhenotypes)
            ?.Select(one => new NamedInvader(Community.NameOf(one.Genome), one.MultiplicationRate, one.Distance))
            .ToArray();

    /// <summary>
    /// For each inherited trait, how a rare mutant fares at the fixed point. It is left out without such traits.
    /// </summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, InvasionFitness>? InvasionFitness =>
        Curves is [] ? null : Curves.Select(curve => (curve.Trait.Name, new InvasionFitness(curve))).ToNamed();

    /// <summary>The number of mutants in each generation that found a lasting line, at the fixed point.</summary>
    public double? InvasionHazard => Risk?.Hazard;

    /// <summary>The share of invaders at each distance from the residents.</summary>
    public IReadOnlyList<InvaderShare>? ProtectionZone =>
        Zone?.Shells.Select(one => new InvaderShare(one.Distance, one.Candidates, one.InvadingFraction, one.IsSampled))
            .ToArray();

    /// <summary>The effects of the residents at the given populations: element j of row i is that of species j on i.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Interactions => Community.Interactions();

    /// <summary>
    /// What those are: the <c>matrix</c> M, the <c>definition</c> that the spec names, or the <c>derivative</c> of ln(growth of
    /// i) by the population of j.
    /// </summary>
    public string InteractionKind => Community.Spec.InteractionKind.Name;

    internal ChosenCommunity Community { get; }

    internal Equilibrium? Equilibrium { get; }

    /// <summary>Where the given populations lead, unless a closed form has found a stable point for all species.</summary>
    internal Fate? Ending { get; }

    internal KnownWeb? KnownWeb { get; }

    internal double MutationRate { get; }

    /// <summary>Whether any gene or trait mutates.</summary>
    internal bool Mutates { get; }

    internal FitnessCurve[] Curves { get; } = [];

    internal MutationShift? Shift { get; }

    internal ProtectionZone? Zone { get; }

    internal InvasionRisk? Risk { get; }

    /// <summary>The invaders that the user named.</summary>
    internal IReadOnlyList<(ulong Genome, double? Rate)> Candidates { get; }

    private IEnumerable<Invader> StrongestPhenotypes =>
        Curves
            .SelectMany(curve => curve.Peaks)
            .UnionBy(
                Risk?.Strongest is { } near && Analysis.ProtectionZone.Invades(near.Rate)
                    ?
                    [
                        new Invader(
                            near.Genome,
                            near.Rate,
                            Community.Residents.Min(one => Community.Spec.Landscape.Layout.Distance(one.Genome, near.Genome))
                        ),
                    ]
                    : [],
                one => one.Genome
            )
            .OrderByDescending(one => one.MultiplicationRate)
            .Take(10);

    private static ulong GenomeOf(Setting invader, ChosenCommunity community)
    {
        RunSpec spec = community.Spec;
        ulong genome =
            spec.NamedSpecies.FirstOrDefault(one => one.Name == invader.Text)?.Genome
            ?? (
                spec.Matrix is null
                    ? GenomeText.Read(invader, spec.Landscape)
                    : throw invader.MustBe("the name of a species in the spec")
            );
        return community.Residents.Any(one => one.Genome == genome)
            ? throw invader.Error($"{Wording.Quote(invader.Text)} is a resident already")
            : genome;
    }

    private string[] NamesOf(IEnumerable<Species> species) => [.. species.Select(one => Community.NameOf(one.Genome))];

}

/// <summary>A complex eigenvalue.</summary>
/// <param name="Real">Its real part.</param>
/// <param name="Imaginary">Its imaginary part.</param>
public sealed record Eigenvalue(double Real, double Imaginary);

/// <summary>The fixed point of one of the simple webs of Rikvold (2009b).</summary>
/// <param name="Kind">Which web it is.</param>
/// <param name="FixedPoint">The population of each species.</param>
/// <param name="LongChainFactor">In an endless chain, the ratio of each level to the one below.</param>
public sealed record ClosedForm(string Kind, IReadOnlyDictionary<string, double> FixedPoint, double? LongChainFactor);

/// <summary>The change of a fixed point, to first order in the mutation rate.</summary>
/// <param name="MutationRate">The mutation rate for which the shift holds.</param>
/// <param name="Residents">The change of each resident's population.</param>
/// <param name="Mutants">The individuals of other genomes that mutation keeps up.</param>
/// <param name="InvadingNeighbours">The neighbours that do not decline, and so are left out.</param>
public sealed record ShiftResult(
    double MutationRate,
    IReadOnlyDictionary<string, double> Residents,
    double Mutants,
    int InvadingNeighbours
);

/// <summary>A genome that grows when it is rare.</summary>
/// <param name="Name">Its name, or else its genome.</param>
/// <param name="MultiplicationRate">The factor by which it multiplies in a generation.</param>
/// <param name="Distance">
/// The mutations that lie between it and the nearest resident. Along an inherited trait, each deviation counts as one.
/// </param>
public sealed record NamedInvader(string Name, double MultiplicationRate, int Distance);

/// <summary>The genomes at one distance from the nearest resident.</summary>
/// <param name="Distance">The number of mutations.</param>
/// <param name="Candidates">How many were tried.</param>
/// <param name="InvadingFraction">The share of those that can invade.</param>
/// <param name="Sampled">Whether they were a sample rather than all.</param>
public sealed record InvaderShare(int Distance, long Candidates, double InvadingFraction, bool Sampled);
