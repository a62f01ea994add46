using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Coevo.Reports;

namespace Coevo.Tests;

/// <summary>Finds the faults of a drawn web from its SVG alone.</summary>
internal static partial class DrawnWebs
{
    public static (Vector2 Centre, float Radius)[] CirclesOf(string svg) =>
        [
            .. PartsOf(svg, "circle")
                .Select(one => (new Vector2((float)one.Attribute("cx"), (float)one.Attribute("cy")), (float)one.Attribute("r"))),
        ];

    public static string[] LabelsOf(string svg) => [.. PartsOf(svg, "text").Select(text => text.Value)];

    /// <summary>The links, with their arrowheads, that touch a species other than their two ends.</summary>
    public static int CountCrossings(string svg)
    {
        (Vector2 Centre, float Radius)[] circles = CirclesOf(svg);
        return LinksOf(svg).Count(link =>
        {
            Vector2[] points = [.. PointsOf((string)link.Attribute("d"))];
            return circles
                .Where((_, i) => !EndsOf(link).Contains(i))
                .Any(circle => points.Any(point => Vector2.Distance(point, circle.Centre) < circle.Radius + 0.5));
        });
    }

    /// <summary>The pairs of labels and circles that would overlap in the widest font.</summary>
    public static int CountOverlaps(string svg)
    {
        (Vector2 Middle, Vector2 Half)[] boxes =
        [
            .. LabelBoxes(svg),
            .. CirclesOf(svg).Select(circle => (circle.Centre, new Vector2(circle.Radius))),
        ];
        return boxes
            .Index()
            .Sum(one =>
                boxes
                    .Take(one.Index)
                    .Count(other => Vector2.LessThanAll(Vector2.Abs(one.Item.Middle - other.Middle), one.Item.Half + other.Half))
            );
    }

    /// <summary>The links whose arrowheads have their tips under a label.</summary>
    public static int CountHiddenArrows(string svg)
    {
        (Vector2 Middle, Vector2 Half)[] labels = [.. LabelBoxes(svg)];
        return LinksOf(svg)
            .Select(link => NumbersOf(((string)link.Attribute("d")).Split('M')[2])[1])
            .Count(tip => labels.Any(label => Vector2.LessThanAll(Vector2.Abs(tip - label.Middle), label.Half)));
    }

    /// <summary>Of each link, the species that it starts from, and the one that it and its arrowhead lead to.</summary>
    public static (int From, int To)[] ArrowsOf(string svg)
    {
        Vector2[] centres = [.. CirclesOf(svg).Select(circle => circle.Centre)];
        int Nearest(Vector2 point) => centres.Index().MinBy(centre => Vector2.Distance(centre.Item, point)).Index;
        return
        [
            .. LinksOf(svg).Select(link =>
            {
                string[] strokes = ((string)link.Attribute("d")).Split('M', StringSplitOptions.RemoveEmptyEntries);
                Vector2[] way = [.. PointsOf($"M{strokes[0]}")];
                Vector2[] head = NumbersOf(strokes[1]);
                int Along(Vector2 point) => way.Index().MinBy(one => Vector2.Distance(one.Item, point)).Index;
                bool pointsOn = Along(head[1]) > Along((head[0] + head[2]) / 2);
                return pointsOn ? (Nearest(way[0]), Nearest(way[^1])) : (Nearest(way[^1]), Nearest(way[0]));
            }),
        ];
    }

    /// <summary>The same picture with straight links, which is the planted fault.</summary>
    public static string Straightened(string svg) => Way().Replace(svg, "${start}L${end}");

    private static IEnumerable<(Vector2 Middle, Vector2 Half)> LabelBoxes(string svg)
    {
        float size = (float)XElement.Parse(svg).Attribute("font-size");
        return from text in PartsOf(svg, "text")
               let width = (float?)text.Attribute("textLength") ?? 1.2f * (float)TextWidths.Measure(text.Value, size)
               let middle = new Vector2((float)text.Attribute("x"), (float)text.Attribute("y") - 0.35f * size)
               select (middle, new Vector2(width / 2, 0.58f * size));
    }

    private static IEnumerable<XElement> LinksOf(string svg) =>
        XElement.Parse(svg).Descendants().Where(one => one.Name.LocalName == "path" && one.Attribute("class") is not null);

    private static int[] EndsOf(XElement link) =>
        [.. ((string)link.Attribute("class")).Split(' ').Select(end => int.Parse(end[1..], CultureInfo.InvariantCulture))];

    private static IEnumerable<XElement> PartsOf(string svg, string name) =>
        XElement
            .Parse(svg)
            .Elements()
            .Where(node => node.Attribute("data-species") is not null)
            .Elements()
            .Where(one => one.Name.LocalName == name);

    private static Vector2[] NumbersOf(string text) =>
        [
            .. Number()
                .Matches(text)
                .Select(match => float.Parse(match.Value, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(pair => new Vector2(pair)),
        ];

    /// <summary>They are at most about two pixels apart.</summary>
    private static IEnumerable<Vector2> PointsOf(string path)
    {
        Vector2 pen = default;
        foreach (Match step in Step().Matches(path))
        {
            Vector2[] given = NumbersOf(step.Value);
            Vector2[] controls = step.Value[0] == 'M' ? given : [pen, .. given];
            int count = 1 + (int)controls.Zip(controls.Skip(1), Vector2.Distance).Sum() / 2;
            for (int i = 0; i <= count; i++)
            {
                Vector2[] points = controls;
                while (points.Length > 1)
                {
                    points = [.. points.Zip(points.Skip(1), (from, to) => Vector2.Lerp(from, to, (float)i / count))];
                }

                yield return points[0];
            }

            pen = given[^1];
        }
    }

    [GeneratedRegex("[MLC][^MLC]+")]
    private static partial Regex Step();

    [GeneratedRegex("-?[0-9.]+")]
    private static partial Regex Number();

    [GeneratedRegex("""(?<start> d="M[-0-9.]+ [-0-9.]+)[LC][^M"]*?(?<end>[-0-9.]+ [-0-9.]+)M[^"]*""")]
    private static partial Regex Way();
}
