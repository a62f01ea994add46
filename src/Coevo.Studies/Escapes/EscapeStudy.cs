using System.Numerics;
using Coevo.Analysis;
using Coevo.Runs;
using MathNet.Numerics.Statistics;

namespace Coevo.Studies;

/// <summary>The lifetimes and exits of an experiment.</summary>
internal sealed class EscapeStudy
{
    public EscapeStudy(string folder, EscapeRecord record)
    {
        Folder = folder;
        Record = record;
        Start = RunSpec.ParseStored(record.Spec);
        MeanField field = Start.CreateMeanField();
        Community = new CommunityPortrait(field, Start.StartingSpecies);

        // Short trials end first, so those beyond the first gap would bias an unfinished experiment.
        Trials = [.. record.Finished.TakeWhile((trial, i) => trial.Trial == i + 1)];
        Lifetimes = [.. Trials.Where(trial => trial.Escaped).Select(trial => (double)trial.Lifetime).Order()];
        Func<ulong, double>? rate = Start.Definition.Missing is not null
            ? null
            : field.InvasionOf(
                [.. Community.Species.Select(one => one.Genome)],
                Community.Populations ?? [.. Community.Species.Select(one => (double)one.Population)]
            );
        Exits =
        [
            .. Trials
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
        Distances =
        [
            .. Trials
                .SelectMany(trial => trial.Newcomers.Index())
                .GroupBy(one => DistanceOf(one.Item.Genome)!.Value)
                .Select(same => new NewcomerCount(same.Key, same.Count(one => one.Index == 0), same.Count()))
                .OrderBy(count => count.Distance),
        ];
    }

    public string Folder { get; }

    public EscapeRecord Record { get; }

    public RunSpec Start { get; }

    public CommunityPortrait Community { get; }

    /// <summary>The invasion hazard of the start; null if this program lacks the model.</summary>
    public double? Hazard =>
        field ??= Community.Populations is null
            ? null
            : Start.CreateMeanField().Solve(Start.StartingSpecies).AssessMutants(Start.Reproduction)?.Hazard;

    public TrialResult[] Trials { get; }

    public bool IsComplete => Trials.Length == Record.Trials;

    /// <summary>The lifetimes of the trials that escaped, in rising order.</summary>
    public double[] Lifetimes { get; }

    public int Censored => Trials.Length - Lifetimes.Length;

    /// <summary>The mean of the trials that escaped, which is too low if any was censored.</summary>
    public Estimate? Mean => Estimate.MeanOf(Lifetimes);

    public double? Deviation => Lifetimes.Length > 1 ? Lifetimes.StandardDeviation() : null;

    /// <summary>The median of all trials. It is null if the cap hides it.</summary>
    public double? Median =>
        Lifetimes.Length > Trials.Length / 2 ? (Lifetimes[(Trials.Length - 1) / 2] + Lifetimes[Trials.Length / 2]) / 2 : null;

    /// <summary>The time of all trials.</summary>
    public double Generations => Trials.Sum(trial => (double)trial.Lifetime);

    /// <summary>The likeliest mean if escapes come at a constant rate, for which censored trials count too.</summary>
    public Estimate? ExponentialMean =>
        Lifetimes.Length is > 0 and int escaped
            ? new Estimate(Generations / escaped, Generations / escaped / Math.Sqrt(escaped))
            : null;

    /// <summary>If no trial escaped, the mean under which that has a chance of 5% at a constant rate.</summary>
    public double? LeastMean => Lifetimes.Length == 0 && Censored > 0 ? Generations / Math.Log(20) : null;

    /// <summary>The most frequent first.</summary>
    public EscapeExit[] Exits { get; }

    /// <summary>The newcomers by their distance from the nearest resident: those that led, and all.</summary>
    public NewcomerCount[] Distances { get; }

    public static EscapeStudy[] In(string folder) =>
        [.. EscapeFolder.In(folder).Select(one => new EscapeStudy(one.Path, one.Read()))];

    public static ulong? LeaderOf(TrialResult trial) => trial.Newcomers is [Species first, ..] ? first.Genome : null;

    public int? DistanceOf(ulong? genome) =>
        genome is { } newcomer ? Start.StartingSpecies.Min(one => BitOperations.PopCount(one.Genome ^ newcomer)) : null;
}
