using System.Runtime.CompilerServices;
using Coevo.Analysis;

namespace Coevo.Runs;

/// <summary>What a run of a batch remembers beside the sums of its series and its open spell.</summary>
/// <param name="OwnSums">For each of the model's own columns, the sum over the samples in which it had a value.</param>
/// <param name="OwnCounts">The number of those samples.</param>
/// <param name="Quakes">The quakes up to the last spell that has lasted and ended.</param>
/// <param name="Lasted">That spell.</param>
internal sealed record SummaryState(double[] OwnSums, long[] OwnCounts, int Quakes, Spell? Lasted);

/// <summary>Keeps the means of the series and the number of quakes, without a table. A stored run gives the same.</summary>
internal sealed class SummaryRecorder(RunSpec spec) : TableRecorder
{
    private readonly ModelColumns? own = spec.OwnColumns is [] ? null : spec.CreateColumns();
    private readonly SpellWatch watch = new(spec.Likeness);
    private readonly long lasting = Spell.LastingAt(spec.Get(SpecKeys.SampleEvery), Spell.UsualLasting);
    private SeriesState series = new();
    private SummaryState state = new(new double[spec.OwnColumns.Length], new long[spec.OwnColumns.Length], 0, null);

    public CommunitySize? Means => series.Means;

    /// <summary>The mean of each of the model's own columns, which is NaN if it never had a value.</summary>
    public double[] OwnMeans => [.. state.OwnSums.Zip(state.OwnCounts, (sum, count) => sum / count)];

    /// <summary>The quakes so far. An extinction is one too.</summary>
    public int CountQuakes(Simulation simulation) => QuakesUpTo(watch.Open, simulation.HasEnded ? simulation.Generation : null);

    public override void Begin(Simulation simulation) => FollowSpells(simulation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSample(Simulation simulation)
    {
        double[] values = own is null ? [] : simulation.Take(own);
        for (int i = 0; i < values.Length; i++)
        {
            if (double.IsFinite(values[i]))
            {
                state.OwnSums[i] += values[i];
                state.OwnCounts[i]++;
            }
        }

        series.Add(Census.Take(simulation.Community).All);
        FollowSpells(simulation);
    }

    public override Checkpoint Save(Checkpoint checkpoint) =>
        checkpoint with
        {
            Series = series,
            Spell = watch.Open,
            Summary = state,
        };

    public override void Restore(Checkpoint checkpoint, Simulation simulation)
    {
        series = checkpoint.Series;
        watch.Open = checkpoint.Spell;
        state = checkpoint.Summary!;
    }

    private void FollowSpells(Simulation simulation)
    {
        if (watch.See(simulation.Generation, simulation.Community) is { } ended && ended.HasLasted(lasting))
        {
            state = state with { Quakes = QuakesUpTo(ended, extinction: null), Lasted = ended };
        }
    }

    private int QuakesUpTo(Spell? latest, long? extinction)
    {
        Spell?[] spells = [state.Lasted, latest];
        return state.Quakes + QuakeHistory.Find(spells.OfType<Spell>(), spec.Likeness, lasting, extinction).Quakes.Count;
    }
}
