using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A table of <c>coevo export</c>. Several measures can give parts of a table with the same layout.</summary>
/// <param name="Layout">It has the name and the columns.</param>
/// <param name="Fill">It gives the rows, once the measure has been joined.</param>
/// <param name="IsPerRun">Whether each run is analysed alone for it.</param>
internal sealed record MeasureTable(TableLayout Layout, Func<Table> Fill, bool IsPerRun)
{
    public string Name => Layout.Name;

    public static MeasureTable From<TRow>(ComputedTable<TRow> layout, Func<IEnumerable<TRow>> rows, bool isPerRun = false) =>
        new(layout, () => layout.Fill(rows()), isPerRun);
}

/// <summary>
/// One statistic of the runs of a parameter set. Its time averages, exponents, estimates and tables reach the JSON, the summary
/// of a sweep and the export by themselves.
/// </summary>
internal abstract class Measure
{
    public virtual IEnumerable<ExponentEstimate> Exponents => [];

    /// <summary>Further numbers, each under the name that it has in JSON and in the table summary.</summary>
    public virtual IEnumerable<(string Name, Estimate? Value)> Estimates => [];

    public virtual MeasureTable[] Tables => [];

    /// <summary>Whether it needs no other measure, so that its tables can be made without those.</summary>
    public virtual bool StandsAlone => false;

    /// <summary>The runs and the choices. It is set once they have all been read.</summary>
    protected MeasuredSet Set { get; private set; } = null!;

    /// <summary>
    /// Asks a run for what it needs, and returns the function that gives its counts once the run has been read.
    /// </summary>
    public virtual Func<object?> Follow(MeasuredRun run) => () => null;

    public virtual void Finish(MeasuredSet set, IEnumerable<object?> counts) => Set = set;
}

/// <summary>A measure that counts something in each run, and then joins the counts of all runs.</summary>
/// <typeparam name="TCounts">What is kept of one run. Thousands of them must fit in memory.</typeparam>
internal abstract class Measure<TCounts> : Measure
{
    public sealed override Func<object?> Follow(MeasuredRun run)
    {
        Func<TCounts> counts = Count(run);
        return () => counts();
    }

    public sealed override void Finish(MeasuredSet set, IEnumerable<object?> counts)
    {
        base.Finish(set, counts);
        Join([.. counts.Cast<TCounts>()]);
    }

    /// <summary>Joins the runs, for each name that the first has.</summary>
    protected static OrderedDictionary<string, TResult> JoinEach<T, TResult>(
        IEnumerable<OrderedDictionary<string, T>> runs,
        Func<string, T[], TResult> join
    ) => runs.First().Keys.ToNamed(name => join(name, [.. runs.Select(run => run[name])]));

    /// <summary>Several runs are counted at once, so this must not change the measure itself.</summary>
    protected abstract Func<TCounts> Count(MeasuredRun run);

    protected abstract void Join(TCounts[] runs);
}
