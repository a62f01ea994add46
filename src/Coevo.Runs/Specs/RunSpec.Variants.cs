namespace Coevo.Runs;

// The specs that follow from another: at a later time, with other values, or from another start.
public sealed partial class RunSpec
{
    /// <summary>The draft that its stored file would give, on which other values can be laid.</summary>
    /// <param name="source">What an error calls it.</param>
    internal SpecDraft ToDraft(string source)
    {
        SettingGroup Stored(SettingGroup block) =>
            new([.. block.Settings.Select(setting => setting with { Place = source, IsStored = true })], source);
        SettingGroup RowOf(double[] row) => Stored(SettingGroup.Of(row.Select(element => ("an element", (object?)element))));

        // The present values of equations become their defaults, from which the seeds of an ensemble follow.
        EquationDescription? equations = Definition.Equations?.WithDefaults(Values);
        IEnumerable<SpecKey> keys = Definition.KeysAtTop(Values).Concat(SpecKeys.All.Where(Values.ContainsKey));
        SettingGroup settings = SettingGroup.Of([
            (SpecKeys.Model, equations is null ? Model : EquationDraft.Equations),
            .. keys.Select(key => (key.Name, (object?)Values[key])),
        ]);
        return new(
            source,
            Stored(settings).Settings,
            [.. NamedSpecies.Select(one => Stored(SpeciesChecker.BlockOf(one, Matrix is not null, Landscape.Layout)))],
            Matrix is null ? null : new([.. Matrix.Select(RowOf)], source)
        )
        {
            Equations = equations,
            Descriptions = Definition.Description is { } description ? [description] : [],
            Events = [.. WhatIf.EventBlocks(Matrix is not null, NamedSpecies, Landscape.Layout, Geography?.Names).Select(Stored)],
            Patches = [.. WhatIf.PatchBlocks.Select(Stored)],
            Parent = WhatIf.Parent?.Block,
        };
    }

    /// <summary>Gives the spec with the environment of a later generation as the stated one.</summary>
    /// <param name="generation">It moves the clock on.</param>
    /// <param name="variables">The value of each variable that the model declares.</param>
    internal RunSpec WithEnvironment(long generation, IReadOnlyList<double> variables)
    {
        Dictionary<SpecKey, object> values = new(Values);
        foreach ((int i, SpecKey<double> key) in (Definition.Equations?.Environment ?? []).Index())
        {
            values[key] = i < variables.Count ? variables[i] : Get(key) + generation;
        }

        return InSamePool(values);
    }

    /// <summary>Gives the spec of one community that is left alone, with the values that this one states.</summary>
    internal RunSpec Undisturbed()
    {
        var values = Values.ExceptBy(SpecKeys.Optional, pair => pair.Key).ToDictionary();
        var plain = new RunSpec(Definition, values, NamedSpecies, Matrix, null, Landscape);
        return WhatIf.Patches.FirstOrDefault(patch => patch.Length > 0) is { } start ? plain.StartingFrom(start) : plain;
    }

    /// <summary>The same with other values, which are checked as those of a new spec are.</summary>
    internal RunSpec With(IReadOnlyList<Setting> settings) =>
        settings.Count == 0 ? this : SpecChecker.Check(ToDraft("the stored spec").With(settings));

    /// <summary>The same, starting from other species of its landscape. Every row of a matrix keeps its block.</summary>
    internal RunSpec StartingFrom(IReadOnlyList<Species> species) =>
        new(
            Definition,
            Values.ExceptBy(SpecKeys.OfTheStart, pair => pair.Key).ToDictionary(),
            Matrix is null
                ?
                [
                    .. species.Select(one => new NamedSpecies(
                        Names.GetValueOrDefault(one.Genome),
                        one.Genome,
                        one.Population,
                        0,
                        0
                    )),
                ]
                :
                [
                    .. NamedSpecies.Select(row =>
                        row with
                        {
                            Population = species.FirstOrDefault(one => one.Genome == row.Genome).Population,
                        }
                    ),
                ],
            Matrix
        );

    internal RunSpec WithGenerations(long generations) => With(SpecKeys.Generations, generations);

    /// <summary>The caller has checked the value.</summary>
    internal RunSpec With(SpecKey key, object value) =>
        new(Definition, new Dictionary<SpecKey, object>(Values) { [key] = value }, NamedSpecies, Matrix, WhatIf);

    internal RunSpec With(WhatIfBlocks whatIf) =>
        new(Definition, Values, NamedSpecies, Matrix, whatIf, Landscape) { Geography = Geography, Drivers = Drivers };

    /// <summary>The same with other values of keys that decide neither its pool nor its tables.</summary>
    internal RunSpec InSamePool(Dictionary<SpecKey, object> values) =>
        new(Definition, values, NamedSpecies, Matrix, WhatIf, Landscape)
        {
            Variates = Variates,
            Geography = Geography,
            Drivers = Drivers,
        };
}
