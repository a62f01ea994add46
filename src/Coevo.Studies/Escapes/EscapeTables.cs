using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The trials of escape experiments as tidy tables.</summary>
internal static class EscapeTables
{
    private const string TrialMeaning = "The number of the trial, from 1.";
    private const string DistanceMeaning = "The number of mutations between it and the nearest resident.";

    private static readonly ComputedTable<(TrialResult Trial, int? Distance)> Trials = new(
        "escapes",
        "There is a row for each trial.",
        [
            new("trial", TrialMeaning, row => row.Trial.Trial),
            new("lifetime", "The number of generations that the community lasted.", row => row.Trial.Lifetime),
            new("censored", "Whether the trial reached the cap first.", row => !row.Trial.Escaped),
            new("extinct", "Whether all species died out.", row => row.Trial.Extinct),
            new("genome", "The most abundant newcomer, if there was one.", row => EscapeResult.LeaderOf(row.Trial)),
            new("distance", DistanceMeaning, row => row.Distance),
        ]
    );

    private static readonly ComputedTable<EscapeExit> Exits = new(
        "exits",
        "There is a row for each newcomer that has led an escape, by being the most abundant.",
        [.. ComputedColumn<EscapeExit>.FieldsOf(exit => exit)]
    );

    private static readonly ComputedTable<(int Trial, Species Newcomer, int? Distance)> Newcomers = new(
        "newcomers",
        "There is a row for each newcomer of each trial.",
        [
            new("trial", TrialMeaning, row => row.Trial),
            new("genome", "The genome of the newcomer.", row => row.Newcomer.Genome),
            new("population", "Its population at the moment of escape.", row => row.Newcomer.Population),
            new("distance", DistanceMeaning, row => row.Distance),
        ]
    );

    public static TableOf<EscapeResult>[] All { get; } =
    [
        Trials.From((EscapeResult study) => study.Ended.Select(trial => (trial, study.DistanceOf(EscapeResult.LeaderOf(trial))))),
        Exits.From((EscapeResult study) => study.Exits),
        Newcomers.From((EscapeResult study) =>
            study.Ended.SelectMany(trial => trial.Newcomers, (trial, one) => (trial.Trial, one, study.DistanceOf(one.Genome)))
        ),
    ];

    public static string[] Names => [.. All.Select(table => table.Name)];

    /// <summary>Gives the table of an experiment, or those of all in a folder with a column that names each.</summary>
    public static IEnumerable<Table> Create(string name, string folder)
    {
        EscapeResult[] studies = EscapeResult.In(folder);
        if (studies.Length == 0)
        {
            throw new BadInputException(folder, "there is no escape experiment here; 'coevo escape' makes one");
        }

        TableOf<EscapeResult> table = All.First(one => one.Name == name);
        return studies.Select(study =>
            table.Fill(study).Labelled(study.Folder == folder ? [] : [("experiment", Path.GetFileName(study.Folder))])
        );
    }
}
