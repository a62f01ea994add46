using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>Where a model settles, in the terms of its theory.</summary>
internal sealed record OperatingPoint(FitnessLandscape Landscape, Estimate Total, Estimate Theta, Estimate Fitness);

/// <summary>One row of Table I of Rikvold (2007).</summary>
/// <param name="Name">The name that it has in the ids of its claims.</param>
/// <param name="Time">The mean of τ of the diversity and of the population.</param>
/// <param name="Diversity">Its stationary level.</param>
/// <param name="Population">The same.</param>
internal sealed record StationaryRow(string Name, ExperimentRuns Runs, Estimate? Time, Estimate? Diversity, Estimate? Population)
{
    /// <summary>The mean of τ over its standard deviation between the runs, which is 1 for an exponential law.</summary>
    public double? TimeOverDeviation => Time?.Value / Time?.Error / Math.Sqrt(Runs.Group.Runs.Count);
}

/// <summary>The comparison of Models A and B in Rikvold (2007).</summary>
internal sealed class ComparisonStudy(Evidence evidence)
{
    /// <summary>The transient is compared with the snapshots up to this generation.</summary>
    private const long Early = 1024;

    public ExperimentRuns A => evidence[Experiment.ModelA];

    public ExperimentRuns B => evidence[Experiment.B13];

    public MutualisticOptimum Optimum => new(A.Spec.Landscape.GenomeLength, (int)Math.Max(2, A.Spec.Get(SpecKeys.Fecundity)));

    /// <summary>As in the paper, Θ follows from the mean population by Eq. 10.</summary>
    public OperatingPoint? PointOfA =>
        field ??= PointOf(A, run => (run.Means?.Population / run.Spec.Get(SpecKeys.CarryingCapacity), 0));

    /// <summary>As in the paper, Θ and ℰ are those of late cores.</summary>
    public OperatingPoint? PointOfB =>
        field ??= PointOf(B, run =>
            CoredSnapshot.At(run, null, _ => { }).Solution is { } core ? (core.Theta, core.ResourceCoupling) : (null, null)
        );

    public StationaryRow[] Table =>
        field ??= [
            Row("L13", B),
            Row("L20", evidence[Experiment.LongGenome]),
            Row("large-resource", evidence[Experiment.LargeResource]),
            Row("slow-mutation", evidence[Experiment.SlowMutation]),
        ];

    public IEnumerable<Finding> Findings
    {
        get
        {
            ExperimentRuns large = evidence[Experiment.LargeA];
            Finding OfB(string id, Estimate? value, long enough = LeastGenerations.ForLateCores) =>
                B.Find($"B13-{id}", value, enough);
            return
            [
                A.Find("A-theta", PointOfA?.Theta, LeastGenerations.ForLaws),
                A.Find("A-fitness", PointOfA?.Fitness, LeastGenerations.ForLaws),
                Finding.Exact("A-optimum.threshold", Optimum.Threshold),
                Finding.Exact("A-optimum.theta", Optimum.Theta),
                A.Find("A-lifetimes", A.Analysis.ExponentOf("lifetime"), LeastGenerations.ForLaws),
                OfB("lifetimes", B.Analysis.ExponentOf("lifetime"), LeastGenerations.ForLaws),
                OfB("population", B.Mean(Population), LeastGenerations.ForWholeRuns),
                OfB("diversity", B.Mean(Diversity), LeastGenerations.ForWholeRuns),
                OfB("theta", PointOfB?.Theta),
                OfB("coupling", B.OverFinalCores(core => core.ResourceCoupling)),
                OfB("fitness", PointOfB?.Fitness, LeastGenerations.ForWholeRuns),
                OfB("quiet-exponent", B.Analysis.ExponentOf("quiet"), LeastGenerations.ForLaws),
                OfB("spectrum", B.Analysis.ExponentOf("diversity_spectrum"), LeastGenerations.ForLaws),
                OfB("invaders", Estimate.MeanOf(B.FinalCores, last => InvaderRates.Invading(last.Invaders.At(1)))),
                .. Rises("A", A, LeastGenerations.ForFastMeans),
                .. Rises("B13", B, LeastGenerations.ForLateCores),
                .. Neutral("A", evidence[Experiment.NeutralA]),
                .. Neutral("B", evidence[Experiment.NeutralB]),
                .. Table.SelectMany(row =>
                    (Finding[])
                        [
                            row.Runs.Find($"B-table.{row.Name}-time", row.Time, LeastGenerations.ForWholeRuns),
                            row.Runs.Find($"B-table.{row.Name}-diversity", row.Diversity, LeastGenerations.ForWholeRuns),
                            row.Runs.Find($"B-table.{row.Name}-population", row.Population, LeastGenerations.ForWholeRuns),
                        ]
                ),
                large.Find(
                    "A-large.population",
                    Estimate.Ratio(large.Mean(Population), Estimate.Exact(large.Spec.Get(SpecKeys.CarryingCapacity))),
                    LeastGenerations.ForFastMeans
                ),
                large.Find("A-large.diversity", large.Mean(Diversity), LeastGenerations.ForFastMeans),
            ];
        }
    }

