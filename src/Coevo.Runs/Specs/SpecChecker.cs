using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Checks every key, value and combination of a draft, and completes it with the model's defaults.</summary>
internal static class SpecChecker
{
    /// <summary>R and JavaScript lose integers beyond 2^53, so the seeds that Coevo chooses stay below.</summary>
    public const long SeedCount = 1L << 53;

    private const string NoMutantsOfMatrix = "a matrix needs mutation_rate = 0, because it has no rows for mutants";

    /// <summary>A network stores the snapshots of this many patches as often as a plain run stores its one.</summary>
    private const int PatchesPerSnapshot = 64;

    /// <summary>Gives a seed by chance, for a user who has given none.</summary>
    public static long ChooseSeed(SpecDraft draft) => draft.SpareSeed ?? Random.Shared.NextInt64(SeedCount);

    /// <summary>Gives one of the numbered landscapes that follow from a seed. A run takes number 0.</summary>
    public static long LandscapeSeedOf(long seed, int number) =>
        (long)(new Seeds((ulong)seed, SeedUse.Landscape).Draw((ulong)number) % SeedCount);

    /// <summary>A spec that is not <paramref name="toRun"/> needs no founders.</summary>
    public static RunSpec Check(SpecDraft draft, bool toRun = true)
    {
        if (draft.IsEnsemble)
        {
            throw new BadInputException(
                draft[SpecKeys.Replicates]?.Place ?? draft.Sweeps[0].Place,
                "this describes several runs, which only 'coevo run' takes"
            );
        }

        ModelDefinition model = ModelOf(draft);
        draft = TableChecker.Read(draft);
        Dictionary<SpecKey, string> unused = UnusedKeys(draft, model);
        var values = model.Defaults.Where(entry => !unused.ContainsKey(entry.Key)).ToDictionary();
        // A whole list comes first, so that one of its elements can be given beside it.
        foreach (
            Setting setting in draft
                .Settings.Where(setting => setting.Key != SpecKeys.Model)
                .OrderBy(setting => model.HasKey(setting.Key))
                .SelectMany(model.ElementsOf)
        )
        {
            SpecKey key = KeyOf(setting, model.Parameters, unused);
            values[key] = key.Read(setting);
            CheckAgainstModel(setting, key, values[key], model);
        }

        if (values.GetValueOrDefault(SpecKeys.Landscape) is string landscape)
        {
            DropFixedKeys(draft, model, LandscapeCatalog.Get(landscape), values);
        }

        if (
            values.GetValueOrDefault(SpecKeys.Epistasis) is long width
            && values[SpecKeys.GenomeLength] is long genes
            && width > genes
        )
        {
            throw (draft[SpecKeys.Epistasis.Name] ?? draft[SpecKeys.GenomeLength.Name]!).Error(
                Invariant($"epistasis = {width} is more than the {genes} genes; give it a value from 1 to genome_length")
            );
        }

        CompleteSpace(draft, model, values);
        values.TryAdd(SpecKeys.Seed, ChooseSeed(draft));
        values.TryAdd(SpecKeys.LandscapeSeed, LandscapeSeedOf((long)values[SpecKeys.Seed], 0));

        double[][]? matrix = SpeciesChecker.Matrix(draft, model);
        model.Equations?.Check(values, draft[SpecKeys.GenomeLength.Name]?.Place);
        var spec = new RunSpec(model, values, SpeciesChecker.Species(draft, model, values), matrix);
        if (matrix is not null && spec.Get(SpecKeys.MutationRate) != 0)
        {
            throw new BadInputException(draft[SpecKeys.MutationRate.Name]?.Place ?? draft.Matrix!.Place, NoMutantsOfMatrix);
        }

        TableChecker.Check(draft, spec);
        spec = spec.With(WhatIfOf(draft, spec));
        StartChecker.RefuseIfCrowded(spec, (draft[SpecKeys.Grid.Name] ?? draft[SpecKeys.Patches.Name])?.Place ?? draft.Source);
        if (toRun && !draft.HasStart)
        {
            CheckFounders(spec, draft[SpecKeys.Founders.Name]?.Place ?? draft.Source);
        }

        return spec;
    }

    /// <summary>The default of snapshot_every. It keeps the folder of many patches about as small as that of 64.</summary>
    public static long UsualSnapshotInterval(ModelDefinition model, int patches) =>
        (long)model.Defaults[SpecKeys.SnapshotEvery] * (1 + (patches - 1) / PatchesPerSnapshot);

