using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A question about the runs of a folder, or about some of them.</summary>
public abstract record FolderRequest<TResult> : Request<TResult>, IWhereOption
    where TResult : Result
{
    private protected FolderRequest(string folder) => Folder = folder;

    /// <summary>The folder of a run, or a folder of runs.</summary>
    public string Folder { get; init; }

    /// <inheritdoc/>
    public SettingList Where { get; init; } = [];

    internal IReadOnlyList<ParameterSet> FindSets() => ParameterSet.In(Folder, Where.Settings);
}
