using System.CommandLine;
using System.CommandLine.Parsing;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>A verb on the command line, where each option of its request is a flag.</summary>
internal sealed class VerbCommand : Command
{
    private readonly Verb verb;
    private readonly OrderedDictionary<RequestOption, Symbol> symbols = new(ReferenceEqualityComparer.Instance);

    /// <param name="isChosen">A command that is only listed needs no flags.</param>
    public VerbCommand(Verb verb, Terminal terminal, bool isChosen)
        : base(verb.Name)
    {
        this.verb = verb;
        Array.ForEach(verb.Topics, topic => Add(new VerbCommand(topic, terminal, isChosen)));
        Array.ForEach(verb.Arguments, AddArgument);
        if (isChosen && verb.Topics is [])
        {
            Array.ForEach(verb.Options, AddFlag);
            SetAction(parsed => new Foreground(terminal).Answer(Bind(parsed)));
        }
    }

    public static string HelpOf(Verb verb, RequestOption option) =>
        OptionHelp.Describe(option, verb.UsualValueOf(option))
        + (option is { IsList: true, Parameter: null } ? " You can repeat this option." : "");

    /// <summary>Looks up the help, which takes too long to do for every call.</summary>
    public void Describe()
    {
        static string Typed(string help) =>
            Wording.Spell(help, Wording.AsFlag).Replace("'coevo ", $"'{Wording.Program} ", StringComparison.Ordinal);
        Description = Typed(verb.Summary);
        Subcommands.Cast<VerbCommand>().ToList().ForEach(topic => topic.Describe());
        // A command that is only listed has no flags, and the list does not show the help of its arguments.
        foreach ((RequestOption option, Symbol symbol) in symbols.Where(_ => Options.Count > 0))
        {
            symbol.Description = Typed(HelpOf(verb, option));
        }
    }

    private void AddArgument(RequestOption declared)
    {
        string name = declared.Kind.Placeholder!;
        Argument argument = declared.IsList
            ? new Argument<string[]>(name) { Arity = ArgumentArity.OneOrMore }
            : new Argument<string>(name) { Arity = new(declared.Parameter!.IsOptional ? 0 : 1, 1) };
        Add(argument);
        symbols[declared] = argument;
    }

    private void AddFlag(RequestOption declared)
    {
        string name = Wording.AsFlag(declared.Name);
        Option flag =
            declared.IsSwitch ? new Option<bool>(name)
            : declared.IsList ? new Option<string[]>(name)
            : new Option<string>(name);
        flag.HelpName = declared.Kind.Placeholder;
        Add(flag);
        symbols[declared] = flag;
    }

    private Request Bind(ParseResult parsed)
    {
        List<object> arguments = [];
        Dictionary<string, object> options = [];
        foreach ((RequestOption option, Symbol symbol) in symbols)
        {
            switch (parsed.GetResult(symbol))
            {
                case ArgumentResult argument:
                    arguments.AddRange(argument.Tokens.Select(token => token.Value));
                    break;
                case OptionResult { Implicit: false } flag:
                    options[option.Name] = flag.GetValueOrDefault<object>();
                    break;
            }
        }

        return RequestBinder.Bind(verb, arguments, options);
    }
}
