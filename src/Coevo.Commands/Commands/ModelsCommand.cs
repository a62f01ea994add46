namespace Coevo.Commands;

internal sealed class ModelsCommand : Command
{
    private readonly Argument<string?> name = new("MODEL")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The model whose spec to print",
    };
    private readonly Option<bool> json = Shared.Json();

    public ModelsCommand(Terminal terminal)
        : base("models", "List the models, or print one's default spec to save and change.")
    {
        Add(name);
        Add(json);
        SetAction(parsed =>
        {
            ModelDefinition? chosen = parsed.GetValue(name) is { } typed ? ModelCatalog.Get(typed, null) : null;
            if (parsed.GetValue(json))
            {
                JsonOutput.WriteModels(terminal.Output, chosen is null ? ModelCatalog.All : [chosen]);
            }
            else if (chosen is not null)
            {
                terminal.Output.Write(SpecWriter.Defaults(chosen));
            }
            else
            {
                Show.Table(
                    terminal.Output,
                    3,
                    [.. ModelCatalog.All.Select(model => new[] { model.Name, model.Summary, model.Source })]
                );
                terminal.Output.WriteLine(
                    $"\nRun one with '{Wording.Program} run MODEL', "
                        + $"or start a spec with '{Wording.Program} models MODEL > spec.toml'."
                );
            }
        });
    }
}
