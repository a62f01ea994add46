using System.Text.Json.Nodes;
using Coevo.Studies.Cores;
using Coevo.Studies.History;
using Coevo.Studies.Measures;
using Coevo.Studies.Measuring;
using Coevo.Studies.Statistics;
using Coevo.Studies.WhatIf;

namespace Coevo.Studies;

/// <summary>The statistics of one parameter set. Errors are over its runs, or for one run over its long blocks of time.</summary>
public sealed record GroupResult
{
    internal GroupResult(GroupAnalysis group, Response? response, bool isBrief)
    {
        Point = group.Point;
        Model = group.Spec.Model;
        Parameters = SpecWriter.Parameters(group.Spec.Values);
        Generations = group.Runs.Sum(run => run.Run.Generations);
        Cutoff = group.Conventions.Cutoff;
        Means = group.Courses.Select(course => (Quantities.FieldOf(course.Key), new MeanEstimate(course.Value))).ToNamed();
        Exponents = group.Exponents.Select(law => ($"{law.Name}_exponent", new ExponentEstimate(law))).ToNamed();
        AbundanceFit? fit = group.Get<Abundances>().Fit;
        AbundanceFit = new AbundanceLaw(fit?.Scale, fit?.Mu, fit?.Beta);
        Phase = group.Set.Phase;
        Phases = group.Get<PhaseMeans>().Phases;
        SpeciesArea = group.Get<SpatialDiversity>().Curve;
        Response = response is null ? null : new ResponseResult(response);
        Ageing = group.Get<Ageing>().Result;
        Estimates = group.Estimates.ToNamed();
        if (isBrief)
        {
            return;
        }

        Catalogue catalogue = group.Get<Catalogue>();
        Catalogue = [.. History.Catalogue.Solved(catalogue.Entries).Select(entry => new LongQuietPeriod(entry, group.Spec))];
        CatalogueInteraction = catalogue.MeanInteraction;
        CommunityRevisits revisits = group.Get<CommunityRevisits>();
        long? end = revisits.FindEndOfList();
        Revisits =
        [
            .. revisits.Cutoffs.Select(one => new RevisitCount(one.Overlap, one.Communities, one.Prototypes, one.Share, end)),
        ];
        VisitedGenomes visited = group.Get<VisitedGenomes>();
        GenotypesVisited =
        [
            .. visited.Levels.Select(one => new VisitedCount(one.Population, one.Count, visited.IsExact, one.AllBy)),
        ];
        Recurrence = group.Get<RecurringSpecies>().Totals.StaysPerGenome;
    }

    /// <summary>The name of the model.</summary>
    public string Model { get; }

    /// <summary>Every key of the spec but the seeds.</summary>
    public JsonObject Parameters { get; }

    /// <summary>The recorded generations of all its runs.</summary>
    public long Generations { get; }

    /// <summary>A sample is quiet if |dS/dt| is below this.</summary>
    public double Cutoff { get; }

    /// <summary>The values that set it apart from the other sets, and what became of its runs.</summary>
    [Inline]
    public SetSummary Set => new(Point);

    /// <summary>The time averages, under names such as mean_population and quiet_fraction.</summary>
    [Inline]
    public IReadOnlyDictionary<string, MeanEstimate> Means { get; }

    /// <summary>The exponents of power laws, under names such as lifetime_exponent and quiet_exponent.</summary>
    [Inline]
    public IReadOnlyDictionary<string, ExponentEstimate> Exponents { get; }

    /// <summary>The exponent of the spectrum of the diversity, which the papers report.</summary>
    public ExponentEstimate SpectrumExponent => Exponents["diversity_spectrum_exponent"];

    /// <summary>The fit to the abundances of the core's species.</summary>
    public AbundanceLaw AbundanceFit { get; }

    /// <summary>The phase to which the analysis is confined, if any.</summary>
    public string? Phase { get; }

    /// <summary>Each phase of the model, unless one was chosen.</summary>
    public IReadOnlyList<PhaseStatistics> Phases { get; }

    /// <summary>The long quiet periods of all runs.</summary>
    public IReadOnlyList<LongQuietPeriod> Catalogue { get; } = [];

    /// <summary>The mean interaction within their communities.</summary>
    public Estimate? CatalogueInteraction { get; }

    /// <summary>How often communities came back, at two cutoffs of the overlap.</summary>
    public IReadOnlyList<RevisitCount> Revisits { get; } = [];

    /// <summary>How many different genomes reached each of several populations.</summary>
    public IReadOnlyList<VisitedCount> GenotypesVisited { get; } = [];

    /// <summary>How often each abundant genome became abundant, on average.</summary>
    public Estimate? Recurrence { get; }

    /// <summary>The species-area curve of a grid.</summary>
    public IReadOnlyList<AreaRichness> SpeciesArea { get; }

    /// <summary>How its runs differ from their controls, if they have events and controls.</summary>
    public ResponseResult? Response { get; }

    /// <summary>How its ecosystems change with their age.</summary>
    public AgeingResult Ageing { get; }

    /// <summary>The numbers of measures that are neither time averages nor exponents.</summary>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Estimates { get; }

    internal SweepPoint Point { get; }
}
