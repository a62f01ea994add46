using Coevo.Import;

namespace Coevo.Runs;

/// <summary>What a simulation can do with the keys of its spec.</summary>
public static class SimulationExtensions
{
    /// <summary>Changes parameters at once, each until the next change of its key. If one is refused, none changes.</summary>
    /// <param name="simulation">The simulation.</param>
    /// <param name="settings">Keys that an event can set, each as KEY=VALUE, and patch=NAME for one patch alone.</param>
    /// <exception cref="BadInputException">A key or a value is wrong.</exception>
    public static void Set(this Simulation simulation, params IEnumerable<string> settings) =>
        simulation.Change(settings.Select(setting => Setting.Parse(setting, Wording.Setting("set"))));

    /// <summary>The spec of a run that repeats this simulation up to now, bit for bit, with its interventions.</summary>
    /// <exception cref="BadInputException">There were more than 100,000 interventions.</exception>
    public static RunSpec GetSpec(this Simulation simulation)
    {
        SpecScenario scenario = ScenarioOf(simulation);
        InterventionList.RefuseIfMany(scenario.Interventions.Count, "the simulation");
        return scenario.RecordUpTo(simulation.Generation);
    }

    internal static void Change(this Simulation simulation, IEnumerable<Setting> keys) =>
        simulation.Intervene([
            .. keys.Select(key => key.Key == SpecKeys.Patch ? key : key with { Key = EventChecker.SetPrefix + key.Key }),
        ]);

    /// <summary>Checks the keys of an event without its times, and applies it.</summary>
    internal static void Intervene(this Simulation simulation, Setting[] keys)
    {
        RunSpec spec = ScenarioOf(simulation).Spec;
        if (keys is [Setting first, ..])
        {
            var block = SettingGroup.Distinct(keys, first.Place);
            foreach (TimedEvent one in EventChecker.CheckIntervention(block, simulation.Generation, spec, takesNames: true))
            {
                RefuseIfTooFew(one as Removal, simulation, first);
                simulation.Intervene(one);
            }
        }
    }

    internal static SpecScenario ScenarioOf(Simulation simulation) => (SpecScenario)simulation.Scenario;

    private static void RefuseIfTooFew(Removal? removal, Simulation simulation, Setting asked)
    {
        if (
            removal is not null
            && simulation.PopulationOf(removal.Genome, removal.Patch ?? 0) is long present
            && present < removal.Population
        )
        {
            string name = ScenarioOf(simulation).Spec.NameOf(removal.Genome);
            throw asked.Error($"the species {name} has only {Wording.Count(present, "individual")}, so none was removed");
        }
    }
}
