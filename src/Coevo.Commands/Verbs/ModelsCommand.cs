using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class ModelsCommand : Command
{
    public ModelsCommand(Terminal terminal)
        : base("models", "List the models, or print one's default spec to save and change.")
    {
        var name = new Argument<string?>("MODEL")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "The model whose spec to print",
        };
        Add(name);
        Option<bool> json = this.AddJson();
        SetAction(parsed => terminal.Print(new ModelsRequest(parsed.GetValue(name)).Run(), parsed.GetValue(json)));
    }
}
