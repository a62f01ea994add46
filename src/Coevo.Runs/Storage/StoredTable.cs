namespace Coevo.Runs;

/// <summary>The parts of a table as of one checkpoint. Each is checked against its checksum as it is read.</summary>
internal sealed class StoredTable(RunFolder folder, StoredFile[] parts, string[] columns, CancellationToken stop)
{
    // Only the last part can be replaced by a writer, so it is read at once and kept.
    private readonly byte[] last = folder.Read(parts[^1]);

    public int PartCount => parts.Length;

    public IEnumerable<ParquetPart> Parts => Enumerable.Range(0, parts.Length).Select(index => this[index]);

    public ParquetPart this[int index]
    {
        get
        {
            stop.ThrowIfCancellationRequested();
            return ParquetPart.Decode(index == parts.Length - 1 ? last : folder.Read(parts[index]), columns);
        }
    }

    /// <summary>Checks all parts before it gives the first.</summary>
    public IEnumerable<ParquetPart> ReadAll()
    {
        Check();
        return Parts;
    }

    /// <summary>Checks all parts, and decodes none.</summary>
    public string[] ReadNames()
    {
        Check();
        return ParquetPart.NamesIn(last);
    }

    private void Check() => Array.ForEach(parts[..^1], file => folder.Read(file));
}
