using System.Text.RegularExpressions;

namespace Coevo.Runs;

/// <summary>
/// One table of a batch, as Parquet files whose names say which runs they hold and what their checksum is. Any number of
/// processes can write at once without a lock: a run always gives the same rows, each file appears whole, and none is removed
/// before a larger one holds its runs.
/// </summary>
internal sealed partial class PartFolder(string path)
{
    /// <summary>The column with the number of the run, by which the rows are ordered.</summary>
    public const string RunColumn = "run";

    /// <summary>Neighbouring files are joined up to this size, which keeps them few and each quick to read.</summary>
    private const int JoinedBytes = 1 << 19;

    public IEnumerable<RunRange> Stored => List().Select(part => part.Runs);

    public IEnumerable<string> Paths => List().Select(part => part.Path);

    public void Add(RunRange runs, Table rows)
    {
        byte[] bytes = ParquetPart.Encode(rows);
        Disk.Real.WriteWhole(Path.Combine(path, $"runs-{runs.Name}-{Checksum.Compute(bytes)}.parquet"), bytes);
        Disk.Real.Flush(path);
    }

    /// <summary>Gives the rows of stored runs in their order, with the named columns or else with all.</summary>
    public IEnumerable<Table> Read(RunRange[] ranges, params string[] columns)
    {
        foreach ((RunRange runs, byte[] bytes) in FilesOf(ranges))
        {
            var rows = ParquetPart.Decode(bytes, columns is [] ? [] : [RunColumn, .. columns]);
            long[] numbers = rows.CellsOf(RunColumn);
            yield return rows.Between(numbers.Count(run => run < runs.First), numbers.Count(run => run <= runs.Last));
        }
    }

    /// <summary>Refuses runs of which a file is damaged.</summary>
    public void Verify(RunRange[] ranges) => _ = FilesOf(ranges).Count();

    /// <summary>Joins the small files within a range that follow each other, and removes those that others cover.</summary>
    public void Tidy(RunRange within)
    {
        List<Part> group = [];
        int last = 0;
        foreach (Part part in List().Where(part => within.Contains(part.Runs.First) && within.Contains(part.Runs.Last)))
        {
            bool fits = part.Runs.First <= last + 1 && group.Sum(one => one.Bytes) + part.Bytes <= JoinedBytes;
            if (!fits && part.Runs.Last > last)
            {
                Join(group);
                group.Clear();
            }

            group.Add(part);
            last = Math.Max(last, part.Runs.Last);
        }

        Join(group);
    }

    /// <summary>Removes the half-written files that a kill has left within a range.</summary>
    public void RemoveDrafts(RunRange within)
    {
        foreach ((FileInfo file, Match name) in Files().Where(one => Disk.IsDraft(one.File.Name)))
        {
            if (within.Contains(RunRange.Named(name.Groups["runs"].Value).First))
            {
                file.Delete();
            }
        }
    }

    private void Join(List<Part> group)
    {
        if (group.Count < 2)
        {
            return;
        }

        var whole = new RunRange(group[0].Runs.First, group.Max(part => part.Runs.Last));
        if (group[0].Runs != whole)
        {
            Add(whole, Table.Join([.. Read([whole])]));
        }

        group.Where(part => part.Runs != whole).ToList().ForEach(part => File.Delete(part.Path));
    }

    /// <summary>Gives each file that is needed, with the runs to take from it. Files can overlap.</summary>
    private IEnumerable<(RunRange Runs, byte[] Bytes)> FilesOf(RunRange[] ranges)
    {
        Part[] parts = List();
        foreach (RunRange runs in ranges)
        {
            int next = runs.First;
            while (next <= runs.Last)
            {
                (Part part, byte[] bytes) = Fetch(next, ref parts);
                yield return (runs with { First = next }, bytes);
                next = part.Runs.Last + 1;
            }
        }
    }

    /// <summary>Reads the file with a run. If another process has joined it to others meanwhile, the list is renewed.</summary>
    private (Part, byte[]) Fetch(int run, ref Part[] parts)
    {
        const string Advice = "Remove it if it is there, and 'coevo resume' simulates its runs again.";
        for (int attempt = 0; attempt < 10; attempt++, parts = List())
        {
            Part? part = parts.Where(one => one.Runs.Contains(run)).MaxBy(one => one.Runs.Last);
            if (part is not null && RunFolder.ReadIfPresent(part.Path) is { } bytes)
            {
                return Checksum.Compute(bytes) == part.Checksum
                    ? (part, bytes)
                    : throw new BadInputException(part.Path, $"this file is damaged or was edited. {Advice}");
            }
        }

        throw new BadInputException(path, $"the file with run {run} cannot be read. {Advice}");
    }

    /// <summary>The files by their first runs, and of those with the same the longest first.</summary>
    private Part[] List() =>
        [
            .. Files()
                .Where(one => one.Name.Length == one.File.Name.Length && one.File.Exists)
                .Select(one => new Part(
                    one.File.FullName,
                    RunRange.Named(one.Name.Groups["runs"].Value),
                    one.Name.Groups["checksum"].Value,
                    one.File.Length
                ))
                .OrderBy(part => (part.Runs.First, -part.Runs.Last)),
        ];

    private IEnumerable<(FileInfo File, Match Name)> Files() =>
        (Directory.Exists(path) ? new DirectoryInfo(path).GetFiles() : [])
            .Select(file => (file, Name: PartName().Match(file.Name)))
            .Where(one => one.Name.Success);

    [GeneratedRegex(@"^runs-(?<runs>[0-9]{7}-[0-9]{7})-(?<checksum>[0-9a-f]{16})\.parquet")]
    private static partial Regex PartName();

    private sealed record Part(string Path, RunRange Runs, string Checksum, long Bytes);
}
