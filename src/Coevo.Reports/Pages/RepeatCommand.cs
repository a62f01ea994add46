using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>The one command that repeats the runs of a page.</summary>
internal static class RepeatCommand
{
    /// <summary>Where a set has several runs, it repeats all the runs of their folder.</summary>
    public static string For(OpenedSet group, ReportFolder page) =>
        group.Runs is [var run] ? ForOne(run, page) : ForFolderOf(group);

    /// <summary>An ensemble has a spec of its own. Runs that were only put into one folder have theirs.</summary>
    public static string ForFolderOf(OpenedSet group) =>
        group.Set.IsPlanned
            ? $"{ProgramOf(group.Spec)} run {RunFolder.SpecFile}"
            : $"for spec in */{RunFolder.SpecFile}; do {ProgramOf(group.Spec)} run \"$spec\"; done";

    private static string ProgramOf(RunSpec spec) => Wording.ShellWord(spec.Definition.Description?.Program ?? "coevo");

    /// <summary>
    /// Equations, named species, matrices, tables and events have no short option, so those runs repeat from their spec.
    /// </summary>
    private static string ForOne(StoredRun run, ReportFolder page)
    {
        string program = ProgramOf(run.Spec);
        string seeds = Invariant($" --seed {run.Spec.Seed} --landscape-seed {run.Spec.LandscapeSeed}");
        if (
            run.Spec.Definition.Equations is not null
            || run.Spec.NamedSpecies.Length > 0
            || SpecKeys.Tables.Any(run.Spec.Values.ContainsKey)
            || run.Spec.WhatIf is not { Events: [], Patches: [], Interventions: null }
        )
        {
            return $"{program} run {Wording.ShellWord(page.WayTo(Path.Combine(run.Folder, RunFolder.SpecFile)))}";
        }

        IEnumerable<string> changes = SpecWriter
            .KeysOf(run.Spec.Values)
            .Where(key =>
                key != SpecKeys.Seed && key != SpecKeys.LandscapeSeed && !run.Spec.Values[key].Equals(UsualValue(key, run.Spec))
            )
            .Select(key => (key, Text: TomlText.Unquoted(run.Spec.Values[key])))
            .Select(change =>
                change.key == SpecKeys.Generations || change.key == SpecKeys.Warmup
                    ? $" --{change.key.Name} {change.Text}"
                    : $" --set {change.key.Name}={change.Text}"
            );
        return $"{program} run {run.Spec.Model}{seeds}{string.Concat(changes)}";
    }

    private static object? UsualValue(SpecKey key, RunSpec spec) =>
        key == SpecKeys.SnapshotEvery
            ? SpecChecker.UsualSnapshotInterval(spec.Definition, spec.Patches)
            : spec.Definition.Defaults.GetValueOrDefault(key);
}
