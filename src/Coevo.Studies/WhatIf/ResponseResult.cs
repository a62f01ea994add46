using Coevo.Studies.Cores;
using Coevo.Studies.WhatIf;

namespace Coevo.Studies;

/// <summary>How disturbed runs differ from their controls. Errors are over the pairs of runs.</summary>
public sealed record ResponseResult
{
    private readonly Response response;

    internal ResponseResult(Response response) => this.response = response;

    /// <summary>The pairs of a disturbed run and its control that were measured.</summary>
    public int Pairs => response.Pairs;

    /// <summary>The genome that was removed, in a scan for keystone species.</summary>
    public ulong? KnockedOut => response.KnockedOut;

    /// <summary>Its rank in that scan, from 1.</summary>
    public int? KeystoneRank => response.KeystoneRank;

    /// <summary>The sizes of the response, under names such as population_drop and secondary_extinctions.</summary>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Measures => response.Measures.ToNamed();

    /// <summary>Whether the population came back; null if it did not drop.</summary>
    public bool? PopulationRecovered => response.Drops.GetValueOrDefault(Quantities.Population)?.HasRecovered;

    /// <summary>The same for the diversity.</summary>
    public bool? DiversityRecovered => response.Drops.GetValueOrDefault(Quantities.Diversity)?.HasRecovered;
}
