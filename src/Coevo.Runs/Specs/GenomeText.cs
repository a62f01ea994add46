using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Reads and writes genomes, which with inherited traits go by the values of those, as in x=0.5.</summary>
internal static class GenomeText
{
    public const string Genome = "genome";

    /// <summary>The keys by which a block can give a genome.</summary>
    public static string[] Keys(GenomeLayout layout) => [Genome, .. layout.Traits.Select(KeyOf)];

    /// <summary>The keys and values of a genome in a block: its genes, if there are any, and its traits.</summary>
    public static (string Key, object? Value)[] EntriesOf(ulong genome, GenomeLayout layout) =>
        [
            (Genome, layout.Genes > 0 ? genome & layout.GeneMask : null),
            .. layout.Traits.Select(trait => (KeyOf(trait), (object?)trait.ValueIn(genome))),
        ];

    /// <summary>Gives the genome in decimal, or else any genes so and then the values of the traits.</summary>
    public static string Name(ulong genome, GenomeLayout layout) =>
        string.Join(
            ' ',
            [
                .. layout.Genes > 0 ? (string[])[Invariant($"{genome & layout.GeneMask}")] : [],
                .. layout.Traits.Select(trait =>
                    Invariant($"{trait.Name}={trait.ValueIn(genome):G15}").Replace("E-", "e-", StringComparison.Ordinal)
                ),
            ]
        );

    /// <summary>Reads a number, a name as <see cref="Name"/> gives it, or a dictionary with the keys of a block.</summary>
    public static ulong Read(Setting setting, Landscape landscape)
    {
        GenomeLayout layout = landscape.Layout;
        if (!layout.HasTraits)
        {
            return Numbers.Count(setting, 0, landscape.LargestGenome);
        }

        string[] words = setting
            .Text.Replace(" = ", "=", StringComparison.Ordinal)
            .Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        Setting Entry(string word) =>
            word.Contains('=', StringComparison.Ordinal) ? Setting.Parse(word, setting.Place) : new(Genome, word, setting.Place);

        Setting[] entries = setting.Value is string ? [.. words.Select(Entry)] : [.. setting.Entries];
        if (entries.FirstOrDefault(entry => !Keys(layout).Contains(entry.Key)) is { } stray)
        {
            throw stray.Unknown("a species", Keys(layout));
        }

        return Read(SettingGroup.Distinct(entries, setting.Place), layout) ?? ReadNumber(setting, layout);
    }

    /// <summary>
    /// Gives null if the block has none of the <see cref="Keys"/>. A trait takes the nearest value that it can have, and keeps
    /// its start if the block lacks it.
    /// </summary>
    public static ulong? Read(SettingGroup block, GenomeLayout layout, Func<Setting, ulong>? readGenome = null)
    {
        readGenome ??= number => ReadNumber(number, layout);
        ulong? genome = block[Genome] is { } given ? readGenome(given) : null;
        foreach (InheritedTrait trait in layout.Traits)
        {
            if (block[KeyOf(trait)] is { } value)
            {
                long level = trait.LevelNearest(
                    Numbers.Real(value with { Key = trait.Name }, trait.Range.Lowest, trait.Range.Highest)
                );
                genome = trait.WithLevel(genome ?? 0, level);
            }
        }

        return genome;
    }

    private static string KeyOf(InheritedTrait trait) => trait.Name.ToLowerInvariant();

    private static ulong ReadNumber(Setting setting, GenomeLayout layout) =>
        !layout.HasTraits ? Numbers.Count(setting, 0, layout.GeneMask)
        : Numbers.Whole(setting.Value) is { } number && number >= 0 && number <= ulong.MaxValue && layout.Holds((ulong)number)
            ? (ulong)number
        : throw setting.MustBe($"a genome of this model, or the values of its traits, as in {Name(0, layout)}");
}
