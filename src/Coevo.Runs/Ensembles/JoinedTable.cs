namespace Coevo.Runs;

/// <summary>A stored table of all the runs of a folder, one after another.</summary>
internal static class JoinedTable
{
    /// <summary>So many parts are decoded side by side, and are in memory at a time.</summary>
    private const int PartsAtOnce = 4;

    /// <summary>Every file is checked before the first part is given, so damage never gives half a table.</summary>
    /// <param name="table">The name of the table.</param>
    /// <param name="computed">The names of other tables, to suggest if no run has this one.</param>
    /// <param name="options">Follows the runs as they are read.</param>
    public static IEnumerable<Table> Read(
        IReadOnlyList<ParameterSet> sets,
        string table,
        Func<string[]> computed,
        CallOptions options
    )
    {
        ParameterSet[] runs = [.. sets.SelectMany(set => set.Split())];
        StoredRun Open(ParameterSet run) => new(new RunFolder(run.Slots[0].Folder)) { Stop = options.Stop };
        string[] ColumnsOf(StoredRun run) => run.Tables.Contains(table) ? run.OpenTable(table).ReadNames() : [];

        // Models differ in their columns.
        string[] columns = [.. runs.InOrder(run => ColumnsOf(Open(run))).SelectMany(names => names).Distinct()];
        if (columns.Length == 0)
        {
            throw Open(runs[0]).NoSuchTable(table, computed());
        }

        return Parts();

        IEnumerable<Func<Table>> ReadersOf(ParameterSet run)
        {
            StoredRun stored = Open(run);
            StoredTable? parts = stored.Tables.Contains(table) ? stored.OpenTable(table) : null;
            foreach (int i in Enumerable.Range(0, parts?.PartCount ?? 0))
            {
                yield return () => run.Label(parts![i].Widened(columns));
            }
        }

        IEnumerable<Table> Parts()
        {
            bool hasRows = false;
            foreach (Func<Table>[] readers in options.Follow(runs, runs.Length, "runs").SelectMany(ReadersOf).Chunk(PartsAtOnce))
            {
                foreach (Table part in readers.InOrder(read => read()))
                {
                    hasRows |= part.Rows > 0;
                    yield return part;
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
