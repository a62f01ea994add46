using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Simulates the runs of a set in this process.</summary>
internal static class LocalWork
{
    /// <summary>Returns what went wrong with single runs of several. With one run, whatever goes wrong is thrown.</summary>
    public static IReadOnlyList<string> Simulate(WorkFolder set, int jobs, CallOptions options)
    {
        try
        {
            return options.Simulate(set.Folder, () =>
            {
                using FolderLock? held = set.Take(options.Notice, options.Stop);
                if (!set.IsSingle)
                {
                    return SetRunner.Run(set.Slots, jobs, options);
                }

                set.Slots.Single().Simulate(options with { Threads = jobs }, isNew: set.Single is not null);
                return [];
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            bool isStored = new RunFolder(set.Folder).HoldsRun || File.Exists(Path.Combine(set.Folder, PlanFile.Name));
            string advice = isStored ? ResumeAdvice(set.Folder) : "Nothing was stored.";
            throw new IOException($"cannot write to {set.Folder}: {error.Message}\n{advice}", error);
        }
    }

    public static string ResumeAdvice(string folder) =>
        "The last checkpoint is intact. Once that is put right, go on with: "
        + $"{Wording.Program} resume {Wording.ShellWord(folder)}";
}
