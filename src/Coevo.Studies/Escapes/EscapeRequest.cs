using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Find how long a community lasts and who ends it. The same command goes on after a stop.</summary>
/// <param name="Source">A spec that lists species, or the folder of a run or of several.</param>
public sealed record EscapeRequest([Path("SPEC.toml|DIR")] string Source)
    : OneCommunityRequest<EscapeResult>(Source), IJobsOption, IReportOption
{
    /// <summary>Start from the fixed point this many times.</summary>
    [Count("K", 1, EscapeRecord.MostTrials)]
    public SettingValue Trials { get; init; } = 300;

    /// <summary>End a trial as censored after this many generations.</summary>
    [Count("N", 1)]
    public SettingValue Cap { get; init; } = 1_000_000;

    /// <summary>The community has escaped once its overlap with the start is below this.</summary>
    [Real("O", 0.001, 0.9999)]
    public SettingValue Overlap { get; init; } = 0.5;

    /// <summary>Choose the trials, but not the landscape. The default is the seed of the run or the spec, or else 1.</summary>
    [Seed]
    public SettingValue? Seed { get; init; }

    /// <summary>Store the experiment here. The default is DIR/escape-GENERATION, or escapes/SPEC.</summary>
    [Path("DIR2")]
    public string? Out { get; init; }

    /// <inheritdoc/>
    public SettingValue? Jobs { get; init; }

    bool IReportOption.NoReport { get; init; }

    internal override PerRun<EscapeResult> Answer(CallOptions options) =>
        PerRun(EscapeRunner.RunAll(AskEach(options, Prepare), Workers.CountFor(Jobs), options));

    private static string UsualFolder(string path, CoreOrigin? origin)
    {
        if (origin is null)
        {
            return Path.Combine("escapes", SpecDraft.IsLines(path) ? "spec" : Path.GetFileNameWithoutExtension(path));
        }

        string patch = origin.Patch is null ? "" : Invariant($"-patch-{origin.Patch}");
        return Path.Combine(StoredRun.FoldersIn(path)[0], Invariant($"escape-{origin.Generation}{patch}"));
    }

    private (EscapeRecord, EscapeFolder) Prepare(string path, ChosenCommunity community, Action<string> notice)
    {
        var asked = new EscapeRecord
        {
            Trials = (int)Trials.Whole,
            Cap = Cap.Whole,
            Overlap = Overlap.Real,
            Generation = community.Origin?.Generation,
            Spec = EscapeStart.CreateSpec(community, path, Seed?.Whole, notice),
        };
        if (Out is null)
        {
            return (asked, EscapeFolder.For(asked, UsualFolder(path, community.Origin)));
        }

        return (asked, new EscapeFolder(path == Source ? Out : Path.Combine(Out, Path.GetFileName(path))));
    }
}
