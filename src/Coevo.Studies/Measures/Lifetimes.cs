using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The lifetimes of all species, and of producers and consumers where the model has them.</summary>
internal sealed class Lifetimes : Measure<OrderedDictionary<string, Durations>>
{
    /// <summary>The laws by class of species.</summary>
    public OrderedDictionary<string, DurationLaw> Laws { get; private set; } = [];

    /// <summary>The lifetimes of all species, in each run.</summary>
    public Durations[] ByRun { get; private set; } = [];

    public override IEnumerable<ExponentEstimate> Exponents =>
        Laws.Select(law => new ExponentEstimate(Within(law.Key, "lifetime"), law.Value.Slope, law.Value.Likeliest));

    public override MeasureTable[] Tables => [MeasureTable.From(OctaveRow.Durations, () => Rows)];

    private IEnumerable<OctaveRow> Rows =>
        Laws.SelectMany(law => OctaveRow.AllOf(Within(law.Key, "lifetime"), law.Value.Octaves, law.Value.Slope));

    protected override Func<OrderedDictionary<string, Durations>> Count(MeasuredRun run) =>
        () => Read(run.Stored, run.Stretch).Map(run.Keep);

    protected override void Join(OrderedDictionary<string, Durations>[] runs)
    {
        Laws = JoinEach(runs, (_, durations) => Set.FitDurations(durations, Set.Conventions.LifetimeRange));
        ByRun = [.. runs.Select(run => run[All])];
    }

    /// <summary>
    /// Joins the stored blocks into at most 16 long ones. Of a phase, only those that lie wholly inside it count.
    /// </summary>
    private static OrderedDictionary<string, Durations> Read(StoredRun run, Stretch stretch)
    {
        long blockLength = LifetimeRecorder.BlockLength(run.Spec);
        long origin = run.Warmup + (stretch.Origin - run.Warmup + blockLength - 1) / blockLength * blockLength;
        long stored = Math.Max(1, (stretch.End - origin) / blockLength);
        int units = (int)Math.Min(stored, Histogram.Blocks);
        OrderedDictionary<string, Durations> lifetimes = run.Spec.Pool.Classes.ToNamed(_ => new Durations(1, units));
        foreach (ParquetPart part in run.PartsOf(LifetimeRecorder.Blocks))
        {
            long[] Cells(string name) => part.CellsOf(name);
            long[] ends = Cells("generation");
            long[] shortest = Cells("shortest");
            long[] ended = Cells("count");
            long[] censored = Cells("censored");
            long[] entered = Cells("entered");
            long[]? producers = part.Names.Contains(Producer) ? Cells(Producer) : null;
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
