using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the requests about one community share: which community it is.</summary>
public abstract record OneCommunityRequest : Request
{
    private protected OneCommunityRequest(string source) => Source = source;

    /// <summary>A spec that lists species, the folder of a run, or a folder of runs to ask each.</summary>
    public string Source { get => UserPath.Expand(field); init; }

    /// <summary>The generation of the snapshot, if the source is a run. The last is taken when it is absent.</summary>
    public SettingValue? At { get; init; }

    /// <summary>The patch of a run on a grid, by its number or as "X,Y".</summary>
    public SettingValue? Patch { get; init; }

    /// <summary>Keys to change, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>The encoding of a spec file that is not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    private protected bool IsSeveral => EachRun.IsSeveral(Source);

    /// <summary>Only the answers for several runs name their folders.</summary>
    private protected string? FolderOf(string path) => path == Source ? null : path;

    /// <summary>The question gets the path of the spec or the run, its community, and a place for notices.</summary>
    private protected T[] AskEach<T>(CallOptions options, Func<string, ChosenCommunity, Action<string>, T> ask)
    {
        T Ask(string path, Action<string> notice)
        {
            Setting[] settings = Setting.ParseAll(Set, "set");
            Setting? at = SnapshotSettings.At(At);
            var community = ChosenCommunity.Load(path, at, SnapshotSettings.Patch(Patch), settings, Encoding, notice);
            return ask(path, community, notice);
        }

        return [.. EachRun.Answer(Source, options, Ask)];
    }
}
