using Coevo.Runs.Calls;
using Coevo.Runs.Storage;

namespace Coevo.Runs.Ensembles;

/// <summary>A stored table of all the runs of a folder, one after another.</summary>
internal static class JoinedTable
{
    /// <summary>Every file is checked before the first part is given, so damage never gives half a table.</summary>
    /// <param name="sets">The runs.</param>
    /// <param name="table">The name of the table.</param>
    /// <param name="computed">The names of other tables, to suggest if no run has this one.</param>
    /// <param name="options">Follows the runs as they are read.</param>
    public static IEnumerable<Table> Read(
        IReadOnlyList<ParameterSet> sets,
        string table,
        IEnumerable<string> computed,
        CallOptions options
    )
    {
        ParameterSet[] runs = [.. sets.SelectMany(set => set.Split())];
        StoredRun Open(ParameterSet run) => new(new RunFolder(run.Slots[0].Folder)) { Stop = options.Stop };
        string[] ColumnsOf(StoredRun run) => run.Tables.Contains(table) ? run.OpenTable(table).ReadAll().First().Names : [];

        // Models differ in their columns.
        string[] columns = [.. runs.InOrder(run => ColumnsOf(Open(run))).SelectMany(names => names).Distinct()];
        if (columns.Length == 0)
        {
            throw Open(runs[0]).NoSuchTable(table, computed);
        }

        return Parts();

        IEnumerable<Table> Parts()
        {
            bool hasRows = false;
            foreach (ParameterSet run in options.Follow(runs, runs.Length, "runs"))
            {
                foreach (Table part in Open(run).PartsOf(table))
                {
                    hasRows |= part.Rows > 0;
                    yield return run.Label(part.Widened(columns));
                }
            }

            if (!hasRows)
            {
                options.Notice(
                    $"The table {table} has no rows. Recording begins after the warm-up, and the first sample is taken "
                        + "sample_every generations later; a longer run, or a smaller sample_every, gives some."
                );
            }
        }
    }
}
