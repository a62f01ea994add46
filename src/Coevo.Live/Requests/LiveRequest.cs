using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Live;

/// <summary>Serves a page on which an ecosystem can be watched and disturbed, as <c>coevo live</c> does.</summary>
public sealed record LiveRequest(string Source) : Request
{
    /// <summary>The name of a model, the path of a spec file, the lines of a spec, or the folder of a run.</summary>
    public string Source { get => UserPath.Expand(field); init; } = Source;

    /// <summary>The port on the loopback address. A free one is taken when it is absent.</summary>
    public SettingValue? Port { get; init; }

    /// <summary>Chooses the trajectory. It is drawn and shown when absent.</summary>
    public SettingValue? Seed { get; init; }

    /// <summary>Chooses the pool of species. It follows from the seed when absent, and a stored run keeps its own.</summary>
    public SettingValue? LandscapeSeed { get; init; }

    /// <summary>Any keys of a spec, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Events to add, each as its keys with commas between them, such as "at=100, cull=0.9".</summary>
    public IReadOnlyList<string> Event { get; init; } = [];

    /// <summary>
    /// The generation of the snapshot to start from, if the source is a stored run. The last is taken when it is absent.
    /// </summary>
    public SettingValue? At { get; init; }

    /// <summary>One patch of a run on a grid, by its number or as "X,Y". The whole grid is taken when it is absent.</summary>
    public SettingValue? Patch { get; init; }

    /// <summary>The encoding of a spec file that is not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    /// <summary>Returns as soon as the page can be opened. It is served until the result is disposed of.</summary>
    /// <inheritdoc/>
    public override LiveResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        int port = (int)(Port?.AsCount("port", "the port", 0, ushort.MaxValue) ?? 0);
        SpecDraft draft = Directory.Exists(Source) ? ReadFork(options) : ReadSpec();
        if (draft.IsEnsemble)
        {
            throw BadInputException.At(draft.Source, "a live page shows one ecosystem; leave out the replicates and the sweep");
        }

        // There is no last generation, so no event is too late.
        var endless = new Setting(SpecKeys.Generations.Name, Invariant($"{SpecKeys.MostGenerations}"), draft.Source);
        RunSpec spec = SpecChecker.Check(draft.With([endless]));

        // The spec of an earlier session goes on where that one was.
        long reached =
            spec.WhatIf.Interventions is not null && draft[SpecKeys.Generations.Name] is { } length
                ? spec.Warmup + (long)SpecKeys.Generations.Read(length)
                : 0;
        return new LiveResult(new LiveServer(spec, reached, port, options.Notice), spec.Seed);
    }

    private SpecDraft ReadSpec()
    {
        IdleSettings.Refuse("without the folder of a run", ("at", At), ("patch", Patch));
        return new RunRequest(Source)
        {
            Seed = Seed,
            LandscapeSeed = LandscapeSeed,
            Set = Set,
            Event = Event,
            Encoding = Encoding,
        }.ReadDraft();
    }

    private SpecDraft ReadFork(CallOptions options)
    {
        var fork = new ForkRequest(Source)
        {
            Seed = Seed,
            LandscapeSeed = LandscapeSeed,
            Set = Set,
            Event = Event,
            Encoding = Encoding,
            At = At,
            Patch = Patch,
        };
        return fork.ReadDraft(Source, fork.ReadWishes(), options.Notice);
    }
}

/// <summary>
/// A live page that is being served. Disposing of it ends the ecosystem, and keeps its spec if it was disturbed.
/// </summary>
public sealed record LiveResult : Result, IDisposable
{
    private readonly RedirectFile redirect;
    private LiveServer? server;

    internal LiveResult(LiveServer server, long seed)
    {
        this.server = server;
        redirect = new RedirectFile(server.Url);
        Url = server.Url;
        Seed = seed;
    }

    /// <summary>Its address, with the token that every request needs.</summary>
    public string Url { get; }

    /// <summary>
    /// The file to give to a browser, which only you can read and which leads to that address. Every user of a machine can see a
    /// browser's arguments.
    /// </summary>
    public string Opener => redirect.Path;

    /// <summary>The seed of the trajectory.</summary>
    public long Seed { get; }

    /// <inheritdoc/>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref server, null) is { } serving)
        {
            serving.Dispose();
            redirect.Dispose();
        }
    }
}
