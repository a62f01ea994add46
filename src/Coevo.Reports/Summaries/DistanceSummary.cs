using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Which parameter sets of a sweep come nearest to real food webs, in words and tables.</summary>
internal static class DistanceSummary
{
    private const int MostRows = 12;
    private const int FewestRows = 3;

    private const string Method =
        "The distance is the mean difference, from 0 to 1, in eight measures: species, links per species, trophic level, chain "
        + "length, the shares of basal, top and omnivorous species, and the correlation of prey and predators.";

    /// <summary>One for each real web; none unless there are both real webs and several parameter sets.</summary>
    public static ResultInWords[] Describe(IReadOnlyList<MeasuredWeb> webs)
    {
        string[] real = [.. webs.SelectMany(web => web.Ranks.Keys).Distinct()];
        int rows = Math.Max(FewestRows, MostRows / Math.Max(1, real.Length));
        return [.. real.Select(name => Describe(name, RankedBy(name, webs), rows, name == real[^1] ? Method : ""))];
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
            .LabelledByRow([.. rows.Select(row => row.Web.Set!.Labels)], inFront: false);
    }

    private static (string Name, RankedDistance Place)[] RankedBy(string real, IReadOnlyList<MeasuredWeb> webs) =>
        [
            .. webs.Where(web => web.Ranks.ContainsKey(real))
                .Select(web => (Name: WebSummary.Heading(web), Place: web.Ranks[real]))
                .OrderBy(web => web.Place.Rank),
        ];

    private static string TextOf(RankedDistance place) => Readable.WithError(new Estimate(place.Distance, place.Error));

    private static ResultInWords Describe(string real, (string Name, RankedDistance Place)[] ranked, int rows, string method)
    {
        RankedDistance best = ranked[0].Place;
        int close = ranked
            .Skip(1)
            .Count(web => web.Place.Distance - best.Distance < 2 * double.Hypot(best.Error ?? 0, web.Place.Error ?? 0));
        string story =
            $"The nearest is {ranked[0].Name}, at a distance of {TextOf(best)}."
            + (close > 0 ? $" Within two standard errors, {Wording.Count(close, "other web")} could be as near." : "");

        string cut = ranked.Length > rows ? $"These are the nearest {rows} of {ranked.Length:N0}. " : "";
        TextTable? table = TextTable.Of(
            ranked.Take(rows),
            (cut + method).TrimEnd(),
            ("evolved web", web => web.Name),
            ("rank", web => $"{web.Place.Rank}"),
            ("distance", web => TextOf(web.Place))
        );
        return new($"Nearest to {Wording.OneLine(real, 50)}", story, table);
    }
}
