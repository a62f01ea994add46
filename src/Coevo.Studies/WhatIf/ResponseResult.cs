using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How disturbed runs differ from their controls. Standard errors are over the pairs of runs.</summary>
public sealed record ResponseResult
{
    private readonly Response response;

    internal ResponseResult(Response response) => this.response = response;

    /// <summary>
    /// The pairs of a disturbed run and its control that were measured. A pair is left out if one of its runs is unfinished, has
    /// failed, or died out before the first event.
    /// </summary>
    public int Pairs => response.Pairs;

    /// <summary>The genome that was removed, in a scan for keystone species.</summary>
    public ulong? KnockedOut => response.KnockedOut;

    /// <summary>
    /// Its rank in that scan, from 1. The scan ranks by secondary extinctions, then by replacement, and then by the lasting drop
    /// of the population.
    /// </summary>
    public int? KeystoneRank => response.KeystoneRank;

    /// <summary>The sizes of the response, by their names in JSON.</summary>
    /// <remarks><list type="table">
    /// <item><term>population_drop</term><description>
    /// The deepest drop of the population below that of the controls, as a share of theirs.
    /// </description></item>
    /// <item><term>lasting_population_drop</term><description>
    /// The drop in the last quarter of the time since the first event. It is negative for a rise.
    /// </description></item>
    /// <item><term>population_recovery_time</term><description>
    /// The generations after the last event until a tenth of the deepest drop is left.
    /// </description></item>
    /// <item><term>diversity_drop</term><description>The deepest drop of the diversity.</description></item>
    /// <item><term>lasting_diversity_drop</term><description>The lasting drop of the diversity.</description></item>
    /// <item><term>diversity_recovery_time</term><description>
    /// The generations that the diversity takes to recover.
    /// </description></item>
    /// <item><term>secondary_extinctions</term><description>
    /// The established species that are absent at the end, less those that the control loses.
    /// </description></item>
    /// <item><term>replaced</term><description>
    /// The share of the runs whose overlap with the established species ends below 0.5.
    /// </description></item>
    /// <item><term>control_replaced</term><description>The same share among the controls.</description></item>
    /// <item><term>died_out</term><description>The share of the runs that lose all species.</description></item>
    /// <item><term>control_died_out</term><description>The same share among the controls.</description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Measures => response.Measures.ToNamed();

    /// <summary>Whether the population came back. It is null unless it dropped by more than three standard errors.</summary>
    public bool? PopulationRecovered => response.Drops.GetValueOrDefault(Quantities.Population)?.HasRecovered;

    /// <summary>Whether the diversity came back.</summary>
    public bool? DiversityRecovered => response.Drops.GetValueOrDefault(Quantities.Diversity)?.HasRecovered;
}
