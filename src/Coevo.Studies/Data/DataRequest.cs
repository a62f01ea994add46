using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the requests about a user's numbers share: where in a file they are.</summary>
public abstract record DataRequest : Request
{
    private protected DataRequest(string file) => File = file;

    /// <summary>The path of a text file with columns, or of an Excel workbook.</summary>
    public string File { get => UserPath.Expand(field); init; }

    /// <summary>The numbers themselves, with NaN for a missing one. The file is then not read, and only names them.</summary>
    public IReadOnlyList<double>? Values { get; init; }

    /// <summary>The same for a table of several columns.</summary>
    public IReadOnlyList<GivenColumn>? Table { get; init; }

    /// <summary>The encoding of a text file that is not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    /// <summary>The column, by its name or its number from 1. It is needed if several hold numbers.</summary>
    public string? Column { get; init; }

    /// <summary>The sheet of a workbook, by its name or its number. It is needed if several hold tables.</summary>
    public string? Sheet { get; init; }

    /// <summary>The decimal mark, "." or ",". It is needed only if the file leaves it open.</summary>
    public string? DecimalMark { get; init; }

    /// <summary>
    /// What the file writes for a missing value, such as -99.99, or "none". Empty cells and NA need no mention.
    /// </summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    private protected T Study<T>(CallOptions options, Func<DataFile, T> study)
    {
        IReadOnlyList<GivenColumn>? given = Values is null ? Table : [new GivenColumn("values", Values)];
        if (given is not null)
        {
            IdleSettings.Refuse("without a file", ("column", Values is null ? null : Column), ("sheet", Sheet));
            IdleSettings.Refuse("without a file", ("decimal", DecimalMark), ("encoding", Encoding));
        }

        char? mark = DecimalMark switch
        {
            null => null,
            "." or "point" => '.',
            "," or "comma" => ',',
            _ => throw new Setting("the decimal mark", DecimalMark, Wording.Setting("decimal")).MustBe("'.' or ','"),
        };
        var file = new DataFile(File, Column, Sheet, mark)
        {
            Missing = Missing,
            Given = given,
            Encoding = Encoding,
        };
        return options.InOneStep("files", () => BadInputException.WhileImporting(() => study(file)));
    }
}

/// <summary>Which column of a user's file was read, and what was skipped.</summary>
public sealed record ColumnReading
{
    private readonly NumberColumn column;

    internal ColumnReading(NumberColumn column, string[] notes)
    {
        this.column = column;
        Notes = notes;
    }

    /// <summary>The name of the column, if it has one.</summary>
    public string? Column => column.Name;

    /// <summary>The number of its cells that were skipped.</summary>
    public int Skipped => column.Skipped.Sum(cells => cells.Count);

    /// <summary>Why they were skipped.</summary>
    public IReadOnlyList<SkippedCells> SkippedBecause =>
        [.. column.Skipped.Select(cells => new SkippedCells(cells.Reason, cells.Count, cells.FirstLine))];

    /// <summary>Each guess that the reading rests on, and each kind of cell outside the column that was not used.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal NumberColumn Cells => column;
}

/// <summary>The cells that were skipped for one reason.</summary>
/// <param name="Reason">What was wrong with the cells.</param>
/// <param name="Count">The number of such cells.</param>
/// <param name="FirstLine">The line of the first of them.</param>
public sealed record SkippedCells(string Reason, int Count, int FirstLine);
