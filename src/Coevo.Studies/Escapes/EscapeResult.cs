using Coevo.Analysis;
using Coevo.Runs;
using MathNet.Numerics.Statistics;

namespace Coevo.Studies;

/// <summary>How long a community lasted in its trials, and who ended it. Lifetimes are in generations.</summary>
public sealed record EscapeResult
{
    internal EscapeResult(string folder, EscapeRecord record)
    {
        Folder = folder;
        Record = record;
        MeanField field = Start.CreateMeanField();
        Portrait = new CommunityPortrait(field, Start.StartingSpecies);

        // Short trials end first, so those beyond the first gap would bias an unfinished experiment.
        Ended = [.. record.Finished.TakeWhile((trial, i) => trial.Trial == i + 1)];
        Lifetimes = [.. Ended.Where(trial => trial.Escaped).Select(trial => (double)trial.Lifetime).Order()];
        Func<ulong, double>? rate = Start.Definition.Missing is not null
            ? null
            : field.InvasionOf(
                [.. Portrait.Species.Select(one => one.Genome)],
                Portrait.Populations ?? [.. Portrait.Species.Select(one => (double)one.Population)]
            );
        Exits =
        [
            .. Ended
                .Where(trial => trial.Escaped)
                .GroupBy(trial => (Genome: LeaderOf(trial), trial.Extinct), trial => (double)trial.Lifetime)
                .Select(led => new EscapeExit(
                    led.Key.Genome,
                    led.Key.Extinct,
                    DistanceOf(led.Key.Genome),
                    led.Count(),
                    (double)led.Count() / Lifetimes.Length,
                    led.Average(),
                    led.Key.Genome is { } genome ? rate?.Invoke(genome) : null
                ))
                .OrderByDescending(exit => exit.Count),
        ];
        Newcomers =
        [
            .. Ended
                .SelectMany(trial => trial.Newcomers.Index())
                .GroupBy(one => DistanceOf(one.Item.Genome)!.Value)
                .Select(same => new NewcomerCount(same.Key, same.Count(one => one.Index == 0), same.Count()))
                .OrderBy(count => count.Distance),
        ];
    }

    /// <summary>Where the experiment is stored.</summary>
    public string Folder { get; }

    /// <summary>Whether all trials have ended.</summary>
    public bool Complete => Ended.Length == Record.Trials;

    /// <summary>The generation of the snapshot, if the community is the core of one.</summary>
    public long? Generation => Record.Generation;

    /// <summary>The seed that chose the trials.</summary>
    public long Seed => Start.Seed;

    /// <summary>The community has escaped below this overlap with its start.</summary>
    public double Overlap => Record.Overlap;

    /// <summary>A trial that lasts this long is censored.</summary>
    public long Cap => Record.Cap;

    /// <summary>The trials that count so far.</summary>
    public int Trials => Ended.Length;

    /// <summary>Those of them that escaped.</summary>
    public int Escaped => Lifetimes.Length;

    /// <summary>Those of them that reached the cap.</summary>
    public int Censored => Ended.Length - Lifetimes.Length;

    /// <summary>The mean of the trials that escaped, which is too low if any was censored.</summary>
    public double? MeanLifetime => Mean?.Value;

    /// <summary>Its standard error.</summary>
    public double? MeanLifetimeError => Mean?.Error;

    /// <summary>The standard deviation of the trials that escaped.</summary>
    public double? LifetimeDeviation => Lifetimes.Length > 1 ? Lifetimes.StandardDeviation() : null;

    /// <summary>The median of all trials; null if the cap hides it.</summary>
    public double? MedianLifetime =>
        Lifetimes.Length > Ended.Length / 2 ? (Lifetimes[(Ended.Length - 1) / 2] + Lifetimes[Ended.Length / 2]) / 2 : null;

    /// <summary>The likeliest mean if escapes come at a constant rate. Censored trials count too.</summary>
    public Estimate? ExponentialMean =>
        Lifetimes.Length is > 0 and int escaped
            ? new Estimate(Generations / escaped, Generations / escaped / Math.Sqrt(escaped))
            : null;

    /// <summary>If no trial escaped, a lower bound of that mean, with 95% confidence.</summary>
    /// <remarks>Under this mean, no escape at all has a chance of 1 in 20.</remarks>
    public double? LeastMeanLifetime => Lifetimes.Length == 0 && Censored > 0 ? Generations / Math.Log(20) : null;

    /// <summary>
    /// The mutants in one generation that found a lasting line at the start. If each of them ended the community,
    /// the mean lifetime would be the inverse of this number.
    /// </summary>
    public double? InvasionHazard =>
        field ??= Portrait.Populations is null
            ? null
            : Start.CreateMeanField().Solve(Start.StartingSpecies).AssessMutants(Start.Reproduction)?.Hazard;

    /// <summary>The escapes by the newcomer that led them, the most frequent first.</summary>
    public IReadOnlyList<EscapeExit> Exits { get; }

    /// <summary>The newcomers by their distance from the nearest resident.</summary>
    public IReadOnlyList<NewcomerCount> Newcomers { get; }

    /// <summary>The community from which each trial starts.</summary>
    public ListedCommunity Community => new(Portrait, Start);

    internal EscapeRecord Record { get; }

    internal RunSpec Start => Record.Spec;

    internal CommunityPortrait Portrait { get; }

    internal TrialResult[] Ended { get; }

    /// <summary>The lifetimes of the trials that escaped, in rising order.</summary>
    internal double[] Lifetimes { get; }

    internal Estimate? Mean => Estimate.MeanOf(Lifetimes);

    /// <summary>The time of all trials.</summary>
    internal double Generations => Ended.Sum(trial => (double)trial.Lifetime);

    internal static EscapeResult[] In(string folder) =>
        [.. EscapeFolder.In(folder).Select(one => new EscapeResult(one.Path, one.Read()))];

    internal static ulong? LeaderOf(TrialResult trial) => trial.Newcomers is [Species first, ..] ? first.Genome : null;

    internal int? DistanceOf(ulong? genome) =>
        genome is { } newcomer ? Start.StartingSpecies.Min(one => Start.Landscape.Layout.Distance(one.Genome, newcomer)) : null;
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
