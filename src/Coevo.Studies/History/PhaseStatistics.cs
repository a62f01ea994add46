using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>One phase over the runs of a parameter set.</summary>
public sealed record PhaseStatistics
{
    /// <param name="phase">One of <see cref="Phases.Names"/>.</param>
    /// <param name="stretches">The stretches of the runs that have phases.</param>
    internal PhaseStatistics(string phase, Stretch[] stretches, OrderedDictionary<string, Estimate?> means)
    {
        PhaseSpell[] SpellsIn(Stretch run) => [.. run.Spells.Where(spell => spell.Phase == phase)];
        double? OnsetIn(Stretch run) => SpellsIn(run) is [var first, ..] && first.Start > run.Origin ? first.Start : null;

        Phase = phase;
        AllSpells = [.. stretches.SelectMany(SpellsIn)];
        Runs = stretches.Count(run => SpellsIn(run).Length > 0);
        Share = Estimate.WeightedMeanOf(
            stretches.Select(run => ((double)SpellsIn(run).Sum(spell => spell.Duration) / run.Length, (double)run.Length))
        );
        Onset = Estimate.MeanOf(stretches, OnsetIn);
        ByQuantity = means;
    }

    /// <summary>Its name, such as no-consumers or high-diversity.</summary>
    public string Phase { get; }

    /// <summary>How many runs reached it.</summary>
    public int Runs { get; }

    /// <summary>How often it began, in all runs.</summary>
    public int Spells => AllSpells.Length;

    /// <summary>Its share of the recorded time.</summary>
    public Estimate? Share { get; }

    /// <summary>The generation at which it first began, over the runs that entered it after the warm-up.</summary>
    public Estimate? Onset { get; }

    /// <summary>The means during this phase, over the runs that reached it.</summary>
    /// <remarks><list type="table">
    /// <item><term>mean_COLUMN</term><description>
    /// The mean of a column of the table <c>series</c> during this phase.
    /// </description></item>
    /// <item><term>quiet_fraction</term><description>The share of its samples that are quiet.</description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Means =>
        ByQuantity.Select(mean => (Quantities.FieldOf(mean.Key), mean.Value)).ToNamed();

    internal PhaseSpell[] AllSpells { get; }

    internal OrderedDictionary<string, Estimate?> ByQuantity { get; }
}
