using System.Text.Json.Nodes;
using Coevo.Runs.Models;
using Coevo.Runs.Specs;

namespace Coevo.Runs;

/// <summary>Lists the models, as <c>coevo models</c> does.</summary>
/// <param name="Model">The name of one model, or null for all.</param>
public sealed record ModelsRequest(string? Model = null) : Request
{
    /// <inheritdoc/>
    public override ModelsResult Run(CallOptions? options = null) =>
        Model is null ? new(ModelCatalog.All, isOfOne: false) : new([ModelCatalog.Get(Model, null)], isOfOne: true);
}

/// <summary>The models that were asked for.</summary>
public sealed record ModelsResult : Result
{
    internal ModelsResult(IEnumerable<ModelDefinition> models, bool isOfOne)
    {
        Models = [.. models.Select(model => new ModelSummary(model))];
        IsOfOne = isOfOne;
    }

    /// <summary>The built-in models, and then those that this program has registered.</summary>
    public IReadOnlyList<ModelSummary> Models { get; }

    internal bool IsOfOne { get; }
}

/// <summary>A model with its defaults.</summary>
public sealed record ModelSummary
{
    private readonly ModelDefinition model;

    internal ModelSummary(ModelDefinition model) => this.model = model;

    /// <summary>Its name.</summary>
    public string Model => model.Name;

    /// <summary>What it is about, in one line.</summary>
    public string Summary => model.Summary;

    /// <summary>The paper or the program that it comes from.</summary>
    public string Source => model.Source;

    /// <summary>The default of each of its keys. JSON has no infinity, so that is null.</summary>
    public JsonObject Parameters => SpecWriter.Parameters(model.Defaults);

    /// <summary>Its default spec, with the meaning of each key in a comment.</summary>
    public string ToToml() => SpecWriter.Defaults(model);
}
