using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The attractors of a community along one parameter.</summary>
public sealed record ScanResult
{
    private readonly string? folder;

    internal ScanResult(ParameterScan scan, string? folder)
    {
        Scan = scan;
        this.folder = folder;
    }

    /// <summary>The folder of its run, if several were asked.</summary>
    [LeftOutIfNull]
    public string? Folder => folder;

    /// <summary>The name of the model.</summary>
    public string Model => Scan.Community.Spec.Model;

    /// <summary>The generation of the snapshot, if the community is the core of one.</summary>
    public long? Generation => Scan.Community.Origin?.Generation;

    /// <summary>The values at which the environment is held unless they are scanned, if the model has one.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, double>? Environment => Scan.Community.Environment;

    /// <summary>What was scanned.</summary>
    public string Parameter => Scan.Key;

    /// <summary>There is one for each fate at each value.</summary>
    public IReadOnlyList<ScanPoint> Attractors => [.. Scan.Attractors.Select(one => new ScanPoint(one, Scan.Community))];

    internal ParameterScan Scan { get; }
}

/// <summary>One fate at one value of a scan.</summary>
public sealed record ScanPoint
{
    private readonly Attractor attractor;
    private readonly ChosenCommunity community;

    internal ScanPoint(Attractor attractor, ChosenCommunity community)
    {
        this.attractor = attractor;
        this.community = community;
    }

    /// <summary>The value of the parameter.</summary>
    public double Value => attractor.Value;

    /// <summary>Where the populations end up.</summary>
    [Inline]
    public FateResult Fate => new(attractor.Fate, community);

    /// <summary>Whether they come to rest at a stable fixed point.</summary>
    public bool Stable => attractor is { Fate.Kind: FateKind.Settles, Stability: Stability.Stable };

    /// <summary>The factor by which the most lasting disturbance of that point changes in a generation.</summary>
    public double? SpectralRadius => attractor.SpectralRadius;
}
