using Coevo.Models;

namespace Coevo.Events;

/// <summary>
/// What happens to a simulation from outside. All of it follows from the number of the generation, so it adds no state.
/// </summary>
/// <param name="rulesIn">The rules by which the generation of a number reproduces.</param>
/// <param name="events">Disturbances, and the times in which the rules change.</param>
internal sealed class Scenario(Func<long, Rules> rulesIn, IEnumerable<TimedEvent> events)
{
    /// <summary>Those who are introduced escape the culls of that generation.</summary>
    private readonly TimedEvent[] events = [.. events.OrderBy(one => one is Introduction)];

    public Rules RulesIn(long generation) => rulesIn(generation);

    /// <summary>The first generation with an event, from this one on.</summary>
    public long NextFrom(long generation)
    {
        long next = long.MaxValue;
        foreach (TimedEvent one in events)
        {
            next = one.Until >= generation ? Math.Min(next, Math.Max(one.At, generation)) : next;
        }

        return next;
    }

    /// <summary>Lists the disturbances of a generation, and says whether the rules change in it.</summary>
    public bool Collect(long generation, List<Disturbance> disturbances)
    {
        bool changesRules = false;
        disturbances.Clear();
        foreach (TimedEvent one in events)
        {
            bool isDue = one.At <= generation && generation <= one.Until;
            changesRules |= isDue && one is not Disturbance;
            if (isDue && one is Disturbance disturbance)
            {
                disturbances.Add(disturbance);
            }
        }

        return changesRules;
    }
}
