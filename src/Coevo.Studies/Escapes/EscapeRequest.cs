using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>
/// Finds how long a community lasts and who ends it, as <c>coevo escape</c> does. The same request goes on after a stop.
/// </summary>
/// <param name="Source">A spec that lists species, the folder of a run, or a folder of runs.</param>
public sealed record EscapeRequest(string Source) : OneCommunityRequest(Source)
{
    /// <summary>How often to start from the fixed point.</summary>
    public SettingValue Trials { get; init; } = 300;

    /// <summary>A trial that lasts this many generations is censored.</summary>
    public SettingValue Cap { get; init; } = 1_000_000;

    /// <summary>The community has escaped below this overlap with its start.</summary>
    public SettingValue Overlap { get; init; } = 0.5;

    /// <summary>Chooses the trials, and not the landscape. It is that of the run or the spec when absent.</summary>
    public SettingValue? Seed { get; init; }

    /// <summary>How many cores to use. All are used when it is absent.</summary>
    public SettingValue? Jobs { get; init; }

    /// <summary>Where to store it. It is escape-GENERATION inside the run, or escapes/SPEC, when absent.</summary>
    public string? Out { get => UserPath.Expand(field); init; }

    /// <inheritdoc/>
    public override PerRun<EscapeResult> Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        (EscapeRecord, EscapeFolder)[] experiments = AskEach(options, Prepare);
        List<EscapeStudy> studies = EscapeRunner.RunAll(experiments, Workers.CountFor(Jobs), options);
        return new([.. studies.Select(study => new EscapeResult(study))], IsSeveral);
    }

    private static string UsualFolder(string path, CoreOrigin? origin)
    {
        if (origin is null)
        {
            return Path.Combine("escapes", Path.GetFileNameWithoutExtension(path));
        }

        string patch = origin.Patch is null ? "" : Invariant($"-patch-{origin.Patch}");
        return Path.Combine(StoredRun.FoldersIn(path)[0], Invariant($"escape-{origin.Generation}{patch}"));
    }

    private (EscapeRecord, EscapeFolder) Prepare(string path, ChosenCommunity community, Action<string> notice)
    {
        var asked = new EscapeRecord
        {
            Trials = (int)Trials.AsCount("trials", "the number of trials", 1, EscapeRecord.MostTrials),
            Cap = Cap.AsCount("cap", "the cap", 1, SpecKeys.MostGenerations),
            Overlap = Overlap.AsReal("overlap", "the overlap", 0.001, 0.9999),
            Generation = community.Origin?.Generation,
            Spec = EscapeStart.CreateSpec(community, path, Seed?.AsSeed(), notice).ToToml(),
        };
        if (Out is null)
        {
            return (asked, EscapeFolder.For(asked, UsualFolder(path, community.Origin)));
        }

        return (asked, new EscapeFolder(path == Source ? Out : Path.Combine(Out, Path.GetFileName(path))));
    }
}
