namespace Coevo.Runs;

/// <summary>The names of equations also become keys of specs and columns of tables, where others must not have them.</summary>
internal static class EquationNames
{
    /// <summary>The columns and the measured quantities that stand beside a model's own.</summary>
    private static readonly string[] Columns =
    [
        .. "generation patch run run_name population richness diversity".Split(' '),
        .. "extinctions extinction_size largest_extinction_size quiet_fraction activity".Split(' '),
        .. "producer_population producer_richness producer_diversity".Split(' '),
        .. "consumer_population consumer_richness consumer_diversity".Split(' '),
        .. "core_richness richness_above_one hamming_mean hamming_spread theta resource_coupling community_fitness".Split(' '),
        .. "occupied_patches local_richness local_diversity regional_diversity between_diversity".Split(' '),
    ];

    private static readonly string[] SpeciesColumns =
    [
        .. "genome name run run_name population probability producer coupling self_interaction".Split(' '),
        .. "arrival lifetime censored peak_population".Split(' '),
    ];

    public static void Check(EquationDraft draft, EquationSet equations)
    {
        if (draft.Header.GetValueOrDefault(EquationDraft.Name) is { } name)
        {
            ModelDescription.CheckName(name.Place, name.Text, ModelCatalog.BuiltIn.Select(model => model.Name));
        }

        Dictionary<string, string> keys = new(StringComparer.OrdinalIgnoreCase)
        {
            [EquationDescription.ClockKey] = EquationDescription.ClockKey,
        };
        foreach (Setting one in draft.Parameters.Concat(draft.Environment))
        {
            string key = one.Key.ToLowerInvariant();
            if (SpecKeys.Indispensable.Contains(key) || key == SpecKeys.ImmigrationRate.Name || EquationDraft.Keys.Contains(key))
            {
                throw one.Error($"{key} is a key of the spec; move it above the sections, or choose another name");
            }

            if (!keys.TryAdd(key, one.Key))
            {
                throw one.Error($"{one.Key} and {keys[key]} would be one key, as keys ignore letter case; choose another name");
            }
        }

        Refuse(draft.Environment.Select(one => (one, one.Key)), Columns, "series");
        Refuse(
            draft.Records.Where(one => equations.Records.Contains(one.Text)).Select(one => (one, one.Text)),
            Columns,
            "series"
        );
        Refuse(draft.Traits.Select(one => (one.Setting, one.Setting.Key)), SpeciesColumns, "table of species");
    }

    private static void Refuse(IEnumerable<(Setting Setting, string Name)> own, string[] taken, string table)
    {
        foreach ((Setting setting, string name) in own.Where(one => taken.Contains(one.Name)))
        {
            throw setting.Error($"{name} would be a column of the {table}, where that name is taken; choose another");
        }
    }
}
