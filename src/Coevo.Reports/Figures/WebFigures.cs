using Coevo.Analysis;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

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
                    Tails(Invariant($"{crowd.Length} webs"), Mark.Points, Colour.Grey, degree, crowd.Select(web => web.Profile)),
                    MeanTail("their mean", Colours[^1], degree, crowd.Select(web => web.Profile)),
                    .. own.Select(
                        (web, i) => Tails(Readable.Plain(web.Name), Mark.JoinedPoints, Colours[i], degree, web.Profile)
                    ),
                    Curve.Of("niche model", Mark.Dashes, Colour.Ink, MeanOf(niches, degree), at => at.X, at => at.Share.Value),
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
                        (degree, i) => Tails(degree, Mark.Points, Colours[i], degree, web.Profile)
                    ),
                    .. WebDistributions.Degrees.Select(
                        (degree, i) => Tails($"{degree}, niche", Mark.Dashes, Colours[i], degree, web.Niche)
                    ),
                ]
            ),
            new(
                "degrees",
                "Degrees and chains",
                "A chain is the shortest one from a species down to a basal one.",
                new Axis("links", "links"),
                new Axis("share of species", "share"),
                Shares(WebDistributions.Names, web.Profile)
            ),
            .. (web.Evolved?.Selection ?? []).Select(trait => new Figure(
                trait.Trait,
                $"Selection of the {Readable.Name(trait.Trait)}",
                $"The mean is {Readable.WithError(trait.Survivors)}, against {Readable.WithError(trait.Pool)} in the pool.",
                new Axis(Readable.Name(trait.Trait), trait.Trait),
                new Axis("probability density", "density"),
                [LawCurves.Joined("survivors", Colour.Blue, trait.SurvivorDensity), InPool(trait)]
            )),
        ];

    public static Curve InPool(TraitSelection? trait) =>
        Curve.Of("pool", Mark.Dashes, Colour.Ink, trait?.PoolDensity ?? [], bin => bin.From, bin => bin.Mean);

    /// <summary>A curve for each of these distributions.</summary>
    public static Curve[] Shares(IEnumerable<string> names, WebProfile web) =>
        [
            .. names.Select(
                (name, i) => Curve.Through(Readable.Name(name), Mark.JoinedPoints, Colours[i], web.Distributions.SharesOf(name)!)
            ),
        ];

    public static Curve Tails(string label, Mark mark, Colour colour, string degree, params IEnumerable<WebProfile?> webs) =>
        Curve.Through(label, mark, colour, webs.SelectMany(web => web?.Distributions.RescaledTailOf(degree) ?? [])!);

    public static Curve MeanTail(string label, Colour colour, string degree, IEnumerable<WebProfile> webs) =>
        Curve.Through(label, Mark.JoinedPoints, colour, MeanOf(webs, degree)!);

    private static (double X, Estimate Share)[] MeanOf(IEnumerable<WebProfile> webs, string degree) =>
        WebDistributions.MeanTail([.. webs.Select(web => web.Distributions)], degree);
}
