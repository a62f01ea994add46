using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>How far a <see cref="ReproduceRequest"/> has come.</summary>
public abstract record ReproductionResult : Result, IOwnWords
{
    IEnumerable<ResultInWords> IOwnWords.Describe() => Describe();

    private protected virtual IEnumerable<ResultInWords> Describe() => [];
}

/// <summary>The verdict on each claim of the papers.</summary>
public sealed record FinishedReproduction : ReproductionResult
{
    private readonly Evidence evidence;

    internal FinishedReproduction(Evidence evidence, CallOptions options)
    {
        this.evidence = evidence;
        foreach (Paper paper in options.Follow(evidence.Folder.Papers, evidence.Folder.Papers.Length, "papers"))
        {
            options.Notice(
                evidence.Kept.Has(paper)
                    ? $"The claims of {paper.Name} have been measured before."
                    : $"Measuring the claims of {paper.Name}."
            );
            var findings = evidence.Kept.ReadOrMeasure(paper).ToDictionary(finding => finding.Id);
            ByPaper[paper] = [.. Published.ClaimsOf(paper).Select(claim => new ClaimVerdict(claim, findings[claim.Id]))];
        }
    }

    /// <summary>It is <c>quick</c> or <c>full</c>.</summary>
    public string Scale => evidence.Folder.Scale;

    /// <summary>The seed that chose all runs and landscapes.</summary>
    public long Seed => evidence.Folder.Seed;

    /// <summary>The specs that were a user's, and not the published ones.</summary>
    public IReadOnlyList<string> ChangedSpecs => [.. evidence.Folder.Changed.Select(one => ShippedSpecs.FileOf(one.Name))];

    /// <summary>The claims, each of which stands once even if two papers make it.</summary>
    public IReadOnlyList<ClaimVerdict> Claims => [.. ByPaper.Values.SelectMany(claims => claims).DistinctBy(claim => claim.Id)];

    internal OrderedDictionary<Paper, ClaimVerdict[]> ByPaper { get; } = [];

    internal string Story => $"{ClaimSummary.Counts(Claims)} {ClaimSummary.Origin(evidence.Folder)}";

    private protected override IEnumerable<ResultInWords> Describe()
    {
        HashSet<string> shown = [];
        foreach ((Paper paper, ClaimVerdict[] claims) in ByPaper)
        {
            yield return new(paper.Citation, "", ClaimSummary.Table(claims.Where(claim => shown.Add(claim.Id))));
        }

        yield return new("", Story);
    }

    /// <summary>Writes a page with the figures of each paper, and returns the path of the page that leads to them.</summary>
    public string WritePages(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        using var held = FolderLock.Acquire(evidence.Folder.Path, options.Notice, stop: options.Stop);
        return new PaperPages(evidence, this).Write(options);
    }
}

/// <summary>What a reproduction still needs.</summary>
public sealed record ReproductionPlan : ReproductionResult
{
    private readonly ReproductionFolder folder;
    private readonly int cores;

    internal ReproductionPlan(ReproductionFolder folder, int cores, string[]? scripts)
    {
        this.folder = folder;
        this.cores = cores;
        Scripts = scripts;
    }

    /// <summary>The runs that are left to simulate.</summary>
    public int Runs => folder.Needs.Runs;

    /// <summary>Their generations.</summary>
    public double Generations => folder.Needs.Generations;

    /// <summary>Roughly the seconds of one core, with the analysis.</summary>
    public double CoreSeconds => folder.Needs.CoreSeconds;

    /// <summary>Roughly the space on the disk.</summary>
    public double Bytes => folder.Needs.Bytes;

    /// <summary>With Slurm, the script of each job array.</summary>
    public IReadOnlyList<string>? Scripts { get; }

    private protected override IEnumerable<ResultInWords> Describe() =>
        [new("", folder.DescribeNeeds(cores)), .. (Scripts ?? []).Select(script => new ResultInWords(script.TrimEnd()))];
}

/// <summary>A reproduction that Slurm is to carry out.</summary>
public sealed record SubmittedReproduction : ReproductionResult
{
    internal SubmittedReproduction(string[] jobs) => SlurmJobs = jobs;

    /// <summary>There are none yet. The same request gives them once the jobs have ended.</summary>
    public IReadOnlyList<ClaimVerdict> Claims { get; } = [];

    /// <summary>The numbers of the new jobs, of which the last writes the verdicts and the pages.</summary>
    public IReadOnlyList<string> SlurmJobs { get; }
}

/// <summary>A reproduction that was stopped, or some of whose runs could not end. The same request goes on with it.</summary>
public sealed record UnfinishedReproduction : ReproductionResult
{
    internal UnfinishedReproduction(string[] problems) => Problems = problems;

    /// <summary>Why some runs could not be simulated, written or read.</summary>
    public IReadOnlyList<string> Problems { get; }
}
