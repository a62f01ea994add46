using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The present generation of a simulation, as the tables that Python and R get.</summary>
internal sealed class SimulationTables(Simulation simulation)
{
    public RunSpec Spec => SimulationExtensions.ScenarioOf(simulation).Spec;

    /// <summary>The species of one patch or of all, with their populations, probabilities and traits.</summary>
    public Table GetSpecies(Setting? patch)
    {
        int? place = PatchOf(patch);
        IReadOnlyList<Species> species = place is null ? simulation.GetSpecies() : simulation.GetSpecies(place.Value);
        Traits[] traits = [.. species.Select(one => simulation.Landscape.TraitsOf(one.Genome))];
        RunSpec spec = Spec;
        double[][] ownTraits = [.. species.Select(one => one.Genome).Select(spec.OwnTraits())];
        string[] names = [.. species.Select(one => spec.Names.GetValueOrDefault(one.Genome, ""))];
        static double[][] RecordsIn(Community community, Model model) => model.RecordSpecies(community, mustBeFinite: false);
        double[][] records =
            spec.Definition.SpeciesRecords is [] ? []
            : place is null ? simulation.OverPatches(RecordsIn)
            : RecordsIn(simulation.Patches[place.Value], simulation.RulesIn(place.Value).Model);
        (string Name, Array? Values)[] columns =
        [
            ("genome", species.Select(one => Invariant($"{one.Genome}")).ToArray()),
            ("name", spec.Names.Count > 0 ? names : null),
            ("population", species.Select(one => one.Population).ToArray()),
            (
                spec.Definition.HasOffspring ? EquationSet.Offspring : "probability",
                place is null ? simulation.GetProbabilities() : simulation.GetProbabilities(place.Value)
            ),
            (PoolKind.Producer, spec.Pool.HasProducers ? Array.ConvertAll(traits, one => one.IsProducer) : null),
            .. spec.Pool.Traits.Select(trait => (trait.Name, traits.Select(trait.ValueIn).ToArray())),
            .. spec.Definition.OwnTraits.Select((name, i) => (name, Array.ConvertAll(ownTraits, values => values[i]))),
            .. spec.Definition.SpeciesRecords.Zip(records),
        ];
        columns = [.. columns.Where(column => column.Values is not null).DistinctBy(column => column.Name)];
        return new Table([.. columns.Select(one => one.Name)], [.. columns.Select(one => one.Values!)], species.Count);
    }

    /// <summary>
    /// One row with the model's environment variables, records and drivers, of one patch or as their means over all.
    /// </summary>
    public Table GetEnvironment(Setting? patch)
    {
        double[] values = simulation.Take(Spec.CreateColumns(), PatchOf(patch));
        return new Table(Spec.OwnColumns, [.. values.Select(value => (double[])[value])], 1);
    }

    /// <summary>The matrix of those species, in their order. Element [i, j] is the effect of j on i.</summary>
    public double[,] GetInteractions(Setting? patch)
    {
        if (PatchOf(patch) is { } place)
        {
            return simulation.GetInteractions(place);
        }

        if (Spec.IsSpatial && !Spec.InteractionKind.IsMatrix)
        {
            throw new BadInputException($"these interactions differ between the patches; choose one {Wording.Setting("patch")}");
        }

        return simulation.Richness <= Limits.Richness
            ? simulation.GetInteractions()
            : throw new BadInputException(
                Invariant($"the patches have {simulation.Richness:N0} species, and a matrix at most {Limits.Richness:N0}; ")
                    + $"choose one {Wording.Setting("patch")}"
            );
    }

    /// <summary>The patch for a question that has no answer for several together. It is null without patches.</summary>
    public int? OnePatch(Setting? patch) =>
        patch is null && Spec.IsSpatial
            ? throw new BadInputException($"this differs between the patches; choose one {Wording.Setting("patch")}")
            : PatchOf(patch);

    /// <summary>The spec with the present parameters and environment of a patch as its stated ones.</summary>
    public RunSpec SpecNow(int? patch)
    {
        RunSpec now = SimulationExtensions.ScenarioOf(simulation).SpecAt(simulation.Generation, patch);
        double[] variables = simulation.Patches[patch ?? 0].Environment ?? [];
        int declared = now.Definition.Variables.Length;
        return now.Environment is [] ? now : now.WithEnvironment(simulation.Generation, variables[..declared]);
    }

    private int? PatchOf(Setting? patch) => patch is null ? null : Geography.ReadPatch(Spec.Geography, patch);
}
