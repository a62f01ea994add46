using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>Where populations end up without chance and mutation.</summary>
public sealed record FateResult
{
    private readonly Fate fate;
    private readonly ChosenCommunity community;

    internal FateResult(Fate fate, ChosenCommunity community)
    {
        this.fate = fate;
        this.community = community;
    }

    /// <summary>It is <c>settles</c>, <c>oscillates</c>, <c>dies out</c>, <c>explodes</c> or <c>undecided</c>.</summary>
    public string Kind => Verdict.Name(fate.Kind);

    /// <summary>The populations at the end, or their means if they oscillate.</summary>
    public IReadOnlyDictionary<string, double>? Populations => community.ByName(fate.Populations);

    /// <summary>The lowest populations of an oscillation.</summary>
    public IReadOnlyDictionary<string, double>? Lowest => community.ByName(fate.Lowest);

    /// <summary>Its highest populations.</summary>
    public IReadOnlyDictionary<string, double>? Highest => community.ByName(fate.Highest);

    /// <summary>Its period in generations, if it repeats exactly.</summary>
    public int? Period => fate.Period;
}
