using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// Reads the tables of patches, routes and drivers for the model of a draft, and checks them against its other keys.
/// </summary>
internal static class TableChecker
{
    /// <summary>The header of the column that gives the founders of each patch their value of an inherited trait.</summary>
    public static string StartOf(string trait) => $"start_{trait}";

    /// <summary>Gives the draft with its tables in place of the names of their files, so that those are read only once.</summary>
    public static SpecDraft Read(SpecDraft draft)
    {
        // A model's own parameter of the same name goes first.
        Setting? Given(SpecKey key) =>
            draft[key.Name] is { } setting && !draft.Models.Any(model => model.Parameters.Any(own => own.Name == key.Name))
                ? setting
                : null;
        if (SpecKeys.Tables.All(key => Given(key) is null or { Value: SpecTable }) || !draft.Models.Any())
        {
            return draft;
        }

        try
        {
            Grid? grid = draft[SpecKeys.Grid.Name] is { } size ? GridText.Read(size) : null;
            PatchTable? patches = Given(SpecKeys.Patches) is { } sites
                ? PatchTable.Read(SourceOf(sites), QuantitiesOf(draft, atStart: true), grid is not null)
                : null;
            RouteTable? routes = Given(SpecKeys.Routes) is { } ways ? RouteReader.Read(SourceOf(ways), patches?.Names) : null;
            patches ??= routes is null ? null : new(routes.Patches.All.Count, routes.Patches, null, []);
            Geography? geography = patches is null && grid is null ? null : new(grid, patches);
            DriverTable? drivers = Given(SpecKeys.Drivers) is { } series
                ? DriverReader.Read(SourceOf(series), QuantitiesOf(draft, atStart: false), geography)
                : null;
            return draft.With([
                .. SpecKeys
                    .Tables.Zip((SpecTable?[])[patches, routes, drivers])
                    .Where(one => one.Second is not null)
                    .Select(one =>
                        (Given(one.First) ?? Given(SpecKeys.Routes)!) with
                        {
                            Key = one.First.Name,
                            Value = Limited(one.Second!, draft),
                        }
                    ),
            ]);
        }
        catch (BadInputException error)
        {
            throw new BadInputException(TableSource.Respell(error.Marked));
        }
    }

    /// <summary>Refuses keys of space and of drivers that do not fit together.</summary>
    public static void Check(SpecDraft draft, RunSpec spec)
    {
        if (spec.Geography?.FindFault() is (SpecKey blamed, string problem))
        {
            throw draft[blamed.Name]!.Error(problem);
        }

        (SpecKey Key, bool HasIt, string Needed)[] needs =
        [
            (SpecKeys.DispersalDistance, spec.Geography is not null, "a table of patches or of routes"),
            (SpecKeys.DriversAfter, spec.Values.ContainsKey(SpecKeys.Drivers), "a table of drivers"),
            (SpecKeys.DriversStart, spec.Values.ContainsKey(SpecKeys.Drivers), "a table of drivers"),
        ];
        foreach ((SpecKey key, _, string needed) in needs.Where(need => spec.Values.ContainsKey(need.Key) && !need.HasIt))
        {
            throw draft[key.Name]!.Error($"{key.Name} needs {needed}");
        }

        // A sweep over models reads the tables for all of them together.
        IEnumerable<string> driven = (spec.Values.GetValueOrDefault(SpecKeys.Drivers) as DriverTable)?.Parameters ?? [];
        string[] given = [.. driven, .. spec.Geography?.Table?.Values.Keys ?? Enumerable.Empty<string>()];
        if (
            given is not []
            && given.Except(QuantitiesOf(draft, atStart: true).Select(one => one.Name)).FirstOrDefault() is { } foreign
        )
        {
            throw new BadInputException(draft.Source, $"a table gives {foreign}, which {spec.Model} does not use");
        }
    }

    /// <summary>Says what the user should know of the tables before a run starts.</summary>
    public static void Notify(SpecDraft draft, RunSpec spec, Action<string> notice)
    {
        IEnumerable<string> overruled = spec
            .Values.Keys.Where(key => draft[key.Name] is { IsStored: false } && spec.TablesReplace(key))
            .Select(key => $"The value of {key.Spelling} in the spec has no effect, as the tables give it for every patch.");
        IEnumerable<string> notices = SpecKeys
            .Tables.SelectMany(key => (spec.Values.GetValueOrDefault(key) as SpecTable)?.Notes ?? [])
            .Concat(overruled)
            .Concat(spec is { IsSpatial: true, Geography.Torus: null } ? NoticesOfRoutes(spec, spec.Geography) : []);
        notices.ToList().ForEach(notice);
    }

