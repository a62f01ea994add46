using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Print a table of a run, of its analysis, of a batch or of an experiment as CSV.</summary>
/// <param name="Folder">The folder of a run, of several, of a batch or of an experiment, which may still be in progress.</param>
/// <param name="Table">The table to print.</param>
/// <remarks>A table can be larger than the memory, so the work is done, followed and stopped as the result is read.</remarks>
public sealed record ExportRequest(
    [Path("DIR")] string Folder,
    [Option("TABLE", MoreHelp = nameof(ExportRequest.TableHelp))] string Table
) : AnalysisRequest<TableResult>(Folder), ISnapshotOptions, ISampleOption
{
    /// <inheritdoc/>
    public SettingValue? At { get; init; }

    /// <inheritdoc/>
    public SettingValue? Patch { get; init; }

    /// <inheritdoc/>
    public SettingValue? Sample { get; init; }

    internal static string TableHelp => TableCatalog.InWords;

    internal override TableResult Answer(CallOptions options)
    {
        string name = Table.ToLowerInvariant();
        RefuseIdle("on any table but the results of a batch", name == BatchLayout.Results.Name ? [] : [nameof(Sample)]);
        if (name == SiteTable.Layout.Name)
        {
            return new TableResult([ReadSites(options)], () => []) { RowLabels = SiteTable.Site };
        }

        if (BatchTables.Names.Contains(name) || BatchFolder.IsIn(Folder))
        {
            RefuseIdle("on a batch", nameof(At), nameof(Patch), nameof(Where));
            RefuseChoices("on a batch");
            var batch = BatchFolder.Open(Folder);
            return new TableResult(BatchTables.Read(batch, name, Sample?.Whole, options), () =>
                new() { ["genome"] = new(batch.Plan.GenomeBits) }
            );
        }

        return new TableResult(Read(name, options), () => TableCatalog.GenomesIn(name, Folder, FindSets));
    }

    private Table ReadSites(CallOptions options)
    {
        RefuseIdle("on the sites", nameof(Patch));
        RefuseChoices("on the sites");
        var batch = BatchFolder.Find(Folder);
        RefuseIdle("on a batch", batch is null ? [] : [nameof(At), nameof(Where)]);
        return batch is null ? SiteTable.Read(FindSets(), At?.Setting, options) : SiteTable.Read(batch, options);
    }

    private IEnumerable<Table> Read(string name, CallOptions options)
    {
        string interactions = InteractionTable.Layout.Name;
        string stability = StabilityTable.Layout.Name;
        RefuseIdle($"on any table but {interactions} and {SiteTable.Layout.Name}", name == interactions ? [] : [nameof(At)]);
        if (name == interactions || name == stability)
        {
            RefuseChoices($"on the {name}");
            return name == stability
                ? StabilityTable.Read(FindSets(), Patch?.Setting, options)
                : InteractionTable.Read(FindSets(), At?.Setting, Patch?.Setting, options);
        }

        if (TraitTables.Names.Contains(name))
        {
            RefuseChoices($"on the {name}");
            return TraitTables.Read(name, FindSets(), Patch?.Setting, options);
        }

        RefuseIdle($"on any table but {Wording.Join([interactions, stability, .. TraitTables.Names], "and")}", nameof(Patch));
        if (PatchTables.Names.Contains(name))
        {
            RefuseChoices($"on the {name}");
            return PatchTables.Read(name, FindSets(), options);
        }

        bool isStored = TableCatalog.IsStored(name);
        if (!isStored && AnalysisTables.Names.Contains(name))
        {
            return AnalysisTables.Create(name, this, options);
        }

        if (!isStored && (EscapeTables.Names.Contains(name) || PoolTables.Names.Contains(name)))
        {
            RefuseIdle($"on the {name}", nameof(Where));
            RefuseChoices($"on the {name}");
            return PoolTables.Names.Contains(name) ? [PoolTables.Read(name, Folder, options)] : EscapeTables.Create(name, Folder);
        }

        RefuseChoices("on a stored table");
        IReadOnlyList<ParameterSet> sets = FindSets();
        if (name == LineageRecorder.Name && !sets.Any(set => set.ReadSpec().Get(SpecKeys.Ancestry)))
        {
            Ancestry.RefuseIfUnrecorded(StoredRun.Open(sets[0].Slots[0].Folder), Folder);
        }

        return JoinedTable.Read(sets, name, TableCatalog.Computed, options);
    }
}
