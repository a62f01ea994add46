using System.Text.Json.Nodes;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>The pages of escape experiments and of pools of species.</summary>
internal static class StudyPage
{
    /// <summary>Returns the path of the page.</summary>
    public static string Write(EscapeStudy escapes, string target) => Write(EscapeSummary.Describe(escapes), "report", target, []);

    /// <summary>A pool has no other store, so its tables are written beside the page.</summary>
    public static string Write(PoolStudy pool, string target) =>
        Write(PoolSummary.Describe(pool), "landscape", target, [.. PoolStudy.TableNames.Select(name => (name, pool.TableOf(name)))]);

    /// <summary>The markup of a study. The names of its figures start with <paramref name="prefix"/>.</summary>
    public static string Section(Account study, string heading, string prefix, ReportFolder files) =>
        Fill("study.liquid", Model(study, prefix, files, heading));

    private static string Write(Account study, string kind, string target, (string Name, Table Table)[] tables)
    {
        var files = new ReportFolder(target);
        foreach ((string name, Table table) in tables)
        {
            files.Add($"{name}.csv", table);
        }

        files.Add($"{kind}.html", Render("study.liquid", Model(study, "", files, "h1")));
        files.Save(kind);
        return Path.Combine(target, $"{kind}.html");
    }

    private static JsonObject Model(Account study, string prefix, ReportFolder files, string heading) =>
        new()
        {
            ["title"] = study.Title,
            ["heading"] = heading,
            ["story"] = study.Story,
            ["spec"] = study.Spec?.ToToml(),
            ["figures"] = Figures(study.Figures.Select(figure => figure with { Name = prefix + figure.Name }), files),
            ["tables"] = Tables(study.Tables),
        };
}
