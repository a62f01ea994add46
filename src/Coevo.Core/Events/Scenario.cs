namespace Coevo;

/// <summary>
/// What happens to a simulation from outside. All of it follows from the number of the generation, so it adds no state.
/// </summary>
/// <param name="events">Disturbances, and the times in which the rules change.</param>
/// <param name="interventions">What is done to generations that are complete, one thing at a time, in the order of time.</param>
internal abstract class Scenario(IEnumerable<TimedEvent> events, IEnumerable<TimedEvent> interventions)
{
    /// <summary>Those who are introduced escape the culls of that generation.</summary>
    private readonly TimedEvent[] events = [.. events.Where(one => one is not Introduction), .. events.OfType<Introduction>()];
    private readonly List<TimedEvent> interventions = [.. interventions];

    public IReadOnlyList<TimedEvent> Interventions => interventions;

    /// <summary>The last generation whose rules are known, which is not for ever if they come from a table that ends.</summary>
    public virtual long LastKnown => long.MaxValue - 2;

    /// <summary>The rules of a patch from a generation on, until they next change.</summary>
    public abstract LocalRules RulesIn(long generation, int patch);

    /// <summary>Whether all patches can share one set of rules from a generation on.</summary>
    public virtual bool HasCommonRulesIn(long generation) => true;

    /// <summary>One that can get other interventions than this.</summary>
    public abstract Scenario Copy();

    /// <summary>Notes an intervention, after all others of its generation.</summary>
    public virtual void Add(TimedEvent intervention) =>
        interventions.Insert(TimedEvent.CountUpTo(interventions, intervention.At), intervention);

    public List<TimedEvent> InterventionsIn(long generation) =>
        interventions[TimedEvent.CountUpTo(interventions, generation - 1)..TimedEvent.CountUpTo(interventions, generation)];

    /// <summary>The seed of the random streams once a generation has had its interventions.</summary>
    public ulong SeedIn(long generation, ulong first) =>
        interventions.OfType<Reseeding>().LastOrDefault(one => one.At <= generation)?.SeedAfter(first) ?? first;

    /// <summary>The first generation with an event or an intervention, from this one on.</summary>
    public long NextFrom(long generation)
    {
        int past = TimedEvent.CountUpTo(interventions, generation - 1);
        long next = past < interventions.Count ? interventions[past].At : long.MaxValue;
        foreach (TimedEvent one in events)
        {
            // Between its ends a ramp follows its course, which takes no event.
            long due = one.At >= generation ? one.At : one is Disturbance ? generation : one.Until;
            next = one.Until >= generation ? Math.Min(next, due) : next;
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
            changesRules |= one is not Disturbance && (one.At == generation || one.Until == generation);
            if (one is Disturbance disturbance && one.At <= generation && generation <= one.Until)
            {
                disturbances.Add(disturbance);
            }
        }

        return changesRules;
    }
}

/// <summary>The scenario of a simulation without a spec, whose rules never change.</summary>
internal sealed class FixedRules(Rules rules, IEnumerable<TimedEvent> interventions) : Scenario([], interventions)
{
    public override LocalRules RulesIn(long generation, int patch) => new(rules, []);

    public override Scenario Copy() => new FixedRules(rules, Interventions);
}
