using System.Text.Json.Serialization;
using Coevo.Communities;

namespace Coevo.Stepping;

/// <summary>A simulation between two generations. Streams are the positions of its random streams.</summary>
internal sealed record SimulationState(long Generation, long[] Streams, Resident[] Residents)
{
    /// <summary>Only of a grid, whose own residents are their sum.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SimulationState[]? Patches { get; init; }

    public static SimulationState Founded(IEnumerable<Species> founders) => new(0, [], [.. founders.Select(Resident.Founder)]);
}
