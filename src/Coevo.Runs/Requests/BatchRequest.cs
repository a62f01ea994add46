using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// Simulate many parameter sets into one table, with no folder for each run. The same command goes on after a stop.
/// </summary>
/// <param name="Source">The name of a model (see 'coevo models'), a spec file, or the lines of a spec.</param>
/// <remarks>It gives a <see cref="BatchResult"/>, or for a dry run a <see cref="RunsResult"/> with its script.</remarks>
public sealed record BatchRequest([Path("MODEL|SPEC.toml")] string Source)
    : StartRequest<Result>(Source),
        ISimulationOptions,
        IOverwriteOption,
        ISampleOption,
        ISheetOption,
        IDecimalOption
{
    /// <summary>Take the parameter sets from a table, with a row for each set and a column for each key.</summary>
    [Table]
    public SettingValue? Design { get; init; }

    /// <summary>
    /// Draw a key from uniform(LOW, HIGH), loguniform(LOW, HIGH), normal(MEAN, SD), lognormal(MEAN, SD) or choice(A, B, ...).
    /// </summary>
    [Pairs("KEY=PRIOR", NotWith = nameof(Design))]
    public SettingList Draw { get; init; } = [];

    /// <summary>Draw this many parameter sets. If no key varies, make this many replicates.</summary>
    [Count("N", 1, BatchPlan.MostRuns, NotWith = nameof(Design))]
    public SettingValue? Runs { get; init; }

    /// <summary>Make this many runs of each parameter set, which differ in their seeds.</summary>
    [Count("K", 1, BatchPlan.MostRuns)]
    public SettingValue? Replicates { get; init; }

    /// <summary>
    /// Store the batch in this folder, which is new or holds a part of it. The default is runs/MODEL-batch-SEED.
    /// </summary>
    [Path("DIR")]
    public string? Out { get; init; }

    /// <inheritdoc/>
    public bool Overwrite { get; init; }

    /// <summary>Let each run last this many generations after the warm-up.</summary>
    [Key("N")]
    public SettingValue? Generations { get; init; }

    /// <summary>Simulate this many generations before the means are taken.</summary>
    [Key("N")]
    public SettingValue? Warmup { get; init; }

    /// <inheritdoc/>
    public SettingValue? Sample { get; init; }

    /// <inheritdoc/>
    public string? Sheet { get; init; }

    /// <inheritdoc/>
    public string? DecimalMark { get; init; }

    /// <inheritdoc/>
    public SettingValue? Jobs { get; init; }

    /// <inheritdoc/>
    public SlurmSettings? Slurm { get; init; }

    /// <inheritdoc/>
    public bool DryRun { get; init; }

    /// <summary>With Slurm, this keeps the last task from writing the report.</summary>
    public bool NoReport { get; init; }

    private protected override bool ReadsFile => base.ReadsFile || DesignFile is not null;

    private string? DesignFile => Design?.Setting.Value as string;

    /// <summary>Gives a stored batch with more draws or replicates. Nothing is stored yet.</summary>
    internal static BatchFolder Extend(BatchFolder batch, SettingValue? runs, SettingValue? replicates)
    {
        BatchPlan plan = batch.Plan;
        BatchSize size = SizeOf(plan.Design, plan.Priors is not [], runs?.Setting, replicates?.Setting, plan.Size);
        return BatchFolder.For(plan.WithSize(size), batch.Folder, batch);
    }

    internal override Result Answer(CallOptions options)
    {
        RefuseIdle("without the file of a design", DesignFile is null ? [nameof(Sheet), nameof(DecimalMark)] : []);
        bool replaces = Overwrite && SpecDraft.IsStoredIn(Out!);
        BatchFolder? earlier = Out is null || replaces ? null : BatchFolder.Find(Out);
        SpecDraft draft = WithSeed(WithEvents(LoadDraft()), earlier, options);
        Table? design = ReadDesign(draft, options);
        RefuseIfGivenTwice(design?.Names ?? [.. Draw.Settings.Select(draw => draw.Key)]);
        BatchSize size = SizeOf(design, Draw.Count > 0, Runs?.Setting, draft[SpecKeys.Replicates], earlier?.Plan.Size);
        SpecDraft common = draft with
        {
            Settings = [.. draft.Settings.Where(one => one.Key != SpecKeys.Replicates)],
            Sweeps = [],
        };
        var plan = new BatchPlan(TableChecker.Read(common), design, Draw.Settings, [size]) { Sample = Sample?.Whole };
        plan.Check(options.Notice);
        string folder = Out ?? WorkFolder.UnusedPath(Invariant($"{plan.First.Model}-batch-{plan.Seed}"));
        return this.SimulateOrSubmit(replaces ? new(folder, plan) : BatchFolder.For(plan, folder, earlier), options);
    }

    /// <summary>A number that is not given stays as it is stored.</summary>
    private static BatchSize SizeOf(Table? design, bool hasDraws, Setting? runs, Setting? replicates, BatchSize? stored)
    {
        static int? Count(Setting? given) => given is null ? null : (int)Numbers.Count(given, 1, BatchPlan.MostRuns);
        static BadInputException NoNumber() =>
            new($"say how many runs there are with {Wording.Setting("runs")}, or give a {Wording.Setting("design")}");

        if (runs is not null && !hasDraws && (design is not null || replicates is not null))
        {
            throw runs.Error(
                $"nothing is drawn, so give the number of runs of each set with {Wording.Setting("replicates")} alone"
            );
        }

        return design is null && !hasDraws
            ? new(1, Count(runs ?? replicates) ?? stored?.Replicates ?? throw NoNumber())
            : new(design?.Rows ?? Count(runs) ?? stored?.Sets ?? throw NoNumber(), Count(replicates) ?? stored?.Replicates ?? 1);
    }

    private static SpecDraft WithSeed(SpecDraft draft, BatchFolder? earlier, CallOptions options)
    {
        if (draft[SpecKeys.Seed.Name] is not null)
        {
            return draft;
        }

        if (earlier is not null)
        {
            options.Notice(Invariant($"{earlier.Folder} holds a batch, whose seed {earlier.Plan.Seed} is used."));
        }

        return draft.With([new(SpecKeys.Seed.Name, earlier?.Plan.Seed ?? SpecChecker.ChooseSeed(draft), draft.Source)]);
    }

    /// <summary>The sweep of a spec is a design too.</summary>
    private Table? ReadDesign(SpecDraft draft, CallOptions options)
    {
        ModelDefinition model = draft.Models.FirstOrDefault() ?? SpecChecker.ModelOf(draft);
        if (draft.Sweeps is [SweepDraft first, ..])
        {
            return Design is null && Draw.Count == 0
                ? DesignReader.Of(new EnsemblePlan(draft), model)
                : throw new BadInputException(first.Place, "a batch takes a sweep, a design or draws, but only one of them");
        }

        char? mark = IDecimalOption.MarkOf(this);
        Sheet? sheet = DesignFile is null
            ? (Design is null ? null : new TableSource(Design.Setting).Read())
            : new DataFile(DesignFile, null, Sheet, mark) { Encoding = Encoding }.ReadSheet();
        return sheet is null ? null : DesignReader.Read(sheet, model, mark, options.Notice);
    }

    /// <summary>
    /// A key that varies takes the place of its value in a spec file, but another option for it would have no effect.
    /// </summary>
    private void RefuseIfGivenTwice(string[] varied)
    {
        IEnumerable<string> given = Keys.Select(key => key.Key).Except([SpecKeys.Seed.Name]).Concat(varied);
        if (given.CountBy(key => key).FirstOrDefault(same => same.Value > 1).Key is { } twice)
        {
            throw new BadInputException(
                $"{Wording.OneLine(twice, 60)} varies in this batch, and is given a second time; keep one"
            );
        }
    }
}
