using System.Text.Json;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>Where a run stands.</summary>
[JsonConverter(typeof(StatusAsWord))]
public enum RunStatus
{
    /// <summary>A process is at work on it.</summary>
    Running,

    /// <summary>It was stopped, and can be resumed.</summary>
    Interrupted,

    /// <summary>All its generations are recorded.</summary>
    Complete,

    /// <summary>Every species died out.</summary>
    Extinct,

    /// <summary>It reached a limit of the engine, or a user's model failed. Its tables hold everything up to then.</summary>
    Failed,

    /// <summary>It waits for its turn, in a process or on a cluster. A <see cref="StoredRun"/> alone cannot tell that.</summary>
    Queued,
}

internal static class RunStatusWords
{
    /// <summary>Gives a status as tables and messages spell it.</summary>
    public static string Word(this RunStatus status) => status.ToString().ToLowerInvariant();
}

internal sealed class StatusAsWord() : JsonStringEnumConverter<RunStatus>(JsonNamingPolicy.SnakeCaseLower);
