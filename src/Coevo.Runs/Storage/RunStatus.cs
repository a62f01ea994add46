using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>Where a run stands.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<RunStatus>))]
public enum RunStatus
{
    /// <summary>A process is at work on it.</summary>
    [JsonStringEnumMemberName("running")]
    Running,

    /// <summary>It was stopped, and can be resumed.</summary>
    [JsonStringEnumMemberName("interrupted")]
    Interrupted,

    /// <summary>All its generations are recorded.</summary>
    [JsonStringEnumMemberName("complete")]
    Complete,

    /// <summary>Every species died out.</summary>
    [JsonStringEnumMemberName("extinct")]
    Extinct,

    /// <summary>It reached a limit of the engine, or a user's model failed. Its tables hold everything up to then.</summary>
    [JsonStringEnumMemberName("failed")]
    Failed,

    /// <summary>It waits for its turn, in a process or on a cluster. A <see cref="StoredRun"/> alone cannot tell that.</summary>
    [JsonStringEnumMemberName("queued")]
    Queued,
}
