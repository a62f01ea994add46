namespace Coevo.Analysis;

/// <summary>The dynamics of mean populations without mutation, n_I' = F n_I P_I(n), and the door to its theory.</summary>
public sealed class MeanField
{
    /// <summary>Species this far below one individual are in the limit of rarity, to every digit.</summary>
    private const double Rare = 1e-80;

    private readonly Reproduction reproduction;

    /// <summary>
    /// Where generations overlap, dn_I/dt = n_I (P_I / p - 1) with the death probability p.
    /// That has the fixed points of F = 1 / p. The ecologists' life cycle has F = 1, and P_I is offspring plus survival.
    /// </summary>
    /// <param name="model">The model that is run.</param>
    /// <param name="form">The built-in model with the same chances to reproduce, if the model is typed and there is one.</param>
    internal MeanField(Model model, Landscape landscape, Reproduction reproduction, Model? form = null)
    {
        this.reproduction = reproduction;
        Model = form ?? model;
        Landscape = landscape;
        Fecundity = reproduction.Fecundity;
        Typed = model as EquationModel;
        if (reproduction.DeathProbability is { } death)
        {
            Fecundity = 1 / death;
            Overlaps = true;
            CopiesPerOffspring = reproduction.Fecundity;
        }
    }

    /// <summary>The most species that can be solved for. The cost grows with the cube of their number.</summary>
    internal const int MostSpecies = 500;

    /// <summary>It gives the chances to reproduce, and its type says which closed forms hold.</summary>
    internal Model Model { get; }

    /// <summary>The model as it was typed, if it was. It can define more than the chances.</summary>
    internal EquationModel? Typed { get; }

    internal Landscape Landscape { get; }

    internal double Fecundity { get; }

    /// <summary>Whether generations overlap, so that time is continuous.</summary>
    internal bool Overlaps { get; }

    /// <summary>Whether offspring are Poisson, and adults can survive.</summary>
    internal bool HasOffspring => Typed?.Equations.HasOffspring == true;

    /// <summary>The genomes that can mutate for each individual gained: two if a parent splits.</summary>
    internal int CopiesPerOffspring { get; } = 1;

    /// <summary>The model, if it gives each species its own chance d_I to die.</summary>
    private EquationModel? OwnDeaths => Typed is { Equations.SetsDeaths: true } ? Typed : null;

