using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Live;

internal enum Mode
{
    Paused,
    Playing,

    /// <summary>It runs at full speed until a quake is found.</summary>
    Seeking,

    /// <summary>It runs at full speed to a generation that is known.</summary>
    Travelling,
}

/// <summary>All that a page shows at one time. It never changes, so any thread can read it.</summary>
internal sealed record Frame
{
    public required long Number { get; init; }

    public required Mode Mode { get; init; }

    /// <summary>The generations a second that are asked for; null for as many as can be.</summary>
    public required double? Speed { get; init; }

    /// <summary>The generations a second that were reached lately.</summary>
    public required double Pace { get; init; }

    /// <summary>The generations of the recent past, for the figures.</summary>
    public required long Window { get; init; }

    public required long Generation { get; init; }

    public required long Population { get; init; }

    public required int Richness { get; init; }

    public required double Diversity { get; init; }

    /// <summary>Why it cannot go on, if it cannot.</summary>
    public required string? Problem { get; init; }

    public required QuakesSoFar Quakes { get; init; }

    /// <summary>The number of the first frame that had the latest of them.</summary>
    public required long QuakeSince { get; init; }

    public required Journey[] SetAside { get; init; }

    public required bool IsChanging { get; init; }

    /// <summary>Those that the web shows, the commonest first.</summary>
    public required Species[] Established { get; init; }

    /// <summary>It rises whenever those are others.</summary>
    public required int WebEdition { get; init; }

    /// <summary>What the map shows, if there are patches.</summary>
    public required PatchState? Patches { get; init; }

    /// <summary>The number of the first frame that had this map.</summary>
    public required long PatchesSince { get; init; }

    public required RunSpec Record { get; init; }

    /// <summary>It rises whenever the record has other events.</summary>
    public required int RecordEdition { get; init; }

    public required History History { get; init; }

    /// <summary>How the latest saving stands, in words.</summary>
    public required string? Saving { get; init; }

    /// <summary>Where the session is kept, in words; null before it has been disturbed.</summary>
    public required string? Kept { get; init; }

    /// <summary>The spec with the parameters and the environment at the time when the web last changed.</summary>
    public required RunSpec World { get; init; }
}
