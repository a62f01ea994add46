using System.Numerics;
using MathNet.Numerics.Statistics;

namespace Coevo.Studies.Escapes;

/// <summary>The lifetimes and exits of an experiment.</summary>
internal sealed class EscapeStudy
{
    public static readonly string[] TableNames = ["escapes", "exits", "newcomers"];

    public EscapeStudy(string folder, EscapeRecord record)
    {
        Folder = folder;
        Record = record;
        Start = RunSpec.Parse(record.Spec);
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

    /// <summary>Of the trials that escaped, rising.</summary>
    public double[] Lifetimes { get; }

    public int Censored => Trials.Length - Lifetimes.Length;

    /// <summary>Of the trials that escaped, so too low if any was censored.</summary>
    public Estimate? Mean => Estimate.MeanOf(Lifetimes);

    public double? Deviation => Lifetimes.Length > 1 ? Lifetimes.StandardDeviation() : null;

    /// <summary>Of all trials; null if the cap hides it.</summary>
    public double? Median =>
        Lifetimes.Length > Trials.Length / 2 ? (Lifetimes[(Trials.Length - 1) / 2] + Lifetimes[Trials.Length / 2]) / 2 : null;

    /// <summary>The time of all trials.</summary>
    public double Generations => Trials.Sum(trial => (double)trial.Lifetime);

    /// <summary>The likeliest mean if escapes come at a constant rate, for which censored trials count too.</summary>
    public Estimate? ExponentialMean =>
        Lifetimes.Length is > 0 and int escaped
            ? new Estimate(Generations / escaped, Generations / escaped / Math.Sqrt(escaped))
            : null;

    /// <summary>With no escape at a constant rate: the mean under which that has a chance of 5%.</summary>
    public double? LeastMean => Lifetimes.Length == 0 && Censored > 0 ? Generations / Math.Log(20) : null;

    /// <summary>The most frequent first.</summary>
    public EscapeExit[] Exits { get; }

    /// <summary>The newcomers by their distance from the nearest resident: those that led, and all.</summary>
    public NewcomerCount[] Distances { get; }

    public static EscapeStudy[] In(string folder) =>
        [.. EscapeFolder.In(folder).Select(one => new EscapeStudy(one.Path, one.Read()))];

    /// <summary>One of <see cref="TableNames"/>, of an experiment, or of all in a folder with a column that names each.</summary>
    public static IEnumerable<Table> TablesIn(string folder, string name) =>
        In(folder) is [_, ..] studies
            ? studies.Select(study =>
                study.TableOf(name).Labelled(study.Folder == folder ? [] : [("experiment", Path.GetFileName(study.Folder))])
            )
            : throw BadInputException.At(folder, "there is no escape experiment here; 'coevo escape' makes one");

    private Table TableOf(string name) =>
        name switch
        {
            "escapes" => Table.FromRows(
                Trials,
                ("trial", trial => trial.Trial),
                ("lifetime", trial => trial.Lifetime),
                ("censored", trial => !trial.Escaped),
                ("extinct", trial => trial.Extinct),
                ("genome", trial => LeaderOf(trial)),
                ("distance", trial => DistanceOf(LeaderOf(trial)))
            ),
            "exits" => Table.FromResults(Exits),
            _ => Table.FromRows(
                Trials.SelectMany(trial => trial.Newcomers, (trial, one) => (trial.Trial, one.Genome, one.Population)),
                ("trial", row => row.Trial),
                ("genome", row => row.Genome),
                ("population", row => row.Population),
                ("distance", row => DistanceOf(row.Genome))
            ),
        };

    private static ulong? LeaderOf(TrialResult trial) => trial.Newcomers is [Species first, ..] ? first.Genome : null;

    private int? DistanceOf(ulong? genome) =>
        genome is { } newcomer ? Start.StartingSpecies.Min(one => BitOperations.PopCount(one.Genome ^ newcomer)) : null;
}
