using System.Text.RegularExpressions;

namespace Coevo.Runs.Slurm;

/// <summary>What a user asks of Slurm.</summary>
/// <param name="Sbatch">Options of sbatch, each as --name or --name=value.</param>
/// <param name="Tasks">The most tasks of the array, if fewer than the cluster allows.</param>
/// <param name="Jobs">The most tasks that run at once.</param>
internal sealed partial record SlurmOptions(string[] Sbatch, int? Tasks, int? Jobs)
{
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
        "--clusters",
    ];

    /// <summary>An option stands on an #SBATCH line, where only plain words are sure to stay text.</summary>
    public static string Checked(string option, string place)
    {
        if (!PlainOption().IsMatch(option))
        {
            throw BadInputException.At(
                place,
                $"{Wording.Quote(option)} must be a long option of sbatch, such as --qos=long, without spaces or quotes"
            );
        }

        if (Reserved.Contains(NameOf(option)))
        {
            throw BadInputException.At(place, $"Coevo needs to decide {NameOf(option)} itself");
        }

        return option;
    }

    /// <summary>With the options of an earlier submission that these leave open.</summary>
    public SlurmOptions Over(SlurmOptions? earlier) =>
        new(
            [.. (earlier?.Sbatch ?? []).ExceptBy(Sbatch.Select(NameOf), NameOf), .. Sbatch],
            Tasks ?? earlier?.Tasks,
            Jobs ?? earlier?.Jobs
        );

    private static string NameOf(string option) => option.Split('=')[0];

    [GeneratedRegex(@"^--[a-z][a-z-]*(=[!-~-[""'\\#]]+)?\z")]
    private static partial Regex PlainOption();
}
