using static System.FormattableString;

namespace Coevo;

/// <summary>
/// An evolving ecosystem with generations that do not overlap. Each generation has the exact distribution of the
/// individual-based rules, at a cost per species. One seed gives one trajectory on every processor.
/// </summary>
public sealed class Simulation
{
    private readonly Model model;
    private readonly int fecundity;
    private readonly BinomialSampler births;
    private readonly Mutator mutator;
    private Brood brood;
    private double[] probabilities = [];
    private double[] parents = [];
    private string? passedLimit;

    /// <param name="model">Turns populations into probabilities of reproduction.</param>
    /// <param name="landscape">The pool of species.</param>
    /// <param name="reproduction">Fecundity and mutation.</param>
    /// <param name="founders">The species of generation 0.</param>
    /// <param name="seed">Chooses the trajectory.</param>
    public Simulation(Model model, Landscape landscape, Reproduction reproduction, IEnumerable<Species> founders, ulong seed)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(landscape);
        ArgumentNullException.ThrowIfNull(reproduction);
        if (landscape is MatrixLandscape && reproduction.MutationRate > 0)
        {
            throw new ArgumentException("The species of a matrix cannot mutate.", nameof(reproduction));
        }

        this.model = model;
        fecundity = reproduction.Fecundity;
        births = new BinomialSampler(seed, SeedUse.Births);
        mutator = new Mutator(reproduction, landscape.GenomeLength, seed);
        Community = Community.Evolving(landscape, [.. founders.Select(Resident.Founder)]);
        brood = new Brood(Community);
    }

    /// <summary>Rises with each release that changes the trajectory of a seed.</summary>
    public static int EngineVersion => 2;

    /// <summary>The pool of species.</summary>
    public Landscape Landscape => Community.Landscape;

    /// <summary>Generations since the founders.</summary>
    public long Generation { get; private set; }

    /// <summary>N, the number of individuals.</summary>
    public long Population => (long)Community.Total;

    /// <summary>The number of species present.</summary>
    public int Richness => Community.Count;

    /// <summary>The exponential of the Shannon entropy of the populations; 0 after total extinction.</summary>
    public double Diversity => Census.Of(Community).All.Diversity;

    /// <summary>Whether no individual is left.</summary>
    public bool IsExtinct => Community.Count == 0;

    internal Community Community { get; private set; }

    /// <summary>All that a simulation of the same spec needs in order to go on with the same bits.</summary>
    internal SimulationState State
    {
        get => new(Generation, [births.Position, mutator.Gaps.Position, mutator.Targets.Position], Community.ToArray());
        set
        {
            Generation = value.Generation;
            (births.Position, mutator.Gaps.Position, mutator.Targets.Position) = (
                value.Streams[0],
                value.Streams[1],
                value.Streams[2]
            );
            Community = Community.Evolving(Landscape, value.Residents);
            brood = new Brood(Community);
        }
    }

    /// <summary>A copy of the species present, in order of arrival.</summary>
    public IReadOnlyList<Species> GetSpecies() => [.. Community.ToArray().Select(one => new Species(one.Genome, one.Population))];

    /// <summary>Simulates that many more generations, or fewer if all species die out.</summary>
    /// <exception cref="LimitExceededException">The population or the richness would pass its limit.</exception>
    public void Advance(long generations)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(generations);
        for (long end = Generation + Math.Min(generations, long.MaxValue - Generation); Generation < end && !IsExtinct;)
        {
            StepTowards(end);
        }
    }

    /// <summary>One generation.</summary>
    internal void Step() => StepTowards(Generation + 1);

    /// <summary>
    /// One generation or more, up to <paramref name="end"/>, and no more than the community's log of extinctions has room for.
    /// That log then holds their losses, even if one of them is refused.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal void StepTowards(long end)
    {
        Community community = Community;
        community.Extinctions.Count = 0;
        do
        {
            if (probabilities.Length < community.Capacity)
            {
                (probabilities, parents) = (new double[community.Capacity], new double[community.Capacity]);
            }

            model.Evaluate(community, probabilities);
            births.Draw(community.Populations, probabilities, parents, community.Count);
            brood.Begin(parents, fecundity);

            // A second try after a refusal would be a draw conditioned on staying small.
            if (brood.Total > Limits.Population || passedLimit is not null)
            {
                throw Refuse(Limits.Population, "individuals");
            }

            mutator.Mutate(brood);
            if (brood.Count > Limits.Richness && brood.Richness > Limits.Richness)
            {
                throw Refuse(Limits.Richness, "resident species");
            }

            community.TurnOver(brood, ++Generation);
        } while (Generation < end && community.Count > 0 && community.Extinctions.Count <= ExtinctionLog.Backlog);
    }

    private LimitExceededException Refuse(long limit, string what) =>
        new(passedLimit ??= Invariant($"generation {Generation + 1:N0} would pass the limit of {limit:N0} {what}"));
}

/// <summary>A simulation between two generations. Streams are the positions of its random streams.</summary>
internal sealed record SimulationState(long Generation, long[] Streams, Resident[] Residents);
