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

    private static readonly Lazy<FluidParser> Parser = new();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Parsed = [];

    /// <summary>A page shows commands, so it spells settings as flags.</summary>
    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .AddValueConverter(value =>
            value is JsonValue json && json.TryGetValue(out string? text) ? Wording.Spell(text, Wording.AsFlag) : null
        )
        .Build();

    public static string Style => Asset("uPlot.min.css") + Asset("page.css");

    public static string Render(string template, JsonObject model)
    {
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
        Figure[] shown = [.. figures.Where(one => !one.IsEmpty).Select(one => one with { Name = prefix + one.Name })];
        JsonArray drawn = [];
        foreach ((Figure figure, string svg) in shown.Zip(files.Add(shown)))
        {
            JsonObject described = Describe(figure.Name, figure.Title, figure.Caption);
            described["svg"] = Palette.Themed(svg);
            described["wide"] = figure.IsWide;
            drawn.Add((JsonNode)described);
        }

        return drawn.Count == 0 ? "" : Fill("figures.liquid", new() { ["figures"] = drawn });
    }

    /// <summary>The markup of tables, which is empty if there are none.</summary>
    public static string Tables(params IEnumerable<TextTable?> tables)
    {
        static JsonObject Describe(TextTable table) =>
            new() { ["rows"] = ListOf(table.Rows, row => ListOf(row, cell => cell)), ["note"] = table.Note };
        return Fill("tables.liquid", new() { ["tables"] = ListOf(tables.OfType<TextTable>(), Describe) }).Trim();
    }

    public static JsonObject Describe(string figure, string title, string caption = "") =>
        new()
        {
            ["name"] = figure,
            ["title"] = title,
            ["caption"] = caption,
            ["svg_file"] = ReportFolder.PathOf(figure, "svg"),
            ["csv_file"] = ReportFolder.PathOf(figure, "csv"),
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
}
