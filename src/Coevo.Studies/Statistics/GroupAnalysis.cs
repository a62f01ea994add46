using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>
/// Every measure of the runs of one parameter set. Standard errors are over runs, or for one run over its long blocks.
/// </summary>
internal sealed class GroupAnalysis
{
    public GroupAnalysis(OpenedSet group, Conventions conventions, bool withTimeline = false, Measure[]? measures = null)
    {
        Measures = measures ?? MeasureList.Create();
        Set = new MeasuredSet(group, conventions);
        if (withTimeline && (Set.Phase is null || Set.Longest > 0))
        {
            Timeline = new Timeline(group.Runs[0].Run, Spec, Set.Stretches[0]);
        }

        (RunDigest Digest, object?[] Counts)[] runs = [.. Enumerable.Range(0, group.Runs.Count).InOrder(Read, itemsPerCore: 16)];
        Runs = [.. runs.Select(run => run.Digest)];
        Means = Runs[0].Means.Keys.ToNamed(name => MeanOverTime.OverRuns([.. Runs.Select(run => run.Means[name])]));
        foreach ((int index, Measure measure) in Measures.Index())
        {
            measure.Finish(Set, runs.Select(run => run.Counts[index]));
        }
    }

    public MeasuredSet Set { get; }

    public OpenedSet Group => Set.Group;

    public RunSpec Spec => Set.Spec;

    public Conventions Conventions => Set.Conventions;

    public Measure[] Measures { get; }

    /// <summary>The timeline of the only run, if it was asked for.</summary>
    public Timeline? Timeline { get; }

    public IReadOnlyList<RunDigest> Runs { get; }

    /// <summary>The time averages of all measures, by quantity.</summary>
    public OrderedDictionary<string, MeanOverTime> Means { get; }

    /// <summary>Every slope by its name, such as lifetime, quiet or diversity_spectrum.</summary>
    public IEnumerable<NamedExponent> Exponents => Measures.SelectMany(measure => measure.Exponents);

    public IEnumerable<(string Name, Estimate? Value)> Estimates => Measures.SelectMany(measure => measure.Estimates);

    /// <summary>The means, the exponents and the other estimates, by their names in JSON.</summary>
    public SweepPoint Point =>
        field ??= new(
            Group.Set.Labels,
            Group.Outcomes,
            NamedValues.ToNamed([
                .. Means.Select(quantity => (FieldOf(quantity.Key), quantity.Value.Mean)),
                ("spectrum_exponent", Get<SeriesSpectra>().Laws[Diversity].Slope?.Exponent),
                .. Exponents.Select(law => ($"{law.Name}_exponent", law.Slope?.Exponent)),
                .. Estimates,
            ])
        );

    /// <summary>Analyses each set in turn. None is kept once the caller has moved on.</summary>
    public static IEnumerable<GroupAnalysis> AnalyzeEach(
        IReadOnlyList<ParameterSet> sets,
        Func<RunSpec, Conventions> conventionsOf,
        CallOptions options,
        bool withTimeline = false,
        Func<Measure[]>? measures = null
    )
    {
        GroupAnalysis Analyze(ParameterSet set)
        {
            OpenedSet group = set.Open(options.Stop);
            return new GroupAnalysis(group, conventionsOf(group.Spec), withTimeline, measures?.Invoke());
        }

        return options.Follow(sets.InOrder(Analyze, itemsPerCore: 2), sets.Count, "parameter sets");
    }

    public T Get<T>()
        where T : Measure => Measures.OfType<T>().Single();

    private (RunDigest, object?[]) Read(int index)
    {
        (StoredRun stored, RunSpec spec) = Group.Runs[index];
        var run = new MeasuredRun(stored, spec, Set.Stretches[index], Conventions, Set.Window)
        {
            IsAlone = Group.Runs.Count == 1,
            LongestEnd = Set.LongestEnd,
            Timeline = Timeline,
        };
        object?[] counts = run.Read(Measures);
        return (new RunDigest(stored, run.Stretch, run.Averages.Map(average => average.Summarize())), counts);
    }
}

/// <summary>The time averages of one run.</summary>
internal sealed record RunDigest(StoredRun Run, Stretch Stretch, OrderedDictionary<string, MeanOfRun> Means);
