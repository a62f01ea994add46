namespace Coevo.Runs;

/// <summary>A stored table of all the runs of a folder, one after another.</summary>
internal static class JoinedTable
{
    /// <summary>Every file is checked before the first part is given, so damage never gives half a table.</summary>
    public static IEnumerable<Table> Read(string folder, string table, IReadOnlyList<Setting> where)
    {
        ParameterSet[] runs = [.. ParameterSet.In(folder, where).SelectMany(set => set.Split())];
        StoredRun Open(ParameterSet run) => StoredRun.Open(run.Slots[0].Folder);
        string[] ColumnsOf(ParameterSet run) =>
            Open(run) is var stored && stored.Tables.Contains(table) ? stored.OpenTable(table).ReadAll().First().Names : [];

        // Models differ in their columns. If no run has the table, the first says why.
        string[] columns = [.. runs.InOrder(ColumnsOf).SelectMany(names => names).Distinct()];
        return columns.Length == 0
            ? Open(runs[0]).OpenTable(table).Parts
            : runs.SelectMany(run => Open(run).PartsOf(table), (run, part) => part.Widened(columns).Labelled(run.Labels));
    }
}
