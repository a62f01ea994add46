using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>
/// How the ecosystems of a parameter set change with their age t. Standard errors are over runs, and null stands for
/// too little data. An e-fold of age is a factor of 2.718.
/// </summary>
public sealed record AgeingResult
{
    internal AgeingResult() { }

    /// <summary>The first generation of the range that was fitted.</summary>
    public long? From { get; internal init; }

    /// <summary>Its last generation.</summary>
    public long? To { get; internal init; }

    /// <summary>The runs that lived through that range. Only they give the slopes.</summary>
    public int Survivors { get; internal init; }

    /// <summary>The runs that died out before its end. They enter the quakes and the survival of species.</summary>
    public int DiedOut { get; internal init; }

    /// <summary>The individuals that an ecosystem gains for each e-fold of its age, on average.</summary>
    public Estimate? PopulationSlope { get; internal init; }

    /// <summary>The median of the same, which a few huge ecosystems cannot move.</summary>
    public Estimate? MedianPopulationSlope { get; internal init; }

    /// <summary>The species that an ecosystem gains for each e-fold of its age, on average.</summary>
    public Estimate? RichnessSlope { get; internal init; }

    /// <summary>
    /// The generation from which quakes are fitted. Before it, many follow each other too closely to be told apart.
    /// </summary>
    public long? QuakesFrom { get; internal init; }

    /// <summary>The quakes of all runs from then on.</summary>
    public int Quakes { get; internal init; }

    /// <summary>The quakes of one run for each e-fold of its age.</summary>
    public Estimate? QuakesPerEFold { get; internal init; }

    /// <summary>The α of a rate of quakes that falls as t^-α. It is 0 without ageing, and 1 for log-Poisson statistics.</summary>
    public Estimate? QuakeExponent { get; internal init; }

    /// <summary>The variance of the number of quakes between runs, over its mean. It is 1 for any Poisson process.</summary>
    public Estimate? QuakeDispersion { get; internal init; }

    /// <summary>The p-value of the hypothesis that quakes are a Poisson process in ln t.</summary>
    public double? LogPoissonP { get; internal init; }

    /// <summary>The λ with which the abundant species of the age t_w are lost as (t / t_w)^-λ.</summary>
    public Estimate? SurvivalExponent { get; internal init; }

    /// <summary>The change of their share for each e-fold of t_w, at a fixed t / t_w. It is 0 if the curves collapse.</summary>
    public Estimate? CollapseSlope { get; internal init; }
}
