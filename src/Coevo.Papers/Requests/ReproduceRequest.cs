using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Papers;

/// <summary>
/// Repeats the published experiments and judges each claim, as <c>coevo reproduce</c> does. It goes on after a stop.
/// </summary>
/// <param name="Paper">One of <see cref="PaperNames"/>, or null for all five.</param>
public sealed record ReproduceRequest(string? Paper = null) : Request
{
    /// <summary>The papers that can be reproduced.</summary>
    public static IReadOnlyList<string> PaperNames => [.. Papers.Paper.All.Select(paper => paper.Name)];

    /// <summary>Either "quick", which takes a few minutes, or "full", with the papers' lengths and numbers of runs.</summary>
    public string Scale { get; init; } = ReproductionFolder.Quick;

    /// <summary>A folder with your copy of the empirical food webs of Rikvold and Sevim, one file each.</summary>
    public string? Webs { get => UserPath.Expand(field); init; }

    /// <summary>Which side eats in those files, as for a <see cref="WebRequest"/>.</summary>
    public IReadOnlyList<string> Consumers { get; init; } = [];

    /// <summary>A folder with changed copies of the papers' specs, to use in their place.</summary>
    public string? Specs { get => UserPath.Expand(field); init; }

    /// <summary>The encoding of those webs and specs if they are not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    /// <summary>Chooses all runs and landscapes. It is that of the folder, or else 1, when absent.</summary>
    public SettingValue? Seed { get; init; }

    /// <summary>A new or empty folder, or an earlier reproduction to go on with.</summary>
    public string Out { get => UserPath.Expand(field); init; } = "reproduction";

    /// <summary>How many cores to use, or how many tasks of Slurm at once. All are used when it is absent.</summary>
    public SettingValue? Jobs { get; init; }

    /// <summary>With this, the call submits the runs and the measuring to Slurm and returns.</summary>
    public SlurmSettings? Slurm { get; init; }

    /// <summary>States the time and the disk that it needs, and stores nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>With Slurm, this keeps the last job from writing the pages.</summary>
    public bool NoReport { get; init; }

    /// <summary>Gives a <see cref="FinishedReproduction"/>, unless it is a dry run, was submitted, or could not finish.</summary>
    public override ReproductionResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        SlurmOptions? cluster = Slurm?.Check(Jobs);
        Paper[] papers = Paper is null ? Papers.Paper.All : [Papers.Paper.Named(Paper)];
        if (Webs is null)
        {
            IdleSettings.Refuse(
                $"without {Wording.Setting("webs")}",
                ("consumers", Consumers),
                ("encoding", Specs is null ? Encoding : null)
            );
        }

        var reading = new WebReading { Consumers = ConsumerWords.Check(Consumers), Encoding = Encoding };
        var webs = new EmpiricalWebs(Webs, reading, options.Notice);
        string scale = new Setting("the value", Scale, Wording.Setting("scale")).OneOf(
            ReproductionFolder.Quick,
            ReproductionFolder.Full
        );
        var folder = new ReproductionFolder(Out, papers, scale, Seed?.AsSeed(), Specs, Encoding);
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

        if (folder.Papers.Contains(Papers.Paper.Zia) && !evidence.Kept.Has(Papers.Paper.Zia))
        {
            options.Notice("Looking for long-lived communities.");
            EscapeRunner.RunAll(evidence.Lasting.Experiments, jobs, options);
        }

        return options.Stop.IsCancellationRequested
            ? new UnfinishedReproduction([])
            : new FinishedReproduction(evidence, new Verdicts(evidence, options));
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
