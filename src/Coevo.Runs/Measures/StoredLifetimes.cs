using static Coevo.Runs.Quantities;

namespace Coevo.Runs;

/// <summary>Reads the lifetimes of a run's species, and joins its stored blocks into at most 16 long ones.</summary>
internal static class StoredLifetimes
{
    /// <summary>Of a phase, only the stored blocks that lie wholly inside it count.</summary>
    public static OrderedDictionary<string, Durations> Read(StoredRun run, RunSpec spec, Stretch stretch)
    {
        long blockLength = LifetimeRecorder.BlockLength(spec);
        long origin = run.Warmup + (stretch.Origin - run.Warmup + blockLength - 1) / blockLength * blockLength;
        long stored = Math.Max(1, (stretch.End - origin) / blockLength);
        int units = (int)Math.Min(stored, Histogram.Blocks);
        OrderedDictionary<string, Durations> lifetimes = new(
            ClassesOf(spec).Select(species => KeyValuePair.Create(species, new Durations(1, units)))
        );
        foreach (ParquetPart part in run.PartsOf("lifetime_blocks"))
        {
            long[] Cells(string name) => part.CellsOf(new(name));
            (long[] ends, long[] shortest) = (Cells("generation"), Cells("shortest"));
            (long[] ended, long[] censored, long[] entered) = (Cells("count"), Cells("censored"), Cells("entered"));
            long[]? producers = spec.Definition.HasProducers ? Cells(Producer) : null;
            for (int row = 0; row < part.Rows; row++)
            {
                if (!stretch.IsWhole && (ends[row] <= origin || ends[row] > stretch.End))
                {
                    continue;
                }

                // A last, unfinished block joins the one before.
                int unit = Histogram.BlockOf(Math.Clamp((ends[row] - origin) / blockLength, 1, stored), stored, units);
                lifetimes[All].Add(unit, shortest[row], ended[row], censored[row], entered[row]);
                if (producers is not null)
                {
                    lifetimes[producers[row] != 0 ? Producer : Consumer]
                        .Add(unit, shortest[row], ended[row], censored[row], entered[row]);
                }
            }
        }

        return lifetimes;
    }
}
