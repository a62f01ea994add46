using Coevo.Analysis;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The mean of each column of the series.</summary>
internal sealed class SeriesMeans : Measure
{
    public override Func<object?> Follow(MeasuredRun run)
    {
        foreach (string column in SeriesOf(run.Spec).Concat(run.Spec.OwnColumns))
        {
            RunAverage average = run.Average(
                column,
                byPhase: column is not (Extinctions or ExtinctionSize or LargestExtinctionSize)
            );
            ThinnedSeries? drawn = run.Timeline?.SamplesOf(column);
            if (run.Stored.Means is not null)
            {
                run.OnSeries(part => Add(part.Generations, part[column], average, drawn));
            }
        }

        return base.Follow(run);
    }

    private static void Add(long[] generations, ReadOnlySpan<double> values, RunAverage average, ThinnedSeries? drawn)
    {
        for (int row = 0; row < generations.Length; row++)
        {
            average.Add(generations[row], values[row]);

            // A model's own column can lack a value.
            if (!double.IsNaN(values[row]))
            {
                drawn?.Add(generations[row], values[row]);
            }
        }
    }
}
