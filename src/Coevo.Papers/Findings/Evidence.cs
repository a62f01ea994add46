namespace Coevo.Papers;

/// <summary>The studies behind the papers' claims and figures. Papers that share runs share their analysis.</summary>
/// <param name="folder">Its runs have all ended.</param>
/// <param name="stop">Ends the reading of the runs.</param>
internal sealed class Evidence(ReproductionFolder folder, EmpiricalWebs webs, CancellationToken stop)
{
    private readonly Dictionary<Experiment, ExperimentRuns> opened = [];

    public ReproductionFolder Folder => folder;

    public CancellationToken Stop => stop;

    public ExperimentRuns this[Experiment experiment] =>
        opened.TryGetValue(experiment, out ExperimentRuns? runs) ? runs : opened[experiment] = new(folder.Sets[experiment], stop);

    public KeptFindings Kept => new(this);

    public LastingCommunities Lasting => field ??= new(this[Experiment.ModelA], folder);

    public MutualisticStudy Mutualism => field ??= new(this[Experiment.ModelA]);

    public ComparisonStudy Comparison => field ??= new(this);

    public PredatorPreyStudy PredatorPrey => field ??= new(this[Experiment.B20]);

    public EmpiricalWebs Webs => webs;

    public XorStudy Xor => field ??= new(folder.Seed);

    public ForagingStudy Foraging => field ??= new(this);

    public SmallWebStudy SmallWebs => field ??= new();

    public IEnumerable<Finding> FindingsOf(Paper paper) =>
        paper.Name switch
        {
            Paper.Zia => [.. Mutualism.Findings, .. Lasting.Findings],
            Paper.Comparison => Comparison.Findings,
            Paper.Sevim => [.. PredatorPrey.Findings, .. Webs.Findings, .. Xor.Findings],
            Paper.Letter => Foraging.Findings,
            _ => [.. Foraging.Findings, .. SmallWebs.Findings],
        };
}
