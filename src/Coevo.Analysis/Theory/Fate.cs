namespace Coevo.Analysis;

/// <summary>What mean populations do in the long run.</summary>
public enum FateKind
{
    /// <summary>They come to rest, perhaps without some species.</summary>
    Settles,

    /// <summary>They keep rising and falling.</summary>
    Oscillates,

    /// <summary>All species vanish.</summary>
    DiesOut,

    /// <summary>They grow without bound.</summary>
    Explodes,

    /// <summary>They were still drifting when the search ended.</summary>
    Undecided,
}

/// <summary>Where the mean dynamics takes a community from given populations. Lists are in the order of its species.</summary>
public sealed class Fate
{
    internal Fate(FateKind kind) => Kind = kind;

    /// <summary>What the populations do.</summary>
    public FateKind Kind { get; }

    /// <summary>Where they settle, or their means if they oscillate; 0 for a lost species. Otherwise null.</summary>
    public IReadOnlyList<double>? Populations { get; internal init; }

    /// <summary>The troughs of an oscillation; otherwise null.</summary>
    public IReadOnlyList<double>? Lowest { get; internal init; }

    /// <summary>The crests of an oscillation; otherwise null.</summary>
    public IReadOnlyList<double>? Highest { get; internal init; }

    /// <summary>The generations after which an oscillation repeats exactly, if at most 64; otherwise null.</summary>
    public int? Period { get; internal init; }

    /// <summary>The fixed point at which they settle, or around which they oscillate, if one was found.</summary>
    internal Linearization? FixedPoint { get; init; }
}
