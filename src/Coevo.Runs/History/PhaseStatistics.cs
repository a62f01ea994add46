namespace Coevo.Runs;

/// <summary>One phase over a group of runs.</summary>
/// <param name="Name">One of <see cref="Phases.Names"/>.</param>
/// <param name="Spells">Of all runs.</param>
/// <param name="Runs">How many runs reached it.</param>
/// <param name="Share">Of the recorded time.</param>
/// <param name="Onset">The generation at which it first began, over the runs that entered it after the warm-up.</param>
/// <param name="Means">Over the runs that reached it.</param>
internal sealed record PhaseStatistics(
    string Name,
    PhaseSpell[] Spells,
    int Runs,
    Estimate? Share,
    Estimate? Onset,
    OrderedDictionary<string, Estimate?> Means
)
{
    public static PhaseStatistics OverRuns(string name, IReadOnlyList<RunDigest> runs)
    {
        (RunDigest Run, PhaseSpell[] Spells)[] split =
        [
            .. runs.Where(run => run.Stretch.Spells.Length > 0)
                .Select(run => (run, run.Stretch.Spells.Where(spell => spell.Phase == name).ToArray())),
        ];
        return new PhaseStatistics(
            name,
            [.. split.SelectMany(one => one.Spells)],
            split.Count(one => one.Spells.Length > 0),
            Estimate.MeanOf([.. split.Select(one => (double)one.Spells.Sum(spell => spell.Duration) / one.Run.Stretch.Length)]),
            Estimate.MeanOf([
                .. split
                    .Where(one => one.Spells is [var first, ..] && first.Start > one.Run.Stretch.Origin)
                    .Select(one => (double)one.Spells[0].Start),
            ]),
            new(
                split
                    .SelectMany(one => one.Run.PhaseMeans)
                    .GroupBy(quantity => quantity.Key, quantity => quantity.Value.GetValueOrDefault(name))
                    .Select(means => KeyValuePair.Create(means.Key, Estimate.OverRuns(means)))
            )
        );
    }
}
