namespace Coevo.Runs;

internal static class LandscapeCatalog
{
    private static readonly LandscapeKind[] All =
    [
        new IndependentKind(),
        new CorrelatedKind(),
        new XorKind(shifted: false),
        new XorKind(shifted: true),
        new NeutralKind(),
    ];

    public static string[] Names { get; } = Array.ConvertAll(All, kind => kind.Name);

    /// <summary>The name is one that the key has accepted.</summary>
    public static LandscapeKind Get(string name) => All[Array.IndexOf(Names, name)];
}
