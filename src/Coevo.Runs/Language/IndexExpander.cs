using static System.FormattableString;
using Numbered = System.Collections.Generic.Dictionary<string, int>;

namespace Coevo.Runs;

/// <summary>
/// Writes out the numbered indices of checked formulas, so that the compiler sees only species. A definition of demand[r] becomes
/// one for each r, and a sum over r becomes its terms.
/// </summary>
/// <param name="sizes">The highest number of each index.</param>
/// <param name="names">What each name stands for.</param>
internal sealed class IndexExpander(IReadOnlyDictionary<string, int> sizes, IReadOnlyDictionary<string, Meaning> names)
{
    private const int MostParts = 10 * Algebra.MostTerms;

    private int parts;

    /// <summary>The places of noise() so far, each of which has got its number.</summary>
    public int Noises { get; private set; }

    public int HighestGene { get; private set; }

    public IEnumerable<Definition> Expand(Definition definition)
    {
        string[] numbered = [.. definition.Indices.Select(one => one.Index).Where(sizes.ContainsKey)];
        Subscript[] species = [.. definition.Indices.Where(one => !sizes.ContainsKey(one.Index))];
        return Expand(definition.Name, numbered, (name, expand) =>
            definition with
            {
                Name = name,
                Indices = species,
                Body = expand(definition.Body),
            }
        );
    }

    /// <summary>
    /// Makes something for each choice of the indices, from the name of that element and a way to write out its formulas.
    /// </summary>
    public IEnumerable<T> Expand<T>(string name, string[] indices, Func<string, Func<Formula, Formula>, T> make) =>
        ValueLists
            .Numbers([.. indices.Select(index => sizes[index])])
            .Select(numbers =>
                make(ValueLists.ElementName(name, numbers), formula => Expand(formula, indices.Zip(numbers).ToDictionary()))
            );

    private Formula Expand(Formula formula, Numbered known)
    {
        if (++parts > MostParts)
        {
            throw new EquationException(
                formula.Position,
                Invariant(
                    $"written out for each number of its indices, this is past the limit of {Algebra.MostTerms:N0} operations"
                )
            );
        }

        return formula switch
        {
            Noise noise => noise with { Number = Noises++ },
            FunctionCall call => call with { Arguments = [.. call.Arguments.Select(argument => Expand(argument, known))] },
            SumOver sum when sizes.TryGetValue(sum.Index, out int size) => Total(sum, 1, size, known),
            SumOver sum => sum with { Body = Expand(sum.Body, known) },
            Mention { Indices: [] } index when known.TryGetValue(index.Name, out int number) => new Number(
                index.Position,
                number
            ),
            Mention mention => Expand(mention, known),
            _ => formula,
        };
    }

    private Formula Expand(Mention mention, Numbered known)
    {
        int? NumberOf(Subscript one) => known.TryGetValue(one.Index, out int number) ? number : one.Number;

        int[] numbers = [.. mention.Indices.Select(NumberOf).OfType<int>()];
        if (ReferenceEquals(names.GetValueOrDefault(mention.Name), Meaning.Gene))
        {
            HighestGene = Math.Max(HighestGene, numbers[0]);
            return new Gene(mention.Position, mention.Indices[0].Index, numbers[0]);
        }

        return new Mention(
            mention.Position,
            ValueLists.ElementName(mention.Name, numbers),
            [.. mention.Indices.Where(one => NumberOf(one) is null)]
        );
    }

    /// <summary>It adds by halves, which keeps a long sum shallow.</summary>
    private Formula Total(SumOver sum, int first, int last, Numbered known)
    {
        int middle = (first + last) / 2;
        return first == last
            ? Expand(sum.Body, new Numbered(known) { [sum.Index] = first })
            : new FunctionCall(
                sum.Position,
                Operation.Add,
                Total(sum, first, middle, known),
                Total(sum, middle + 1, last, known)
            );
    }
}
