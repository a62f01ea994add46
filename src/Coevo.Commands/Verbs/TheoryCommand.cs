using System.CommandLine;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class TheoryCommand : Command
{
    public TheoryCommand(Terminal terminal)
        : base("theory", "Give the papers' results for one species, and for a whole pool.")
    {
        AddTopic(
            terminal,
            new("markov", "Solve the exact Markov chain of a single species, for its distribution and its lifetime."),
            new MarkovRequest()
        );
        RequestFlags<CountingRequest> counting = AddTopic(
            terminal,
            new("counting", "Count the stable communities that the mutualistic pool holds."),
            new CountingRequest()
        );
        counting.Value(
            "--pair-chance",
            "Q",
            "Give the chance that two species suit each other. The default is 0.25.",
            (request, text) => request with { PairChance = text }
        );
        AddTopic(
            terminal,
            new("optimum", "Find the community towards which the mutualistic model evolves."),
            new OptimumRequest()
        );
    }

    private RequestFlags<T> AddTopic<T>(Terminal terminal, Command topic, T usual)
        where T : TheoryRequest
    {
        Add(topic);
        Argument<string> source = topic.AddArgument("MODEL|SPEC.toml", "The model or the spec file that gives the parameters.");
        source.DefaultValueFactory = _ => usual.Source;
        var flags = new RequestFlags<T>(topic);
        flags.Set((request, texts) => request with { Set = texts });
        flags.Encoding((request, text) => request with { Encoding = text });
        Option<bool> json = topic.AddJson();
        topic.SetAction(parsed =>
        {
            T request = flags.Read(parsed, usual with { Source = parsed.GetRequiredValue(source) });
            terminal.Print(request.Run(terminal.Notices), parsed.GetValue(json));
        });
        return flags;
    }
}
