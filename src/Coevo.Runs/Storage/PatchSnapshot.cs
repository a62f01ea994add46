namespace Coevo.Runs;

/// <summary>The species of each patch of a grid in one generation.</summary>
internal sealed record PatchSnapshot(long Generation, List<Species>[] Patches)
{
    public const string TableName = "patch_snapshots";

    /// <summary>Those of the generations that are wanted, up to the run's checkpoint.</summary>
    public static IEnumerable<PatchSnapshot> ReadAll(StoredRun run, Grid grid, Func<long, bool> isWanted)
    {
        PatchSnapshot? open = null;
        long last = -1;
        foreach (ParquetPart part in run.PartsOf(PatchSnapshot.TableName, "generation", SpecKeys.Patch, "genome", "population"))
        {
            long[] Cells(string name) => part.CellsOf(name);
            long[] generations = Cells("generation");
            long[] patches = Cells(SpecKeys.Patch);
            long[] genomes = Cells("genome");
            long[] populations = Cells("population");
            for (int row = 0; row < part.Rows; row++)
            {
                if (generations[row] != last)
                {
                    if (open is not null)
                    {
                        yield return open;
                    }

                    last = generations[row];
                    open =
                        last <= run.Manifest.Generation && isWanted(last)
                            ? new(last, [.. Enumerable.Range(0, grid.Patches).Select(_ => new List<Species>())])
                            : null;
                }

                open?.Patches[patches[row]].Add(new Species((ulong)genomes[row], populations[row]));
            }
        }

        if (open is not null)
        {
            yield return open;
        }
    }
}
