using System.Text.Json.Serialization;

namespace Coevo;

/// <summary>A simulation between two generations. Streams are the positions of its random streams.</summary>
internal sealed record SimulationState(long Generation, long[] Streams, Resident[] Residents)
{
    /// <summary>Only a grid has them, and its own residents are their sum.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SimulationState[]? Patches { get; init; }

    /// <summary>It is null if the model has none, and at the start if it is the one that the model states.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double[]? Environment { get; init; }

    public static SimulationState Founded(IEnumerable<Species> founders, double[]? environment = null) =>
        new(0, [], [.. founders.Select(Resident.Founder)]) { Environment = environment };

    public static SimulationState Capture(Community community, long generation, long[] streams) =>
        new(generation, streams, community.ToArray()) { Environment = community.Environment?.ToArray() };

    /// <summary>A copy that a community can change.</summary>
    public double[]? EnvironmentFor(Model model) =>
        model.StatedEnvironment is [] ? null : [.. Environment ?? model.StatedEnvironment];
}
