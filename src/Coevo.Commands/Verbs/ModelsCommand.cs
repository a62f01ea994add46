using System.CommandLine;
using Coevo.Runs;

namespace Coevo.Commands;

internal sealed class ModelsCommand : Command
{
    public ModelsCommand(Terminal terminal)
        : base("models", "List the models and the examples, or print one's default spec to save and change.")
    {
        var name = new Argument<string?>("MODEL")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "The model or example whose spec is printed.",
        };
        var equations = new Option<bool>("--equations")
        {
            Description = "Print a built-in model as equations, which you can change.",
        };
        Add(name);
        Add(equations);
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
            terminal.Print(
                new ModelsRequest(parsed.GetValue(name)) { Equations = parsed.GetValue(equations) }.Run(),
                parsed.GetValue(json)
            )
        );
    }
}
