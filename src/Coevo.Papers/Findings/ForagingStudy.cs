using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>The runs of Rikvold (2009a, 2009b), without and with adaptive foraging.</summary>
internal sealed class ForagingStudy(Evidence evidence)
{
    /// <summary>A measure of the sweeps.</summary>
    public const string DiverseShare = "share_that_became_diverse";

    /// <summary>The spectra of adaptive foraging change at this frequency.</summary>
    private const double Knee = 1e-5;

    /// <summary>Above this frequency, the loss of mutants whitens the spectra of extinctions.</summary>
    private const double WhiteAbove = 1e-3;

    public ExperimentRuns Response => evidence[Experiment.Response];

    public ExperimentRuns Foraging => evidence[Experiment.Foraging];

    public ExperimentRuns Diverse => evidence[Experiment.DiverseForaging];

    /// <summary>
    /// The runs from one founder that never became diverse. If all did, it is the longest spell of low diversity in each.
    /// </summary>
    public GroupResult Low =>
        field ??= Foraging.Group.Runs.Where(run => !Switches(run)).ToArray() is [_, ..] unswitched
            ? new(Foraging.Group with { Runs = unswitched }, AboveKnee(Foraging.Spec))
            : InPhase(Foraging, Phases.LowDiversity);

    /// <summary>The longest spell of high diversity in each run from many founders.</summary>
    public GroupResult High => field ??= InPhase(Diverse, Phases.HighDiversity);

    /// <summary>The first run from one founder that became diverse, at the printed parameters or else in the sweep.</summary>
    public ExperimentRuns? Switching =>
        field ??= Foraging
            .Singles.Concat(evidence[Experiment.ForagingSweep].Singles)
            .FirstOrDefault(run => run.Spec.StartingSpecies.Count == 1 && Switches(run.Example));

    public SetSummary[] ResponseSweep => field ??= Sweep(Experiment.ResponseSweep);

    public SetSummary[] ForagingSweep => field ??= Sweep(Experiment.ForagingSweep);

    public IEnumerable<Finding> Findings => field ??= [.. OfResponse(), .. OfForaging()];

    private static Conventions AboveKnee(RunSpec spec) => Conventions.OfPapers(spec) with { SpectrumRange = new(Knee, 1) };

    private static GroupResult InPhase(ExperimentRuns runs, string phase) =>
        new(runs.Group, AboveKnee(runs.Spec) with { Phase = new Setting("the phase", phase, "the paper") });

    private static bool Switches(StoredRun one) =>
        new Phases(one.Spec, Conventions.OfPapers(one.Spec).DiverseAbove)
            .SpellsOf(one)
            .Any(spell => spell.Phase == Phases.HighDiversity);

    /// <summary>What has been seen counts at once. That it was not seen counts only after runs of the papers' length.</summary>
    private static Finding Seen(string id, ExperimentRuns runs, int times) =>
        runs.Find(id, Estimate.Exact(times), times > 0 ? 0 : LeastGenerations.ForWholeRunsOf2009);

    private static Estimate? Exponent(GroupResult runs, string quantity, double highestFrequency) =>
        OctaveSlope.Fit(runs.Get<SeriesSpectra>().Laws[quantity].Octaves, new(0, highestFrequency))?.Exponent;

    private Finding[] OfResponse()
    {
        GroupResult all = Response.Analysis;
        PhaseStatistics? Phase(string name) => all.Phases.FirstOrDefault(phase => phase.Phase == name);
        Finding Law(string id, Estimate? value) => Response.Find($"FR-{id}", value, LeastGenerations.ForWholeRunsOf2009);
        return
        [
            Response.Find(
                "FR-diversity",
                Phase(Phases.WithConsumers)?.ByQuantity.GetValueOrDefault(Diversity),
                LeastGenerations.ForFastMeans
            ),
            Seen("FR-eden", Response, Phase(Phases.NoConsumers)?.Spells ?? 0),
            Law("recurrence", all.Recurrence),
            Law("spectrum.diversity", all.ExponentOf("diversity_spectrum")),
            Law("spectrum.population", all.ExponentOf("population_spectrum")),
            Law("spectrum.extinctions", Exponent(all, Extinctions, WhiteAbove)),
            Law("spectrum.extinction-size", Exponent(all, ExtinctionSize, WhiteAbove)),
            Law("lifetimes", all.ExponentOf("lifetime")),
            Law("quiet-exponent", all.ExponentOf("quiet")),
        ];
    }

    private Finding[] OfForaging()
    {
        Finding Ratio(string id, string quantity) =>
            Foraging.Find(
                $"AF-high-phase.{id}",
                Estimate.Ratio(High.Averages[quantity].Mean, Low.Averages[quantity].Mean),
                LeastGenerations.ForFastMeans
            );
        double[] stayed =
        [
            .. High
                .Runs.Where(run => run.Stretch.Length > 0)
                .Select(run => run.Stretch.End == run.Run.Warmup + run.Run.PlannedGenerations ? 1.0 : 0),
        ];
        return
        [
            Seen("AF-transition.switch", Foraging, Foraging.Group.Runs.Count(Switches)),
            Seen("AF-transition.extinction", Foraging, Foraging.Group.Outcomes.Extinct),
            Diverse.Find("AF-high-phase.stable", Estimate.MeanOf(stayed), LeastGenerations.ForWholeRunsOf2009),
            Ratio("diversity", Diversity),
            Ratio("producers", Within(Producer, Population)),
            Ratio("consumers", Within(Consumer, Population)),
            Foraging.Find("AF-spectrum.low-phase", Low.ExponentOf("diversity_spectrum"), LeastGenerations.ForFastMeans),
            Diverse.Find("AF-spectrum.high-phase", High.ExponentOf("diversity_spectrum"), LeastGenerations.ForFastMeans),
            Foraging.Find("AF-spectrum.low-phase-flat", Exponent(Low, Diversity, Knee), LeastGenerations.ForWholeRunsOf2009),
        ];
    }

    /// <summary>
    /// Gives the points of a sweep, with the share of the runs that were diverse at some time, in a model that has such a phase.
    /// </summary>
    private SetSummary[] Sweep(Experiment experiment) =>
        [
            .. GroupResult
                .AnalyzeEach(evidence[experiment].Sets, Conventions.OfPapers, new CallOptions { Stop = evidence.Stop })
                .Select(set =>
                {
                    SetSummary point = set.Set;
                    if (set.Phases.FirstOrDefault(phase => phase.Phase == Phases.HighDiversity) is { } high)
                    {
                        point.Measures[DiverseShare] = new Estimate((double)high.Runs / set.Runs.Count, null);
                    }

                    return point;
                }),
        ];
}
