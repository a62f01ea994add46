using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Reads the size of a grid, and the place of a patch in it.</summary>
internal static class GridText
{
    private const StringSplitOptions Words = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <summary>Takes [4, 4] and 4x4.</summary>
    public static Grid Read(Setting setting) =>
        WholeNumbers(setting.Value) is [> 0 and int width, > 0 and int height]
            ? (long)width * height <= Limits.Patches
                ? new Grid(width, height)
                : throw setting.Error(
                    Invariant($"this grid has {(long)width * height:N0} patches, and the limit is {Limits.Patches:N0}")
                )
            : throw setting.MustBe("a width and a height, such as [4, 4] or 4x4");

    /// <summary>Takes its number, or its column and row.</summary>
    public static int ReadPatch(Setting setting, Grid grid) =>
        WholeNumbers(setting.Value) switch
        {
            [>= 0 and int number] when number < grid.Patches => number,
            [>= 0 and int x, >= 0 and int y] when x < grid.Width && y < grid.Height => grid.PatchAt(x, y),
            _ => throw setting.MustBe(
                Invariant($"a number from 0 to {grid.Patches - 1}, or a column and a row ")
                    + Invariant($"from 0,0 to {grid.Width - 1},{grid.Height - 1}")
            ),
        };

    private static int[] WholeNumbers(object value) =>
        value switch
        {
            Grid grid => [grid.Width, grid.Height],
            string text => WholeNumbers(text.Trim().Trim('[', ']').Split([',', 'x', 'X', '×'], Words)),
            object[] list =>
            [
                .. list.Select(item => Numbers.Whole(item) is { } whole && whole <= int.MaxValue ? (int)whole : -1),
            ],
            _ => WholeNumbers((object[])[value]),
        };
}
