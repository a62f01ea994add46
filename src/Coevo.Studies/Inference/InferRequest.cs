using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Find which parameters, and which model, could have made the counts of a community, and check the answer.</summary>
/// <param name="File">The counts: a list, a table of sites and species, or a long table, as text or as an Excel workbook.</param>
/// <param name="Batches">The folder of a batch for each model, whose draws are the prior.</param>
public sealed record InferRequest([Path("DATA")] string File, [Path("BATCH")] IReadOnlyList<string> Batches)
    : TableRequest<InferResult>,
        IDecimalOption
{
    /// <summary>In a table of sites and species, take the row or the column of this name.</summary>
    [Option("NAME", NotWith = nameof(Columns))]
    public string? Site { get; init; }

    /// <summary>
    /// Leave out these columns or names, which are no species. With none, no name is refused for looking like a depth or a year.
    /// </summary>
    [Option("NAME,...")]
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>
    /// In a long table, add up the second of these columns for each species of the first, or without a second count its rows.
    /// </summary>
    [Option("SPECIES,COUNT")]
    public string? Columns { get; init; }

    /// <summary>Take only the rows with this value in a column. Several values for one column are alternatives.</summary>
    [Pairs("COLUMN=VALUE")]
    public SettingList Where { get; init; } = [];

    /// <summary>Take this for a missing count, such as -99.</summary>
    [Option("VALUE")]
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>Write the page and the draws from the posteriors into this folder. The default is infer-report.</summary>
    [Path("DIR2")]
    public string? Out { get; init; }

    /// <inheritdoc/>
    public string? DecimalMark { get; init; }

    private protected override bool ReadsFile => !Tables.ContainsKey(File);

    internal override InferResult Answer(CallOptions options)
    {
        DataFile file = NumbersIn(File, null, this, Missing);
        string[] columns = Columns?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        if (columns.Length > 2 || Batches.Count == 0)
        {
            throw new BadInputException(
                columns.Length > 2
                    ? $"{Wording.Setting("columns")} takes the column of the species, and at most one of counts"
                    : "infer needs a batch"
            );
        }

        var query = new CountQuery(file)
        {
            Site = Site,
            Ignored = Ignore,
            Columns = columns,
            Where = [.. Where.Settings.SelectMany(TableSource.ListOf, (column, value) => (column.Key, value))],
        };
        CommunityCounts counts = options.InOneStep("files", () => CountReader.Read(query));
        return new InferResult(File, counts, [.. Batches.Select(BatchFolder.Open)], options);
    }
}
