namespace Coevo.Runs;

/// <summary>The scenario of a spec, which can in turn give the spec of all that has been done to its simulation.</summary>
internal sealed class SpecScenario(RunSpec spec, IReadOnlyList<TimedEvent> interventions)
    : Scenario(spec.PlannedEvents, interventions)
{
    private readonly ChangeLog changes = new([.. spec.PlannedEvents, .. interventions]);

    /// <summary>The spec that the simulation started from.</summary>
    public RunSpec Spec => spec;

    public override long LastKnown => spec.Drivers.LastKnown ?? base.LastKnown;

    /// <summary>The spec with the values that hold in a generation, after the interventions so far.</summary>
    public RunSpec SpecAt(long generation, int? patch) => spec.At(generation, patch, changes);

    public override LocalRules RulesIn(long generation, int patch)
    {
        (SpecKey, Course)[] courses =
        [
            .. from key in spec.Drivers.Keys.Concat(changes.Keys)
            let course = spec.Drivers.CourseOf(key, patch) ?? changes.InForce(key, generation, patch)?.CourseIn(generation, patch)
            where course is not null
            select (key, course),
        ];
        RunSpec local = SpecAt(generation, patch);
        return courses is [] ? new(local.Rules, []) : MovingRules.Create(local, courses);
    }

    public override bool HasCommonRulesIn(long generation) =>
        spec.Drivers.Keys.Length + spec.LocalKeys.Length == 0
        && !changes.HasLocalChanges
        && !changes.Keys.Any(key => changes.InForce(key, generation, 0)?.Until > generation);

    public override Scenario Copy() => new SpecScenario(spec, Interventions);

    public override void Add(TimedEvent intervention)
    {
        base.Add(intervention);
        if (intervention is Change change)
        {
            changes.Add(change);
        }
    }

    /// <summary>The spec of a run that records everything up to this generation.</summary>
    public RunSpec RecordUpTo(long generation)
    {
        var values = new Dictionary<SpecKey, object>(spec.Values)
        {
            [SpecKeys.Warmup] = 0L,
            [SpecKeys.Generations] = Math.Max(1, generation),
        };
        WhatIfBlocks whatIf = spec.WhatIf;

        // A control leaves out all events, and would leave out the interventions too.
        if (spec.Treatment == Treatment.Control)
        {
            values.Remove(SpecKeys.Treatment);
            whatIf = whatIf with { Events = [] };
        }

        // Even an empty list of interventions lets the spec end before its events do.
        bool needsBlock = Interventions.Count > 0 || whatIf.Events.Any(one => one.Until > generation);
        whatIf = whatIf with { Interventions = needsBlock ? [.. Interventions] : null };
        return spec.InSamePool(values).With(whatIf);
    }
}
