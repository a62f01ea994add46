using System.Text.Json.Nodes;
using Coevo.Reports;
using Coevo.Runs;
using static System.FormattableString;
using static Coevo.Reports.Page;

namespace Coevo.Live;

/// <summary>The page, with all its styles and scripts. It has what never changes; the rest comes with the frames.</summary>
internal static class LivePage
{
    private static readonly string[] OwnScripts =
    [
        "connection.js",
        "charts.js",
        "network.js",
        "sliders.js",
        "past.js",
        "controls.js",
        "live.js",
    ];

    public static string Render(RunSpec spec) =>
        FillText(
            OwnAsset("live.liquid"),
            new JsonObject
            {
                ["title"] = Invariant($"{spec.Model}, seed {spec.Seed}"),
                ["model"] = spec.Definition.Summary,
                ["setting"] = EventSummary.Setting(spec),
                ["feeds"] = spec.HasWeb,
                ["interactions"] = spec.InteractionKind.Words,
                ["grid"] = spec.IsSpatial,
                ["map"] = spec.IsSpatial ? MapData.Markup(spec.Geography!, isLive: true) : "",
                ["largest_genome"] = Invariant($"{spec.LargestGenome}"),
                ["trait"] = spec.Inherited.FirstOrDefault()?.Name,
                ["founder"] = GenomeText.Name(0, spec.Landscape.Layout),
                ["sample_interval"] =
                    spec.Get(SpecKeys.SampleEvery) is > 1 and long every ? $"{every:N0} generations" : "generation",
                ["own"] = ListOf(spec.OwnColumns, name => ListOf([name, OwnColumnSummary.Describe(name, spec)], text => text)),
                ["names"] = ListOf(spec.Names, one => ListOf([Invariant($"{one.Key}"), one.Value], text => text)),
                ["start"] = spec.WhatIf.Parent is null ? "These are the first individuals." : "These are from a stored run.",
                ["parameters"] = ListOf(spec.SettableKeys.Select(key => Describe(key, spec)).OfType<JsonObject>(), one => one),
                ["equations"] = spec.Definition.Equations?.Text.Trim(),
                ["style"] = Style + OwnAsset("live.css"),
                ["script"] =
                    Script([Plotter, .. CommonScripts, "marks.js", "pointing.js", "pane.js", "map.js", "quakes.js"])
                    + string.Concat(OwnScripts.Select(OwnAsset)),
            }
        );

    /// <summary>
    /// Gives null if the model allows only one value, as it does for the resource where there are no producers.
    /// </summary>
    private static JsonObject? Describe(SpecKey key, RunSpec spec)
    {
        string[] values = key.Choices ?? Slider.StopsOf(key, spec);
        return values.Length < 2
            ? null
            : new()
            {
                ["key"] = key.Spelling,
                ["meaning"] = key.Meaning,
                [key.Choices is null ? "stops" : "choices"] = ListOf(values, value => value),
            };
    }

    private static string OwnAsset(string name) => Asset(name, typeof(LivePage).Assembly);
}
