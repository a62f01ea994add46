using Coevo.Analysis;
using Coevo.Import;

namespace Coevo.Studies;

/// <summary>One row of a comparison: a file's web, a snapshot's, or the mean of a run's.</summary>
/// <param name="Name">Short and unique.</param>
/// <param name="Source">The path that it came from.</param>
/// <param name="Scope">It is null for a file.</param>
/// <param name="Profile">Its measures.</param>
/// <param name="Whole">The web as it was read. For a mean, it is the last snapshot of the first run.</param>
/// <param name="Measured">The same after lumping, if that was wanted.</param>
internal sealed record ComparedWeb(
    string Name,
    string Source,
    WebScope? Scope,
    WebProfile Profile,
    NamedWeb Whole,
    NamedWeb Measured
)
{
    /// <summary>How a file was understood.</summary>
    public WebFile? File { get; init; }

    public EvolvedWebs? Evolved { get; init; }

    /// <summary>The parameter set of the runs behind <see cref="Evolved"/>, with its measures.</summary>
    public SweepPoint? Point { get; init; }

    /// <summary>The generation of the snapshot in <see cref="Whole"/>.</summary>
    public long? Generation { get; init; }

    public WebProfile? Niche { get; init; }

    /// <summary>For a parameter set of a sweep, its distance from each file's web, under that one's name.</summary>
    public OrderedDictionary<string, RankedDistance> Distances { get; init; } = [];

    public Estimate? Species => Evolved is null ? new(Whole.Web.Count, null) : Evolved.Species;

    public Estimate? Links => Evolved is null ? new(Whole.Web.Links.Length, null) : Evolved.Links;

    /// <summary>The counts before lumping, and then the measures.</summary>
    public IEnumerable<KeyValuePair<string, Estimate?>> Values =>
        [new("species", Species), new("links", Links), new("cannibals", new(Whole.Cannibals, null)), .. Profile.Values];
}
