using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Checks the [[event]] blocks of a draft against the rest of its spec, and writes events back as blocks.</summary>
internal sealed class EventChecker(RunSpec spec)
{
    public const int MostEvents = 1000;

    public const string Cull = "cull";
    public const string Remove = "remove";
    public const string Introduce = "introduce";
    public const string Genome = GenomeText.Genome;
    public const string SetPrefix = $"{Set}.";

    private const string At = "at";
    private const string Until = "until";
    private const string Set = "set";

    private static readonly string[] Disturbances = [Cull, Remove, Introduce];

    private readonly string[] keys = [At, Until, Set, .. Disturbances, .. GenomeText.Keys(spec.Landscape.Layout), SpecKeys.Patch];

    /// <summary>For each key, its last change for all patches and any later ones for single patches, with their places.</summary>
    private readonly Dictionary<SpecKey, List<(Change Change, string Place)>> latest = [];

    /// <summary>Whether a species or a patch may be given by its name, which can itself be a number.</summary>
    private bool TakesNames { get; init; } = true;

    /// <summary>Gives the events in the order of time.</summary>
    public static TimedEvent[] Check(IReadOnlyList<SettingGroup> blocks, RunSpec spec)
    {
        if (blocks.Count > MostEvents)
        {
            throw TooMany(blocks[MostEvents].Place);
        }

        var checker = new EventChecker(spec);
        Array.ForEach([.. blocks], checker.CheckKeys);
        return [.. blocks.OrderBy(block => TimesOf(block).At).SelectMany(checker.EventsOf)];
    }

    /// <summary>
    /// The events of a block that takes effect in this generation alone. They replace earlier changes, so none can conflict.
    /// </summary>
    public static TimedEvent[] CheckIntervention(SettingGroup block, long generation, RunSpec spec, bool takesNames)
    {
        if ((block[At] ?? block[Until]) is { } time)
        {
            throw time.Error($"an intervention takes effect at once, so it has no key {time.Key}");
        }

        var checker = new EventChecker(spec) { TakesNames = takesNames };
        checker.CheckKeys(block);
        return [.. checker.EventsOf(block, generation, generation)];
    }

    public static BadInputException TooMany(string place) =>
        new BadInputException(place, Invariant($"there are more than {MostEvents:N0} events"));

    /// <summary>The last generation of any of them, as far as it can be read without their spec.</summary>
    public static long EndOf(IEnumerable<SettingGroup> blocks) =>
        blocks.Where(block => block[At] is not null).Select(block => TimesOf(block).Until).DefaultIfEmpty().Max();

    /// <summary>The record of a live simulation may end before its events do.</summary>
    public static void RefuseIfOutside(long until, RunSpec spec, string place)
    {
        if (until > spec.End && spec.WhatIf.Interventions is null)
        {
            throw new BadInputException(
                place,
                Invariant($"an event in generation {until:N0} falls outside the run, which ends in generation {spec.End:N0}, ")
                    + "counted from its start and with the warm-up"
            );
        }
    }

    public static SettingGroup BlockOf(
        TimedEvent one,
        bool byName,
        IReadOnlyList<NamedSpecies> species,
        GenomeLayout layout,
        PatchNames? patches = null
    )
    {
        (string, object?)[] Target(ulong? genome) =>
            genome is not { } known ? []
            : byName ? [(Genome, species[(int)known].Name)]
            : GenomeText.EntriesOf(known, layout);

        (string Key, object? Value)[] action = one switch
        {
            Change change => [(SetPrefix + change.Key.Spelling, change.To)],
            Coevo.Cull cull => [(Cull, cull.Share), .. Target(cull.Genome)],
            Removal taken => [(Remove, taken.Population), .. Target(taken.Genome)],
            Introduction added => [(Introduce, added.Population), .. Target(added.Genome)],
            Reseeding reseeding => [(SpecKeys.Seed.Name, reseeding.Seed)],
            _ => throw new ArgumentOutOfRangeException(nameof(one)),
        };
        object? patch = one.Patch is { } number && patches is not null ? patches.All[number] : one.Patch;
        return SettingGroup.Of([
            (At, one.At),
            (Until, one.Until > one.At ? one.Until : null),
            .. action,
            (SpecKeys.Patch, patch),
        ]);
    }

    private static bool IsChange(Setting setting) => setting.Key.StartsWith(SetPrefix, StringComparison.Ordinal);

    private static (long At, long Until) TimesOf(SettingGroup block)
    {
        Setting start = block[At] ?? throw block.Error("this event needs a generation, as in at = 1000");
        ulong at = Numbers.Count(start, 0, Treatment.Forever);
        return ((long)at, (long)Numbers.Count(block[Until] ?? start, at, Treatment.Forever));
    }

    private void CheckKeys(SettingGroup block)
    {
        if (block.Settings.FirstOrDefault(one => !IsChange(one) && (one.Key == Set || !keys.Contains(one.Key))) is { } stray)
        {
            string advice = $"write set.{stray.Key} to change it then, or move it above the blocks";
            throw stray.Key == Set ? stray.Error("set takes keys with their values, as in set = { resource = 1000 }")
            : spec.Definition.HasKey(stray.Key) ? stray.Error($"{stray.Key} stands inside an event; {advice}")
            : stray.Unknown("an event", keys);
        }

        bool changes = block.Settings.Any(IsChange);
        if (Disturbances.Count(key => block[key] is not null) != (changes ? 0 : 1))
        {
            throw block.Error("an event needs exactly one of set, cull, remove and introduce");
        }

        if (
            changes
            && block.Settings.FirstOrDefault(one => !IsChange(one) && one.Key is not (At or Until or SpecKeys.Patch)) is { } idle
        )
        {
            throw idle.Error($"{idle.Key} goes with cull, remove and introduce; a parameter holds for all species");
        }
    }

