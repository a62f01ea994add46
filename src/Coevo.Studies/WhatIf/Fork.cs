using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>A stored snapshot as generation 0 of new runs, on its landscape and with the parameters of its time.</summary>
internal sealed class Fork
{
    /// <summary>The generations for which an experiment is followed after its last event.</summary>
    private const long Aftermath = 1024;

    /// <summary>An experiment up to this length samples every generation.</summary>
    private const long LongestInDetail = 1 << 16;

    private readonly string folder;
    private readonly RunSpec parent;
    private readonly CoredSnapshot snapshot;

    /// <summary>The parent as it stands in the snapshot, and then the same as a draft on which wishes can be laid.</summary>
    private readonly RunSpec continued;
    private readonly SpecDraft start;

    public Fork(string folder, Setting? at, Setting? patch, Action<string> notice)
    {
        var run = StoredRun.OpenSingle(folder);
        this.folder = run.Folder;
        parent = run.Spec;
        parent.Definition.RefuseIfMissing(run.Folder);
        run = patch is null ? run : run.OneCommunity(patch);
        snapshot = CoredSnapshot.At(run, at, notice);
        if (snapshot.Species.Length == 0)
        {
            throw new BadInputException(
                run.Folder,
                Invariant($"patch {parent.Geography!.NameOf(run.Patch!.Value)} is empty in generation {snapshot.Generation:N0}")
            );
        }

        if (parent.Events.Any(one => one.Until > snapshot.Generation))
        {
            notice(
                "The parent has events after this generation. A fork leaves them out; "
                    + $"give it its own with {Wording.Setting("event")}."
            );
        }

        continued = Continue(run);
        start = DraftOfStart();
    }

    /// <summary>A scan of the core, with one treatment for each of its species.</summary>
    public SpecDraft WithKnockOuts(SpecDraft wishes)
    {
        IReadOnlyList<Species> core = snapshot.Core ?? snapshot.Lasting;
        string place = Wording.Setting("knock_out");
        if (wishes.Events.Count > 0)
        {
            throw new BadInputException(
                place,
                $"a scan has its own events; give others to a fork with {Wording.Setting("controls")}"
            );
        }

        if (start.Patches.Count > 0)
        {
            throw new BadInputException(
                place,
                $"a scan takes the core of one community; choose one with {Wording.Setting("patch")}"
            );
        }

        if (parent.Inherited is not [])
        {
            throw new BadInputException(
                place,
                "a scan removes one genome at a time, and with inherited traits its neighbours take its place at once; "
                    + "let a parameter of the equations harm the values that are to go, and set it in an event"
            );
        }

        if (core.Count == 0)
        {
            string problem = Invariant($"the core of generation {snapshot.Generation:N0} is empty");
            throw new BadInputException(place, $"{problem}; choose another with {Wording.Setting("at")}");
        }

        return wishes.BesideControls(core.Select(one => Treatment.Without(one.Genome)), place);
    }

    /// <summary>Gives the spec with a user's keys, sweeps and events laid over it.</summary>
    public SpecDraft With(SpecDraft wishes)
    {
        if (
            (wishes.Species.Concat(wishes.Patches).FirstOrDefault()?.Place ?? wishes.Matrix?.Place ?? wishes.Parent?.Place) is
            { } block
        )
        {
            throw new BadInputException(
                block,
                "a fork takes its species from the snapshot; add some with an event that has introduce"
            );
        }

        if (
            wishes.Settings.Concat(wishes.Sweeps.SelectMany(sweep => sweep.Values)).FirstOrDefault(ChangesLandscape) is
            { } setting
        )
        {
            throw setting.Error($"a fork keeps the {setting.Key} of its parent, or its genomes would be other species");
        }

        if (wishes.Equations is not null)
        {
            throw new BadInputException(
                wishes.Source,
                "a fork keeps the equations of its parent; its spec can change their parameters"
            );
        }

        // A variable that is given anew holds for every patch, which the blocks would override.
        string[] given = [.. wishes.Settings.Select(one => one.Key), .. wishes.Sweeps.Select(one => one.Key)];
        if (
            start.Patches.Count > 0
            && parent.Definition.Variables.Intersect(given, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } variable
        )
        {
            throw new BadInputException(
                folder,
                $"each patch starts with its own {variable}; to set it, fork one {Wording.Setting("patch")}"
            );
        }

        RefuseIfOverruled(wishes);

        // New drivers begin with their own first row.
        SpecDraft kept = wishes[SpecKeys.Drivers.Name] is null
            ? start
            : start with { Settings = [.. start.Settings.Where(one => one.Key != SpecKeys.DriversStart.Name)] };
        SpecDraft draft = TableChecker.Read(
            kept.With(DefaultsFor(wishes)).With(wishes.Settings) with
            {
                Sweeps = wishes.Sweeps,
                Events = wishes.Events,
                SpareSeed = wishes.SpareSeed,
            }
        );
        if (
            start.Patches.Count > 0
            && parent.Geography?.Names is { } names
            && (draft[SpecKeys.Patches.Name]!.Value as PatchTable)?.Names?.All.SequenceEqual(names.All) != true
        )
        {
            throw draft[SpecKeys.Patches.Name]!.Error(
                "a fork needs the patches of its parent, with the same names in the same order"
            );
        }

        return draft;
    }

