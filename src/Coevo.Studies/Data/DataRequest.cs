using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A request that reads a user's tables.</summary>
public abstract record TableRequest<TResult> : ReadingRequest<TResult>, IGivenTables, ISheetOption
    where TResult : Result
{
    /// <inheritdoc/>
    public string? Sheet { get; init; }

    Dictionary<string, GivenColumn[]> IGivenTables.Tables { get; set; } = [];

    private protected Dictionary<string, GivenColumn[]> Tables => ((IGivenTables)this).Tables;

    /// <summary>Says how to read the numbers in a file, or in the table that a program has given in its place.</summary>
    private protected DataFile NumbersIn(string file, string? column, IDecimalOption decimals, IReadOnlyList<string> missing)
    {
        RefuseIdle("without a file", ReadsFile ? [] : [nameof(Sheet), nameof(decimals.DecimalMark)]);
        return new DataFile(file, column, Sheet, IDecimalOption.MarkOf(decimals))
        {
            Missing = missing,
            Given = Tables.GetValueOrDefault(file),
            Encoding = Encoding,
        };
    }
}

/// <summary>What the requests about a user's numbers share: where in a file they are.</summary>
public abstract record DataRequest<TResult> : TableRequest<TResult>, IFigureOption, IDecimalOption
    where TResult : Result
{
    private protected DataRequest(string file) => File = file;

    /// <summary>The path of a text file with columns, or of an Excel workbook.</summary>
    public string File { get; init; }

    /// <summary>Read this column, by its name or its number from 1. It is needed if several hold numbers.</summary>
    [Option("NAME")]
    public string? Column { get; init; }

    /// <inheritdoc/>
    public string? DecimalMark { get; init; }

    /// <summary>Take this for a missing value, such as -99.99, or say none if the file has no such code.</summary>
    [Option("VALUE")]
    public IReadOnlyList<string> Missing { get; init; } = [];

    string? IFigureOption.Out { get; init; }

    private protected override bool ReadsFile => !Tables.ContainsKey(File);

    private protected T Study<T>(CallOptions options, Func<DataFile, T> study)
    {
        DataFile file = NumbersIn(File, Column, this, Missing);
        return options.InOneStep("files", () => study(file));
    }
}

/// <summary>Which column of a user's file was read, and what was skipped.</summary>
public sealed record ColumnReading
{
    private readonly NumberColumn column;

    internal ColumnReading(NumberColumn column, string[] notes)
    {
        this.column = column;
        MarkedNotes = notes;
    }

    /// <summary>The name of the column, if it has one.</summary>
    public string? Column => column.Name;

    /// <summary>The number of its cells that were skipped.</summary>
    public int Skipped => column.Skipped.Sum(cells => cells.Count);

    /// <summary>Why they were skipped.</summary>
    public IReadOnlyList<SkippedCells> SkippedBecause =>
        [.. column.Skipped.Select(cells => new SkippedCells(cells.Reason, cells.Count, cells.FirstLine))];

    /// <summary>Each guess that the reading rests on, and each kind of cell outside the column that was not used.</summary>
    public IReadOnlyList<string> Notes => [.. MarkedNotes.Select(note => Wording.Spell(note))];

    internal string[] MarkedNotes { get; }

    internal NumberColumn Cells => column;
}

/// <summary>The cells that were skipped for one reason.</summary>
/// <param name="Reason">What was wrong with the cells.</param>
/// <param name="Count">The number of such cells.</param>
/// <param name="FirstLine">The line of the first of them.</param>
public sealed record SkippedCells(string Reason, int Count, int FirstLine);
