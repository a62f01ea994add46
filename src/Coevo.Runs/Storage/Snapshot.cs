namespace Coevo.Runs;

/// <summary>The whole community of one generation of a stored run.</summary>
internal sealed class Snapshot
{
    private Snapshot(long generation, IReadOnlyList<Species> species)
    {
        Generation = generation;
        Species = species;
    }

    /// <summary>Counted from the founders.</summary>
    public long Generation { get; }

    /// <summary>The species present, in order of arrival.</summary>
    public IReadOnlyList<Species> Species { get; }

    /// <summary>
    /// Every snapshot of a table, those with a flag set, or all of one patch, which can be empty. One can reach from a part into
    /// the next.
    /// </summary>
    public static IEnumerable<(long Generation, Species[] Species)> ReadAll(
        IEnumerable<ParquetPart> parts,
        string? flag = null,
        int? patch = null
    )
    {
        List<Species> species = [];
        long generation = -1;
        bool IsDue() => species.Count > 0 || (patch is not null && generation >= 0);
        foreach (ParquetPart part in parts)
        {
            long[] generations = part.CellsOf("generation");
            long[] genomes = part.CellsOf("genome");
            long[] populations = part.CellsOf("population");
            long[]? flags = flag is null ? null : part.CellsOf(flag);
            long[]? patches = patch is null ? null : part.CellsOf(SpecKeys.Patch);
            for (int row = 0; row < part.Rows; row++)
            {
                if (generations[row] != generation && IsDue())
                {
                    yield return (generation, [.. species]);
                    species.Clear();
                }

                generation = generations[row];
                if (flags?[row] != 0 && patches?[row] == patch)
                {
                    species.Add(new Species((ulong)genomes[row], populations[row]));
                }
            }
        }

        if (IsDue())
        {
            yield return (generation, [.. species]);
        }
    }

    public static Snapshot? Find(StoredTable table, long latest, int? patch)
    {
        // Bisect for the last part that starts in time. A snapshot can reach back from there into earlier parts.
        Dictionary<int, ParquetPart> parts = [];
        long[] Cells(int index, string column) =>
            (parts.TryGetValue(index, out ParquetPart? part) ? part : parts[index] = table[index]).CellsOf(column);
        int found = 0;
        for (int end = table.PartCount, middle = end - 1; end - found > 1; middle = (found + end) / 2)
        {
            (found, end) = Cells(middle, "generation")[0] <= latest ? (middle, end) : (found, middle);
        }

        long generation = Cells(found, "generation").LastOrDefault(stored => stored <= latest, -1);
        List<Species> species = [];
        for (bool reachesBack = generation >= 0; reachesBack && found >= 0; found--)
        {
            long[] generations = Cells(found, "generation"),
                genomes = Cells(found, "genome"),
                populations = Cells(found, "population");
            long[]? patches = patch is null ? null : Cells(found, SpecKeys.Patch);
            species.InsertRange(
                0,
                Enumerable
                    .Range(0, generations.Length)
                    .Where(row => generations[row] == generation && patches?[row] == patch)
                    .Select(row => new Species((ulong)genomes[row], populations[row]))
            );
            reachesBack = generations[0] == generation;
        }

        return generation >= 0 ? new Snapshot(generation, species) : null;
    }
}
