using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Papers;

/// <summary>
/// Repeat the five papers: figures, tables and a verdict on each claim. The same command goes on after a stop.
/// </summary>
/// <param name="Paper">The paper to repeat. The default is all five.</param>
/// <remarks>It gives a <see cref="FinishedReproduction"/>, unless it is a dry run, was submitted, or could not finish.</remarks>
public sealed record ReproduceRequest([Option("PAPER", MoreHelp = nameof(ReproduceRequest.PaperHelp))] string? Paper = null)
    : ReadingRequest<ReproductionResult>, IConsumersOption, ISlurmOptions
{
    /// <summary>The quick scale takes minutes. The full one has the papers' lengths and numbers of runs.</summary>
    [Choice(ReproductionFolder.Quick, ReproductionFolder.Full)]
    public string Scale { get; init; } = ReproductionFolder.Quick;

    /// <summary>
    /// Read your copy of the empirical food webs of Rikvold and Sevim from this folder, one file for each. A file is known by a
    /// word in its name, whatever its letter case, spaces and punctuation: benguela, bridgebrook, broom, canton, chesapeake,
    /// coachella, elverde, grass, littlerock, reef, shelf, skipwith, stmarks, stmartin, stony, or ythan, which two can have.
    /// </summary>
    [Path("FOLDER")]
    public string? Webs { get; init; }

    /// <summary>Use the changed specs in this folder in place of the papers' own.</summary>
    [Path("FOLDER")]
    public string? Specs { get; init; }

    /// <summary>Choose all runs and landscapes. The default is the seed of the folder, or else 1.</summary>
    [Seed]
    public SettingValue? Seed { get; init; }

    /// <summary>Work in this folder, which is new, empty or an earlier reproduction.</summary>
    [Path("DIR")]
    public string Out { get; init; } = "reproduction";

    /// <summary>State the time and the disk that it needs, and store nothing.</summary>
    [Option]
    public bool DryRun { get; init; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Consumers { get; init; } = [];

    /// <inheritdoc/>
    public SettingValue? Jobs { get; init; }

    /// <inheritdoc/>
    public SlurmSettings? Slurm { get; init; }

    /// <summary>With Slurm, this keeps the last job from writing the pages.</summary>
    public bool NoReport { get; init; }

    internal static string PaperHelp => $"They are {Wording.Join([.. Papers.Paper.All.Select(paper => paper.Name)], "and")}.";

    private protected override bool ReadsFile => (Webs ?? Specs) is not null;

    internal override ReproductionResult Answer(CallOptions options)
    {
        RefuseIdle($"without {Wording.Setting("webs")}", Webs is null ? [nameof(Consumers)] : []);
        SlurmOptions? cluster = Slurm?.Check(Jobs);
        Paper[] papers = Paper is null ? Papers.Paper.All : [Papers.Paper.Named(Paper)];
        var reading = new WebReading { Consumers = ConsumerWords.Check(Consumers), Encoding = Encoding };
        var webs = new EmpiricalWebs(Webs, reading, options.Notice);
        var folder = new ReproductionFolder(Out, papers, Scale, Seed?.Whole, Specs, Encoding);
        ReproductionJobs? batch = cluster is null ? null : new(folder, cluster, ArgumentsInJob(folder), options.Notice);
        if (DryRun)
        {
            return new ReproductionPlan(folder, Workers.CountFor(Jobs), batch?.PreviewScripts());
        }

        options.Notice(folder.DescribeNeeds(batch is null ? Workers.CountFor(Jobs) : 1));
        return batch is not null && folder.Needs.Runs > 0
            ? Submit(batch, options)
            : Reproduce(new Evidence(folder, webs, options.Stop), Workers.CountFor(Jobs), options);
    }

    /// <summary>
    /// The runs come first, then the escapes from the communities that their analysis finds, and then the verdicts.
    /// </summary>
    private static ReproductionResult Reproduce(Evidence evidence, int jobs, CallOptions options)
    {
        ReproductionFolder folder = evidence.Folder;
        using FolderLock held = folder.Take(options.Notice, options.Stop);
        IReadOnlyList<string> problems = options.Simulate(folder.Path, () => SetRunner.Run(folder.Slots, jobs, options));
        RunState[] states = [.. folder.Slots.Select(RunState.Read)];
        string[] faults = [.. problems, .. states.Select(state => state.Damage).OfType<string>()];
        if (options.Stop.IsCancellationRequested || faults.Length > 0 || !states.All(state => state.HasEnded))
        {
            return new UnfinishedReproduction(faults);
        }

        if (folder.Papers.Any(paper => paper.Name == Papers.Paper.Zia && !evidence.Kept.Has(paper)))
        {
            options.Notice("Looking for long-lived communities.");
            EscapeRunner.RunAll(evidence.Lasting.Experiments, jobs, options);
        }

        return options.Stop.IsCancellationRequested
            ? new UnfinishedReproduction([])
            : new FinishedReproduction(evidence, options);
    }

    private SubmittedReproduction Submit(ReproductionJobs batch, CallOptions options)
    {
        string[] jobs = batch.Submit();
        options.Notice(
            jobs.Length == 0
                ? Submitter.NothingToDo
                : $"Submitted {Wording.Count(jobs.Length - 1, "job array")}, and job {jobs[^1]}, "
                    + $"which then writes the verdicts and the pages to {Out}. "
                    + $"To stop them: scancel {string.Join(' ', jobs.Reverse())}"
        );
        return new SubmittedReproduction(jobs);
    }

    /// <summary>The last job gives the same command, without Slurm.</summary>
    private string[] ArgumentsInJob(ReproductionFolder folder)
    {
        string?[] arguments =
        [
            "reproduce",
            folder.Papers is [var only] ? only.Name : null,
            $"--scale={folder.Scale}",
            $"--out={Path.GetFullPath(folder.Path)}",
            Webs is null ? null : $"--webs={Path.GetFullPath(Webs)}",
            Specs is null ? null : $"--specs={Path.GetFullPath(Specs)}",
            .. ConsumerWords.Check(Consumers).Select(side => $"--consumers={side}"),
            Encoding is null ? null : $"--encoding={Encoding}",
            NoReport ? "--no-report" : null,
        ];
        return [.. arguments.OfType<string>()];
    }
}
