using OxyPlot;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>The colours of Okabe and Ito, which people with any common colour blindness can tell apart.</summary>
internal enum Colour
{
    Ink,
    Blue,
    Vermillion,
    Green,
    Purple,
    Orange,
    Sky,
    Grey,
}

internal static class Palette
{
    private static readonly string[] Codes =
    [
        "#1B1F24",
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#999999",
    ];

    /// <summary>The colours for curves that have no colour of their own, in the order of use.</summary>
    public static Colour[] InTurn { get; } =
    [Colour.Blue, Colour.Vermillion, Colour.Green, Colour.Purple, Colour.Orange, Colour.Sky, Colour.Grey];

    public static string CodeOf(Colour colour) => Codes[(int)colour];

    public static OxyColor ToOxyColor(Colour colour) => OxyColor.Parse(CodeOf(colour));

    /// <summary>Gives a colour as OxyPlot writes it.</summary>
    public static string Css(Colour colour) =>
        Invariant($"rgb({ToOxyColor(colour).R},{ToOxyColor(colour).G},{ToOxyColor(colour).B})");

    /// <summary>A drawing for a page, whose style sheet sets the colours for light and dark.</summary>
    public static string Themed(string svg) =>
        Enum.GetValues<Colour>()
            .Aggregate(svg, (text, colour) =>
                text.Replace(
                    Css(colour),
                    colour == Colour.Ink ? "currentColor" : $"var(--{colour.ToString().ToLowerInvariant()})",
                    StringComparison.Ordinal
                )
            );
}