    private IEnumerable<TimedEvent> EventsOf(SettingGroup block)
    {
        (long at, long until) = TimesOf(block);
        RefuseIfOutside(until, spec, (block[Until] ?? block[At]!).Place);
        return EventsOf(block, at, until);
    }

    private IEnumerable<TimedEvent> EventsOf(SettingGroup block, long at, long until)
    {
        int? patch =
            block[SpecKeys.Patch] is not { } where ? null
            : TakesNames || spec.Geography?.Names is null ? Geography.ReadPatch(spec.Geography, where)
            : (int)Numbers.Count(where, 0, (ulong)spec.Geography.Patches - 1);
        ulong? genome = GenomeOf(block);
        ulong GenomeFor(Setting action) =>
            genome
            ?? throw action.Error(
                $"{action.Key} needs {Wording.Join(["a genome", .. GenomeText.Keys(spec.Landscape.Layout)[1..]], "or")}"
            );
        long Individuals(Setting action, ulong least) =>
            (long)Numbers.Count(action, least, (ulong)spec.Definition.MostIndividuals);

        if (block[Introduce] is { } added)
        {
            return [new Introduction(at, until, Individuals(added, 1), GenomeFor(added)) { Patch = patch }];
        }

        if (block[Remove] is { } taken)
        {
            return spec.IsSpatial && patch is null
                ? throw taken.Error("remove needs the patch from which the individuals are taken")
                : [new Removal(at, until, Individuals(taken, 0), GenomeFor(taken)) { Patch = patch }];
        }

        return block[Cull] is { } share
            ? [new Cull(at, until, Numbers.Real(share, 0, 1), genome) { Patch = patch }]
            : block
                .Settings.Where(IsChange)
                .SelectMany(one => spec.Definition.ElementsOf(one with { Key = one.Key[SetPrefix.Length..] }))
                .Select(one => ChangeOf(one, at, until, patch));
    }

    private ulong? GenomeOf(SettingGroup block) => GenomeText.Read(block, spec.Landscape.Layout, GenomeOf);

    private ulong GenomeOf(Setting genome) =>
        spec.NamedSpecies.FirstOrDefault(one => TakesNames && one.Name == genome.Text)?.Genome
        ?? (
            TakesNames
            && spec.Names.Count > 0
            && !genome.Text.All(char.IsAsciiDigit)
            && !genome.Text.Contains('=', StringComparison.Ordinal)
                ? throw genome.Error(
                    $"there is no species {Wording.Quote(genome.Text)}{Wording.Hint(genome.Text, spec.Names.Values)}"
                )
                : GenomeText.Read(genome, spec.Landscape)
        );

    private Change ChangeOf(Setting setting, long at, long until, int? patch)
    {
        SpecKey key = SpecChecker.KeyOf(setting, spec.Definition.Parameters);
        SpecKey[] settable = spec.SettableKeys;
        if (!settable.Contains(key))
        {
            throw setting.Error(
                spec.Drivers.Keys.Contains(key)
                    ? $"{key.Spelling} follows the drivers, so no event can set it; change their table"
                : spec.LandscapeKeys.Contains(key) ? $"{key.Spelling} defines the landscape, so it cannot change during a run"
                : $"an event cannot set {key.Spelling}; here it can set "
                    + Wording.Join([.. settable.Select(one => one.Spelling)], "or")
            );
        }

        object value = SpecChecker.ReadChange(setting, key, spec.Definition, spec.Matrix is not null);
        var change = new Change(at, until, key, value) { Patch = patch };
        if (patch is not null && key.Choices is not null)
        {
            throw setting.Error($"{key.Name} is the same in all patches; leave out patch");
        }

        latest.TryAdd(key, []);
        List<(Change Change, string Place)> earlier = latest[key];
        foreach ((Change other, string place) in earlier.Where(one => (one.Change.Patch ?? patch) == (patch ?? one.Change.Patch)))
        {
            // One ramp may start where another ends, as both then give the same value.
            if (other.Until > at || (other.Until == at && !(other.IsRamp && change.IsRamp)))
            {
                throw setting.Error(
                    Invariant($"this conflicts with the event of {place}, which also sets {key.Name} in generation {at:N0}")
                );
            }
        }

        change = change.IsRamp ? change with { From = StartsOf(change, setting) } : change;
        earlier.RemoveAll(one => patch is null || one.Change.Patch == patch);
        earlier.Add((change, setting.Place));
        return change;
    }

    /// <summary>A ramp starts from the value that each patch has by then.</summary>
    private double[] StartsOf(Change ramp, Setting setting)
    {
        Dictionary<int, object> set = latest[ramp.Key].ToDictionary(one => one.Change.Patch ?? -1, one => one.Change.To);
        double StartIn(int patch)
        {
            object from = set.GetValueOrDefault(patch) ?? set.GetValueOrDefault(-1) ?? spec.StatedValue(ramp.Key, patch);
            return (from, ramp.To) is (double start and < double.PositiveInfinity, double and < double.PositiveInfinity)
                ? start
                : throw setting.Error(
                    $"{ramp.Key.Name} cannot move smoothly from {TomlText.Unquoted(from)} to {TomlText.Unquoted(ramp.To)}; "
                        + "leave out until"
                );
        }

        return ramp.Patch is { } only ? [StartIn(only)] : [.. Enumerable.Range(0, spec.Patches).Select(StartIn)];
    }
}
