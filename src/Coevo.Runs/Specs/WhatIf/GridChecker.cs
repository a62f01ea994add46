using System.Globalization;

namespace Coevo.Runs;

/// <summary>Reads a grid, a patch of it, and the [[patch]] blocks from which a fork of a whole grid starts.</summary>
internal static class GridChecker
{
    /// <summary>Takes [4, 4] and 4x4.</summary>
    public static Grid ReadGrid(Setting setting) =>
        WholeNumbers(setting.Text) is [> 0 and int width, > 0 and int height]
            ? (long)width * height <= Limits.Patches
                ? new Grid(width, height)
                : throw setting.Error(
                    Invariant($"this grid has {(long)width * height:N0} patches, and the limit is {Limits.Patches:N0}")
                )
            : throw setting.MustBe("a width and a height, such as [4, 4] or 4x4");

    /// <summary>Takes its number, or its column and row.</summary>
    public static int ReadPatch(Setting setting, Grid? ofRun) =>
        ofRun is not { } grid
            ? throw setting.Error("there are no patches, as there is no grid")
            : WholeNumbers(setting.Text) switch
            {
                [>= 0 and int number] when number < grid.Patches => number,
                [>= 0 and int x, >= 0 and int y] when x < grid.Width && y < grid.Height => grid.PatchAt(x, y),
                _ => throw setting.MustBe(
                    Invariant($"a number from 0 to {grid.Patches - 1}, or a column and a row ")
                        + Invariant($"from 0,0 to {grid.Width - 1},{grid.Height - 1}")
                ),
            };

    public static SettingGroup BlockOf(IEnumerable<Species> patch, string place) =>
        new(
            [new(SpecKeys.Species, string.Join(' ', patch.Select(one => Invariant($"{one.Genome}:{one.Population}"))), place)],
            place
        );

    public static Species[][] Patches(IReadOnlyList<SettingGroup> blocks, RunSpec spec)
    {
        if (blocks.Count == 0)
        {
            return [];
        }

        if (blocks.Count != spec.Grid?.Patches)
        {
            throw BadInputException.At(
                blocks[0].Place,
                Invariant($"this start has {blocks.Count:N0} patches, so it needs a grid of as many; ")
                    + "to change the grid of a fork, start it from one --patch"
            );
        }

        Species[][] patches = [.. blocks.Select(block => SpeciesOf(block, spec))];
        return patches.All(patch => patch.Length == 0) ? throw BadInputException.At(blocks[0].Place, "all patches are empty")
            : spec.NamedSpecies.Any(one => one.Population > 0)
                ? throw BadInputException.At(blocks[0].Place, "beside [[patch]] blocks, each [[species]] needs population = 0")
            : patches;
    }

    private static int[] WholeNumbers(string text) =>
        [
            .. text.Trim()
                .TrimStart('[')
                .TrimEnd(']')
                .Split([',', 'x', 'X', '×'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(word =>
                    int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1
                ),
        ];

    private static Species[] SpeciesOf(SettingGroup block, RunSpec spec)
    {
        if (block.Settings is not [{ Key: SpecKeys.Species } list])
        {
            throw BadInputException.At(block.Place, "a [[patch]] block has only the key species; other keys go above the blocks");
        }

        Species Read(string word) =>
            word.Split(':') is [string genome, string population]
                ? new Species(
                    Numbers.Count(new("a genome", genome, list.Place), 0, spec.LargestGenome),
                    (long)Numbers.Count(new("a population", population, list.Place), 1, (ulong)Limits.Population)
                )
                : throw list.MustBe("a list of GENOME:POPULATION with spaces between");

        Species[] species = [.. list.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Read)];
        return species.DistinctBy(one => one.Genome).Count() < species.Length ? throw list.Error("a genome is listed twice")
            : species.Length > spec.Definition.MostSpecies
            || species.Sum(one => (double)one.Population) > spec.Definition.MostIndividuals
                ? throw list.Error($"this patch has more species or individuals than {spec.Model} allows")
            : species;
    }
}
