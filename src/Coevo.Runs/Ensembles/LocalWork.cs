using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Simulates the runs of a set in this process.</summary>
internal static class LocalWork
{
    /// <summary>Returns what went wrong with single runs of several. With one run, whatever goes wrong is thrown.</summary>
    public static IReadOnlyList<string> Simulate(WorkFolder set, int jobs, CallOptions options) =>
        In(set.Folder, options, () =>
        {
            using FolderLock? held = set.Take(options.Notice, options.Stop);
            if (!set.IsSingle)
            {
                return SetRunner.Run(set.Slots, jobs, options);
            }

            set.Slots.Single().Simulate(options with { Threads = jobs }, isNew: set.Single is not null);
            return [];
        });

    /// <summary>Does work that simulates into a folder, and says how to go on if that cannot be written.</summary>
    public static T In<T>(string folder, CallOptions options, Func<T> simulate)
    {
        try
        {
            return options.Simulate(folder, simulate);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string advice = SpecDraft.IsStoredIn(folder) ? ResumeAdvice(folder) : "Nothing was stored.";
            throw new IOException($"cannot write to {folder}: {error.Message}\n{advice}", error);
        }
    }

    public static string ResumeAdvice(string folder) =>
        "The last checkpoint is intact. Once that is put right, go on with: "
        + $"{Wording.Program} resume {Wording.ShellWord(folder)}";
}
