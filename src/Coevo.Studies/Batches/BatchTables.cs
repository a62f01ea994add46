using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The two tables of a batch, as users get them.</summary>
internal static class BatchTables
{
    /// <summary>They are doubles, so that their type does not depend on whether every run had a sample.</summary>
    private static readonly ComputedColumn<SampleSummary?>[] OfSample =
    [
        .. ResultField
            .AllIn(typeof(SampleSummary))
            .Select(field => new ComputedColumn<SampleSummary?>($"sample_{field.Name}", "", sample =>
                sample is null ? double.NaN : Numbers.Real(field.ValueIn(sample)!)
            )
            {
                Property = field.Property,
            }),
    ];

    public static TableLayout[] Layouts =>
        [
            new(BatchLayout.Results.Name, BatchLayout.Results.Meaning, [.. BatchLayout.Results.Columns, .. OfSample]),
            BatchLayout.FinalSpecies,
        ];

    public static string[] Names => [BatchLayout.Results.Name, BatchLayout.FinalSpecies.Name];

    /// <param name="sample">The size of the samples, if it is not that of the plan.</param>
    public static IEnumerable<Table> Read(BatchFolder batch, string name, long? sample, CallOptions options)
    {
        if (!Names.Contains(name))
        {
            throw new BadInputException(
                batch.Folder,
                $"a batch has the tables {string.Join(", ", Names)} and sites, but no {Wording.Quote(name)}"
            );
        }

        RunRange[] ended = batch.FindEnded();
        int count = ended.Sum(runs => runs.Count);
        if (count == 0)
        {
            throw new BadInputException(batch.Folder, "none of its runs has ended yet");
        }

        if (count < batch.Plan.All.Count)
        {
            options.Notice($"{batch.Folder} is not finished. The table has {count:N0} of its {batch.Plan.All.Count:N0} runs.");
        }

        bool isResults = name == BatchLayout.Results.Name;
        long? size = isResults ? sample ?? batch.Plan.Sample : null;
        PartFolder table = isResults ? batch.Tables.Results : batch.Tables.Species;

        // Every file is checked before the first row is given, so damage never gives half a table.
        table.Verify(ended);
        if (size is not null)
        {
            batch.Tables.Species.Verify(ended);
        }

        foreach (Table rows in table.Read(ended))
        {
            options.ReportStep((int)((long[])rows[PartFolder.RunColumn]).FirstOrDefault(), batch.Plan.All.Count, "runs");
            yield return size is null
                ? rows
                : rows.Beside(Table.FromColumns(BatchSamples.Summarize(batch, rows, size.Value), OfSample));
        }
    }
}
