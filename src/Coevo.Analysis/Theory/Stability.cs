namespace Coevo.Analysis;

/// <summary>What becomes of a small disturbance of a fixed point.</summary>
public enum Stability
{
    /// <summary>It dies away: the spectral radius is below 1.</summary>
    Stable,

    /// <summary>The spectral radius is 1, as nearly as it can be computed.</summary>
    Neutral,

    /// <summary>It grows.</summary>
    Unstable,
}
