using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A parameter that follows a course.</summary>
/// <param name="Course">Its values.</param>
/// <param name="Set">Gives the model a new value, if it can take one as it is.</param>
/// <param name="Renew">Gives new rules with that value, if the breeder must adopt them.</param>
internal readonly record struct MovingParameter(Course Course, Action<double>? Set, Func<Rules, double, Rules>? Renew);

/// <summary>
/// The rules of a patch from one event to the next. Where a parameter moves, they have a model of their own, which they change
/// in place, because a generation can take less time than making a new one.
/// </summary>
internal sealed class LocalRules(Rules rules, MovingParameter[] moving)
{
    /// <summary>The rules of the generation that was last asked for.</summary>
    public Rules Latest { get; private set; } = rules;

    /// <summary>Whether immigrants come now, or can come before the next event.</summary>
    public bool HasImmigrants
    {
        get => field || Latest.HasImmigrants;
        init;
    }

    /// <summary>The rules by which a generation reproduces. They hold until the next call.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rules In(long generation) => moving.Length == 0 ? Latest : MoveTo(generation);

    [MethodImpl(AggressiveOptimization)]
    private Rules MoveTo(long generation)
    {
        foreach (ref readonly MovingParameter parameter in moving.AsSpan())
        {
            double value = parameter.Course.In(generation);
            parameter.Set?.Invoke(value);
            if (parameter.Renew is not null)
            {
                Latest = parameter.Renew(Latest, value);
            }
        }

        return Latest;
    }
}