    private static void CompleteSpace(SpecDraft draft, ModelDefinition model, Dictionary<SpecKey, object> values)
    {
        const string NeedsSpace = "migration_rate needs a grid, such as grid = [4, 4], or a table of patches or routes";
        if (Geography.Of(values) is { } geography)
        {
            if (!model.Replaces(SpecKeys.MigrationRate))
            {
                values.TryAdd(SpecKeys.MigrationRate, 0.0);
            }

            if (draft[SpecKeys.SnapshotEvery.Name] is null)
            {
                values[SpecKeys.SnapshotEvery] = UsualSnapshotInterval(model, geography.Patches);
            }
        }
        else if (draft[SpecKeys.MigrationRate.Name] is { } rate)
        {
            throw rate.Error(NeedsSpace);
        }
        else if (model.Replaces(SpecKeys.MigrationRate) && !draft[SpecKeys.Model]!.IsStored)
        {
            throw model.Equations!.ErrorIn(SpecKeys.MigrationRate.Name, NeedsSpace);
        }
    }

    private static WhatIfBlocks WhatIfOf(SpecDraft draft, RunSpec spec)
    {
        if (draft[SpecKeys.Treatment.Name] is { } treatment)
        {
            if (spec.Treatment == Treatment.Events && draft.Events.Count == 0)
            {
                throw treatment.Error(
                    $"there are no events; give some with {Wording.Setting("event")}, or as [[event]] blocks of a spec"
                );
            }

            if (Treatment.KnockedOutBy(spec.Treatment) is { } genome && !spec.Landscape.Holds(genome))
            {
                throw treatment.Error(Invariant($"{spec.Treatment} names no genome; the largest is {spec.LargestGenome}"));
            }
        }

        WhatIfBlocks whatIf = WhatIfBlocks.None with { Interventions = InterventionList.Read(draft.Events, spec) };
        SettingGroup[] planned = [.. draft.Events.Where(block => !InterventionList.IsOne(block))];
        return whatIf with
        {
            Events = EventChecker.Check(planned, spec.With(whatIf)),
            Patches = StartChecker.Patches(draft.Patches, spec),
            Environments = [.. draft.Patches.Select(block => StartChecker.EnvironmentOf(block, spec))],
            Parent = draft.Parent is { } block ? Parent.Read(block) : null,
        };
    }

    public static ModelDefinition ModelOf(SpecDraft draft)
    {
        if (draft[SpecKeys.Model] is { } model)
        {
            return draft.ModelOf(model);
        }

        // A misspelt key is the likeliest reason.
        foreach (Setting setting in draft.Settings)
        {
            _ = KeyOf(setting, [.. UserModels.All.SelectMany(one => one.Parameters)]);
        }

        throw new BadInputException(
            draft.Source,
            "the spec names no model; start it with a line such as model = \"mutualistic\""
        );
    }

    /// <summary>The keys that would have no effect in this spec, each with the reason.</summary>
    private static Dictionary<SpecKey, string> UnusedKeys(SpecDraft draft, ModelDefinition model)
    {
        var unused = new Dictionary<SpecKey, string>();
        foreach (SpecKey key in SpecKeys.All.Except([SpecKeys.Seed, SpecKeys.LandscapeSeed]))
        {
            if (model.Replaces(key))
            {
                unused[key] = "here, as the equations define it";
            }
            else if (!model.Defaults.ContainsKey(key) && !SpecKeys.Optional.Contains(key))
            {
                unused[key] = WhyUnused(key, model);
            }
            else if (draft.Matrix is not null && SpecKeys.OfThePool.Contains(key))
            {
                unused[key] = "in a spec with its own matrix; remove it";
            }
            else if (draft.HasStart && SpecKeys.OfTheStart.Contains(key))
            {
                unused[key] = draft.Parent is null
                    ? "in a spec with [[species]] blocks; remove it"
                    : "in a fork, which starts from a snapshot";
            }
        }

        return unused;
    }

    private static string WhyUnused(SpecKey key, ModelDefinition model)
    {
        if (model.Equations is null)
        {
            string nearest = Wording.Nearest(key.Name, model.Defaults.Keys.Select(used => used.Name));
            return $"by {model.Name}; its nearest key is {nearest}, and '{Wording.Program} models {model.Name}' lists them all";
        }

        return key.Role == KeyRole.Probabilities ? "by equations, unless it stands under [parameters]"
            : !model.Equations.Set.HasGenes && (key.Role == KeyRole.Pool || key == SpecKeys.Mutation)
                ? "here, as the species have inherited traits and no equation uses their genes"
            : model.HasOffspring && key.Role == KeyRole.LifeCycle ? "beside offspring[i], unless it stands under [parameters]"
            : $"by a model that is based on {model.Basis.Name}";
    }

    /// <summary>A default passes, so that a complete spec can be given another landscape.</summary>
    private static void DropFixedKeys(
        SpecDraft draft,
        ModelDefinition model,
        LandscapeKind kind,
        Dictionary<SpecKey, object> values
    )
    {
        foreach ((string name, object? implied) in kind.FixedKeys)
        {
            SpecKey key = SpecKeys.All.First(known => known.Name == name);
            if (values.Remove(key, out object? value) && !value.Equals(implied) && !value.Equals(model.Defaults[key]))
            {
                throw draft[key.Name]!.Error($"{key.Name} has no effect in the {kind.Name} landscape; remove it");
            }
        }
    }

