using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A species that a spec names. With a matrix its genome is its row, from 0. Population 0 marks an invader.</summary>
internal sealed record NamedSpecies(string? Name, ulong Genome, long Population, double Coupling, double Cost);

/// <summary>Checks the [[species]] blocks and the matrix of a draft.</summary>
internal static class SpeciesChecker
{
    private const string Name = "name",
        Genome = "genome",
        Population = "population",
        Coupling = "coupling",
        Cost = "cost";

    private static readonly string[] Keys = [Name, Genome, Population, Coupling, Cost];

    public static SettingGroup BlockOf(NamedSpecies one, bool isOfMatrix, GenomeLayout layout) =>
        SettingGroup.Of([
            (Name, one.Name),
            .. isOfMatrix ? [] : GenomeText.EntriesOf(one.Genome, layout),
            (Population, one.Population),
            (Coupling, one.Coupling > 0 ? one.Coupling : null),
            (Cost, one.Cost > 0 ? one.Cost : null),
        ]);

    public static double ReadElement(Setting element, ModelDefinition model) =>
        Numbers.Real(element, -Limits.Magnitude, model.LargestInteraction);

    /// <summary>A coupling or a cost.</summary>
    public static double ReadTrait(Setting trait) => Numbers.Real(trait, 0, Limits.Magnitude);

    public static double[][]? Matrix(SpecDraft draft, ModelDefinition model)
    {
        if (draft.Matrix is not { } matrix)
        {
            return null;
        }

        if (model.Equations?.Set.Inherited is [_, ..])
        {
            throw new BadInputException(
                matrix.Place,
                "a matrix has no rows for the mutants of inherited traits; remove one of the two"
            );
        }

        int size = matrix.Rows.Count;
        if (matrix.Rows.FirstOrDefault(row => row.Settings.Count != size) is { } odd)
        {
            throw odd.Error(
                Invariant($"the matrix must be square, but its rows number {size} and this row's length is {odd.Settings.Count}")
            );
        }

        if (size != draft.Species.Count || size == 0)
        {
            throw new BadInputException(
                matrix.Place,
                Invariant($"the matrix needs one [[species]] block for each row, not {draft.Species.Count} for {size}")
            );
        }

        return [.. matrix.Rows.Select(row => row.Settings.Select(element => ReadElement(element, model)).ToArray())];
    }

    public static NamedSpecies[] Species(SpecDraft draft, ModelDefinition model, Dictionary<SpecKey, object> values)
    {
        if (draft.Species.Count > model.MostSpecies)
        {
            throw draft.Species[model.MostSpecies].Error(Invariant($"there are more than {model.MostSpecies:N0} species"));
        }

        var species = new List<NamedSpecies>();
        HashSet<string> names = [];
        HashSet<ulong> genomes = [];
        GenomeLayout layout = model.LayoutWith(values);
        foreach (SettingGroup block in draft.Species)
        {
            CheckKeys(block, model, [.. Keys.Union(GenomeText.Keys(layout))]);
            NamedSpecies one = draft.Matrix is null ? FromLandscape(block, layout) : FromMatrix(block, species.Count, model);
            if (!genomes.Add(one.Genome))
            {
                throw new BadInputException(
                    block[Genome]?.Place ?? block.Place,
                    $"genome {GenomeText.Name(one.Genome, layout)} is listed twice; keep one"
                );
            }

            if (one.Name is not null && (string.IsNullOrWhiteSpace(one.Name) || !names.Add(one.Name)))
            {
                throw block.Error($"each species needs a name of its own, which {Wording.Quote(one.Name)} is not");
            }

            // A species without a name goes by its genome, so a name that is a number could be mistaken for another.
            if (draft.Matrix is null && ulong.TryParse(one.Name, out ulong number) && number != one.Genome)
            {
                throw block[Name]!.Error($"the name {Wording.Quote(one.Name)} looks like another genome; add a letter");
            }

            species.Add(one);
        }

        long total = species.Sum(one => one.Population);
        return species.Count == 0 || draft.Patches.Count > 0 || (total > 0 && total <= model.MostIndividuals)
            ? [.. species]
            : throw draft.Species[0].Error(
                Invariant($"the populations of the species must add up to between 1 and {model.MostIndividuals:N0}")
            );
    }

    private static void CheckKeys(SettingGroup block, ModelDefinition model, string[] keys)
    {
        if (block.Settings.FirstOrDefault(setting => !keys.Contains(setting.Key)) is { } stray)
        {
            throw stray.Key is SpecKeys.Model or SpecKeys.Matrix || model.HasKey(stray.Key)
                ? stray.Error($"{stray.Key} stands inside a [[species]] block; move it above the first block")
                : stray.Unknown("a species", keys);
        }
    }

    private static NamedSpecies FromLandscape(SettingGroup block, GenomeLayout layout)
    {
        if ((block[Coupling] ?? block[Cost]) is { } trait)
        {
            throw trait.Error($"{trait.Key} needs a matrix in the spec; a genome takes its traits from the landscape");
        }

        ulong genome = GenomeText.Read(block, layout)
            ?? throw block.Error(
                layout.HasTraits
                    ? $"this species needs a value of {Wording.Join([.. layout.Traits.Select(one => one.Name)], "or")}"
                    : "this species needs a genome, or the spec a matrix"
            );
        return new NamedSpecies(block[Name]?.Text, genome, PopulationOf(block), 0, 0);
    }

    private static NamedSpecies FromMatrix(SettingGroup block, int row, ModelDefinition model)
    {
        if (block[Genome] is { } genome)
        {
            throw genome.Error("a species of a matrix has no genome; remove either the genome or the matrix");
        }

        string name = block[Name]?.Text ?? Invariant($"species {row + 1}");
        return new NamedSpecies(
            name,
            (ulong)row,
            PopulationOf(block),
            Trait(TraitKind.Coupling),
            Trait(TraitKind.Cost)
        );

        double Trait(TraitKind trait)
        {
            string key = trait.Name;
            double value = block[key] is { } setting ? ReadTrait(setting) : 0;
            return model.Pool.Has(trait) || value == 0
                ? value
                : throw block[key]!.Error($"{key} is not used by {model.Name}; remove it, or use predator-prey");
        }
    }

    private static long PopulationOf(SettingGroup block)
    {
        Setting given = block[Population] ?? throw block.Error("this species needs a population (0 for a candidate invader)");
        return (long)Numbers.Count(given, 0, (ulong)Limits.Population);
    }
}