    /// <summary>Φ is Eq. 11 at the means over the runs, with the error of a jackknife.</summary>
    private static OperatingPoint? PointOf(ExperimentRuns runs, Func<StoredRun, (double? Theta, double? Coupling)> lateOf)
    {
        (double Total, double Theta, double Coupling)[] each =
        [
            .. from run in runs.Group.Runs
            where run.Means is not null
            let late = lateOf(run)
            where late.Theta is { } theta && double.IsFinite(theta)
            select (run.Means!.Population, late.Theta!.Value, late.Coupling ?? double.NaN),
        ];
        FitnessLandscape LandscapeOf(IEnumerable<(double Total, double Theta, double Coupling)> some) =>
            new(runs.Spec, some.Average(run => run.Coupling));
        double FitnessOf(IEnumerable<(double Total, double Theta, double Coupling)> some) =>
            LandscapeOf(some).At(some.Average(run => run.Total), some.Average(run => run.Theta));
        return each.Length < 2
            ? null
            : new OperatingPoint(
                LandscapeOf(each),
                Estimate.MeanOf(each, run => run.Total)!,
                Estimate.MeanOf(each, run => run.Theta)!,
                Jackknife.Over(each, some => FitnessOf(some))!
            );
    }

    /// <summary>Gives the rises from the first snapshots to the mean of the run.</summary>
    private static Finding[] Rises(string model, ExperimentRuns runs, long enough)
    {
        LogisticSolution[][] early =
        [
            .. runs.Group.Runs.InOrder(run =>
                CoredSnapshot
                    .ReadAll(run)
                    .TakeWhile(snapshot => snapshot.Generation <= Early)
                    .Select(snapshot => snapshot.Solution)
                    .OfType<LogisticSolution>()
                    .ToArray()
            ),
        ];
        Finding Rise(string name, string quantity, Func<LogisticSolution, double?> measure) =>
            runs.Find(
                $"self-optimization.{model}-{name}",
                Estimate.MeanOf(runs.Analysis.Runs.Zip(early), run =>
                    run.First.Means[quantity].Mean?.Value - run.Second.Average(measure)
                ),
                enough
            );
        return [Rise("theta", Theta, core => core.Theta), Rise("fitness", CommunityFitness, core => core.Fitness)];
    }

    /// <summary>
    /// The exponent is fitted over the two decades below the cutoff, and the end is the longest lifetime of a run.
    /// </summary>
    private static Finding[] Neutral(string model, ExperimentRuns runs)
    {
        var all = new GroupResult(runs.Group, runs.Conventions with { LifetimeRange = new(10, 1000) });
        IEnumerable<int> lastBins = all.Get<Lifetimes>().ByRun.Select(run => run.Ended.Length - 1).Where(bin => bin > 0);
        return
        [
            runs.Find($"neutral-cutoff.{model}-exponent", all.ExponentOf("lifetime"), LeastGenerations.ForFastMeans),
            runs.Find(
                $"neutral-cutoff.{model}-end",
                Estimate.MeanOf(lastBins, bin => DurationBins.Longest(bin)),
                LeastGenerations.ForFastMeans
            ),
        ];
    }

    private static StationaryRow Row(string name, ExperimentRuns runs)
    {
        static Saturation? Fit(StoredRun run, string quantity)
        {
            var thinned = new ThinnedSeries(new Interval(0, run.Manifest.Generation), Timeline.SeriesSlices);
            foreach ((long generation, double value) in ExperimentRuns.Samples(run, quantity))
            {
                thinned.Add(generation, value);
            }

            return Saturation.Fit([.. thinned.Means]);
        }

        (Saturation? Diversity, Saturation? Population)[] fits =
        [
            .. runs.Group.Runs.InOrder(run => (Fit(run, Diversity), Fit(run, Population))),
        ];
        return new StationaryRow(
            name,
            runs,
            Estimate.MeanOf(fits, fit => (fit.Diversity?.Time + fit.Population?.Time) / 2),
            Estimate.MeanOf(fits, fit => fit.Diversity?.Level),
            Estimate.MeanOf(fits, fit => fit.Population?.Level)
        );
    }
}
