namespace Coevo.Runs;

/// <summary>The names of equations also become keys of specs and columns of tables, where others must not have them.</summary>
internal static class EquationNames
{
    /// <summary>The columns and the measured quantities that stand beside a model's own.</summary>
    public static readonly string[] Columns =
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

    /// <summary>
    /// The keys of the blocks in which the value of an inherited trait can stand, and the columns of its tables.
    /// </summary>
    private static readonly string[] BesideInherited =
    [
        .. "at until set cull introduce patch cost generation morph richness offspring survival interventions seed".Split(' '),
        .. SpeciesColumns,
    ];

    /// <param name="lacking">The usual keys that this model does not have, whose names are therefore free.</param>
    public static void Check(EquationDraft draft, EquationSet equations, IEnumerable<SpecKey> lacking)
    {
        if (draft.Header.GetValueOrDefault(EquationDraft.Name) is { } name)
        {
            ModelDescription.CheckName(name.Place, name.Text, ModelCatalog.BuiltIn.Select(model => model.Name));
        }

        Dictionary<string, string> keys = new(StringComparer.OrdinalIgnoreCase)
        {
            [EquationDescription.ClockKey] = EquationDescription.ClockKey,
        };
        HashSet<string> reserved =
        [
            .. SpecKeys.Indispensable.Except(lacking.Select(key => key.Name)),
            SpecKeys.ImmigrationRate.Name,
            .. EquationDraft.Keys,
        ];
        foreach (Setting one in draft.Parameters.Concat(draft.Environment).SelectMany(WithElements))
        {
            string key = one.Key.ToLowerInvariant();
            if (reserved.Contains(key))
            {
                throw one.Error($"{key} is a key of the spec; move it above the sections, or choose another name");
            }

            if (!keys.TryAdd(key, one.Key))
            {
                throw one.Error($"{one.Key} and {keys[key]} would be one key, as keys ignore letter case; choose another name");
            }
        }

        string[] ofSpecies = [.. equations.SpeciesRecords.SelectMany(ModelDefinition.ColumnsOf)];
        string[] series = [.. Columns, .. ofSpecies, .. equations.Inherited is [] ? [] : (string[])["morphs"]];
        IEnumerable<(Setting, string)> Recorded(string[] names) =>
            draft.Records.Select(one => (one, ValueLists.NameIn(one.Text))).Where(one => names.Contains(one.Item2));

        Refuse(draft.Environment.Select(one => (one, one.Key)), series, "series");
        Refuse(Recorded(equations.Records), series, "series");
        Refuse(Recorded(equations.SpeciesRecords), ["generation", "patch", .. SpeciesColumns], "snapshots");
        Refuse(draft.Traits.Select(one => (one.Setting, one.Setting.Key)), SpeciesColumns, "table of species");

        HashSet<string> blockKeys = new(BesideInherited, StringComparer.OrdinalIgnoreCase);
        if (draft.Inherited.FirstOrDefault(one => !blockKeys.Add(one.Setting.Key)) is { Setting: Setting taken })
        {
            throw taken.Error(
                $"{taken.Key} would be a key of species and events, where that name is taken in some letter case; choose another"
            );
        }

        // A list is a key, and so is each of its elements.
        IEnumerable<Setting> WithElements(Setting one)
        {
            string name = ValueLists.NameIn(one.Key);
            int[] shape = equations.Shapes[name];
            return [one with { Key = name }, .. shape is [] ? [] : ValueLists.Elements(one, shape)];
        }
    }

    private static void Refuse(IEnumerable<(Setting Setting, string Name)> own, string[] taken, string table)
    {
        foreach ((Setting setting, string name) in own.Where(one => taken.Contains(one.Name)))
        {
            throw setting.Error($"{name} would be a column of the {table}, where that name is taken; choose another");
        }
    }
}