    /// <summary>
    /// The fixed point of a community, and its stability. In the logistic models it follows in closed form from the species
    /// alone. In the others it is the one to which the given populations lead.
    /// </summary>
    public Equilibrium Solve(IReadOnlyList<Species> residents)
    {
        ArgumentOutOfRangeException.ThrowIfZero(residents.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(residents.Count, MostSpecies);
        return new Equilibrium(this, residents);
    }

    /// <summary>
    /// Fills in, and returns, the P_I that gives the growth F P_I. Where species have their own chances to die,
    /// dn_I/dt = n_I (birth_I - d_I) / p, and so it is birth_I - d_I + p.
    /// </summary>
    internal double[] Evaluate(Community community, double[] probabilities)
    {
        Model.Evaluate(community, probabilities);
        if (OwnDeaths is not null)
        {
            double[] deaths = community.Workspace.Sums;
            OwnDeaths.EvaluateDeaths(community, deaths);
            for (int i = 0; i < community.Count; i++)
            {
                probabilities[i] += 1 / Fecundity - deaths[i];
            }
        }

        return probabilities;
    }

    /// <summary>
    /// The individuals of each species that are replaced in one generation at a fixed point: n_I, or n_I d_I / p.
    /// </summary>
    internal double[] TurnoverIn(Community community)
    {
        double[] deaths = new double[community.Capacity];
        OwnDeaths?.EvaluateDeaths(community, deaths);
        return
        [
            .. community.Populations.Take(community.Count).Select((n, i) => OwnDeaths is null ? n : n * deaths[i] * Fecundity),
        ];
    }

    /// <summary>
    /// The variance that one generation adds to each species at a fixed point, unless generations overlap. It is (F - 1) n, or
    /// else n (offspring + s (1 - s)), in which the offspring make up for the deaths 1 - s.
    /// </summary>
    internal double[] NoiseIn(Community community) =>
        [
            .. TurnoverIn(community)
                .Zip(community.Populations, (deaths, n) => HasOffspring ? deaths * (2 - deaths / n) : (Fecundity - 1) * n),
        ];

    internal Mutants MutantsAt(double rate, MutationScheme scheme) =>
        new(Landscape, reproduction with { MutationRate = rate, Mutation = scheme });

    /// <summary>Whether the model says who eats how much of what.</summary>
    internal bool HasDiets => Typed?.Equations.NamesDiet == true || Model is FunctionalResponseModel or AdaptiveForagingModel;

    /// <summary>What these species eat when they live together, or null if the model has no diets.</summary>
    internal Diets? DietsAmong(IReadOnlyList<Species> species) =>
        (Typed?.Equations.NamesDiet == true ? Typed : Model).DietsIn(
            new Community(Landscape, [.. species.Select(Resident.Founder)])
        );

    /// <summary>Element [i, j] is the effect of j on i at these populations.</summary>
    internal double[,] InteractionsAmong(IReadOnlyList<Species> species) =>
        InteractionKind.Of(Typed).IsMatrix
            ? Landscape.Interactions([.. species.Select(one => one.Genome)])
            : Interactions.In(new(Landscape, [.. species.Select(Resident.Founder)]), Typed!, Overlaps ? 1 / Fecundity : null);

    /// <summary>The mutation rate among these species, if the model defines it.</summary>
    internal double? MutationRateAmong(IReadOnlyList<Species> residents) =>
        Typed is { Equations.SetsMutationRate: true }
            ? Typed
                .LookAhead(
                    new Community(Landscape, [.. residents.Select(Resident.Founder)]),
                    0,
                    new double[Typed.StatedEnvironment.Length]
                )
                .Mutation
            : null;

    /// <summary>The factor by which a constant F P multiplies a population in one generation.</summary>
    internal double FactorOf(double growth) => Overlaps ? Math.Exp(Math.Min(growth - 1, 700)) : growth;

    /// <summary>The inverse of <see cref="FactorOf"/>.</summary>
    internal double GrowthOf(double factor) => Overlaps ? 1 + Math.Log(factor) : factor;

    /// <summary>The multiplication rate of any genome that is rare among the given species. It serves one thread.</summary>
    internal Func<ulong, double> InvasionOf(IReadOnlyList<ulong> genomes, IReadOnlyList<double> populations)
    {
        Func<ulong, (double Birth, double Death)> chancesOf = ChancesOfInvaders(genomes, populations);
        return genome => FactorOf(GrowthBy(chancesOf(genome)));
    }

    /// <summary>F P, for the chances of <see cref="ChancesOfInvaders"/>.</summary>
    internal double GrowthBy((double Birth, double Death) chances) =>
        Fecundity * (chances.Birth + (1 / Fecundity - chances.Death));

    /// <summary>
    /// The chances to reproduce and to die of any genome that is rare among the given species. The second is 1 / F, unless the
    /// model defines it. It serves one thread.
    /// </summary>
    internal Func<ulong, (double Birth, double Death)> ChancesOfInvaders(
        IReadOnlyList<ulong> genomes,
        IReadOnlyList<double> populations
    )
    {
        Community community = CommunityOf(genomes, populations);
        double[] deaths = new double[community.Capacity];
        Func<double> birth = Model.PrepareForInvaders(community);
        EquationModel? ownDeaths = OwnDeaths;
        return genome =>
        {
            community.AddInvader(genome, Rare);
            ownDeaths?.EvaluateDeaths(community, deaths);
            (double, double) chances = (birth(), ownDeaths is null ? 1 / Fecundity : deaths[community.Count - 1]);
            community.RemoveInvader();
            return chances;
        };
    }

    /// <summary>The community of those species whose population is positive.</summary>
    internal Community CommunityOf(IReadOnlyList<ulong> genomes, IReadOnlyList<double> populations)
    {
        int[] present = Present(populations);
        var community = new Community(Landscape, [.. present.Select(i => Resident.Founder(new Species(genomes[i], 1)))]);
        community.SetPopulations([.. present.Select(i => populations[i])]);
        return community;
    }

    internal static int[] Present(IReadOnlyList<double> populations) =>
        [.. Enumerable.Range(0, populations.Count).Where(i => populations[i] > 0)];
}
