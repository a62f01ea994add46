using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>How long a community lasted in its trials, and who ended it. Lifetimes are in generations.</summary>
public sealed record EscapeResult
{
    internal EscapeResult(EscapeStudy study) => Study = study;

    /// <summary>Where the experiment is stored.</summary>
    public string Folder => Study.Folder;

    /// <summary>Whether all trials have ended.</summary>
    public bool Complete => Study.IsComplete;

    /// <summary>The generation of the snapshot, if the community is the core of one.</summary>
    public long? Generation => Study.Record.Generation;

    /// <summary>The seed that chose the trials.</summary>
    public long Seed => Study.Start.Seed;

    /// <summary>The community has escaped below this overlap with its start.</summary>
    public double Overlap => Study.Record.Overlap;

    /// <summary>A trial that lasts this long is censored.</summary>
    public long Cap => Study.Record.Cap;

    /// <summary>The trials that count so far.</summary>
    public int Trials => Study.Trials.Length;

    /// <summary>Those of them that escaped.</summary>
    public int Escaped => Study.Lifetimes.Length;

    /// <summary>Those of them that reached the cap.</summary>
    public int Censored => Study.Censored;

    /// <summary>The mean of the trials that escaped, which is too low if any was censored.</summary>
    public double? MeanLifetime => Study.Mean?.Value;

    /// <summary>Its standard error.</summary>
    public double? MeanLifetimeError => Study.Mean?.Error;

    /// <summary>The standard deviation of the trials that escaped.</summary>
    public double? LifetimeDeviation => Study.Deviation;

    /// <summary>The median of all trials; null if the cap hides it.</summary>
    public double? MedianLifetime => Study.Median;

    /// <summary>The likeliest mean if escapes come at a constant rate. Censored trials count too.</summary>
    public Estimate? ExponentialMean => Study.ExponentialMean;

    /// <summary>If no trial escaped, a lower bound of that mean, with 95% confidence.</summary>
    public double? LeastMeanLifetime => Study.LeastMean;

    /// <summary>
    /// The mutants in one generation that found a lasting line at the start. If each of them ended the community,
    /// the mean lifetime would be the inverse of this number.
    /// </summary>
    public double? InvasionHazard => Study.Hazard;

    /// <summary>The escapes by the newcomer that led them, the most frequent first.</summary>
    public IReadOnlyList<EscapeExit> Exits => Study.Exits;

    /// <summary>The newcomers by their distance from the nearest resident.</summary>
    public IReadOnlyList<NewcomerCount> Newcomers => Study.Distances;

    /// <summary>The community from which each trial starts.</summary>
    public ListedCommunity Community => new(Study.Community, Study.Start);

    internal EscapeStudy Study { get; }
}

/// <summary>The escapes that one newcomer led, by being the most abundant.</summary>
/// <param name="Genome">Its genome; null for the escapes without a newcomer.</param>
/// <param name="Extinct">Without a newcomer, whether all species died out, or the residents only shifted.</param>
/// <param name="Distance">The mutations that lie between it and the nearest resident.</param>
/// <param name="Count">The escapes that it led.</param>
/// <param name="Share">Their share of all escapes.</param>
/// <param name="MeanLifetime">Their mean lifetime.</param>
/// <param name="MultiplicationRate">Its growth when it is rare at the fixed point. Above 1 it needs no help.</param>
public sealed record EscapeExit(
    ulong? Genome,
    bool Extinct,
    int? Distance,
    int Count,
    double Share,
    double MeanLifetime,
    double? MultiplicationRate
);

/// <summary>The newcomers at one distance from the nearest resident.</summary>
/// <param name="Distance">The number of mutations.</param>
/// <param name="Leading">The newcomers at this distance that were the most abundant of their escape.</param>
/// <param name="All">All newcomers at this distance.</param>
public sealed record NewcomerCount(int Distance, int Leading, int All);
