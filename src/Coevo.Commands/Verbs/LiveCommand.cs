using System.CommandLine;
using Coevo.Live;

namespace Coevo.Commands;

internal sealed class LiveCommand : Command
{
    public LiveCommand(Terminal terminal)
        : base("live", "Watch an ecosystem evolve in your browser, and disturb it. It is served until Ctrl-C.")
    {
        Argument<string> source = this.AddArgument("MODEL|SPEC.toml|DIR", "A model's name, a spec file, or the folder of a run.");
        var flags = new RequestFlags<LiveRequest>(this);
        flags.Value("--seed", "S", "Choose the trajectory. By default a seed is drawn and shown.", (request, text) =>
            request with { Seed = text }
        );
        flags.Value(
            "--landscape-seed",
            "S",
            "Choose the pool of species. By default it follows from the seed.",
            (request, text) => request with { LandscapeSeed = text }
        );
        flags.Set((request, texts) => request with { Set = texts });
        flags.Event((request, texts) => request with { Event = texts });
        flags.At((request, text) => request with { At = text });
        flags.Patch((request, text) => request with { Patch = text });
        flags.Encoding((request, text) => request with { Encoding = text });
        flags.Value(
            "--port",
            "N",
            "Serve the page on this port of 127.0.0.1. By default a free one is taken.",
            (request, text) => request with { Port = text }
        );
        Option<bool> noOpen = this.AddFlag<bool>("--no-open", null, "Only print the address, and start no browser.");
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            LiveRequest request = flags.Read(parsed, new LiveRequest(parsed.GetRequiredValue(source)));
            terminal.Host(request.Run(terminal.Notices), parsed.GetValue(json), opensBrowser: !parsed.GetValue(noOpen));
        });
    }
}
