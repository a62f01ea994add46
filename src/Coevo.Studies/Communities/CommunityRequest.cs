using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Says what a community will do and who can invade it, as <c>coevo community</c> does.</summary>
/// <param name="Source">A spec that lists species, the folder of a run, or a folder of runs.</param>
public sealed record CommunityRequest(string Source) : OneCommunityRequest(Source)
{
    /// <summary>Further candidate invaders, each by its genome or its name.</summary>
    public IReadOnlyList<string> Invader { get; init; } = [];

    /// <summary>The mutation rate for the shift of the fixed point. It is the spec's when absent.</summary>
    public SettingValue? MutationRate { get; init; }

    /// <inheritdoc/>
    public override PerRun<CommunityResult> Run(CallOptions? options = null)
    {
        Setting[] invaders = [.. Invader.Select(text => new Setting("an invader", text, Wording.Setting("invader")))];
        Setting? mutationRate = MutationRate?.AsSetting("mutation_rate", SpecKeys.MutationRate.Name);
        CommunityResult[] results = AskEach(
            options ?? CallOptions.None,
            (path, community, _) => new CommunityResult(new CommunityStudy(community, invaders, mutationRate), FolderOf(path))
        );
        return new(results, IsSeveral);
    }
}

/// <summary>Lists the attractors of a community along one parameter, as <c>coevo community</c> does with a scan.</summary>
/// <param name="Source">A spec that lists species, the folder of a run, or a folder of runs.</param>
/// <param name="Scan">KEY=FROM..TO or KEY=V1,V2. The key is a parameter, coupling.NAME, cost.NAME or matrix.NAME.NAME.</param>
public sealed record ScanRequest(string Source, string Scan) : OneCommunityRequest(Source)
{
    /// <summary>The steps that divide a range. There are 20 when it is absent.</summary>
    public SettingValue? Steps { get; init; }

    /// <inheritdoc/>
    public override PerRun<ScanResult> Run(CallOptions? options = null)
    {
        var scan = new Setting("the scan", Scan, Wording.Setting("scan"));
        Setting? steps = Steps?.AsSetting("steps", "steps");
        ScanResult[] results = AskEach(
            options ?? CallOptions.None,
            (path, community, _) => new ScanResult(new ParameterScan(community, scan, steps), FolderOf(path))
        );
        return new(results, IsSeveral);
    }
}
