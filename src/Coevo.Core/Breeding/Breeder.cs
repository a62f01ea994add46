using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A life cycle with its random streams. It fills the brood of any community, which it leaves as it is.</summary>
internal abstract class Breeder(ulong seed)
{
    private RandomStream? culls;
    private Reproduction reproduction = null!;
    private int mostSpecies;

    public Surroundings Surroundings { get; } = new(seed);

    /// <summary>If there is one, it gets the mutants that start a species.</summary>
    public MutantLog? Mutants { get; set; }

    /// <summary>How far each stream has been used.</summary>
    public long[] Positions
    {
        get => [.. Streams.Append(culls).OfType<RandomStream>().Select(stream => stream.Position)];
        set => RandomStream.Move(value.Length > Streams.Length ? [.. Streams, Culls] : Streams, value);
    }

    /// <summary>Its own stream leaves a disturbed run the same as an undisturbed one up to the first cull.</summary>
    public RandomStream Culls => culls ??= new RandomStream(seed, SeedUse.Culls);

    /// <summary>Those that breeding draws from. Checkpoints rely on their order.</summary>
    public abstract RandomStream[] Streams { get; }

    /// <summary>Fills the brood with the generation of this number.</summary>
    /// <exception cref="OperationCanceledException">The workspace's stop came first, and the brood is unfinished.</exception>
    [MethodImpl(AggressiveInlining)]
    public void Breed(Brood brood, long generation)
    {
        if (brood.Community.Count > mostSpecies)
        {
            throw Refuse(generation, mostSpecies, "resident species");
        }

        brood.ImmigrationRate = 0;
        if (!Surroundings.IsIdle)
        {
            LookAhead(brood, generation);
        }

        if (brood.Community.Count > 0)
        {
            Reproduce(brood, generation);
        }
        else
        {
            brood.Hold();
        }

        brood.IsNewGeneration = true;
    }

    /// <summary>Goes on with other parameters, and the same random streams.</summary>
    public virtual void Adopt(Rules rules)
    {
        // The patches of a strip take turns, and mostly differ in their models alone.
        bool mutatesAlike = rules.Reproduction.MutatesAs(reproduction);
        reproduction = rules.Reproduction;
        mostSpecies = Math.Min(
            rules.Model.MostSpecies,
            reproduction.DeathProbability is null ? int.MaxValue : Limits.PairedRichness
        );
        Surroundings.Adopt(rules);
        if (!mutatesAlike)
        {
            Adopt(reproduction);
        }
    }

    public void Reseed(ulong other)
    {
        Array.ForEach([.. Streams, Culls], stream => stream.Reseed(other));
        Surroundings.Reseed(other);
    }

    [MethodImpl(AggressiveInlining)]
    public static void RefuseIfLarge(double individuals, int species, long generation)
    {
        if (individuals > Limits.Population)
        {
            throw Refuse(generation, Limits.Population, "individuals");
        }

        if (species > Limits.Richness)
        {
            throw Refuse(generation, Limits.Richness, "resident species");
        }
    }

    public static LimitExceededException Refuse(long generation, long limit, string what) =>
        new(FormattableString.Invariant($"generation {generation:N0} would pass the limit of {limit:N0} {what}"));

    /// <summary>Fills the brood of a community that is not empty.</summary>
    protected abstract void Reproduce(Brood brood, long generation);

    /// <summary>Goes on with another rate or scheme of mutation.</summary>
    protected abstract void Adopt(Reproduction mutation);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private void LookAhead(Brood brood, long generation)
    {
        if (Surroundings.LookAhead(brood, generation) is { } rate)
        {
            Adopt(reproduction with { MutationRate = rate });
        }
    }
}
