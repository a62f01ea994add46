using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The number of parameter sets, and of the runs of each.</summary>
internal sealed record BatchSize(int Sets, int Replicates);

/// <summary>The runs of a batch, whose parameters come from a design or from priors. Each is worked out on demand.</summary>
internal sealed class BatchPlan
{
    public const int MostRuns = 1_000_000;
    public const int MostKeys = 64;

    /// <param name="common">What all runs share, with the master seed.</param>
    /// <param name="design">The values of the keys that vary, unless they are drawn.</param>
    /// <param name="draws">The priors of those keys, as they were typed.</param>
    /// <param name="sizes">The size with which it began, and that after each extension.</param>
    public BatchPlan(SpecDraft common, Table? design, IEnumerable<Setting> draws, BatchSize[] sizes)
    {
        ModelDefinition model = SpecChecker.ModelOf(common);
        Design = design;
        Priors = [.. draws.Select(draw => new Prior(draw, model))];
        Sizes = sizes;
        Seed = (long)SpecKeys.Seed.Read(common[SpecKeys.Seed.Name]!);
        RefuseIfTooLarge(common.Source);
        Keys = design is null ? [.. Priors.Select(Drawn)] : [.. design.Names.Select(name => Designed(name, design, model))];
        Common = common with
        {
            Settings =
            [
                .. common.Settings.ExceptBy(Keys.Select(one => one.Key.Name).Except([SpecKeys.Seed.Name]), one => one.Key),
            ],
            Descriptions = model.Description is { } description ? [description] : [],
        };
        First = FirstThatCanRun(model);
    }

    public SpecDraft Common { get; }

    public Table? Design { get; }

    public Prior[] Priors { get; }

    /// <summary>The priors as KEY=PRIOR, which is the same for every way of typing them.</summary>
    public string[] Draws => [.. Priors.Select(prior => $"{prior.Key.Name}={prior.Text}")];

    public BatchSize[] Sizes { get; }

    public VariedKey[] Keys { get; }

    /// <summary>The master seed.</summary>
    public long Seed { get; }

    /// <summary>The parameters of the first set that can be run, with the master seed.</summary>
    public RunSpec First { get; }

    /// <summary>The size of the samples whose summaries the table of results has, if it has any.</summary>
    public long? Sample { get; init; }

    public BatchSize Size => Sizes[^1];

    public RunRange All => new(1, Size.Sets * Size.Replicates);

    /// <summary>The bits of the longest genome. Where that can vary, it is taken to be as long as any can be.</summary>
    public int GenomeBits =>
        Keys.Any(one => one.Key == SpecKeys.GenomeLength || (First.Inherited is not [] && First.LandscapeKeys.Contains(one.Key)))
            ? 64
            : First.Landscape.Layout.Bits;

    private bool HasFixedLandscape => Common[SpecKeys.LandscapeSeed.Name] is not null;

    /// <summary>
    /// Gives the parameter set of a run, from 0, and its replicate, from 1. The runs go set by set, and an extension adds its own
    /// after them, so no run ever changes its number.
    /// </summary>
    public (int Set, int Replicate) PlaceOf(int run)
    {
        int stage = Array.FindIndex(Sizes, size => run <= size.Sets * size.Replicates);
        BatchSize before = stage == 0 ? new(0, 0) : Sizes[stage - 1];
        int index = run - 1 - before.Sets * before.Replicates;
        int added = Sizes[stage].Replicates - before.Replicates;
        if (index < before.Sets * added)
        {
            return (index / added, before.Replicates + 1 + index % added);
        }

        (int set, int replicate) = Math.DivRem(index - before.Sets * added, Sizes[stage].Replicates);
        return (before.Sets + set, 1 + replicate);
    }

    /// <summary>
    /// The first set has the seeds of an ensemble. Sets can be equal, so the others get theirs by their numbers.
    /// </summary>
    public long SeedOf(int set, int replicate)
    {
        if (Keys.FirstOrDefault(one => one.Key == SpecKeys.Seed) is { } given)
        {
            return (long)given.ValueIn(set);
        }

        long seed = RunSeeds.Derive(First, HasFixedLandscape, replicate);
        return set == 0 ? seed : (long)(new Seeds((ulong)seed, SeedUse.ParameterSets).Draw((ulong)set) % SpecChecker.SeedCount);
    }

    /// <exception cref="BadInputException">These values do not go together, or this landscape has no founders.</exception>
    public RunSpec SpecOf(int set, long seed, bool needsFounders = true)
    {
        RunSpec spec = SpecChecker.Check(DraftOf(set).With([new(SpecKeys.Seed.Name, seed, Common.Source)]), needsFounders);
        spec.RefuseIfDriversEnd(Common.Source);
        return spec;
    }

    /// <summary>Gives the plan with other numbers of sets and replicates.</summary>
    public BatchPlan WithSize(BatchSize size) => With([size], Sample);

