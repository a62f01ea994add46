namespace Coevo;

/// <summary>A power of N, times at most one other thing that a term reads, such as a sum.</summary>
internal readonly record struct Monomial(Term? Factor, int Power);

/// <summary>Multiplies terms out into monomials and their coefficients, however they are arranged.</summary>
/// <param name="algebra">It has made the terms.</param>
/// <param name="isCoefficient">It says which parts are left whole.</param>
internal sealed class Expansion(Algebra algebra, Predicate<Term> isCoefficient)
{
    /// <summary>A product with more terms than this is not multiplied out.</summary>
    private const int MostTerms = 64;

    private readonly Dictionary<Term, Dictionary<Monomial, Term>?> expanded = [];

    /// <summary>Whether products of two sums are multiplied out too, in which digits can cancel.</summary>
    public bool MultipliesSums { get; init; }

    /// <summary>Gives null if the term is no sum of monomials.</summary>
    public Dictionary<Monomial, Term>? Of(Term term)
    {
        if (!expanded.TryGetValue(term, out Dictionary<Monomial, Term>? sum))
        {
            expanded[term] = sum = term switch
            {
                _ when isCoefficient(term) => new() { [default] = term },
                { Source: null } => Combine(term),
                _ => new() { [IsTotal(term.Source) ? new(null, 1) : new(term, 0)] = algebra.One },
            };
        }

        return sum;
    }

    private static bool IsTotal(Source source) =>
        source
            is { Kind: SourceKind.Stored, Cell: Cells.Total }
                or { Number: 0, Body.Value: 1, Weight.Source.Kind: SourceKind.Population };

    private static bool IsOfTotal(Dictionary<Monomial, Term> sum) => sum.Keys.All(one => one.Factor is null);

    private Dictionary<Monomial, Term>? Combine(Term term)
    {
        Dictionary<Monomial, Term>?[] parts = [.. term.Arguments.Select(Of)];
        switch (term.Operation, parts)
        {
            case (Operation.Negate, [{ } a]):
                return Add([], a, Operation.Subtract);
            case (Operation.Add or Operation.Subtract, [{ } a, { } b]):
                return Add(new(a), b, term.Operation);
            case (Operation.Multiply, [{ } a, { } b]) when CanMultiply(a, b):
                return Product(a, b, term.Operation);
            case (Operation.Divide or Operation.Share, [{ } a, { Count: 1 } b]) when IsOfTotal(b):
                return Product(a, b, term.Operation);
            default:
                return null;
        }
    }

    private bool CanMultiply(Dictionary<Monomial, Term> a, Dictionary<Monomial, Term> b) =>
        a.Count * b.Count <= MostTerms && (IsOfTotal(a) || IsOfTotal(b)) && (MultipliesSums || a.Count == 1 || b.Count == 1);

    /// <summary>Adds the second to the first in place, or subtracts it.</summary>
    private Dictionary<Monomial, Term> Add(Dictionary<Monomial, Term> sum, Dictionary<Monomial, Term> other, Operation operation)
    {
        foreach ((Monomial monomial, Term coefficient) in other)
        {
            sum[monomial] = algebra.Apply(operation, sum.GetValueOrDefault(monomial, algebra.Zero), coefficient);
        }

        return sum;
    }

    /// <summary>Multiplies the first by the second, or divides it.</summary>
    private Dictionary<Monomial, Term> Product(Dictionary<Monomial, Term> a, Dictionary<Monomial, Term> b, Operation operation)
    {
        Dictionary<Monomial, Term> sum = [];
        foreach ((Monomial one, Term left) in a)
        {
            foreach ((Monomial other, Term right) in b)
            {
                int power = one.Power + (operation == Operation.Multiply ? other.Power : -other.Power);
                var monomial = new Monomial(one.Factor ?? other.Factor, power);
                Term coefficient = algebra.Apply(operation, left, right);
                sum[monomial] = algebra.Apply(Operation.Add, sum.GetValueOrDefault(monomial, algebra.Zero), coefficient);
            }
        }

        return sum;
    }
}
