using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the requests about one community share: which community it is.</summary>
public abstract record OneCommunityRequest<TAnswer> : SpecRequest<PerRun<TAnswer>>, ISnapshotOptions, IGivenSimulation
    where TAnswer : class
{
    private protected OneCommunityRequest(string source)
        : base(source) { }

    /// <inheritdoc/>
    public SettingValue? At { get; init; }

    /// <inheritdoc/>
    public SettingValue? Patch { get; init; }

    Simulation? IGivenSimulation.Simulation { get; set; }

    /// <summary>Only the answers for several runs name their folders.</summary>
    private protected string? FolderOf(string path) => path == Source ? null : path;

    private protected PerRun<TAnswer> PerRun(IReadOnlyList<TAnswer> answers) => new(answers, EachRun.IsSeveral(Source));

    /// <summary>The question gets the path of the spec or the run, its community, and a place for notices.</summary>
    private protected T[] AskEach<T>(CallOptions options, Func<string, ChosenCommunity, Action<string>, T> ask)
    {
        if (((IGivenSimulation)this).Simulation is { } simulation)
        {
            RefuseIdle("on a simulation, which has only its present", nameof(At));
            return [ask(Source, ChosenCommunity.Of(simulation, Patch?.Setting, Keys), options.Notice)];
        }

        T Ask(string path, Action<string> notice) =>
            ask(path, ChosenCommunity.Load(path, At?.Setting, Patch?.Setting, Keys, LoadDraft, notice), notice);

        return [.. EachRun.Answer(Source, options, Ask)];
    }
}
