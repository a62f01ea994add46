using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The cores along a run, and the Θ, Φ and ℰ of their fixed points.</summary>
internal sealed class CoreFixedPoints : Measure<IReadOnlyList<CoreSpell>>
{
    private static readonly ComputedTable<CoreSpell> Layout = new(
        "cores",
        "There is a row for each stretch of snapshots with the same core, from the founders on. "
            + "A run with patches has no such table.",
        [.. ComputedColumn<CoreSpell>.FieldsOf(spell => spell)]
    );

    private IReadOnlyList<CoreSpell> spells = [];

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => spells, isPerRun: true)];

    protected override Func<IReadOnlyList<CoreSpell>> Count(MeasuredRun run)
    {
        // The theory is of one community.
        string[] quantities = run.Spec.IsSpatial ? [] : OfFixedPoint(run.Spec);
        OrderedDictionary<string, RunAverage> averages = quantities.ToNamed(name => run.Average(name));
        run.OnSnapshot(snapshot =>
        {
            averages.GetValueOrDefault(Theta)?.Add(snapshot.Generation, snapshot.Solution?.Theta);
            averages.GetValueOrDefault(CommunityFitness)?.Add(snapshot.Generation, snapshot.Solution?.Fitness);
            averages.GetValueOrDefault(ResourceCoupling)?.Add(snapshot.Generation, snapshot.Solution?.ResourceCoupling);
            foreach (RunAverage average in averages.Values.Where(_ => snapshot.Core is null))
            {
                average.Unknown++;
            }
        });

        IReadOnlyList<Species>? lastCore = null;
        run.OnEverySnapshot(snapshot =>
        {
            if (lastCore is not null && snapshot.HasCoreOf(lastCore))
            {
                run.CoreSpells[^1] = run.CoreSpells[^1] with { Last = snapshot.Generation };
            }
            else if (snapshot.Core is not null)
            {
                lastCore = snapshot.Core;
                run.CoreSpells.Add(SpellFrom(snapshot));
            }
            else
            {
                lastCore = null;
            }
        });
        return () => run.IsAlone ? run.CoreSpells : [];
    }

    protected override void Join(IReadOnlyList<CoreSpell>[] runs) => spells = runs[0];

    private static CoreSpell SpellFrom(CoredSnapshot snapshot) =>
        new(
            snapshot.Generation,
            snapshot.Generation,
            snapshot.Core!.Count,
            snapshot.Solution?.Populations?.Sum(),
            snapshot.Solution?.Theta,
            snapshot.Solution?.ResourceCoupling,
            snapshot.Solution?.Fitness
        );
}