    /// <summary>Gives this plan as the extension of an earlier one, whose runs keep their numbers.</summary>
    public BatchPlan After(BatchPlan earlier, string folder) =>
        Lacks(earlier) is { } difference
            ? throw new BadInputException(
                folder,
                $"this folder holds a batch with {difference}. A batch can only grow; {FolderWriter.NewFolder}."
            )
            : With([.. earlier.Sizes.Append(Size).Distinct()], Sample ?? earlier.Sample);

    /// <summary>Refuses a key that varies in vain, and says what the user should know before they start.</summary>
    public void Check(Action<string> notice)
    {
        if (Keys.FirstOrDefault(one => First.TablesReplace(one.Key)) is { } idle)
        {
            throw new BadInputException(
                $"varying {idle.Key.Spelling} would have no effect, as the tables give it for every patch"
            );
        }

        TableChecker.Notify(Common, First, notice);
        foreach (Prior prior in Priors.Where(prior => prior.CutOff >= 0.001))
        {
            string share = Invariant($"{100 * prior.CutOff:0.#}%");
            notice($"The prior of {prior.Key.Spelling} is cut off at the range of that key, which takes {share} of it.");
        }
    }

    private static VariedKey Designed(string name, Table design, ModelDefinition model)
    {
        Array values = design[name];
        return new(VariedKey.Find(new Setting(name, "", ""), model), set => values.GetValue(set)!);
    }

    /// <summary>The keys take their coordinates by their names, so the order in which they were typed changes nothing.</summary>
    private VariedKey Drawn(Prior prior)
    {
        var sequence = new HaltonSequence(
            (ulong)Seed,
            Priors.Count(other => string.CompareOrdinal(other.Key.Name, prior.Key.Name) < 0)
        );
        return new(prior.Key, set => prior.Quantile(sequence.At(set)));
    }

    /// <summary>
    /// A set whose values do not go together is a failed run. If all of the first ones are, the spec is at fault.
    /// </summary>
    private RunSpec FirstThatCanRun(ModelDefinition model)
    {
        const int MostTried = 100;
        BadInputException? firstError = null;
        for (int set = 0; set < Math.Min(MostTried, Size.Sets); set++)
        {
            try
            {
                // Only where founders must be producers can a lack of them be the accident of one landscape.
                return SpecOf(set, Seed, needsFounders: !model.Pool.HasProducers);
            }
            catch (BadInputException error)
            {
                firstError ??= error;
            }
        }

        throw firstError!;
    }

    private void RefuseIfTooLarge(string place)
    {
        long runs = (long)Size.Sets * Size.Replicates;
        int keys = Design?.Names.Length ?? Priors.Length;
        string? problem =
            runs > MostRuns
                ? Invariant($"this batch has {runs:N0} runs, and the limit is {MostRuns:N0}; divide it among several folders")
            : keys > MostKeys ? Invariant($"{keys} keys vary, and the limit is {MostKeys}")
            : Size.Replicates > 1 && Design?.Names.Contains(SpecKeys.Seed.Name) == true
                ? "the design gives each row its seed, so replicates would all be the same"
            : null;
        if (problem is not null)
        {
            throw new BadInputException(place, problem);
        }
    }

    private BatchPlan With(BatchSize[] sizes, long? sample) =>
        new(Common, Design, Priors.Select(prior => new Setting(prior.Key.Name, prior.Text, Common.Source)), sizes)
        {
            Sample = sample,
        };

    /// <summary>Why this does not hold every run of an earlier plan; null if it does.</summary>
    private string? Lacks(BatchPlan earlier)
    {
        bool HasSameValues(VariedKey own, VariedKey theirs) =>
            Enumerable.Range(0, earlier.Size.Sets).All(set => own.ValueIn(set).Equals(theirs.ValueIn(set)));

        return Seed != earlier.Seed ? Invariant($"the seed {earlier.Seed}")
            : !Keys.Select(one => one.Key.Name).SequenceEqual(earlier.Keys.Select(one => one.Key.Name))
                ? "other keys that vary, or the same in another order"
            : !Draws.SequenceEqual(earlier.Draws) ? "other priors"
            : Size.Sets < earlier.Size.Sets ? Wording.Count(earlier.Size.Sets, "parameter set")
            : Size.Replicates < earlier.Size.Replicates ? Wording.Count(earlier.Size.Replicates, "replicate")
            : Design is not null && !Keys.Zip(earlier.Keys, HasSameValues).All(same => same) ? "another design"
            : SpecContent.Difference(earlier.First, First, SpecKeys.CheckpointSeconds.Name)
                ?? (HasFixedLandscape == earlier.HasFixedLandscape ? null : "another choice of landscapes");
    }

    private SpecDraft DraftOf(int set) =>
        Common.With([
            .. Keys.Select(one => new Setting(
                one.Key.Name,
                one.ValueIn(set),
                Wording.Setting(Design is null ? "draw" : "design")
            )),
        ]);
}
