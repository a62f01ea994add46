using System.Text.Json.Nodes;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>List the models and the examples, or print one's default spec to save and change.</summary>
/// <param name="Model">The model or example whose spec is printed.</param>
public sealed record ModelsRequest([Option("MODEL")] string? Model = null) : Request<ModelsResult>
{
    /// <summary>Print a built-in model as equations, which you can change.</summary>
    [Option]
    public bool Equations { get; init; }

    internal override ModelsResult Answer(CallOptions options)
    {
        if (Model is null)
        {
            RefuseIdle("without a model", nameof(Equations));
            return new([.. ModelCatalog.All.Select(model => new ModelSummary(model))], [.. Examples.Names.Select(ExampleOf)]);
        }

        if (ModelCatalog.Find(Model) is null && Examples.Find(Model) is not null)
        {
            return new([ExampleOf(Model)], null);
        }

        ModelDefinition known = ModelCatalog.Get(Model, null);
        if (Equations && known.Description is not null)
        {
            throw new BadInputException(Wording.Setting("equations"), $"{known.Name} is written in C#, and has no equations");
        }

        return new([Equations ? ExampleOf(known.Name + Examples.AsEquations) : new ModelSummary(known)], null);
    }

    private static ModelSummary ExampleOf(string name)
    {
        string text = Examples.Find(name)!;
        RunSpec spec = SpecChecker.Check(SpecReader.Read(text, name), toRun: false);
        return new ModelSummary(spec.Definition with { Defaults = spec.Values }, text);
    }
}

/// <summary>The models that were asked for.</summary>
public sealed record ModelsResult : Result
{
    internal ModelsResult(ModelSummary[] models, ModelSummary[]? examples)
    {
        Models = models;
        Examples = examples;
    }

    /// <summary>The built-in models, and then those that this program has registered.</summary>
    public IReadOnlyList<ModelSummary> Models { get; }

    /// <summary>
    /// The specs that come with Coevo, each a model typed as equations. They are left out if one model was asked for.
    /// </summary>
    [LeftOutIfNull]
    public IReadOnlyList<ModelSummary>? Examples { get; }
}

/// <summary>A model with its defaults.</summary>
public sealed record ModelSummary
{
    private readonly ModelDefinition model;
    private readonly string? example;

    internal ModelSummary(ModelDefinition model, string? example = null)
    {
        this.model = model;
        this.example = example;
    }

    /// <summary>Its name.</summary>
    public string Model => model.Name;

    /// <summary>What it is about, in one line.</summary>
    public string Summary => model.Summary;

    /// <summary>The paper or the program that it comes from.</summary>
    public string Source => model.Source;

    /// <summary>The default of each of its keys. JSON has no infinity, so that is null.</summary>
    public JsonObject Parameters => SpecWriter.Parameters(model.Defaults);

    /// <summary>The text of its spec, if it is typed as equations.</summary>
    [LeftOutIfNull]
    public string? Spec => example;

    /// <summary>Its default spec, with the meaning of each key in a comment.</summary>
    public string ToToml() => example ?? SpecWriter.Defaults(model);
}
