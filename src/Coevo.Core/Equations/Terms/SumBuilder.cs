namespace Coevo;

/// <summary>
/// Makes a sum as cheap as it can be. It splits the body into factors, lifts out those that do not depend on the summed species,
/// and parts those of that species alone from those of a pair.
/// </summary>
/// <param name="index">The index to sum over.</param>
/// <param name="overlaps">Whether to look for a sum that is linear in the populations, which single events can update.</param>
internal sealed class SumBuilder(Algebra algebra, int index, bool overlaps)
{
    /// <summary>A sum can tie this many species together, itself included.</summary>
    public const int MostTied = 3;

    /// <summary>Shares come last, so that a divisor of 0 makes the whole product 0.</summary>
    private static readonly Operation[] Order = [Operation.Multiply, Operation.Divide, Operation.Share];

    public static Source Population { get; } = new(SourceKind.Population) { Changes = true };

    public Term Sum(Term body)
    {
        List<Factor> factors = FactorsOf(body);
        Factor[] changingPairs = [.. factors.Where(factor => IsOfPairs(factor.Term) && factor.Term.Changes)];
        if (
            changingPairs is [{ Operation: Operation.Multiply, Term: { Operation: Operation.Add or Operation.Subtract } both }]
            && both.Arguments.All(IsOfPairs)
        )
        {
            // Each of the two can have a factor that never changes, although their sum has none.
            factors.Remove(changingPairs[0]);
            return algebra.Apply(both.Operation, [.. both.Arguments.Select(part => Sum(Product(part, factors)))]);
        }

        Factor[] lifted = [.. factors.Where(factor => !factor.Term.Uses(index))];
        Factor[] inner = [.. factors.Where(factor => factor.Term.Uses(index))];
        bool isLinear = overlaps && inner.Where(factor => factor.Term.Changes).ToArray() is [Factor only] && IsPopulation(only);
        bool IsWeight(Factor factor) => isLinear ? factor.Term.Changes : !IsOfPairs(factor.Term);
        Term weight = Product(algebra.One, inner.Where(IsWeight));
        return Product(Closed(Product(algebra.One, inner.Where(factor => !IsWeight(factor))), weight), lifted);
    }

    /// <summary>Numbers the indices from 0, so that sums which differ only in their names are one.</summary>
    private Term Closed(Term body, Term weight)
    {
        int[] free = [.. Enumerable.Range(0, 64).Where(other => other != index && body.Uses(other))];
        if (free.Length >= MostTied)
        {
            throw new EquationException(
                algebra.Position,
                FormattableString.Invariant($"this sum ties {free.Length + 1} species together, and the limit is {MostTied}")
            );
        }

        int Renumbered(int old) => old == index ? free.Length : Array.IndexOf(free, old);
        var sum = new Source(SourceKind.Sum, free.Length)
        {
            Body = algebra.Rename(body, Renumbered),
            Weight = algebra.Rename(weight, Renumbered),
            Changes = true,
        };
        return algebra.Read(sum, free.Length > 0 ? free[0] : -1, free.Length > 1 ? free[1] : -1);
    }

    private List<Factor> FactorsOf(Term term)
    {
        List<Factor> factors = [];
        Collect(term, Operation.Multiply, factors);
        return factors;
    }

    private void Collect(Term term, Operation role, List<Factor> factors)
    {
        algebra.Spend();
        switch (term.Uses(index) ? term.Operation : Operation.Read)
        {
            case Operation.Multiply:
                Collect(term.Arguments[0], role, factors);
                Collect(term.Arguments[1], role, factors);
                break;
            case Operation.Divide or Operation.Share when role == Operation.Multiply:
                Collect(term.Arguments[0], role, factors);
                Collect(term.Arguments[1], term.Operation, factors);
                break;
            case Operation.Negate:
                factors.Add(new(Operation.Multiply, algebra.Constant(-1)));
                Collect(term.Arguments[0], role, factors);
                break;
            case Operation.If when role == Operation.Multiply && term.Arguments[1..].Any(branch => branch.Value == 0):
                CollectGuarded(term, factors);
                break;
            default:
                factors.Add(new(role, term));
                break;
        }
    }

    /// <summary>Only a population leaves a condition, as any other factor may be infinite where that guards it.</summary>
    private void CollectGuarded(Term condition, List<Factor> factors)
    {
        Term[] arguments = [.. condition.Arguments];
        int branch = arguments[1].Value == 0 ? 2 : 1;
        List<Factor> guarded = FactorsOf(arguments[branch]);
        if (guarded.Find(IsPopulation) is { } population)
        {
            guarded.Remove(population);
            factors.Add(population);
            arguments[branch] = Product(algebra.One, guarded);
        }

        factors.Add(new(Operation.Multiply, algebra.Apply(Operation.If, arguments)));
    }

    private Term Product(Term start, IEnumerable<Factor> factors) =>
        factors
            .OrderBy(factor => Array.IndexOf(Order, factor.Operation))
            .Aggregate(start, (product, factor) => algebra.Apply(factor.Operation, product, factor.Term));

    private bool IsOfPairs(Term term) => term.Uses(index) && term.Rank > 1;

    private bool IsPopulation(Factor factor) =>
        factor.Operation == Operation.Multiply && factor.Term == algebra.Read(Population, index);

    /// <summary>A term by which a product is multiplied, divided or shared.</summary>
    private sealed record Factor(Operation Operation, Term Term);
}
