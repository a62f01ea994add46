using Coevo.Analysis;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>A community with its species.</summary>
public sealed record ListedCommunity
{
    internal ListedCommunity(CommunityPortrait portrait, RunSpec spec)
    {
        Measures = portrait;
        Species =
        [
            .. portrait.Species.Select(
                (one, i) =>
                    new ListedSpecies(
                        one.Genome,
                        spec.Inherited is [] ? spec.Names.GetValueOrDefault(one.Genome) : spec.NameOf(one.Genome),
                        portrait.Populations?[i]
                    )
            ),
        ];
    }

    /// <summary>Its measures.</summary>
    [Inline]
    public CommunityPortrait Measures { get; }

    /// <summary>Its species.</summary>
    public IReadOnlyList<ListedSpecies> Species { get; }

    /// <summary>The measures, and then the genomes and their fixed point as lists with spaces.</summary>
    internal static ComputedColumn<T>[] Columns<T>(Func<T, CommunityPortrait> community) =>
        [
            .. ComputedColumn<T>.FieldsOf(community),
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

/// <summary>A species of a community.</summary>
/// <param name="Genome">The bits of its genome.</param>
/// <param name="Name">Its name in the spec, or else the values of its inherited traits, if it has either.</param>
/// <param name="FixedPoint">Its population at the fixed point, if there is one.</param>
public sealed record ListedSpecies(ulong Genome, string? Name, double? FixedPoint);