    /// <summary>The key of a setting, whichever model it is for.</summary>
    public static SpecKey KeyOf(Setting setting, SpecKey[] parameters) => KeyOf(setting, parameters, []);

    /// <summary>The parameters of a user's model go before the built-in keys.</summary>
    private static SpecKey KeyOf(Setting setting, SpecKey[] parameters, Dictionary<SpecKey, string> unused)
    {
        if (setting.Key is SpecKeys.Matrix or SpecKeys.Species or SpecKeys.Event || SpecKeys.Written.Contains(setting.Key))
        {
            throw setting.Error($"{setting.Key} can only be given in a spec file");
        }

        if (parameters.Concat(SpecKeys.All).FirstOrDefault(known => known.Name == setting.Key) is not { } key)
        {
            IEnumerable<string> valid = parameters.Concat(SpecKeys.All).Except(unused.Keys).Select(known => known.Spelling);
            string hint = Wording.Hint(
                setting.Key,
                [.. valid, .. SpecKeys.Structural.Except(SpecKeys.Written)],
                $"; '{Wording.Program} models MODEL' lists the keys"
            );
            throw setting.Error($"unknown key {Wording.Quote(setting.Key)}{hint}");
        }

        return unused.TryGetValue(key, out string? reason) ? throw setting.Error($"{key.Name} is not used {reason}") : key;
    }

    /// <summary>Reads a value that an event or a table puts in place of the spec's own.</summary>
    public static object ReadChange(Setting setting, SpecKey key, ModelDefinition model, bool hasMatrix)
    {
        object value = key.Read(setting);
        CheckAgainstModel(setting, key, value, model);
        return key == SpecKeys.MutationRate && hasMatrix && value is > 0.0 ? throw setting.Error(NoMutantsOfMatrix) : value;
    }

    private static void CheckAgainstModel(Setting setting, SpecKey key, object value, ModelDefinition model)
    {
        // A default of the pool passes, as every complete spec lists it.
        bool isUsual = key.Role == KeyRole.Pool && value.Equals(model.Defaults.GetValueOrDefault(key));
        if (!setting.IsStored && !isUsual && model.IdleKeys.Contains(key))
        {
            throw setting.Error(
                key.Role == KeyRole.Pool
                    ? $"{key.Name} would have no effect, as no equation uses what it draws, such as M"
                    : $"{key.Spelling} would have no effect, as no equation uses it"
            );
        }

        if (!model.Pool.HasProducers && (key == SpecKeys.Resource || key == SpecKeys.ProducerFraction) && value is > 0.0)
        {
            throw setting.MustBe($"0 in {model.Name}, which has no producers (predator-prey has)");
        }

        if (key == SpecKeys.Landscape && model.Pool.IsUnbounded && value is not ("independent" or "correlated"))
        {
            throw setting.MustBe($"independent or correlated in {model.Name}");
        }

        if (key == SpecKeys.InteractionLimit && (double)value > model.LargestInteraction)
        {
            throw setting.MustBe($"at most 1 in {model.Name}, or predators could eat more prey than there is");
        }
    }

    private static void CheckFounders(RunSpec spec, string place)
    {
        IEnumerable<int> patches = Enumerable.Range(0, spec.Patches);
        int richest = patches.MaxBy(spec.FoundersIn);
        long wanted = spec.FoundersIn(richest);
        int species = spec.Definition.MostSpecies;
        long individuals = spec.Definition.MostIndividuals;
        if (
            wanted > species
            || patches.Any(patch => spec.FoundersIn(patch) * (long)spec.StatedValue(SpecKeys.FounderSize, patch) > individuals)
        )
        {
            throw new BadInputException(
                place,
                wanted > species
                    ? Invariant($"founders is above the limit of {species:N0} species in {spec.Model}")
                    : Invariant($"founders times founder_size is above the limit of {individuals:N0} individuals")
            );
        }

        int found = spec.StartOfEachPatch.ElementAt(richest).Count;
        if (found < wanted)
        {
            throw new BadInputException(
                place,
                spec.Definition.Pool.HasProducers
                        ? Invariant($"founders = {wanted} needs that many producers, and {found} were found in this landscape; ")
                            + "raise producer_fraction or genome_length"
                    : !spec.Landscape.HasGenes
                        ? "without genes there is one founder, at the start of each trait; give others as [[species]] blocks"
                    : Invariant($"founders = {wanted} is more than the {found} genomes that there are; raise genome_length")
            );
        }
    }
}
