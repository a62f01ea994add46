using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Which evolved webs come nearest to real ones, and why, in words and tables.</summary>
internal static class DistanceSummary
{
    private const int MostRows = 12;
    private const int FewestRows = 3;

    private const string Method =
        "The distance is the mean of these differences, each from 0 to 1. Those of the first four measures are divided by the "
        + "sum of the two values, and that of the correlation by 2. The niche model is given the species and the links of the real "
        + "web.";

    /// <summary>One for each real web; none unless there are both real webs and evolved ones.</summary>
    public static ResultInWords[] Describe(IReadOnlyList<MeasuredWeb> webs)
    {
        MeasuredWeb[] real = [.. webs.Where(one => webs.Any(web => web.Ranks.ContainsKey(one.Name)))];
        int rows = Math.Max(FewestRows, MostRows / Math.Max(1, real.Length));
        return Array.ConvertAll(real, one => Describe(one, RankedBy(one, webs), rows));
    }

    public static Table Data(IReadOnlyList<MeasuredWeb> webs)
    {
        (MeasuredWeb Web, string Real, RankedDistance Place)[] rows =
        [
            .. webs.SelectMany(web => web.Ranks, (web, one) => (web, Real: one.Key, Place: one.Value))
                .OrderBy(row => row.Real, StringComparer.Ordinal)
                .ThenBy(row => row.Place.Rank),
        ];
        return Table
            .FromRows(
                rows,
                ("real_web", row => row.Real),
                ("rank", row => row.Place.Rank),
                ("web", row => row.Web.Name),
                ("distance", row => row.Place.Distance),
                ("error", row => row.Place.Error),
                ("community", row => WebComparison.NameOf(row.Web.Scope!.Value))
            )
            .LabelledByRow([.. rows.Select(row => row.Web.Set?.Labels ?? [])], inFront: false);
    }

    private static MeasuredWeb[] RankedBy(MeasuredWeb real, IReadOnlyList<MeasuredWeb> webs) =>
        [.. webs.Where(web => web.Ranks.ContainsKey(real.Name)).OrderBy(web => web.Ranks[real.Name].Rank)];

    private static string TextOf(RankedDistance place) => Readable.WithError(new Estimate(place.Distance, place.Error));

    private static ResultInWords Describe(MeasuredWeb real, MeasuredWeb[] ranked, int rows)
    {
        RankedDistance best = ranked[0].Ranks[real.Name];
        int close = ranked
            .Skip(1)
            .Select(web => web.Ranks[real.Name])
            .Count(other => other.Distance - best.Distance < 2 * double.Hypot(best.Error ?? 0, other.Error ?? 0));
        string story = Show.Sentences(
            $"The nearest is {WebSummary.Heading(ranked[0])}, at a distance of {TextOf(best)}.",
            close > 0 ? $"Within two standard errors, {Wording.Count(close, "other web")} could be as near." : null,
            Yardstick(best, real.NicheDistance),
            Reason(real, ranked[0], best)
        );
        TextTable? ranking = TextTable.Of(
            ranked.Length > 1 ? ranked.Take(rows) : [],
            ranked.Length > rows ? $"These are the nearest {rows} of {ranked.Length:N0}." : "",
            ("evolved web", WebSummary.Heading),
            ("rank", web => $"{web.Ranks[real.Name].Rank}"),
            ("distance", web => TextOf(web.Ranks[real.Name]))
        );
        return new($"Nearest to {WebSummary.Heading(real)}", story, Differences(real, ranked[0], best), ranking);
    }

    /// <summary>A match is called poor if it is clearly more than twice as far as a model that knows no evolution.</summary>
    private static string Yardstick(RankedDistance best, double? niche)
    {
        if (niche is not { } usual)
        {
            return "The niche model gives no web of this size and connectance, so there is no yardstick.";
        }

        double least = best.Distance - 2 * (best.Error ?? 0);
        string verdict =
            least > 2 * usual ? "so this is a poor match, at over twice that"
            : least > usual ? "so it does better"
            : "so this is at least as good a match, within its errors";
        return $"The niche model lies at {Readable.Number(usual, 2)}, {verdict}.";
    }

    private static string? Reason(MeasuredWeb real, MeasuredWeb nearest, RankedDistance best)
    {
        string Against(string measure) =>
            $"the {Readable.Name(measure)} ({ValueIn(nearest.Profile, measure)} against {ValueIn(real.Profile, measure)})";
        IEnumerable<string> largest =
            from difference in best.Differences
            where difference.Value > 0
            orderby difference.Value descending
            select difference.Key;
        return largest.Any() ? $"It differs most in {string.Join(" and ", largest.Take(2).Select(Against))}." : null;
    }

    private static string ValueIn(WebProfile? web, string measure) =>
        web?.Values[measure] is { } value ? Readable.Number(value.Value, 3) : "none";

    private static TextTable? Differences(MeasuredWeb real, MeasuredWeb nearest, RankedDistance best)
    {
        OrderedDictionary<string, Estimate>? ofNiche =
            real.Niche is { } niche ? WebDistance.Differences(niche.Values, real.Profile.Values) : null;
        return TextTable.Of(
            best.Differences.Keys,
            Method,
            ("measure", Readable.Name),
            ("real", measure => ValueIn(real.Profile, measure)),
            ("nearest", measure => ValueIn(nearest.Profile, measure)),
            ("difference", measure => Show.Number(best.Differences[measure], 3)),
            (ofNiche is null ? null : "niche model", measure => ValueIn(real.Niche, measure)),
            (ofNiche is null ? null : "its difference", measure => Show.Number(ofNiche![measure].Value, 3))
        );
    }
}
