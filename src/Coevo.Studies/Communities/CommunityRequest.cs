using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Say what a community will do and who can invade it: fixed point, stability and fluctuations.</summary>
/// <param name="Source">A spec that lists species, or the folder of a run or of several.</param>
public sealed record CommunityRequest([Path("SPEC.toml|DIR")] string Source) : OneCommunityRequest<CommunityResult>(Source)
{
    /// <summary>Try this species as an invader too, by its genome or its name.</summary>
    [Option("GENOME")]
    public SettingList Invader { get; init; } = [];

    /// <summary>Work out the shift of the fixed point for this mutation rate. The default is that of the spec.</summary>
    [Real("MU", 0, 1)]
    public SettingValue? MutationRate { get; init; }

    internal override PerRun<CommunityResult> Answer(CallOptions options) =>
        PerRun(
            AskEach(options, (path, chosen, _) =>
                new CommunityResult(chosen, Invader.Settings, MutationRate?.Real, FolderOf(path))
            )
        );
}

/// <summary>List the attractors of a community along one parameter.</summary>
/// <param name="Source">A spec that lists species, or the folder of a run or of several.</param>
/// <param name="Scan">
/// List the attractors along a parameter, coupling.NAME, cost.NAME or matrix.NAME.NAME, as KEY=FROM..TO or KEY=V1,V2,...
/// </param>
public sealed record ScanRequest([Path("SPEC.toml|DIR")] string Source, [property: Option("KEY=FROM..TO")] SettingValue Scan)
    : OneCommunityRequest<ScanResult>(Source)
{
    /// <summary>Divide the range of a scan into this many steps. The default is 20.</summary>
    [Count("N", 1, ScanResult.MostValues - 1)]
    public SettingValue? Steps { get; init; }

    internal override PerRun<ScanResult> Answer(CallOptions options) =>
        PerRun(AskEach(options, (path, chosen, _) => new ScanResult(chosen, Scan.Setting, Steps?.Setting, FolderOf(path))));
}
