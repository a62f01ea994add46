using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// Checks the start of the patches, and reads and writes the [[patch]] blocks from which a fork of them starts.
/// </summary>
internal static class StartChecker
{
    private const string Environment = EquationDraft.EnvironmentSection;

    public static SettingGroup BlockOf(Species[] patch, double[]? environment) =>
        SettingGroup.Of((SpecKeys.Species, patch), (Environment, environment is [] ? null : environment));

    /// <summary>The values that a block gives to the environment variables, if it gives any.</summary>
    public static double[] EnvironmentOf(SettingGroup block, RunSpec spec)
    {
        string[] names = spec.Definition.Variables;
        if (block[Environment] is not { } list)
        {
            return [];
        }

        double[] values = list.Value as double[] ?? [.. WordsOf(list).Select(Numbers.Real)];
        return values.Length == names.Length && values.All(double.IsFinite)
            ? values
            : throw list.MustBe(
                $"{Wording.Count(names.Length, "number")} with spaces between, one for each environment variable"
            );
    }

    public static Species[][] Patches(IReadOnlyList<SettingGroup> blocks, RunSpec spec)
    {
        if (blocks.Count == 0)
        {
            return [];
        }

        if (blocks.Count != spec.Geography?.Patches)
        {
            throw blocks[0].Error(
                Invariant($"this start has {blocks.Count:N0} patches, so it needs a grid or a table of as many; ")
                    + $"to change those of a fork, start it from one {Wording.Setting("patch")}"
            );
        }

        Species[][] patches = [.. blocks.Select(block => SpeciesOf(block, spec))];
        if (patches.All(patch => patch.Length == 0))
        {
            throw blocks[0].Error("all patches are empty");
        }

        if (spec.NamedSpecies.Any(one => one.Population > 0))
        {
            throw blocks[0].Error("beside [[patch]] blocks, each [[species]] needs population = 0");
        }

        return patches;
    }

    /// <summary>Each patch starts with the species of the spec, unless the patches are listed.</summary>
    public static void RefuseIfCrowded(RunSpec spec, string place)
    {
        long listed = spec.NamedSpecies.Count(one => one.Population > 0);
        long CountIn(int patch) =>
            spec.WhatIf.Patches.ElementAtOrDefault(patch)?.Length
            ?? (spec.NamedSpecies.Length > 0 && spec.FoundersIn(patch) > 0 ? listed : spec.FoundersIn(patch));
        long all = Enumerable.Range(0, spec.Patches).Sum(CountIn);
        if (all == 0)
        {
            throw new BadInputException(place, "all patches are empty, as founders is 0 in each");
        }

        if (all > Limits.LocalPopulations)
        {
            throw new BadInputException(
                place,
                Invariant($"this run starts with {all:N0} species, summed over its patches, ")
                    + Invariant($"and the limit is {Limits.LocalPopulations:N0}")
            );
        }
    }

    private static string[] WordsOf(Setting list) => list.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Species[] SpeciesOf(SettingGroup block, RunSpec spec)
    {
        if (block.Settings.Where(setting => setting.Key != Environment).ToArray() is not [{ Key: SpecKeys.Species } list])
        {
            throw block.Error("a [[patch]] block has the key species, and may have environment; other keys go above the blocks");
        }

        Species Read(string word) =>
            word.Split(':') is [string genome, string population]
                ? new Species(
                    GenomeText.Read(new Setting("a genome", genome, list.Place), spec.Landscape),
                    (long)Numbers.Count(new("a population", population, list.Place), 1, (ulong)Limits.Population)
                )
                : throw list.MustBe("a list of GENOME:POPULATION with spaces between");

        Species[] species = list.Value as Species[] ?? [.. WordsOf(list).Select(Read)];
        if (species.DistinctBy(one => one.Genome).Count() < species.Length)
        {
            throw list.Error("a genome is listed twice");
        }

        if (
            species.Length > spec.Definition.MostSpecies
            || species.Sum(one => (double)one.Population) > spec.Definition.MostIndividuals
        )
        {
            throw list.Error($"this patch has more species or individuals than {spec.Model} allows");
        }

        return species;
    }
}
