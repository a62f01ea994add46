namespace Coevo.Tests.Manual;

/// <summary>Lists every table of <c>coevo export</c> with its columns.</summary>
internal static class TableReference
{
    public static (string Heading, string Introduction, TableLayout[] Tables)[] Sections =>
        [
            (
                "Stored with a run",
                "These tables are Parquet files in the [run's folder](run-folder.md). Generations count from the founders, or "
                    + "from a fork's snapshot, which are generation 0. Only snapshots and lineages cover the warm-up.",
                [.. Stored()]
            ),
            (
                "From the analysis",
                "These tables are worked out when you ask for them, with the options of `coevo analyze`. "
                    + "[Statistics](../how-it-works/statistics.md) and [history](../how-it-works/history.md) give the methods.",
                [.. AnalysisTables.Layouts]
            ),
            (
                "From the theory",
                "These tables apply the [theory of a community](../how-it-works/theory.md) to the snapshots of a run.",
                [StabilityTable.Layout, InteractionTable.Layout]
            ),
            (
                "From inherited traits",
                "These tables show the snapshots of a model with [inherited traits](equations.md#inherited-traits).",
                TraitTables.Layouts
            ),
            (
                "From a batch",
                "These are the two tables of a [batch](batches.md). The columns that start with `sample_` come with "
                    + "`--sample`, and are empty for a run that died out, failed or is too small.",
                BatchTables.Layouts
            ),
            ("Of sites by species", "Runs, ensembles and batches have this table.", [SiteTable.Layout]),
("From patches", "These tables show a run with [patches](space.md).", PatchTables.Layouts),
            (
                "From escape experiments",
                "Give the folder of an [experiment](communities.md#coevo-escape). The folder of a run gives all its experiments, "
                    + "with a first column `experiment`.",
                EscapeTables.All.Select(table => table.Layout).ToArray()
            ),
            (
                "From the landscape",
                "These are worked out for a run, a spec or a model, with the defaults of "
                    + "[`coevo landscape`](communities.md#coevo-landscape), which writes its own as CSV files.",
                PoolTables.All.Select(table => table.Layout).ToArray()
            ),
        ];

    public static string Generate()
    {
        var page = new ReferencePage("Tables");
        page.Paragraph(
            "`coevo export DIR TABLE` prints a table as CSV, and `table` in Python or `coevo_table` in R gives it as a data "
                + "frame. A value that does not exist is an empty cell. The [glossary](../glossary.md) explains the terms."
        );
        page.Paragraph(
            "For several runs, the keys in which they differ come first, and one that has the name of a column gets the prefix "
                + "`swept_`. A table that is not an average then has the column `run`, which is the path as you typed it. It "
                + "ends with `run_name`, the run's folder within the ensemble, on which you can join tables."
        );
        foreach ((string heading, string introduction, TableLayout[] tables) in Sections)
        {
            page.Heading(2, heading);
            page.Paragraph(introduction);
            foreach (TableLayout table in tables)
            {
                page.Heading(3, $"`{table.Name}`");
                page.Paragraph(table.Meaning);
                page.Table(["Column", "Meaning"], table.Columns.Select(one => (string[])[$"`{one.Name}`", MeaningOf(one)]));
            }
        }

        return page.ToString();
    }

    private static string MeaningOf(ColumnLayout column) =>
        column.Property is null ? column.Meaning : Documentation.SummaryOf(column.Property);

    /// <summary>This spec has every stored table. The columns that its own equations add are left out.</summary>
    private static IEnumerable<TableLayout> Stored()
    {
        var spec = RunSpec.Load("renewable-resource", "grid=2x2", "ancestry=true");
        var factory = new TableFactory(spec, cellsPerPart: 1000, stage: (_, _) => { });
        Array.ForEach(Recorder.Kinds, kind => kind.Create(spec, factory));
        string[] own = [.. spec.Definition.OwnColumns, .. spec.Definition.OwnTraits];
        return factory.Layouts.Select(table => table with { Columns = [.. table.Columns.ExceptBy(own, column => column.Name)] });
    }
}
