using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// All combinations of the swept values, with the same number of replicates each. Its runs are worked out on demand.
/// </summary>
internal sealed class EnsemblePlan
{
    public const int MostRuns = 100_000;

    /// <summary>More would not fit the name of a folder.</summary>
    public const int MostAxes = 5;

    private readonly SpecDraft common;

    /// <summary>
    /// Checks the sweeps, and draws a master seed if the draft has none. <see cref="CheckRuns"/> checks the rest.
    /// </summary>
    public EnsemblePlan(SpecDraft draft)
    {
        Replicates = draft[SpecKeys.Replicates] is { } count ? (int)Numbers.Count(count, 1, MostRuns) : 1;
        double runs = draft.Sweeps.Aggregate((double)Replicates, (product, sweep) => product * sweep.Values.Count);
        if (runs > MostRuns || draft.Sweeps.Count > MostAxes)
        {
            throw new BadInputException(
                draft.Sweeps[^1].Place,
                runs > MostRuns
                    ? Invariant(
                        $"this ensemble has {runs:N0} runs, and the limit is {MostRuns:N0}; divide it among several folders"
                    )
                    : Invariant($"{draft.Sweeps.Count} keys are swept, and the limit is {MostAxes}")
            );
        }

        Axes = [.. draft.Sweeps.Select(sweep => SweepAxis.Check(sweep, draft))];
        draft = TableChecker.Read(draft);
        Sets = (int)runs / Replicates;
        Setting seed = draft[SpecKeys.Seed.Name]
            ?? new(SpecKeys.Seed.Name, SpecChecker.ChooseSeed(draft), draft.Source);
        Seed = (long)SpecKeys.Seed.Read(seed);
        common = draft with
        {
            Settings =
            [
                .. draft.Settings.ExceptBy([SpecKeys.Replicates, seed.Key, .. Axes.Select(axis => axis.Key)], setting =>
                    setting.Key
                ),
                seed,
            ],
            Sweeps = [],
            Descriptions = [.. draft.Models.Select(model => model.Description).OfType<ModelDescription>()],
        };
    }

    /// <summary>The master seed.</summary>
    public long Seed { get; }

    public int Replicates { get; }

    public SweepAxis[] Axes { get; }

    /// <summary>The number of parameter sets. The last axis changes fastest.</summary>
    public int Sets { get; }

    public SpecDraft Draft =>
        common with
        {
            Settings = [.. common.Settings, new(SpecKeys.Replicates, Replicates, common.Source)],
            Sweeps = [.. Axes.Select(axis => new SweepDraft(axis.Key, [.. axis.Values.Select(axis.SettingOf)], axis.Place))],
        };

    /// <summary>The values of the axes in one set.</summary>
    public object[] ValuesOf(int set)
    {
        object[] values = new object[Axes.Length];
        for (int i = Axes.Length - 1; i >= 0; i--)
        {
            set = Math.DivRem(set, Axes[i].Values.Length, out int index);
            values[i] = Axes[i].Values[index];
        }

        return values;
    }

    /// <summary>
    /// Gives the name of a run's folder. It does not depend on the other parameter sets, nor on the order of the axes.
    /// </summary>
    public string NameOf(int set, int replicate) =>
        string.Join(
            '_',
            [
                .. SettingsOf(ValuesOf(set)).Select(setting => $"{setting.Key}-{setting.Text}").Order(StringComparer.Ordinal),
                Invariant($"run-{replicate}"),
            ]
        );

    /// <summary>The parameters of a set, with the master seed.</summary>
    public RunSpec ParametersOf(int set) => SpecChecker.Check(DraftOf(ValuesOf(set)), toRun: false);

    public RunSpec SpecOf(int set, int replicate)
    {
        SpecDraft draft = DraftOf(ValuesOf(set));
        long seed = RunSeeds.Derive(
            SpecChecker.Check(draft, toRun: false),
            draft[SpecKeys.LandscapeSeed.Name] is not null,
            replicate
        );
        return SpecChecker.Check(draft.With([new Setting(SpecKeys.Seed.Name, seed, common.Source)]));
    }

    /// <summary>The generations that a set is to record; null for its model's default.</summary>
    public long? GenerationsOf(int set) =>
        DraftOf(ValuesOf(set))[SpecKeys.Generations.Name] is { } setting ? (long)SpecKeys.Generations.Read(setting) : null;

