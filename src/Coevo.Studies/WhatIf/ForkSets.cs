using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The forks of a folder of runs, each in a folder of its parent's name.</summary>
internal static class ForkSets
{
    /// <summary>All are checked, and none is stored yet. Those that an earlier, equal command began go on.</summary>
    public static WorkFolder[] Prepare(
        string parents,
        string target,
        CallOptions options,
        Func<string, Action<string>, SpecDraft> draftOf
    ) =>
        [
            .. EachRun
                .Answer(parents, options, (parent, tell) =>
                    (Draft: draftOf(parent, tell), Folder: Path.Combine(target, Path.GetFileName(parent)))
                )
                .Select(fork =>
                    IsBegun(fork.Draft, fork.Folder)
                        ? WorkFolder.Open(fork.Folder)
                        : WorkFolder.For(fork.Draft, fork.Folder, options.Notice)
                ),
        ];

    private static bool IsBegun(SpecDraft draft, string folder)
    {
        if (draft.IsEnsemble || !new RunFolder(folder).HoldsRun)
        {
            return false;
        }

        RunSpec stored = StoredRun.Open(folder).Spec;
        Setting seed = draft[SpecKeys.Seed.Name] ?? new(SpecKeys.Seed.Name, stored.Seed, folder);
        return new SpecContent(SpecChecker.Check(draft.With([seed]))) == new SpecContent(stored);
    }
}
