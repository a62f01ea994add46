using System.Numerics;
using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Papers;

/// <summary>The finished runs of one experiment. What is measured of them is measured once, on first use.</summary>
internal sealed class ExperimentRuns(WorkFolder set, CancellationToken stop, ParameterSet? part = null)
{
    public IReadOnlyList<ParameterSet> Sets { get; } = part is null ? ParameterSet.In(set.Folder, []) : [part];

    /// <summary>The group of the first parameter set, with all its runs.</summary>
    public OpenedSet Started => field ??= Sets[0].Open(stop);

    /// <summary>
    /// The runs that are measured. The papers on Models A and B have only runs that lasted, and one that a weak founder ends
    /// early would widen every error. In the 2009 models dying out is a result, so each run counts with what it recorded.
    /// </summary>
    public OpenedSet Group =>
        field ??=
            Started.Spec.Definition.IsLogistic
            && Started.Runs.Where(run => run.Status == RunStatus.Complete).ToArray() is [_, ..] lasting
                ? Started with
                {
                    Runs = lasting,
                }
                : Started;

    public RunSpec Spec => Group.Spec;

    /// <summary>The analysis as <c>coevo analyze</c> gives it.</summary>
    public GroupResult Analysis => field ??= new GroupResult(Group, Conventions);

    /// <summary>The cutoff and the fit ranges of its papers.</summary>
    public Conventions Conventions => Conventions.OfPapers(Spec);

    /// <summary>The run that figures follow: the first of those that lived longest.</summary>
    public StoredRun Example => Group.Runs.MaxBy(run => run.Manifest.Generation)!;

    /// <summary>The whole of that run.</summary>
    public Timeline Timeline => field ??= Excerpt(0, Example.Generations);

    /// <summary>The core of each run's last snapshot, if it is feasible.</summary>
    public (CommunityPortrait Core, InvaderRates Invaders)[] FinalCores =>
        field ??= [
            .. from run in Group.Runs
            let theory = run.Spec.CreateMeanField()
            let core = new CommunityPortrait(theory, CoredSnapshot.At(run, null, _ => { }).Core ?? [])
            let invaders = InvaderRates.Survey(theory, core)
            where invaders is not null
            select (core, invaders),
        ];

    /// <summary>Each run by itself.</summary>
    public IEnumerable<ExperimentRuns> Singles =>
        Sets.SelectMany(one => one.Split(), (_, run) => new ExperimentRuns(set, stop, run));

    /// <summary>The samples of one column of a run's series, without that of its extinction.</summary>
    public static IEnumerable<(long Generation, double Value)> Samples(StoredRun run, string column) =>
        run.PartsOf("series", "generation", column)
            .SelectMany(part => part.CellsOf("generation").Zip(part.Numbers(column)))
            .TakeWhile(sample => sample.First < run.Manifest.Generation || run.Status != RunStatus.Extinct);

    /// <summary>A value that counts only if the runs were planned to be long enough.</summary>
    public Finding Find(string id, Estimate? value, long enough) =>
        new(
            id,
            value,
            set.Plan!.GenerationsOf(0) < enough ? Invariant($"needs runs of 2^{BitOperations.Log2((ulong)enough)}") : null
        );

    public Estimate? Mean(string quantity) => Analysis.Averages.GetValueOrDefault(quantity)?.Mean;

    public Estimate? OverFinalCores(Func<CommunityPortrait, double?> measure) =>
        Estimate.MeanOf(FinalCores, last => measure(last.Core));

    /// <summary>A part of the example, in generations after its warm-up.</summary>
    public Timeline Excerpt(long from, long length)
    {
        StoredRun run = Example;
        var stretch = new Stretch(run.Warmup + from, Math.Clamp(run.Generations - from, 0, length), IsWhole: false, []);
        var timeline = new Timeline(run, stretch);
        var measured = new MeasuredRun(run, stretch, Conventions, Math.Max(1, length)) { Timeline = timeline };
        measured.Read([new SeriesMeans(), new QuietPeriods()]);
        return timeline;
    }

    /// <summary>The example's core, after this share of its generations.</summary>
    public (long Generation, NamedWeb Web) CoreWebAt(double share)
    {
        StoredRun run = Example;
        var at = new Setting("the generation", (long)(share * run.Manifest.Generation), run.Folder);
        var snapshot = CoredSnapshot.At(run, at, _ => { });
        return (snapshot.Generation, new SnapshotWebs(run.Spec, snapshot.Species, snapshot.Core).Named(WebScope.Core));
    }

    /// <summary>
    /// The example's abundant species: of the whole run, or of some generations after half of them had appeared.
    /// </summary>
    public Recurrence RecurrenceOf(long abundant, long? generations = null)
    {
        var whole = new Recurrence(Example, abundant);
        long middle = whole.NewGenomes.ElementAtOrDefault(whole.NewGenomes.Length / 2).Generation;
        return generations is null ? whole : new Recurrence(Example, abundant, new(middle, middle + generations.Value));
    }

    /// <summary>The periods of one run, for any cutoff of |dS/dt|.</summary>
    public PeriodSplitter PeriodsOf(StoredRun run, double cutoff)
    {
        var splitter = new PeriodSplitter(Spec.Get(SpecKeys.SampleEvery), cutoff);
        foreach ((long generation, double diversity) in Samples(run, Quantities.Diversity))
        {
            splitter.Add(generation, diversity);
        }

        return splitter;
    }

    /// <summary>The durations of quiet periods in all runs, for a cutoff of |dS/dt|.</summary>
    public Bin[] QuietDurations(double cutoff) => QuietOctaves(run => PeriodsOf(run, cutoff));

    /// <summary>The same, where a sample is quiet if no generation in it had an extinction of this size.</summary>
    public Bin[] PeriodsWithoutExtinctions(double size) =>
        QuietOctaves(run =>
        {
            var splitter = new PeriodSplitter(Spec.Get(SpecKeys.SampleEvery), size);
            foreach ((long generation, double largest) in Samples(run, Quantities.LargestExtinctionSize))
            {
                splitter.Mark(generation, largest < size);
            }

            return splitter;
        });

    private Bin[] QuietOctaves(Func<StoredRun, PeriodSplitter> split) =>
        Durations.OverRuns([.. Group.Runs.InOrder(run => split(run).DurationsOf(quiet: true))]).Octaves();
}