    /// <summary>Each run has a landscape of its own, which may lack founders.</summary>
    public void CheckRuns()
    {
        _ = Enumerable.Range(0, Sets).SelectMany(RunsToCheck).InOrder(Check, itemsPerCore: 256).All(valid => valid);

        // Where any genome can be a founder, one replicate stands for all.
        IEnumerable<int> RunsToCheck(int set) =>
            Enumerable.Range(
                set * Replicates,
                DraftOf(ValuesOf(set)).Models.Any(model => model.Pool.HasProducers) ? Replicates : 1
            );

        bool Check(int index)
        {
            try
            {
                RunSpec spec = SpecOf(index / Replicates, 1 + index % Replicates);
                spec.RefuseIfDriversEnd(common.Source);
                return
                    Axes.FirstOrDefault(axis => spec.Values.Keys.Any(key => key.Name == axis.Key && spec.TablesReplace(key)))
                        is { } idle
                    ? throw new BadInputException(
                        idle.Place,
                        $"this sweep would have no effect, as the tables give {idle.Label} for every patch"
                    )
                    : true;
            }
            catch (BadInputException error) when (Axes.Length > 0 || index > 0)
            {
                throw new BadInputException(
                    $"{error.Marked}\nThat is in the run {NameOf(index / Replicates, 1 + index % Replicates)}."
                );
            }
        }
    }

    /// <summary>Gives the plan with other numbers of replicates or generations, and further values of its axes.</summary>
    public EnsemblePlan Extended(IReadOnlyList<Setting> settings, IReadOnlyList<SweepDraft> more)
    {
        if (settings.FirstOrDefault(setting => Axes.Any(axis => axis.Key == setting.Key)) is { } swept)
        {
            throw swept.Error($"this folder sweeps {swept.Key}; add a value with {Wording.Setting("sweep")}");
        }

        SweepDraft Joined(SweepDraft added) =>
            Axes.FirstOrDefault(axis => axis.Key == added.Key) is { } axis
                ? added with
                {
                    Values =
                    [
                        .. axis.Values.Select(axis.SettingOf),
                        .. SweepAxis
                            .Check(added, Draft)
                            .Values.Except(axis.Values)
                            .Select(value => axis.SettingOf(value) with { IsStored = false }),
                    ],
                }
                : throw new BadInputException(
                    added.Place,
                    $"this folder does not sweep {Wording.Quote(added.Key)}; a further key needs a new folder"
                );
        SweepDraft[] joined = [.. more.Select(Joined)];
        _ = Draft.With(joined, settings);
        return new EnsemblePlan(
            Draft.With(settings) with
            {
                Sweeps = [.. Draft.Sweeps.Select(sweep => joined.FirstOrDefault(one => one.Key == sweep.Key, sweep))],
            }
        );
    }

    /// <summary>
    /// Why this does not hold every run of <paramref name="earlier"/>, whatever their lengths; null if it does.
    /// </summary>
    public string? Lacks(EnsemblePlan earlier)
    {
        if (Seed != earlier.Seed)
        {
            return Invariant($"the seed {earlier.Seed}");
        }

        if (Replicates < earlier.Replicates)
        {
            return Invariant($"{earlier.Replicates} replicates");
        }

        SweepAxis? Own(SweepAxis theirs) => Axes.FirstOrDefault(axis => axis.Key == theirs.Key);
        if (Axes.Length != earlier.Axes.Length || earlier.Axes.Any(axis => Own(axis) is null))
        {
            return "a sweep of other keys";
        }

        if (earlier.Axes.FirstOrDefault(axis => axis.Values.Except(Own(axis)!.Values).Any()) is { } wider)
        {
            return $"further values of {wider.Key}";
        }

        string? DifferenceIn(int set)
        {
            Setting[] values = earlier.SettingsOf(earlier.ValuesOf(set));
            RunSpec SpecIn(SpecDraft shared) => SpecChecker.Check(shared.With(values), toRun: false);
            return SpecContent.Difference(SpecIn(earlier.common), SpecIn(common), SpecKeys.Generations.Name);
        }

        return Enumerable.Range(0, earlier.Sets).Select(DifferenceIn).FirstOrDefault(difference => difference is not null)
            ?? (HasFixedLandscape == earlier.HasFixedLandscape ? null : "another choice of landscapes");
    }

    private bool HasFixedLandscape => common[SpecKeys.LandscapeSeed.Name] is not null;

    private Setting[] SettingsOf(object[] values) => [.. Axes.Zip(values, (axis, value) => axis.SettingOf(value))];

    private SpecDraft DraftOf(object[] values) => common.With(SettingsOf(values));
}