    private static IEnumerable<string> NoticesOfRoutes(RunSpec spec, Geography geography)
    {
        Network network = geography.Network;
        bool[] isReached = new bool[geography.Patches];
        foreach (Route route in network.Routes.Where(one => one.To != one.From && one.To != Route.Lost))
        {
            isReached[route.To] = true;
        }

        string[] unreached =
        [
            .. Enumerable.Range(0, geography.Patches).Where(patch => !isReached[patch]).Select(geography.NameOf),
        ];
        if (unreached is not [])
        {
            string more = unreached.Length > 8 ? Invariant($" and {unreached.Length - 8:N0} more") : "";
            yield return $"Nothing can reach {Wording.Count(unreached.Length, "patch", "patches")}, as no route leads there: "
                + $"{string.Join(", ", unreached.Take(8).Select(Wording.Quote))}{more}.";
        }

        bool canMove =
            spec.Values.GetValueOrDefault(SpecKeys.MigrationRate) is not 0.0 || spec.VaryingKeys.Contains(SpecKeys.MigrationRate);
        if (network.Targets is not [] && !canMove)
        {
            yield return "Nobody takes the routes, as migration_rate is 0.";
        }
    }

    /// <summary>An option can hold what a spec would have between braces.</summary>
    private static TableSource SourceOf(Setting setting) =>
        new(setting.Value is string and ['{' or '[', .., '}' or ']'] ? SpecReader.ReadTable(setting) : setting);

    private static SpecTable Limited(SpecTable table, SpecDraft draft) =>
        table.Text.Length <= SpecDraft.MostMegabytesOfTable << 20
            ? table
            : throw new BadInputException(
                draft.Source,
                Invariant($"a table of {table.Summary} takes more than the limit of {SpecDraft.MostMegabytesOfTable} MB as text")
            );

    /// <summary>What a table can give: the numbers that an event can set, and in a table of patches also the start.</summary>
    private static Quantity[] QuantitiesOf(SpecDraft draft, bool atStart) =>
        [.. draft.Models.SelectMany(model => QuantitiesOf(model, draft, atStart)).DistinctBy(one => one.Name)];

    private static IEnumerable<Quantity> QuantitiesOf(ModelDefinition model, SpecDraft draft, bool atStart)
    {
        void Check(SpecKey key, Setting value)
        {
            object read = SpecChecker.ReadChange(value, key, model, draft.Matrix is not null);
            _ = model.Equations?.TraitRates(new Dictionary<SpecKey, object>(model.Defaults) { [key] = read });
        }

        void CheckStart(string name, Setting value)
        {
            Dictionary<SpecKey, object> values = new(model.Defaults);
            foreach (SpecKey key in model.Equations!.PoolKeys.Where(key => draft[key.Name] is not null))
            {
                values[key] = key.Read(draft[key.Name]!);
            }

            InheritedTrait trait = model.Equations.LayoutWith(0, values).Traits.First(one => one.Name == name);
            Numbers.Real(value, trait.Range.Lowest, trait.Range.Highest);
        }

        bool isSpatial = SpecKeys.OfSpace.Any(key => draft[key.Name] is not null);
        IEnumerable<SpecKey> keys = model
            .SettableKeys.Where(key =>
                model.Defaults.ContainsKey(key) || (key == SpecKeys.MigrationRate && isSpatial && !model.Replaces(key))
            )
            .Concat(atStart ? model.Equations?.Environment.Take(model.Variables.Length) ?? [] : [])
            .Concat(atStart && !draft.HasStart ? [SpecKeys.FounderSize] : [])
            .Where(key => key.Choices is null && !model.IdleKeys.Contains(key));
        Quantity[] ofStart =
        [
            new(SpecKeys.Founders.Name, value => Numbers.Count(value, 0, Limits.Richness)),
            .. (draft.HasStart ? [] : model.Equations?.Set.Inherited ?? []).Select(trait => new Quantity(
                StartOf(trait.Name),
                value => CheckStart(trait.Name, value)
            )
            {
                Alias = trait.Name,
            }),
        ];
        return keys.Select(key => new Quantity(key.Spelling, value => Check(key, value))).Concat(atStart ? ofStart : []);
    }
}
