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

        int patches = run.Spec.Grid?.Patches ?? 1;
        int end = ((long[])table.Value["generation"]).AsSpan().LastIndexOfAnyInRange(0, generation) + 1;
        double[][] columns = [.. run.Spec.Definition.Variables.Select(table.Value.Numbers)];
        return [.. Enumerable.Range(end - patches, patches).Select(row => Array.ConvertAll(columns, values => values[row]))];
    }

    /// <summary>
    /// The spec with the parameters of a snapshot, and its environment as the stated one. That of a whole grid is its mean.
    /// </summary>
    public RunSpec SpecAt(long generation)
    {
        if (run.Spec.Environment is [])
        {
            return run.Spec.At(generation);
        }

        double[][] patches = At(generation);
        double[][] chosen = run.Patch is { } patch && patches.Length > 0 ? [patches[patch]] : patches;
        double[] means = [.. run.Spec.Definition.Variables.Select((_, i) => chosen.Average(values => values[i]))];
        return run.Spec.At(generation).WithEnvironment(generation, means);
    }
}
