using Coevo.Analysis;

namespace Coevo.Papers;

/// <summary>Our measurement of what one claim is about. It knows nothing of the published value.</summary>
/// <param name="Id">The id of the claim.</param>
/// <param name="Value">It is null without enough data.</param>
/// <param name="Doubt">Why the value cannot decide the claim, if there is a reason.</param>
internal sealed record Finding(string Id, Estimate? Value, string? Doubt = null)
{
    public static Finding Exact(string id, double value) => new(id, Estimate.Exact(value));
}

/// <summary>The recorded generations that a run needs before a measurement counts.</summary>
internal static class LeastGenerations
{
    /// <summary>
    /// For what relaxes within 100,000 generations: the diversity of Model A, neutral runs, and the 2009 models.
    /// </summary>
    public const long ForFastMeans = 1 << 20;

    /// <summary>It is enough for the evolved cores of Model B, whose transient takes about a million generations.</summary>
    public const long ForLateCores = 1 << 23;

    /// <summary>
    /// For laws that reach to a million generations, as a fit ends at a sixteenth of the run. Also for the population of Model A,
    /// which its rare, very long quiet periods raise.
    /// </summary>
    public const long ForLaws = 1 << 24;

    /// <summary>The papers' length, for what grows with it: revisits, and the means of Model B, which keeps drifting.</summary>
    public const long ForWholeRuns = 1 << 25;

    /// <summary>The length in the papers of 2009.</summary>
    public const long ForWholeRunsOf2009 = 1 << 24;
}
