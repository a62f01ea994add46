using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Gives a table of a run, of its analysis or of an experiment, as <c>coevo export</c> does.</summary>
/// <param name="Folder">The folder of a run, of several or of an experiment, which may still be in progress.</param>
/// <param name="Table">The name of the table.</param>
public sealed record ExportRequest(string Folder, string Table) : AnalysisRequest(Folder)
{
    /// <summary>The names of all tables, in a few sentences.</summary>
    public static string TableHelp =>
        $"The table to print. A run stores {Wording.Join(StoredOf(needsGrid: false), "and")}, "
        + $"and on a grid also {Wording.Join(StoredOf(needsGrid: true), "and")}. "
        + $"The analysis gives {Wording.Join(AnalysisTables.Names, "and")}. "
        + $"The theory gives {StabilityTable.Layout.Name} and {InteractionTable.Layout.Name}. "
        + $"Escape experiments give {Wording.Join(EscapeTables.Names, "and")}. "
        + $"The landscape gives {Wording.Join(PoolTables.Names, "and")}.";

    /// <summary>For the interactions, the generation of the snapshot. The last is taken when it is absent.</summary>
    public SettingValue? At { get; init; }

    /// <summary>For the interactions and the stability on a grid, one patch, by its number or as "X,Y".</summary>
    public SettingValue? Patch { get; init; }

    /// <summary>A table can be larger than the memory, so the work is done, followed and stopped as the result is read.</summary>
    public override TableResult Run(CallOptions? options = null)
    {
        string name = Table.ToLowerInvariant();
        return Read(name, options ?? CallOptions.None) with { FindGenomes = () => GenomesIn(name) };
    }

    private TableResult PoolTable(string name, CallOptions options)
    {
        string written = Path.Combine(Folder, $"{name}.csv");
        return File.Exists(written) && !File.Exists(Path.Combine(Folder, SpecDraft.StoredFile))
            ? throw new BadInputException($"{Folder}: this holds a report and no run; its table is the file {written}")
            : new([PoolTables.Create(name, new PoolStudy(PoolStudy.SpecOf(Folder, []), options: options))]);
    }

    private Dictionary<string, GenomeColumn> GenomesIn(string table)
    {
        RunSpec[] specs =
            PoolTables.Names.Contains(table) ? []
            : EscapeTables.Names.Contains(table) ? [.. EscapeStudy.In(Folder).Select(study => study.Start)]
            : [.. FindSets().Select(set => set.ReadSpec())];
        var column = new GenomeColumn(specs.Max(spec => (int?)spec.Landscape.GenomeLength) ?? 0);
        Dictionary<string, GenomeColumn> columns = new()
        {
            ["genome"] = column with { MayBeEmpty = table == EscapeTables.Names[0] },
            ["strongest_genome"] = column with { MayBeEmpty = true },
        };

        // Species go by their genomes unless a spec names one.
        if (table == InteractionTable.Layout.Name && specs.All(spec => spec.Names.Count == 0))
        {
            columns["target"] = columns["source"] = column;
        }

        return columns;
    }

    private TableResult Read(string name, CallOptions options)
    {
        if (name == InteractionTable.Layout.Name)
        {
            IdleSettings.Refuse($"on the {name}", Choices);
            return new(InteractionTable.Read(FindSets(), SnapshotSettings.At(At), SnapshotSettings.Patch(Patch), options));
        }

        IdleSettings.Refuse($"on any table but {InteractionTable.Layout.Name}", ("at", At));
        if (name == StabilityTable.Layout.Name)
        {
            IdleSettings.Refuse($"on the {name}", Choices);
            return new(StabilityTable.Read(FindSets(), SnapshotSettings.Patch(Patch), options));
        }

        IdleSettings.Refuse(
            $"on any table but {InteractionTable.Layout.Name} and {StabilityTable.Layout.Name}",
            ("patch", Patch)
        );
        if (AnalysisTables.Names.Contains(name))
        {
            return new TableResult(AnalysisTables.Create(name, this, options));
        }

        if (EscapeTables.Names.Contains(name) || PoolTables.Names.Contains(name))
        {
            IdleSettings.Refuse($"on the {name}", [("where", Where), .. Choices]);
            return PoolTables.Names.Contains(name) ? PoolTable(name, options) : new(EscapeTables.Create(name, Folder));
        }

        IdleSettings.Refuse("on a stored table", Choices);
        string[] computed =
        [
            .. AnalysisTables.Names,
            .. EscapeTables.Names,
            .. PoolTables.Names,
            InteractionTable.Layout.Name,
            StabilityTable.Layout.Name,
        ];
        IReadOnlyList<ParameterSet> sets = FindSets();
        if (name == LineageRecorder.Name && !sets.Any(set => set.ReadSpec().Get(SpecKeys.Ancestry)))
        {
            Ancestry.RefuseIfUnrecorded(StoredRun.Open(sets[0].Slots[0].Folder), sets[0].ReadSpec(), Folder);
        }

        return new TableResult(JoinedTable.Read(sets, name, computed, options));
    }

    private static string[] StoredOf(bool needsGrid) =>
        [.. Recorder.Kinds.Where(kind => kind.NeedsGrid == needsGrid).SelectMany(kind => kind.Tables)];
}
