namespace Coevo;

/// <summary>
/// Takes a community from one generation to the next. Between two generations, the community and the positions of the
/// <see cref="Streams"/> are its whole state.
/// </summary>
internal abstract class Stepper
{
    /// <summary>Checkpoints rely on their order.</summary>
    public abstract RandomStream[] Streams { get; }

    /// <summary>Makes the generation of this number. If it throws, the community is as it was.</summary>
    public abstract void Step(long generation);

    public static LimitExceededException Refuse(long generation, long limit, string what) =>
        new(FormattableString.Invariant($"generation {generation:N0} would pass the limit of {limit:N0} {what}"));
}
