using Coevo.Analysis;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>The distributions of food webs.</summary>
internal static class WebFigures
{
    private static readonly Colour[] Colours = Palette.InTurn[..6];
    private static readonly Axis Rescaled = new("links of a species / 2z", "rescaled_degree");
    public static readonly Axis Tail = new("share of species above that", "share", IsLog: true);

    /// <summary>All webs in one figure for each kind of degree (Rikvold and Sevim 2007, Fig. 15).</summary>
    public static Figure[] Overlaid(IReadOnlyList<MeasuredWeb> webs)
    {
        // With more webs than colours, the files become a background with a mean.
        IReadOnlyList<MeasuredWeb> own =
            webs.Count <= Colours.Length ? webs : [.. webs.Where(web => web.File is null).Take(Colours.Length - 1)];
        MeasuredWeb[] crowd = [.. webs.Except(own)];
        WebProfile[] niches = [.. webs.Select(web => web.Niche).OfType<WebProfile>()];
        static string Partners(string degree) =>
            degree switch
            {
                "generality" => "prey",
                "vulnerability" => "predators",
                _ => "prey and predators",
            };
        Figure FigureOf(string degree) =>
            new(
                degree,
                $"{char.ToUpperInvariant(degree[0])}{degree[1..]}",
                $"The number of {Partners(degree)} is divided by 2z, where z is the linkage density.",
                Rescaled with
                {
                    Label = $"{degree} / 2z",
                },
                Tail,
                [
                    new Curve(
                        Invariant($"{crowd.Length} webs"),
                        Mark.Points,
                        Colour.Grey,
                        [.. crowd.SelectMany(web => Points(web.Profile.Distributions.RescaledTailOf(degree)))]
                    ),
                    new Curve(
                        "their mean",
                        Mark.JoinedPoints,
                        Colours[^1],
                        MeanTail([.. crowd.Select(web => web.Profile)], degree)
                    ),
                    .. own.Select(
                        (web, i) =>
                            new Curve(
                                Readable.Plain(web.Name),
                                Mark.JoinedPoints,
                                Colours[i],
                                Points(web.Profile.Distributions.RescaledTailOf(degree))
                            )
                    ),
                    new Curve(
                        "niche model",
                        Mark.Dashes,
                        Colour.Ink,
                        [.. MeanTail(niches, degree).Select(point => point with { Error = null })]
                    ),
                ]
            );
        return [.. WebDistributions.Degrees.Select(FigureOf)];
    }

    public static Figure[] Create(MeasuredWeb web) =>
        [
            new(
                "niche",
                "Against the niche model",
                web.Niche is null
                    ? "The niche model gives no web of this size and connectance."
                    : $"Dashes are means of {web.Niche.Webs} niche webs of the same size and connectance.",
                Rescaled,
                Tail,
                [
                    .. WebDistributions.Degrees.Select(
                        (degree, i) =>
                            new Curve(degree, Mark.Points, Colours[i], Points(web.Profile.Distributions.RescaledTailOf(degree)))
                    ),
                    .. WebDistributions.Degrees.Select(
                        (degree, i) =>
                            new Curve(
                                $"{degree}, niche",
                                Mark.Dashes,
                                Colours[i],
                                Points(web.Niche?.Distributions.RescaledTailOf(degree) ?? [])
                            )
                    ),
                ]
            ),
            new(
                "degrees",
                "Degrees and chains",
                "A chain is the shortest one from a species down to a basal one.",
                new Axis("links", "links"),
                new Axis("share of species", "share"),
                [
                    .. WebDistributions.Names.Select(
                        (name, i) =>
                            new Curve(
                                Readable.Name(name),
                                Mark.JoinedPoints,
                                Colours[i],
                                Points(web.Profile.Distributions.SharesOf(name))
                            )
                    ),
                ]
            ),
            .. (web.Evolved?.Selection ?? []).Select(trait => new Figure(
                trait.Trait,
                $"Selection of the {Readable.Name(trait.Trait)}",
                $"The mean is {Readable.WithError(trait.Survivors)}, against {Readable.WithError(trait.Pool)} in the pool.",
                new Axis(Readable.Name(trait.Trait), trait.Trait),
                new Axis("probability density", "density"),
                [
                    LawCurves.Points("survivors", Colour.Blue, trait.SurvivorDensity) with
                    {
                        Mark = Mark.JoinedPoints,
                    },
                    Curve.Through("pool", Mark.Dashes, Colour.Ink, trait.PoolDensity.Select(bin => (bin.From, bin.Mean))),
                ]
            )),
        ];

    public static Point[] Points((double X, Estimate Share)[] shares) =>
        [.. shares.Select(point => new Point(point.X, point.Share.Value, point.Share.Error))];

    public static Point[] MeanTail(WebProfile[] webs, string degree) =>
        Points(WebDistributions.MeanTail([.. webs.Select(web => web.Distributions)], degree));
}
