using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// Runs that differ only in their seeds. It holds no more than their places, so a large sweep can be read set by set.
/// </summary>
/// <param name="Labels">The parameters in which the sets of the folder differ, with this set's values.</param>
/// <param name="Slots">The slots of the runs that have started.</param>
/// <param name="Unstarted">The number of the others.</param>
internal sealed record ParameterSet(
    IReadOnlyList<(string Name, object? Value)> Labels,
    IReadOnlyList<RunSlot> Slots,
    int Unstarted
)
{
    private static readonly SpecKey[] Incidental = [SpecKeys.Seed, SpecKeys.LandscapeSeed, SpecKeys.CheckpointSeconds];

    /// <summary>Whether the folder is more than one plain run, so that rows of tables must name their runs.</summary>
    public bool NamesRuns { get; private init; }

    /// <summary>Whether the folder is an ensemble with no further runs, so that its one spec gives them all.</summary>
    public bool IsPlanned { get; private init; }

    /// <summary>The set that differs from this one only in being the control, if the folder has it.</summary>
    public ParameterSet? Control { get; private init; }

    /// <summary>For one of several runs, its folder relative to theirs, on which tables can be joined.</summary>
    private string? RunName { get; init; }

    /// <summary>The labels without the treatment.</summary>
    public IEnumerable<(string Name, object? Value)> Conditions => Labels.Where(label => label.Name != SpecKeys.Treatment.Name);

    private bool IsControl => Labels.Contains((SpecKeys.Treatment.Name, Treatment.Control));

    /// <summary>The sets that have a run, in the order of their first runs, and with the values that are asked for.</summary>
    public static IReadOnlyList<ParameterSet> In(string folder, IReadOnlyList<Setting> where)
    {
        var runs = WorkFolder.Open(folder);
        ParameterSet[] sets = runs.Plan is { } plan && !runs.Unplanned().Any() ? Planned(runs, plan) : Found(runs);
        bool namesRuns = runs.Plan is not null || sets.Sum(set => set.Slots.Count) > 1;
        if (sets.Length == 0)
        {
            throw new BadInputException(folder, "none of its runs has started yet");
        }

        ILookup<string, ParameterSet> controls = sets.Where(set => set.IsControl)
            .ToLookup(set => string.Join(' ', set.Conditions));
        return
        [
            .. where
                .Aggregate(sets, Narrow)
                .Select(set =>
                    set with
                    {
                        NamesRuns = namesRuns,
                        Control = set.IsControl ? null : controls[string.Join(' ', set.Conditions)].FirstOrDefault(),
                    }
                ),
        ];
    }

    public static string TextOf(object? value) => value is null ? "" : TomlText.Unquoted(value);

    /// <summary>That of its first run.</summary>
    public RunSpec ReadSpec() => StoredRun.Open(Slots[0].Folder).Spec;

    public OpenedSet Open(CancellationToken stop) => new(this, [.. Slots.InOrder(slot => Read(slot, stop), itemsPerCore: 64)]);

    /// <summary>Each run as a set of its own, labelled with its folder where that is needed.</summary>
    public IEnumerable<ParameterSet> Split() =>
        Slots.Select(slot =>
            NamesRuns
                ? new ParameterSet([.. Labels, ("run", slot.Folder)], [slot], 0) { RunName = slot.Name }
                : new ParameterSet(Labels, [slot], 0)
        );

    /// <summary>Rows of this set, with the columns that tell them from those of others.</summary>
    public Table Label(Table rows) =>
        RunName is null ? rows.Labelled(Labels) : rows.Labelled(Labels).EndingWith("run_name", RunName);

    /// <summary>The spec is read here, so that all cores share that work.</summary>
    private static StoredRun Read(RunSlot slot, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var run = new StoredRun(new RunFolder(slot.Folder)) { Stop = stop };
        _ = run.Spec;
        return run;
    }

    private static ParameterSet[] Narrow(ParameterSet[] sets, Setting wanted)
    {
        IEnumerable<object?> ValuesIn(ParameterSet set) =>
            set
                .Labels.Where(label => label.Name.Equals(wanted.Key, StringComparison.OrdinalIgnoreCase))
                .Select(label => label.Value);
        object?[] values = [.. sets.SelectMany(ValuesIn).Distinct()];
        if (values.Length == 0)
        {
            throw wanted.Error($"the runs of this folder do not differ in {Wording.Quote(wanted.Key)}");
        }

        // The parameters of users' models are not among the keys, and are all real.
        object value =
            wanted.Key == "group" ? (int)Numbers.Count(wanted, 1, int.MaxValue)
            : wanted.Key == SpecKeys.Model ? wanted.Text.Trim().ToLowerInvariant()
            : values.Any(one => one is double) ? Numbers.Real(wanted.Value)
            : SpecChecker.KeyOf(wanted, []).Read(wanted);
        return values.Contains(value)
            ? [.. sets.Where(set => ValuesIn(set).Contains(value))]
            : throw wanted.MustBe(Wording.OneLine(Wording.Join([.. values.OfType<object>().Select(TextOf)], "or"), 200));
    }

    /// <summary>The plan decides, so runs stay together while some have been extended and others not.</summary>
    private static ParameterSet[] Planned(WorkFolder runs, EnsemblePlan plan) =>
        [
            .. Enumerable
                .Range(0, plan.Sets)
                .Select(set => (Values: plan.ValuesOf(set), Started: runs.SlotsOf(set).Where(slot => slot.HasStarted).ToArray()))
                .Where(set => set.Started.Length > 0)
                .Select(set => new ParameterSet(
                    [.. plan.Axes.Zip(set.Values, (axis, value) => (axis.Label, (object?)value))],
                    set.Started,
                    plan.Replicates - set.Started.Length
                )
                {
                    IsPlanned = true,
                }),
        ];

    private static ParameterSet[] Found(WorkFolder runs)
    {
        OrderedDictionary<SpecContent, (Dictionary<string, object> Parameters, List<RunSlot> Slots)> groups = [];
        foreach (
            (RunSlot slot, RunSpec spec) in runs
                .Slots.Where(slot => slot.HasStarted)
                .InOrder(slot => (slot, StoredRun.Open(slot.Folder).Spec), itemsPerCore: 64)
        )
        {
            var essence = new SpecContent(spec, [SpecKeys.Parent, .. Incidental.Select(key => key.Name)]);
            groups.TryAdd(essence, (ParametersOf(spec), []));
            groups[essence].Slots.Add(slot);
        }

        string[] names =
        [
            SpecKeys.Model,
            .. SpecKeys
                .All.Select(key => key.Name)
                .Union(groups.Values.SelectMany(group => group.Parameters.Keys))
                .Except([SpecKeys.Model]),
        ];
        (string Name, object? Value)[][] parameters =
        [
            .. groups.Values.Select(group => names.Select(name => (name, group.Parameters.GetValueOrDefault(name))).ToArray()),
        ];
        bool[] differs = [.. parameters[0].Select((first, i) => parameters.Any(other => !Equals(other[i].Value, first.Value)))];

        // Sets can also differ in their starting species, their matrix or their events, which no parameter shows.
        bool needsNumber = parameters.Select(one => string.Join(' ', one)).Distinct().Count() < groups.Count;
        return
        [
            .. groups.Values.Select(
                (group, index) =>
                    new ParameterSet(
                        [
                            .. parameters[index].Where((_, i) => differs[i]),
                            .. needsNumber ? [("group", index + 1)] : Array.Empty<(string, object?)>(),
                        ],
                        group.Slots,
                        0
                    )
            ),
        ];
    }

    private static Dictionary<string, object> ParametersOf(RunSpec spec) =>
        new(spec.Values.ExceptBy(Incidental, pair => pair.Key).ToDictionary(pair => pair.Key.Spelling, pair => pair.Value))
        {
            [SpecKeys.Model] = spec.Model,
        };
}
