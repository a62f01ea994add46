using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>One octave of a histogram or of a spectrum, as a row of a table.</summary>
/// <param name="Quantity">It names what is counted.</param>
/// <param name="Bin">It holds the measured value.</param>
/// <param name="Fitted">The value of the fitted law, if there is one.</param>
internal sealed record OctaveRow(string Quantity, Bin Bin, double? Fitted = null)
{
    public static ComputedColumn<OctaveRow> FittedColumn { get; } =
        new("fitted", "The value of the fitted law in this octave.", row => row.Fitted);

    /// <summary>Two measures fill this table, one with lifetimes and one with periods.</summary>
    public static ComputedTable<OctaveRow> Durations { get; } =
        new(
            "durations",
            "There is a row for each octave of the lifetimes of species, and of the lengths of quiet and active periods.",
            [
                new("quantity", "Which durations these are, such as `lifetime` or `quiet`.", row => row.Quantity),
                .. Columns("durations", "density", "Their share of all, divided by the number of values that the octave holds."),
                FittedColumn,
            ]
        );

    public static ComputedColumn<OctaveRow>[] Columns(string counted, string value, string meaning) =>
        [
            new("from", "The lowest value of the octave.", row => row.Bin.From),
            new("to", "Its highest value.", row => row.Bin.To),
            new("count", $"The number of {counted} in it.", row => row.Bin.Count),
            new(value, meaning, row => row.Bin.Mean),
            new("error", $"The standard error of the {value}.", row => row.Bin.Error),
        ];

    public static IEnumerable<OctaveRow> AllOf(string quantity, IEnumerable<Bin> octaves, OctaveSlope? fit) =>
        octaves.Select(bin => new OctaveRow(quantity, bin, fit?.Predict(bin)));
}
