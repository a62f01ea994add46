namespace Coevo.Runs;

/// <summary>The whole community of one generation of a stored run, in order of arrival.</summary>
internal sealed record Snapshot(long Generation, Species[] Species)
{
    /// <summary>
    /// Every snapshot of a table, those with a flag set, or all of one patch, which can be empty. One can reach from a part into
    /// the next.
    /// </summary>
    public static IEnumerable<Snapshot> ReadAll(IEnumerable<ParquetPart> parts, string? flag = null, int? patch = null)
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
                    yield return new(generation, [.. species]);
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
            yield return new(generation, [.. species]);
        }
    }

    public static Snapshot? Find(StoredTable table, long latest, int? patch)
    {
        // Bisect for the last part that starts in time. A snapshot can reach back from there into earlier parts.
        Dictionary<int, ParquetPart> parts = [];
        ParquetPart Part(int index) => parts.TryGetValue(index, out ParquetPart? part) ? part : parts[index] = table[index];
        long StartOf(int index) => Part(index).CellsOf("generation")[0];
        int last = 0;
        for (int end = table.PartCount, middle = end - 1; end - last > 1; middle = (last + end) / 2)
        {
            (last, end) = StartOf(middle) <= latest ? (middle, end) : (last, middle);
        }

        long generation = Part(last).CellsOf("generation").LastOrDefault(stored => stored <= latest, -1);
        int first = last;
        while (first > 0 && StartOf(first) == generation)
        {
            first--;
        }

        return ReadAll(Enumerable.Range(first, last - first + 1).Select(Part), patch: patch)
            .FirstOrDefault(one => one.Generation == generation);
    }
}
