using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Which tables can be exported, and which of their columns hold genomes.</summary>
internal static class TableCatalog
{
    public static string[] Computed() =>
        [
            .. AnalysisTables.Names,
            .. EscapeTables.Names,
            .. PoolTables.Names,
            .. OfTheory,
            .. TraitTables.Names,
            .. PatchTables.Names,
            SiteTable.Layout.Name,
        ];

    public static string InWords =>
        $"A run stores {Wording.Join(Stored(needsPatches: false), "and")}, "
        + $"and with patches also {Wording.Join(Stored(needsPatches: true), "and")}. "
        + $"The analysis gives {Wording.Join(AnalysisTables.Names, "and")}. "
        + $"The theory gives {Wording.Join(OfTheory, "and")}. "
        + $"Inherited traits give {Wording.Join(TraitTables.Names, "and")}. "
        + $"Patches give {Wording.Join(PatchTables.Names, "and")}. "
        + $"A batch has {Wording.Join(BatchTables.Names, "and")}. "
        + $"Runs and batches give {SiteTable.Layout.Name}. "
        + $"Escape experiments give {Wording.Join(EscapeTables.Names, "and")}. "
        + $"The landscape gives {Wording.Join(PoolTables.Names, "and")}.";

    public static string[] OfTheory => [StabilityTable.Layout.Name, InteractionTable.Layout.Name];

    /// <summary>This is quick, while asking for the other names first builds the layouts of all computed tables.</summary>
    public static bool IsStored(string table) => Recorder.Kinds.Any(kind => kind.Tables.Contains(table));

    public static Dictionary<string, GenomeColumn> GenomesIn(
        string table,
        string folder,
        Func<IEnumerable<ParameterSet>> findSets
    )
    {
        RunSpec[] specs =
            PoolTables.Names.Contains(table) ? []
            : EscapeTables.Names.Contains(table) ? [.. EscapeFolder.In(folder).Select(one => one.Read().Spec)]
            : [.. findSets().Select(set => set.ReadSpec())];
        var column = new GenomeColumn(specs.Max(spec => (int?)spec.Landscape.Layout.Bits) ?? 0);
        Dictionary<string, GenomeColumn> columns = new()
        {
            ["genome"] = column with { MayBeEmpty = table == EscapeTables.Names[0] },
            ["strongest_genome"] = column with { MayBeEmpty = true },
        };

        // Species go by their genomes unless a spec names one.
        if (table == InteractionTable.Layout.Name && specs.All(spec => spec.Names.Count == 0 && spec.Inherited is []))
        {
            columns["target"] = columns["source"] = column;
        }

        return columns;
    }

    private static string[] Stored(bool needsPatches) =>
        [.. Recorder.Kinds.Where(kind => kind.NeedsPatches == needsPatches).SelectMany(kind => kind.Tables)];
}
