using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>What a user asks of Slurm.</summary>
/// <param name="Sbatch">Options of sbatch, each as --name or --name=value.</param>
/// <param name="Tasks">The most tasks of the array, if fewer than the cluster allows.</param>
/// <param name="Jobs">The most tasks that run at once.</param>
internal sealed partial record SlurmOptions(string[] Sbatch, int? Tasks, int? Jobs)
{
    private const string Clusters = "--clusters";

    /// <summary>The job would not be found, stopped or resumed properly with other values of these.</summary>
    private static readonly string[] Reserved =
    [
        "--array",
        "--job-name",
        "--signal",
        "--no-requeue",
        "--wrap",
        "--wait",
        "--test-only",
    ];

    /// <summary>These are about one submission, and would hold back a later one.</summary>
    private static readonly string[] Momentary = ["--hold", "--begin", "--deadline", "--dependency"];

    /// <summary>Whether no option of an earlier submission is wanted.</summary>
    [JsonIgnore]
    public bool IsFresh { get; init; }

    /// <summary>An option stands on an #SBATCH line, where only plain words are sure to stay text.</summary>
    public static string Checked(string option, string place)
    {
        if (!PlainOption().IsMatch(option))
        {
            throw new BadInputException(
                place,
                $"{Wording.Quote(option)} must be a long option of sbatch, such as --qos=long, without spaces or quotes"
            );
        }

        if (Reserved.FirstOrDefault(name => Means(option, name)) is { } reserved)
        {
            throw new BadInputException(place, $"Coevo needs to decide {reserved} itself");
        }

        return option;
    }

    /// <summary>Gives these options together with the options of an earlier submission that these leave open.</summary>
    public SlurmOptions Over(SlurmOptions? earlier)
    {
        earlier = IsFresh ? null : earlier;
        IEnumerable<string> kept = (earlier?.Sbatch ?? [])
            .Where(option => !Momentary.Any(name => Means(option, name)))
            .Where(option => !Sbatch.Any(newer => SubjectOf(newer) == SubjectOf(option)));
        return new([.. kept, .. Sbatch], Tasks ?? earlier?.Tasks, Jobs ?? earlier?.Jobs);
    }

    /// <summary>A variable can send the job to another cluster, where it must be found when that variable is gone.</summary>
    public SlurmOptions WithClusterOfEnvironment() =>
        (Environment.GetEnvironmentVariable("SBATCH_CLUSTERS") ?? Environment.GetEnvironmentVariable("SLURM_CLUSTERS"))
            is [_, ..] names
        && OfClusters() is []
            ? this with
            {
                Sbatch = [.. Sbatch, Checked($"{Clusters}={names}", "SBATCH_CLUSTERS or SLURM_CLUSTERS")],
            }
            : this;

    /// <summary>The option by which squeue and scontrol reach the same clusters as sbatch; none for the local one.</summary>
    public string[] OfClusters() =>
        [
            .. Sbatch
                .Where(option => SubjectOf(option) == Clusters)
                .TakeLast(1)
                .Select(option => Clusters + option[NameOf(option).Length..]),
        ];

    private static string NameOf(string option) => option.Split('=')[0];

    /// <summary>Sbatch takes any beginning of an option's name for the option.</summary>
    private static bool Means(string option, string name) => name.StartsWith(NameOf(option), StringComparison.Ordinal);

    /// <summary>The same for options of which sbatch takes only one.</summary>
    private static string SubjectOf(string option) =>
        NameOf(option) switch
        {
            "--mem-per-cpu" or "--mem-per-gpu" => "--mem",
            "--oversubscribe" => "--exclusive",
            "--cluster" => Clusters,
            var name => name,
        };

    [GeneratedRegex(@"^--[a-z][a-z-]*(=[!-~-[""'\\#]]+)?\z")]
    private static partial Regex PlainOption();
}
