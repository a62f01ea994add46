namespace Coevo;

/// <summary>
/// Finds the sums that must not be updated by differences. That leaves a rounding error where a sum should be 0, which a
/// quotient, a root, a logarithm or a comparison would turn into a wrong result.
/// </summary>
internal sealed class DelicateSums
{
    private readonly HashSet<Term> visited = [];
    private readonly HashSet<Term> delicate = [];
    private readonly HashSet<Source> sums = [];
    private readonly int firstOfEnvironment;

    public DelicateSums(IEnumerable<Term> outputs, EquationSet equations)
    {
        firstOfEnvironment = Cells.FirstOfEnvironment(equations);
        foreach (Term output in outputs)
        {
            Visit(output, isDelicate: false);
        }
    }

    public bool Contains(Source sum) => sums.Contains(sum);

    private void Visit(Term term, bool isDelicate)
    {
        if (!(isDelicate ? delicate : visited).Add(term))
        {
            return;
        }

        if (term.Source is { Kind: SourceKind.Sum } sum)
        {
            if (isDelicate)
            {
                sums.Add(sum);
            }

            Visit(sum.Body!, isDelicate);
            Visit(sum.Weight!, isDelicate);
        }

        for (int i = 0; i < term.Arguments.Length; i++)
        {
            Visit(term.Arguments[i], IsDelicateArgument(term, i, isDelicate));
        }
    }

    private bool IsDelicateArgument(Term term, int argument, bool inherited) =>
        term.Operation switch
        {
            Operation.Divide or Operation.Share => inherited || argument == 1,
            Operation.If or Operation.Power => inherited || argument == 0,
            Operation.Sqrt or Operation.Log or Operation.Log2 or Operation.Log10 or Operation.Asin or Operation.Acos => true,
            (>= Operation.Less and <= Operation.NotEqual) or (>= Operation.Sign and <= Operation.Mod) => true,
            Operation.Exp or Operation.Logistic => false,
            Operation.Add => inherited && !IsNeverZero(term.Arguments[1 - argument]),
            _ => inherited,
        };

    /// <summary>A parameter that is 0 has become a constant, and has dropped out of every sum and product.</summary>
    private bool IsNeverZero(Term term) =>
        term.Value is not null
        || term.Source?.Kind == SourceKind.Population
        || (term.Source is { Kind: SourceKind.Stored } cell && cell.Cell < firstOfEnvironment);
}
