using Coevo.Analysis;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>The measures of a community at its fixed point. Those that its model lacks are null.</summary>
public sealed record CommunitySummary
{
    private readonly CommunityPortrait portrait;

    internal CommunitySummary(CommunityPortrait portrait) => this.portrait = portrait;

    /// <summary>The number of its species.</summary>
    public int Richness => portrait.Species.Count;

    /// <summary>The individuals at the fixed point.</summary>
    public double? Total => portrait.Populations?.Sum();

    /// <summary>The effective interaction strength Θ.</summary>
    public double? Theta => portrait.Theta;

    /// <summary>The effective coupling ℰ to the resource.</summary>
    public double? ResourceCoupling => portrait.ResourceCoupling;

    /// <summary>The community fitness Φ.</summary>
    public double? CommunityFitness => portrait.Fitness;

    /// <summary>Whether small disturbances fade.</summary>
    public bool? Stable => portrait.Stability is null ? null : portrait.Stability == Stability.Stable;

    /// <summary>The factor by which the most lasting disturbance changes in a generation.</summary>
    public double? SpectralRadius => portrait.SpectralRadius;

    /// <summary>
    /// The mean interaction between different species. In a food web, where the elements of M cancel in pairs, it is the mean
    /// strength of the links.
    /// </summary>
    public double? MeanInteraction => portrait.MeanInteraction;

    /// <summary>The standard deviation of those interactions.</summary>
    public double? InteractionDeviation => portrait.InteractionDeviation;

    /// <summary>The mean number of genes in which individuals of different species differ.</summary>
    public double? HammingMean => portrait.Distances?.Mean;

    /// <summary>The standard deviation of that number.</summary>
    public double? HammingSpread => portrait.Distances?.Deviation;

    /// <summary>The measures, and then the genomes and their fixed point as lists with spaces.</summary>
    internal static ComputedColumn<T>[] Columns<T>(Func<T, CommunityPortrait> community) =>
        [
            .. ComputedColumn<T>.FieldsOf(row => new CommunitySummary(community(row))),
            new(
                "species",
                "Its genomes, with spaces between them.",
                row => string.Join(' ', community(row).Species.Select(one => one.Genome))
            ),
            new(
                "fixed_point",
                "Their populations at the fixed point, in the same order.",
                row => string.Join(' ', (community(row).Populations ?? []).Select(n => Invariant($"{n:0.##}")))
            ),
        ];
}

/// <summary>A community with its species.</summary>
public sealed record ListedCommunity
{
    internal ListedCommunity(CommunityPortrait portrait, RunSpec spec)
    {
        Measures = new CommunitySummary(portrait);
        Species =
        [
            .. portrait.Species.Select(
                (one, i) => new ListedSpecies(one.Genome, spec.Names.GetValueOrDefault(one.Genome), portrait.Populations?[i])
            ),
        ];
    }

    /// <summary>Its measures.</summary>
    [Inline]
    public CommunitySummary Measures { get; }

    /// <summary>Its species.</summary>
    public IReadOnlyList<ListedSpecies> Species { get; }
}

/// <summary>A species of a community.</summary>
/// <param name="Genome">The bits of its genome.</param>
/// <param name="Name">Its name in the spec, if it has one.</param>
/// <param name="FixedPoint">Its population at the fixed point, if there is one.</param>
public sealed record ListedSpecies(ulong Genome, string? Name, double? FixedPoint);
