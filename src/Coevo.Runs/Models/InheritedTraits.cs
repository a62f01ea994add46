using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Works out the numbers of the inherited traits for some values of the parameters, and checks them.</summary>
internal sealed class InheritedTraits(EquationDraft draft, EquationSet equations, double[] parameters)
{
    private const int GenomeBits = 64;

    /// <summary>Lays the traits out in a genome, above that many genes.</summary>
    public GenomeLayout LayoutAbove(int genes)
    {
        List<InheritedTrait> traits = [];
        foreach (InheritedDeclaration declared in equations.Inherited)
        {
            traits.Add(TraitOf(declared, genes + traits.Sum(one => one.Bits)));
        }

        var layout = new GenomeLayout(genes, [.. traits]);
        if (layout.Bits <= GenomeBits)
        {
            return layout;
        }

        string[] shares =
        [
            .. genes > 0 ? (string[])[Invariant($"{genes} for the genes")] : [],
            .. traits.Select(one => Invariant($"{one.Bits} for {one.Name}")),
        ];
        throw LineOf(traits.First(one => one.Shift + one.Bits > GenomeBits).Name)
            .Error(
                Invariant($"a genome has {GenomeBits} bits, and this model needs {layout.Bits}: ")
                    + $"{Wording.OneLine(Wording.Join(shares, "and"), 120)}; "
                    + $"give a trait a larger step or a narrower range{(genes > 0 ? ", or lower genome_length" : "")}"
            );
    }

    /// <summary>For each trait, its own chance to mutate if it has one.</summary>
    public double?[] Rates() =>
        [
            .. equations.Inherited.Select(one =>
                ValueOf(one.Rate) is not { } rate ? (double?)null
                : rate is >= 0 and <= 1 ? rate
                : throw LineOf(one.Name).Error(Invariant($"the rate of {one.Name} must be from 0 to 1, not {rate}"))
            ),
        ];

    private InheritedTrait TraitOf(InheritedDeclaration declared, int shift)
    {
        string name = declared.Name;
        double start = ValueOf(declared.Start)!.Value;
        double deviation = ValueOf(declared.Deviation)!.Value;
        double lowest = ValueOf(declared.Lowest)!.Value;
        double highest = ValueOf(declared.Highest)!.Value;
        double step = ValueOf(declared.Step) ?? deviation / 10;
        double resolution = ValueOf(declared.Resolution) ?? 5 * deviation;
        string? fault =
            !double.IsFinite(start + deviation + (highest - lowest) + step + resolution) ? $"the numbers of {name} must be finite"
            : deviation <= 0 ? $"the deviation of {name} must be above 0; for a trait that never mutates, add rate = 0"
            : step <= 0 || resolution <= 0 ? $"the step and the resolution of {name} must be above 0"
            : lowest >= highest ? $"the range of {name} must have its lower end first"
            : start < lowest || start > highest
                ? Invariant($"{name} starts at {start}, outside its range from {lowest} to {highest}")
            : Math.Max(highest - lowest, deviation) / step > InheritedTrait.MostLevels
                ? $"{name} would need more than 48 bits; give it a larger step or a narrower range"
            : null;
        return fault is null
            ? new InheritedTrait(name, start, step, (lowest, highest), shift) { Deviation = deviation, Resolution = resolution }
            : throw LineOf(name).Error(fault);
    }

    private double? ValueOf(Formula? formula) => formula is null ? null : Translator.ValueOf(formula, equations, parameters);

    private Setting LineOf(string trait) => ValueLists.OwnerOf(trait, draft.Inherited, one => one.Setting).Setting;
}
