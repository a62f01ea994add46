using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Describe a pool of species: interactions, traits, correlations and random feasible communities.</summary>
/// <param name="Source">The name of a model, a spec file, or the folder of a run.</param>
public sealed record LandscapeRequest([Path("MODEL|SPEC.toml|DIR")] string Source)
    : SpecRequest<LandscapeResult>(Source),
        IPageOptions
{
    /// <summary>Choose the samples, and the landscape as in a run. The default is the seed of the spec, or else 1.</summary>
    [Key("S")]
    public SettingValue? Seed { get; init; }

    /// <summary>Choose the pool of species. By default it follows from the seed.</summary>
    [Key("S")]
    public SettingValue? LandscapeSeed { get; init; }

    /// <summary>Build this many random feasible communities.</summary>
    [Count("K", 0, 10_000)]
    public SettingValue Communities { get; init; } = LandscapeResult.UsualCommunities;

    /// <summary>Start each from this many random species. The default is 200 in a food web, and otherwise 2 to 4.</summary>
    [Count("N", 1, MeanField.MostSpecies)]
    public SettingValue? Species { get; init; }

    string? IPageOptions.Out { get; init; }

    bool IReportOption.NoReport { get; init; }

    internal override LandscapeResult Answer(CallOptions options)
    {
        SpecDraft draft = NamesFolder ? StoredRun.OpenSingle(Source).Spec.ToDraft(Source).With(Keys) : LoadDraft();
        if (draft.Matrix is not null)
        {
            throw new BadInputException(Source, "a matrix is no pool of species; 'coevo community' studies it");
        }

        // A fixed seed gives the same answer each time.
        draft = draft.With([draft[SpecKeys.Seed.Name] ?? new(SpecKeys.Seed.Name, 1, Source)]);
        RunSpec spec = SpecChecker.Check(draft, toRun: false);
        if (!spec.Landscape.HasGenes)
        {
            throw new BadInputException(
                Source,
                "this model has inherited traits and no genes, so it draws no pool of species; "
                    + "'coevo community' shows who can invade"
            );
        }

        return new(spec, (int)Communities.Whole, (int?)Species?.Whole, options) { RunFolder = NamesFolder ? Source : null };
    }
}
