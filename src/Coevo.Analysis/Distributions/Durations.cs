namespace Coevo.Analysis;

/// <summary>Lifetimes or periods, in <see cref="DurationBins"/> of their length in steps.</summary>
/// <param name="Step">The generations of one step.</param>
/// <param name="Ended">Those whose end was seen.</param>
/// <param name="Censored">Those that outlasted the record, by their age then.</param>
/// <param name="Entered">Those that had begun before the record, by their age then.</param>
internal sealed record Durations(long Step, Histogram Ended, Histogram Censored, Histogram Entered)
{
    public Durations(long step, int units = Histogram.Blocks)
        : this(step, new(units), new(units), new(units)) { }

    public static Durations OverRuns(IReadOnlyList<Durations> runs) =>
        new(
            runs[0].Step,
            Histogram.OverRuns([.. runs.Select(run => run.Ended)]),
            Histogram.OverRuns([.. runs.Select(run => run.Censored)]),
            Histogram.OverRuns([.. runs.Select(run => run.Entered)])
        );

    public Durations Joined() => new(Step, Ended.Joined(), Censored.Joined(), Entered.Joined());

    public void Add(int unit, long steps, double ended, double censored = 0, double entered = 0)
    {
        Ended.AddToTotal(unit, ended);
        Count(Ended, ended);
        Count(Censored, censored);
        Count(Entered, entered);

        void Count(Histogram histogram, double count)
        {
            if (count > 0)
            {
                histogram.Add(unit, DurationBins.BinOf(steps), count);
            }
        }
    }

    public Bin[] Octaves() => Ended.Octaves(Step);
}
