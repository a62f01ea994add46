using System.Globalization;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>One job array, as stored in slurm/submission-N.json. Task i has the runs i, i + Tasks, and so on.</summary>
internal sealed partial record Submission : SealedContent
{
    public const string FolderName = "slurm";

    private const string Stem = "submission-";

    private static readonly SealedJson<Submission> Json =
        new(SubmissionJson.Default.Submission, Format: 1, "Cancel its job if that is still queued, and remove it.");

    public required int Number { get; init; }

    /// <summary>
    /// Unique, and stored before sbatch is called, so that the job is found even if its number is never learnt.
    /// </summary>
    public required string JobName { get; init; }

    /// <summary>It is null unless sbatch is known to have taken it.</summary>
    public string? JobId { get; init; }

    /// <summary>Whether Slurm may have the job, although its number is not known.</summary>
    public bool IsInDoubt { get; init; }

    public required SlurmOptions Options { get; init; }

    public required int Tasks { get; init; }

    /// <summary>A new length for the runs that no plan covers.</summary>
    public required long? Generations { get; init; }

    /// <summary>Whether the last task writes the report.</summary>
    public required bool Report { get; init; }

    /// <summary>The names of the shares of the work.</summary>
    public required string[] Runs { get; init; }

    /// <summary>The numbers of a folder's submissions, rising.</summary>
    public static int[] NumbersIn(string folder)
    {
        static int NumberOf(string file) =>
            int.TryParse(Path.GetFileNameWithoutExtension(file)[Stem.Length..], CultureInfo.InvariantCulture, out int number)
                ? number
                : 0;
        string place = Path.Combine(folder, FolderName);
        string[] files = Directory.Exists(place) ? Directory.GetFiles(place, $"{Stem}*.json") : [];
        return [.. files.Select(NumberOf).Where(number => number > 0).Order()];
    }

    /// <summary>The records, the scripts, the logs and the lock of all submissions of a folder.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        !Directory.Exists(Path.Combine(folder, FolderName))
            ? []
            : Directory.GetFiles(Path.Combine(folder, FolderName)).Where(file => OwnName().IsMatch(Path.GetFileName(file)));

    public static Submission Read(string folder, int number) => Json.Read(PathOf(folder, number, ".json"));

    public static string PathOf(string folder, int number, string ending) =>
        Path.Combine(folder, FolderName, Invariant($"{Stem}{number}{ending}"));

    public IEnumerable<string> RunsOf(int task) => Runs.Where((_, i) => i % Tasks == task);

    public void Write(string folder) => Json.Write(PathOf(folder, Number, ".json"), this);

    [GeneratedRegex($@"^({Stem}[0-9]+(\.json|\.sh|-task-[0-9]+\.log)|\{FolderLock.FileName})\z")]
    private static partial Regex OwnName();
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(Submission))]
internal sealed partial class SubmissionJson : JsonSerializerContext;
