using Coevo.Analysis;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>The runs of Rikvold and Sevim (2007), and their food webs.</summary>
internal sealed class PredatorPreyStudy(ExperimentRuns runs)
{
    private EvolvedWebs[] Evolved => field ??= EvolvedWebs.Measure(runs.Group, [WebScope.Full, WebScope.Core], lump: false);

    public EvolvedWebs Full => Evolved[0];

    public EvolvedWebs Core => Evolved[1];

    public SnapshotSample Snapshots => field ??= new(runs.Group);

    public LandscapeResult Pool => field ??= new LandscapeResult(runs.Spec);

    public Bin[] NeighbourRates => InvaderRates.DensityOf(runs.FinalCores.Select(last => last.Invaders.At(1)));

    public Bin[] StrangerRates => InvaderRates.DensityOf(Strangers);

    public Bin[] Diversities =>
        Density.Measure(
            runs.Group.Runs.Select(run => ExperimentRuns.Samples(run, Diversity).Select(sample => sample.Value)),
            new(0, SnapshotSample.MostSpecies),
            1
        );

    public IEnumerable<Finding> Findings
    {
        get
        {
            GroupResult all = runs.Analysis;
            static Finding Random(string id, Estimate? value) => new($"B20-{id}", value);
            Finding Law(string id, Estimate? value) => runs.Find($"B20-{id}", value, LeastGenerations.ForLaws);
            Finding Mean(string id, Estimate? value) => runs.Find($"B20-{id}", value, LeastGenerations.ForWholeRuns);
            Finding Late(string id, Estimate? value) => runs.Find($"B20-{id}", value, LeastGenerations.ForLateCores);
            Finding Selected(string id, string trait) =>
                Late(
                    $"selection.{id}",
                    Core.Selection.FirstOrDefault(one => one.Trait == trait) is { } found
                        ? Estimate.Difference(found.Survivors, found.Pool)
                        : null
                );
            IEnumerable<Finding> OfBoth(string id, string measure) =>
                [Mean($"{id}.core", Core.Profile.Values[measure]), Mean($"{id}.full", Full.Profile.Values[measure])];
            return
            [
                Mean("diversity", runs.Mean(Diversity)),
                Mean("core-richness", Core.Species),
                Mean("richness", Full.Species),
                Mean("abundance.mu", all.AbundanceFit.Mu),
                Mean("abundance.beta", all.AbundanceFit.Beta),
                Law("spectrum", all.ExponentOf("diversity_spectrum")),
                Law("lifetimes", all.ExponentOf("lifetime")),
                Law("quiet-exponent", all.ExponentOf("quiet")),
                Late("theta", runs.OverFinalCores(core => core.Theta)),
                Late("coupling", runs.OverFinalCores(core => core.ResourceCoupling)),
                Late("invaders.core", Estimate.MeanOf(Strangers, InvaderRates.Invading)),
                Random("invaders.random", Pool.MeanOf(one => one.Invaders)),
                Random("random-feasible.richness", Pool.MeanOf(one => one.Portrait.Species.Count)),
                Random("random-feasible.theta", Pool.MeanOf(one => one.Portrait.Theta)),
                Random("random-feasible.coupling", Pool.MeanOf(one => one.Portrait.ResourceCoupling)),
                Selected("cost", "cost"),
                Selected("coupling", "coupling"),
                Selected("links", "link_strength"),
                Selected("self-interaction", "self_interaction"),
                .. OfBoth("connectance", "connectance"),
                .. OfBoth("linkage", "linkage_density"),
                .. OfBoth("degree-correlation", "degree_correlation"),
                .. WebMeasures.Shares.Select(share => Mean($"core-shares.{share}", Core.Profile.Values[share])),
                .. WebMeasures.Shares.Select(share => Mean($"full-shares.{share}", Full.Profile.Values[share])),
            ];
        }
    }

    /// <summary>The multiplication rates of a sample of the pool in each final core.</summary>
    private double[][] Strangers =>
        field ??= [
            .. runs.FinalCores.Select(
                (last, i) =>
                    last.Invaders.OfPool(new GenomeSampler(runs.Spec.Landscape.GenomeLength, (ulong)runs.Spec.Seed, (ulong)i))
            ),
        ];
}
