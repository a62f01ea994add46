namespace Coevo.Runs;

/// <summary>The environment of a run at its snapshots. Its table is read on first use, and threads can share it.</summary>
internal sealed class StoredEnvironment(StoredRun run)
{
    public const string TableName = "environment";

    private readonly Lazy<Table> table = new(() => Table.Join([.. run.OpenTable(TableName).ReadAll()]));

    /// <summary>
    /// The variables of each patch at the last snapshot up to a generation; none if the model has no variables.
    /// </summary>
    public double[][] At(long generation)
    {
        if (run.Spec.Definition.Variables is [])
        {
            return [];
        }

        int patches = run.Spec.Patches;
        long[] generations = (long[])table.Value["generation"];
        int found = generations.AsSpan().BinarySearch(generation);
        int end = found < 0 ? ~found : (found / patches + 1) * patches;
        double[][] columns = [.. run.Spec.Definition.Variables.Select(table.Value.Numbers)];
        return [.. Enumerable.Range(end - patches, patches).Select(row => Array.ConvertAll(columns, values => values[row]))];
    }

    /// <summary>
    /// The spec with the parameters of a snapshot, and its environment as the stated one. All patches give their mean.
    /// </summary>
    public RunSpec SpecAt(long generation) => Around(run.Spec.At(generation, run.Patch), generation);

    /// <summary>Gives a spec with the environment of a snapshot as the stated one.</summary>
    public RunSpec Around(RunSpec spec, long generation)
    {
        if (spec.Environment is [])
        {
            return spec;
        }

        double[][] patches = At(generation);
        double[][] chosen = run.Patch is { } patch && patches.Length > 0 ? [patches[patch]] : patches;
        double[] means = [.. run.Spec.Definition.Variables.Select((_, i) => chosen.Average(values => values[i]))];
        return spec.WithEnvironment(generation, means);
    }
}
