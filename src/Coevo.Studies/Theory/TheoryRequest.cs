using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the topics of <c>coevo theory</c> share: where their parameters come from.</summary>
public abstract record TheoryRequest : Request
{
    private protected TheoryRequest() { }

    /// <summary>The name of a model, or the path of a spec file.</summary>
    public string Source { get => UserPath.Expand(field); init; } = "mutualistic";

    /// <summary>Keys to change, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>The encoding of a spec file that is not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    /// <summary>The genome length, if the spec has the pool that Rikvold and Zia (2003) worked their results out for.</summary>
    private protected static int MutualisticGenes(RunSpec spec)
    {
        ModelDefinition basis = spec.Definition.Basis;
        SpecKey[] fixedKeys = [SpecKeys.Landscape, SpecKeys.Connectance, SpecKeys.InteractionShape, SpecKeys.InteractionLimit];
        bool hasPool =
            basis.Name == "mutualistic" && fixedKeys.All(key => basis.Defaults[key].Equals(spec.Values.GetValueOrDefault(key)));
        return hasPool && spec.CreateMeanField().Model is LogisticModel { Strength: 1 }
            ? spec.Landscape.GenomeLength
            : throw new BadInputException(
                "this result holds for the mutualistic model with its default interactions, uniform from -1 to 1"
            );
    }

    private protected T Solve<T>(CallOptions? options, Func<RunSpec, T> solve)
    {
        RunSpec spec = SpecChecker.Check(SpecDraft.Load(Source, Setting.ParseAll(Set, "set"), Encoding));
        spec.Definition.RefuseIfMissing(Source);
        return (options ?? CallOptions.None).InOneStep("results", () => solve(spec));
    }
}
