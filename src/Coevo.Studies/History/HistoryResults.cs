using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A long quiet period, and the community that lasted through it.</summary>
public sealed record LongQuietPeriod
{
    internal LongQuietPeriod(StoredRun run, Period period, CommunityPortrait portrait)
    {
        Stored = run;

        Period = period;
        Portrait = portrait;
    }

    /// <summary>The folder of its run.</summary>
    public string Run => Stored.Folder;

    /// <summary>The generation before its first.</summary>
    public long Start => Period.Start;

    /// <summary>Its length in generations.</summary>
    public long Duration => Period.Duration;

    /// <summary>Whether it reaches an end of the record.</summary>
    public bool Censored { get; internal init; }

    /// <summary>The snapshot that stands for it; null if none lies inside.</summary>
    public long? Generation { get; internal init; }

    /// <summary>The core of that snapshot.</summary>
    [Inline]
    public ListedCommunity Community => new(Portrait, Stored.Spec);

    internal StoredRun Stored { get; }

    internal Period Period { get; }

    internal CommunityPortrait Portrait { get; }
}

/// <summary>The communities of a parameter set at one cutoff of the overlap. The counts are sums over the runs.</summary>
/// <param name="Overlap">Below this overlap with the last one, a community is new.</param>
/// <param name="Communities">How many there were.</param>
/// <param name="Prototypes">How many of them resembled no earlier one.</param>
/// <param name="Share">The share of the others, which are revisits.</param>
/// <param name="ListFullAt">The earliest generation at which a run's list reached community_rows, if one did.</param>
public sealed record RevisitCount(double Overlap, long Communities, long Prototypes, Estimate? Share, long? ListFullAt)
{
    internal Bin[] Ratios { get; init; } = [];

    /// <summary>The revisits of the first run.</summary>
    internal Revisits First { get; init; } = null!;
}

/// <summary>The different genomes that have reached one population.</summary>
/// <param name="Population">The population that a genome had to reach.</param>
/// <param name="Count">The number of such genomes at the end of a run.</param>
/// <param name="Exact">Whether they were counted rather than estimated.</param>
/// <param name="AllBy">The generation by which every genome had reached it; null unless that happened in every run.</param>
public sealed record VisitedCount(long Population, Estimate? Count, bool Exact, Estimate? AllBy)
{
    /// <summary>The rise of the number in the first run.</summary>
    internal (long Generation, long Count)[] Growth { get; init; } = [];
}
