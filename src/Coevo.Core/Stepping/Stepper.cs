namespace Coevo;

/// <summary>
/// Takes an ecosystem from one generation to the next. It is given a list with the rules of each patch, in which its owner can
/// replace them between two steps.
/// </summary>
internal abstract class Stepper(Community community)
{
    /// <summary>All individuals, in whichever patch they are.</summary>
    public Community Community { get; } = community;

    /// <summary>Makes a step throw an <see cref="OperationCanceledException"/>, however far it has come.</summary>
    public abstract CancellationToken Stop { set; }

    /// <summary>Makes the generation of this number. If it throws, the community is as it was.</summary>
    public abstract void Step(long generation);

    /// <summary>The same, with disturbances before anyone sees it.</summary>
    public abstract void Step(long generation, IReadOnlyList<Disturbance> disturbances);

    /// <summary>Disturbs the present generation, which has this number.</summary>
    public abstract void Strike(long generation, IReadOnlyList<Disturbance> disturbances);

    /// <summary>From now on it finds the parent of each newcomer, and tells the tracker of the community.</summary>
    public abstract void Trace(LineageTracker lineages);

    /// <summary>Goes on with the random streams of another seed.</summary>
    public abstract void Reseed(ulong seed);

    /// <summary>After a stop, takes back the random numbers that the unfinished generation has used.</summary>
    public abstract void Rewind();

    /// <summary>Its whole state between two generations.</summary>
    public abstract SimulationState Save(long generation);
}
