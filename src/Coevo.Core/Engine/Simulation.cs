namespace Coevo;

/// <summary>
/// An evolving ecosystem. Each generation has the exact distribution of the individual-based rules, and one seed gives one
/// trajectory on every processor.
/// </summary>
public sealed class Simulation
{
    private readonly Func<Community, Stepper> createStepper;
    private Stepper stepper;
    private LimitExceededException? passedLimit;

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

        createStepper = community =>
            reproduction.DeathProbability is null
                ? new GenerationStepper(model, community, reproduction, seed)
                : new OverlappingStepper(model, community, reproduction, seed);
        Community = Community.Evolving(landscape, [.. founders.Select(Resident.Founder)]);
        stepper = createStepper(Community);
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
        get => new(Generation, [.. stepper.Streams.Select(stream => stream.Position)], Community.ToArray());
        set
        {
            Generation = value.Generation;
            Community = Community.Evolving(Landscape, value.Residents);
            stepper = createStepper(Community);
            foreach ((RandomStream stream, long position) in stepper.Streams.Zip(value.Streams))
            {
                stream.Position = position;
            }
        }
    }

    /// <summary>A copy of the species present, in order of arrival.</summary>
    public IReadOnlyList<Species> GetSpecies() => [.. Community.ToArray().Select(one => new Species(one.Genome, one.Population))];

    /// <summary>Simulates that many more generations, or fewer if all species die out.</summary>
    /// <exception cref="LimitExceededException">The population or the richness would pass its limit.</exception>
    /// <exception cref="ModelException">A <see cref="UserModel"/> gave no valid probabilities.</exception>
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
        try
        {
            // A second try after a refusal would be a draw conditioned on staying small.
            if (passedLimit is not null)
            {
                throw passedLimit;
            }

            do
            {
                stepper.Step(Generation + 1);
            } while (++Generation < end && community.Count > 0 && community.Extinctions.Count <= ExtinctionLog.Backlog);
        }
        catch (LimitExceededException limit)
        {
            passedLimit = limit;
            throw;
        }
        catch (ModelException fault)
        {
            throw new ModelException(FormattableString.Invariant($"in generation {Generation + 1:N0} {fault.Message}"), fault);
        }
    }
}

/// <summary>A simulation between two generations. Streams are the positions of its random streams.</summary>
internal sealed record SimulationState(long Generation, long[] Streams, Resident[] Residents);
