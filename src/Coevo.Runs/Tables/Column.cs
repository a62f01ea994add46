namespace Coevo.Runs;

internal enum ColumnKind
{
    /// <summary>Not in this run's table; its cell in each row is ignored.</summary>
    Absent,

    /// <summary>Stored as packed differences, which leaves the compressor little to do.</summary>
    Integer,

    /// <summary>An integer that recurs, and has nothing to do with its neighbours.</summary>
    Genome,
    Real,
    Flag,

    /// <summary>A genome too long for R's numbers, stored as decimal text.</summary>
    LongGenome,

    /// <summary>The name of the genome or the patch in the column before.</summary>
    Name,
}

/// <summary>A column of a stored table. Those that a user's model adds have no meaning that Coevo could give.</summary>
internal sealed record Column(string Name, string Meaning = "", ColumnKind Kind = ColumnKind.Integer)
    : ColumnLayout(Name, Meaning)
{
    public IReadOnlyDictionary<ulong, string>? Names { get; init; }

    public Column OnlyIf(bool present) => present ? this : this with { Kind = ColumnKind.Absent };
}

/// <summary>Any value of a row, in 64 bits.</summary>
internal readonly record struct Cell(long Bits)
{
    public static implicit operator Cell(long value) => new(value);

    public static implicit operator Cell(ulong value) => new((long)value);

    public static implicit operator Cell(double value) => new(BitConverter.DoubleToInt64Bits(value));

    public static implicit operator Cell(bool value) => new(value ? 1 : 0);
}
