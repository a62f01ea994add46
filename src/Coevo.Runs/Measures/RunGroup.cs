namespace Coevo.Runs;

/// <summary>Runs that differ only in their seeds.</summary>
/// <param name="Runs">Each with its own spec.</param>
/// <param name="Labels">The parameters in which the groups of the folder differ, with this group's values.</param>
internal sealed record RunGroup(
    IReadOnlyList<(StoredRun Run, RunSpec Spec)> Runs,
    IReadOnlyList<(string Name, object? Value)> Labels
)
{
    private static readonly SpecKey[] Incidental = [SpecKeys.Seed, SpecKeys.LandscapeSeed, SpecKeys.CheckpointSeconds];

    /// <summary>That of the first run.</summary>
    public RunSpec Spec => Runs[0].Spec;

    /// <summary>The model, and the parameters that set this group apart.</summary>
    public string Title =>
        string.Join(
            ", ",
            [
                Spec.Model,
                .. Labels
                    .Where(label => label is { Name: not "model", Value: not null })
                    .Select(label => Invariant($"{label.Name} = {label.Value}")),
            ]
        );

    /// <summary>The groups of a run folder or of a folder of runs, in the order of their first runs.</summary>
    public static IReadOnlyList<RunGroup> In(string folder)
    {
        (StoredRun Run, RunSpec Spec)[][] groups =
        [
            .. StoredRun
                .FoldersIn(folder)
                .Select(StoredRun.Open)
                .Select(run => (Run: run, Spec: run.ReadSpec()))
                .GroupBy(run =>
                    SpecWriter.Write(run.Spec.Definition, Essentials(run.Spec), run.Spec.NamedSpecies, run.Spec.Matrix)
                )
                .Select(group => group.ToArray()),
        ];
        (string Name, object? Value)[][] parameters = [.. groups.Select(group => ParametersOf(group[0].Spec))];
        bool[] differs = [.. parameters[0].Select((first, i) => parameters.Any(other => !Equals(other[i].Value, first.Value)))];

        // Groups can also differ in their starting species or their matrix, which no parameter shows.
        bool needsNumber = parameters.Select(one => string.Join(' ', one)).Distinct().Count() < groups.Length;
        return
        [
            .. groups.Select(
                (runs, index) =>
                    new RunGroup(
                        runs,
                        [
                            .. parameters[index].Where((_, i) => differs[i]),
                            .. needsNumber ? [("group", index + 1)] : Array.Empty<(string, object?)>(),
                        ]
                    )
            ),
        ];
    }

    private static Dictionary<SpecKey, object> Essentials(RunSpec spec) =>
        spec.Values.ExceptBy(Incidental, pair => pair.Key).ToDictionary();

    private static (string Name, object? Value)[] ParametersOf(RunSpec spec) =>
        [("model", spec.Model), .. SpecKeys.All.Except(Incidental).Select(key => (key.Name, spec.Values.GetValueOrDefault(key)))];
}
