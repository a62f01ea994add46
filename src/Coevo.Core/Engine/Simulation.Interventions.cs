namespace Coevo;

// What can be done to the present generation. A spec that lists these interventions repeats them through the same Apply.
public sealed partial class Simulation
{
    /// <summary>Removes each individual with a probability, at once.</summary>
    /// <param name="share">That probability.</param>
    /// <param name="genome">The one species to cull; all when absent.</param>
    /// <param name="patch">The one patch to cull in; all when absent.</param>
    public void Cull(double share, ulong? genome = null, int? patch = null)
    {
        if (share is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(share), share, "A share lies between 0 and 1.");
        }

        Landscape.ThrowIfForeign(genome ?? 0);
        Intervene(new Cull(Generation, Generation, share, genome) { Patch = Checked(patch) });
    }

    /// <summary>Removes an exact number of individuals, at once.</summary>
    /// <param name="genome">Their species.</param>
    /// <param name="population">Their number, which the species must have.</param>
    /// <param name="patch">The patch to take them from, if there are several.</param>
    public void Remove(ulong genome, long population, int? patch = null)
    {
        if (patch is null && Patches.Count > 1)
        {
            throw new ArgumentNullException(nameof(patch), "Individuals are removed from one patch.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(population);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(population, PopulationOf(genome, patch ?? 0));
        Landscape.ThrowIfForeign(genome);
        Intervene(new Removal(Generation, Generation, population, genome) { Patch = Checked(patch) });
    }

    /// <summary>Adds individuals, at once. They can start life again after total extinction.</summary>
    /// <param name="genome">Their species, which need not be present.</param>
    /// <param name="population">Their number, in each patch that gets them.</param>
    /// <param name="patch">The one patch to put them in; all when absent.</param>
    /// <exception cref="LimitExceededException">That would pass a limit, so nothing is added.</exception>
    public void Introduce(ulong genome, long population, int? patch = null)
    {
        Landscape.ThrowIfForeign(genome);
        ArgumentOutOfRangeException.ThrowIfLessThan(population, 1);
        bool overlaps = RulesIn(0).Reproduction.DeathProbability is not null;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(population, overlaps ? Limits.OverlappingPopulation : Limits.Population);
        Intervene(new Introduction(Generation, Generation, population, genome) { Patch = Checked(patch) });
    }

    /// <summary>An independent simulation that goes on with the same bits as this one.</summary>
    public Simulation Copy() => new(this);

    /// <summary>An independent simulation that goes on from here with random numbers of its own.</summary>
    /// <param name="seed">Chooses them.</param>
    public Simulation Copy(ulong seed)
    {
        Simulation copy = Copy();
        copy.Intervene(new Reseeding(Generation, seed));
        return copy;
    }

    /// <summary>Applies an event of the present generation, and notes it in the scenario unless it is refused.</summary>
    internal void Intervene(TimedEvent intervention)
    {
        Community.Extinctions.Count = 0;
        if (intervention is Disturbance)
        {
            Apply(intervention);
            Scenario.Add(intervention);
        }
        else
        {
            // The rules are read from the scenario, so it must know of a change first.
            Scenario.Add(intervention);
            Apply(intervention);
        }
    }

    private void Apply(TimedEvent intervention)
    {
        switch (intervention)
        {
            case Disturbance disturbance:
                ExtinctionLog log = Community.Extinctions;
                log.Reserve(log.Count + Community.Capacity);
                stepper.Strike(Generation, [disturbance]);
                log.ForgetUnseen();
                break;
            case Reseeding reseeding:
                stepper.Reseed(reseeding.SeedAfter(seed));
                break;
            default:
                AdoptRules(intervention.Patch);
                break;
        }
    }

    /// <summary>Without a network, patch 0 is the whole, and a spec could not name it.</summary>
    private int? Checked(int? patch)
    {
        _ = PatchAt(patch ?? 0);
        return network is null ? null : patch;
    }
}