    /// <summary>A value that the parent's tables would replace is hardly what the user means to try.</summary>
    private void RefuseIfOverruled(SpecDraft wishes)
    {
        foreach (SpecKey key in continued.LocalKeys.Union(continued.Drivers.Keys).Where(continued.TablesReplace))
        {
            bool isDriven = continued.Drivers.Keys.Contains(key);
            if (wishes[key.Name] is { } wish && wishes[(isDriven ? SpecKeys.Drivers : SpecKeys.Patches).Name] is null)
            {
                throw wish.Error(
                    isDriven
                        ? $"{key.Spelling} follows the parent's drivers; to change it, give the fork other drivers"
                        : $"each patch has its own {key.Spelling}; to set it, add the event 'at=0, set.{key.Spelling}=VALUE'"
                );
            }
        }
    }

    private RunSpec Continue(StoredRun run)
    {
        Species[][] patches =
            parent.IsSpatial && run.Patch is null
                ?
                [
                    .. PatchSnapshot
                        .ReadAll(run, generation => generation == snapshot.Generation)
                        .First()
                        .Patches.Select(patch => patch.ToArray()),
                ]
                : [];

        // Species that have died out keep their names, for events and for their return.
        Species[] species =
        [
            .. (patches.Length > 0 ? [] : snapshot.Species).UnionBy(
                parent.Names.Keys.Select(genome => new Species(genome, 0)),
                one => one.Genome
            ),
        ];
        var environment = new StoredEnvironment(run);
        var whatIf = new WhatIfBlocks(
            [],
            patches,
            new Parent(Path.GetFullPath(folder), snapshot.Generation, run.Manifest.Seed, run.Patch)
        )
        {
            Environments = patches.Length > 0 ? environment.At(snapshot.Generation) : [],
        };
        return environment
            .Around(parent.ContinuedFrom(snapshot.Generation, run.Patch), snapshot.Generation)
            .StartingFrom(species)
            .With(SpecKeys.Warmup, 0L)
            .With(whatIf);
    }

    private SpecDraft DraftOfStart()
    {
        bool isUsual = parent.Get(SpecKeys.SnapshotEvery) == SpecChecker.UsualSnapshotInterval(parent.Definition, parent.Patches);
        SpecKey[] dropped =
        [
            SpecKeys.Seed,
            SpecKeys.Treatment,
            .. isUsual ? (SpecKey[])[SpecKeys.SnapshotEvery] : [],
        ];
        SpecDraft draft = continued.ToDraft($"the fork of {folder}");
        return draft with { Settings = [.. draft.Settings.ExceptBy(dropped.Select(key => key.Name), one => one.Key)] };
    }

    private bool ChangesLandscape(Setting setting) =>
        setting.Key == SpecKeys.Model
            ? start.ModelOf(setting).Name != parent.Model
            : parent.LandscapeKeys.Any(key =>
                key.Name == setting.Key && parent.Values.TryGetValue(key, out object? value) && !value.Equals(key.Read(setting))
            );

    /// <summary>A response unfolds in tens of generations, and a long run would bury it under further evolution.</summary>
    private Setting[] DefaultsFor(SpecDraft wishes)
    {
        // Unless the user says otherwise, a fork ends with its drivers.
        bool keepsDrivers = SpecKeys.OfTables.All(key => key.Role != KeyRole.Drivers || wishes[key.Name] is null);
        long left =
            keepsDrivers && parent.Drivers.LastKnown is { } last ? Math.Max(1, last + 1 - snapshot.Generation) : long.MaxValue;
        if (!wishes.Sweeps.Any(sweep => sweep.Key == SpecKeys.Treatment.Name))
        {
            return left < parent.Generations ? [new(SpecKeys.Generations.Name, left, start.Source)] : [];
        }

        Setting length = wishes[SpecKeys.Generations.Name]
            ?? new(SpecKeys.Generations.Name, Math.Min(left, EventChecker.EndOf(wishes.Events) + Aftermath), start.Source);
        return (long)SpecKeys.Generations.Read(length) <= LongestInDetail
            ? [length, new(SpecKeys.SampleEvery.Name, 1, start.Source)]
            : [length];
    }
}
