namespace Coevo.Import;

/// <summary>What a user has said of where in a table the counts of one community are.</summary>
internal sealed record CountQuery(DataFile File)
{
    /// <summary>The name of its row or its column.</summary>
    public string? Site { get; init; }

    /// <summary>The columns, or the names in rows, that are no species.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>In a long table, the column of the species, and then any column of counts.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>A row counts if it has one of the values that are listed for each of these columns.</summary>
    public IReadOnlyList<(string Column, string Value)> Where { get; init; } = [];
}

/// <summary>The species of a community that are present, the commonest first.</summary>
/// <param name="Source">The part of the file that they were read from, in words.</param>
/// <param name="Notes">What the reader has guessed or left out.</param>
internal sealed record CommunityCounts((string Name, long Count)[] Species, string Source, string[] Notes)
{
    public long[] Counts => Array.ConvertAll(Species, one => one.Count);
}
