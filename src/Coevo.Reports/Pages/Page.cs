using System.Collections.Concurrent;
using System.IO.Compression;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Coevo.Import;
using Coevo.Runs;
using Fluid;

namespace Coevo.Reports;

/// <summary>Fills the templates of pages. Every value is escaped, unless a template says that it is raw.</summary>
internal static class Page
{
    public const string Plotter = "uPlot.iife.min.js";

    /// <summary>The line above folded figures names up to this many.</summary>
    private const int MostTitles = 8;

    private static readonly Lazy<FluidParser> Parser = new();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Parsed = [];

    /// <summary>A page shows commands, so it spells settings as flags.</summary>
    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .AddValueConverter(value =>
            value is JsonValue json && json.TryGetValue(out string? text) ? Wording.Spell(text, Wording.AsFlag) : null
        )
        .Build();

    public static string Style => Asset("uPlot.min.css") + Asset("page.css");

    /// <summary>The scripts of every page.</summary>
    public static string[] CommonScripts => ["elements.js", "tooltip.js", "web.js"];

    /// <param name="scripts">Those that only this page needs.</param>
    public static string Render(string template, JsonObject model, params string[] scripts)
    {
        model["script"] = Script([.. CommonScripts, "contents.js", .. scripts]);
        model["style"] = Style;
        model["version"] = Provenance.ThisProduct;
        model["body"] = Fill(template, model);
        return Fill("page.liquid", model);
    }

    public static string Asset(string name) => Asset(name, typeof(Page).Assembly);

    public static string Asset(string name, Assembly owner)
    {
        using var reader = new StreamReader(owner.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>The scripts of a page, one after another, with the licence of uPlot if that is among them.</summary>
    public static string Script(params string[] names) =>
        string.Join('\n', names.Select(name => name == Plotter ? $"/*\n{Asset("uPlot.LICENSE")}*/\n{Asset(name)}" : Asset(name)));

    /// <summary>The markup of figures, which is empty if none has data. Their files are added to the folder.</summary>
    public static string Figures(IEnumerable<Figure> figures, ReportFolder files, string prefix = "")
    {
        Figure[] shown =
        [
            .. figures.Where(one => !one.IsEmpty).Select(one => one.WithoutCopies() with { Name = prefix + one.Name }),
        ];
        return Folded(shown.Zip(files.Add(shown)), "figures.liquid", (figure, svg) =>
        {
            JsonObject described = Describe(figure);
            described["svg"] = svg.OnPage;
            described["wide"] = figure.IsWide;
            described["key"] = figure.Key is { } key ? Table(key, row => TooltipLayer.AnchorOf(figure, row)) : null;
            return described;
        });
    }

    /// <summary>Fills a template with the main figures, and once more with those that are folded away.</summary>
    public static string Folded<T>(
        IEnumerable<(Figure Figure, T Drawing)> figures,
        string template,
        Func<Figure, T, JsonObject> describe
    )
    {
        ILookup<bool, (Figure Figure, T Drawing)> byDetail = figures.ToLookup(one => one.Figure.IsDetail);
        string Markup(bool details) =>
            byDetail[details].Any()
                ? Fill(template, new() { ["figures"] = ListOf(byDetail[details], one => describe(one.Figure, one.Drawing)) })
                : "";
        string[] titles = [.. byDetail[true].Select(one => one.Figure.Title)];
        string summary = titles.Length > MostTitles ? $"{titles.Length:N0} more figures" : $"More: {string.Join("; ", titles)}";
        return Markup(details: false)
            + (titles is [] ? "" : Fill("folded.liquid", new() { ["summary"] = summary, ["content"] = Markup(details: true) }));
    }

    /// <summary>The markup of tables, which is empty if there are none.</summary>
    public static string Tables(params IEnumerable<TextTable?> tables) =>
        string.Concat(tables.OfType<TextTable>().Select(table => Table(table, _ => null)));

    public static JsonObject Describe(Figure figure) =>
        new()
        {
            ["name"] = figure.Name,
            ["title"] = figure.Title,
            ["caption"] = figure.Caption,
            ["svg_file"] = ReportFolder.PathOf(figure.Name, "svg"),
            ["csv_file"] = ReportFolder.PathOf(figure.Name, "csv"),
        };

    /// <summary>Data for a page's script, compressed. As base 64 it cannot end the element that holds it.</summary>
    public static string Pack(object data)
    {
        using var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(zipped, data, JsonSerializerOptions.Web);
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <summary>Rounds to five digits, which is more than a screen shows.</summary>
    public static double Brief(double value)
    {
        if (double.IsInteger(value))
        {
            return value;
        }

        // Dividing by an exact power of ten gives the double that is nearest to the decimal, far sooner than its text does.
        double scale = Math.Pow(10, 4 - Math.Floor(Math.Log10(Math.Abs(value))));
        return scale is >= 1 and <= 1e22 ? Math.Round(value * scale) / scale : double.Parse(value.ToString("G5", null), null);
    }

    public static JsonArray ListOf<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);

    public static string Fill(string template, JsonObject model) => FillText(Asset(template), model);

    public static string FillText(string template, JsonObject model) =>
        Parsed
            .GetOrAdd(template, text => Parser.Value.Parse(text))
            .Render(new TemplateContext(model, Options), HtmlEncoder.Create(UnicodeRanges.All));

    /// <summary>The cells that name a row are joined, as the first cell alone stays in view when a table is scrolled.</summary>
    /// <param name="anchorOf">Gives the identifier of a row from its first cell.</param>
    private static string Table(TextTable table, Func<string, string?> anchorOf)
    {
        int naming = Math.Max(1, table.TextColumns);
        JsonObject Describe(string[] row) =>
            new()
            {
                ["id"] = anchorOf(row[0]),
                ["faint"] = row[0].StartsWith(' '),
                ["cells"] = ListOf([string.Join(", ", row[..naming]), .. row[naming..]], cell => cell),
            };
        return Fill("table.liquid", new() { ["rows"] = ListOf(table.Rows, Describe), ["note"] = table.Note });
    }
}
