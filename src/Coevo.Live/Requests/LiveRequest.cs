using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Live;

/// <summary>Watch an ecosystem evolve in your browser, and disturb it. It is served until it is closed.</summary>
/// <param name="Source">The name of a model, a spec file, the lines of a spec, or the folder of a run.</param>
/// <remarks>The call returns as soon as the page can be opened, which is served until the result is disposed of.</remarks>
public sealed record LiveRequest([Path("MODEL|SPEC.toml|DIR")] string Source) : EcosystemRequest<LiveResult>(Source)
{
    /// <summary>Serve the page on this port of 127.0.0.1. By default a free one is taken.</summary>
    [Count("N", 0, ushort.MaxValue)]
    public SettingValue? Port { get; init; }

    /// <summary>Only give the address, and start no browser.</summary>
    [Option]
    internal bool NoOpen { get; init; }

    internal override LiveResult Answer(CallOptions options)
    {
        SpecDraft draft = LoadStart(options);
        if (draft.IsEnsemble)
        {
            throw new BadInputException(draft.Source, "a live page shows one ecosystem; leave out the replicates and the sweep");
        }

        // There is no last generation, so no event is too late.
        var endless = new Setting(SpecKeys.Generations.Name, SpecKeys.MostGenerations, draft.Source);
        RunSpec spec = SpecChecker.Check(draft.With([endless]));
        TableChecker.Notify(draft, spec, options.Notice);

        // The spec of an earlier session goes on where that one was.
        long reached =
            spec.WhatIf.Interventions is not null && draft[SpecKeys.Generations.Name] is { } length
                ? spec.Warmup + (long)SpecKeys.Generations.Read(length)
                : 0;
        return new LiveResult(new LiveServer(spec, reached, (int)(Port?.Whole ?? 0), options.Notice), spec.Seed);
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
