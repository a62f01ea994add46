using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What the topics of <c>coevo theory</c> share: where their parameters come from.</summary>
public abstract record TheoryRequest<TResult> : SpecRequest<TResult>
    where TResult : Result
{
    private protected const string UsualModel = "mutualistic";

    private protected TheoryRequest(string source)
        : base(source) { }

    internal override TResult Answer(CallOptions options)
    {
        RunSpec spec = SpecChecker.Check(LoadDraft());
        spec.Definition.RefuseIfMissing(Source);
        return options.InOneStep("results", () => Solve(spec));
    }

    private protected abstract TResult Solve(RunSpec spec);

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
}
