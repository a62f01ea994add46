using Coevo.Runs.Keys;
using Coevo.Runs.Landscapes;
using static Coevo.Runs.Keys.SpecKeys;

namespace Coevo.Runs.Models;

/// <summary>What a model is built from: the values of its keys, and the names of species for its messages.</summary>
internal sealed record ModelInputs(IReadOnlyDictionary<SpecKey, object> Values, Func<ulong, string> NameOf)
{
    public T Get<T>(SpecKey<T> key)
        where T : notnull => key.ValueIn(Values);
}

/// <summary>A named model: the keys that it uses, their defaults, and how to build it.</summary>
internal sealed record ModelDefinition(string Name, string Summary, string Source, Func<ModelInputs, Model> Create)
{
    public required IReadOnlyDictionary<SpecKey, object> Defaults { get; init; }

    /// <summary>Whether its fixed points have a closed form, with Θ and Φ.</summary>
    public bool IsLogistic => Defaults.ContainsKey(CarryingCapacity);

    /// <summary>Whether generations overlap.</summary>
    public bool Overlaps => Defaults.ContainsKey(DeathProbability);

    public long MostIndividuals => Overlaps ? Limits.OverlappingPopulation : Limits.Population;

    public int MostSpecies => Overlaps ? Limits.OverlappingRichness : Limits.Richness;

    public required PoolKind Pool { get; init; }

    /// <summary>It is 1 where an interaction is a share of the prey.</summary>
    public double LargestInteraction { get; init; } = Limits.Magnitude;

    /// <summary>Only of a user's model.</summary>
    public ModelDescription? Description { get; init; }

    /// <summary>The keys that a user's model brings.</summary>
    public SpecKey[] Parameters { get; init; } = [];

    /// <summary>The class of a user's model, if this program has it.</summary>
    public Type? Code { get; init; }

    /// <summary>Why this program cannot simulate the model; null if it can.</summary>
    public string? Missing { get; init; }

    /// <summary>Of the assembly with a user's model. It changes whenever any of its source does.</summary>
    public string? Build => Code?.Module.ModuleVersionId.ToString("N");

    public void RefuseIfMissing(string place)
    {
        if (Missing is not null)
        {
            throw BadInputException.At(place, Missing);
        }
    }
}
