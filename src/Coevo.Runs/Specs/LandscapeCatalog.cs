namespace Coevo.Runs;

/// <summary>A value of the key landscape.</summary>
/// <param name="Name">As in a spec.</param>
/// <param name="Create">Builds it for a spec.</param>
/// <param name="Fixed">The keys that it leaves no choice in, with the value that describes it if there is one.</param>
internal sealed record LandscapeKind(string Name, Func<RunSpec, Landscape> Create, (SpecKey Key, object? Value)[] Fixed);

/// <summary>Builds the pool of species that a spec describes.</summary>
internal static class LandscapeCatalog
{
    /// <summary>With η = 1 and F = 2, this cost gives a neutral predator-prey community N = 4 R.</summary>
    private const double NeutralCost = 0.25;

    private static readonly (SpecKey, object?) NoEpistasis = (SpecKeys.Epistasis, null);

    private static readonly LandscapeKind[] All =
    [
        new("independent", Independent, [NoEpistasis]),
        new("correlated", Correlated, []),
        new("xor-sum", spec => Xor(spec, shifted: false), [NoEpistasis, (SpecKeys.InteractionShape, "triangular")]),
        new("xor-shifted", spec => Xor(spec, shifted: true), [NoEpistasis, (SpecKeys.InteractionShape, "triangular")]),
        new(
            "neutral",
            Neutral,
            [
                NoEpistasis,
                (SpecKeys.Connectance, 0.0),
                (SpecKeys.ProducerFraction, 1.0),
                (SpecKeys.InteractionShape, null),
                (SpecKeys.InteractionLimit, 0.0),
            ]
        ),
    ];

    /// <summary>The name is one that the key has accepted.</summary>
    public static LandscapeKind Get(string name) => All.Single(kind => kind.Name == name);

    public static Landscape Create(RunSpec spec) =>
        spec.Matrix is null
            ? Get(spec.Get(SpecKeys.Landscape)).Create(spec)
            : new MatrixLandscape(
                spec.Matrix,
                spec.Definition.HasProducers ? [.. spec.NamedSpecies.Select(one => one.Coupling)] : null,
                [.. spec.NamedSpecies.Select(one => one.Cost)]
            );

    private static int LengthOf(RunSpec spec) => (int)spec.Get(SpecKeys.GenomeLength);

    private static InteractionDistribution InteractionsOf(RunSpec spec) =>
        new(
            spec.Get(SpecKeys.Connectance),
            spec.Values.GetValueOrDefault(SpecKeys.InteractionShape) is "uniform"
                ? InteractionShape.Uniform
                : InteractionShape.Triangular,
            spec.Get(SpecKeys.InteractionLimit)
        );

    private static Landscape Independent(RunSpec spec) =>
        spec.Definition.HasProducers
            ? new FeedingLandscape(
                (ulong)spec.LandscapeSeed,
                LengthOf(spec),
                InteractionsOf(spec),
                spec.Get(SpecKeys.ProducerFraction),
                spec.Definition.SelfLimiting
            )
            : new MutualisticLandscape((ulong)spec.LandscapeSeed, LengthOf(spec), InteractionsOf(spec));

    private static CorrelatedLandscape Correlated(RunSpec spec) =>
        new(
            (ulong)spec.LandscapeSeed,
            LengthOf(spec),
            (int)spec.Get(SpecKeys.Epistasis),
            InteractionsOf(spec),
            spec.Definition.HasProducers ? spec.Get(SpecKeys.ProducerFraction) : null,
            spec.Definition.SelfLimiting
        );

    private static XorLandscape Xor(RunSpec spec, bool shifted) =>
        new(Independent(spec), (ulong)spec.LandscapeSeed, InteractionsOf(spec), shifted);

    private static NeutralLandscape Neutral(RunSpec spec) =>
        new(LengthOf(spec), new Traits(spec.Definition.HasProducers ? 1 : 0, spec.Definition.SelfLimiting ? NeutralCost : 0, 0));
}
