using System.Reflection;

namespace Coevo;

/// <summary>
/// Makes terms, each only once, and simplifies them on the way. It takes 0 times anything to be 0, which is how it finds the
/// sums that only linked species add to.
/// </summary>
internal sealed class Algebra
{
    public const int MostTerms = 20_000;

    private const int Deepest = 400;

    /// <summary>Whole exponents up to this become products.</summary>
    private const int LargestExpanded = 64;

    private readonly Dictionary<Shape, Term> terms = [];
    private int effort;

    /// <summary>The place in the text to blame for a limit.</summary>
    public int Position { get; set; }

    public Term Zero => field ??= Constant(0);

    public Term One => field ??= Constant(1);

    public Term Constant(double value) => Find(new(Operation.Constant) { Bits = BitConverter.DoubleToInt64Bits(value) });

    public Term Read(Source source, int first = -1, int second = -1)
    {
        if (first == second && source.Kind is SourceKind.Hamming or SourceKind.Matrix or SourceKind.Identity)
        {
            return source.Kind == SourceKind.Identity ? One : Zero;
        }

        bool swaps = source.IsSymmetric && first > second;
        return Find(
            new(Operation.Read)
            {
                Source = source,
                First = swaps ? second : first,
                Second = swaps ? first : second,
            }
        );
    }

    public Term Apply(Operation operation, params Term[] arguments)
    {
        if (operation == Operation.Multiply && arguments.Any(factor => factor.Value == 0))
        {
            return Zero;
        }

        return arguments.All(argument => argument.Value is not null)
            ? Constant(Calculate(operation, [.. arguments.Select(argument => argument.Value!.Value)]))
            : Simplified(operation, arguments)
                ?? Find(new(operation, arguments[0], arguments.ElementAtOrDefault(1), arguments.ElementAtOrDefault(2)));
    }

    /// <summary>Replaces the outermost parts for which <paramref name="replacement"/> gives a term.</summary>
    public Term Rewrite(Term term, Func<Term, Term?> replacement)
    {
        Dictionary<Term, Term> done = [];
        return Visit(term);

        Term Visit(Term part)
        {
            if (!done.TryGetValue(part, out Term? result))
            {
                result = replacement(part)
                    ?? (part.Arguments is [] ? part : Apply(part.Operation, [.. part.Arguments.Select(Visit)]));
                done[part] = result;
            }

            return result;
        }
    }

    public Term Rename(Term term, Func<int, int> newIndex)
    {
        int Renamed(int index) => index < 0 ? index : newIndex(index);
        return Rewrite(term, part => part.Source is { } source ? Read(source, Renamed(part.First), Renamed(part.Second)) : null);
    }

    /// <summary>Gives the term with the indices 0 and 1 exchanged.</summary>
    public Term Transpose(Term term) => Rename(term, index => index < 2 ? 1 - index : index);

    /// <summary>Counts one piece of work, so that no text can keep the compiler busy for long.</summary>
    public void Spend()
    {
        if (++effort > 20 * MostTerms || terms.Count > MostTerms)
        {
            throw TooLarge();
        }
    }

    private static double Calculate(Operation operation, double[] values)
    {
        MethodInfo method = typeof(Arithmetic<Lanes>).GetMethod(operation.ToString())!;
        return values switch
        {
            [double a] => method.CreateDelegate<Func<Lanes, Lanes>>()(a).First,
            [double a, double b] => method.CreateDelegate<Func<Lanes, Lanes, Lanes>>()(a, b).First,
            _ => method.CreateDelegate<Func<Lanes, Lanes, Lanes, Lanes>>()(values[0], values[1], values[2]).First,
        };
    }

    /// <summary>1 or -1 for a multiple of the strength of a link, and 0 if the sign is not known.</summary>
    private static int SignOf(Term term) =>
        term switch
        {
            { Source.Kind: SourceKind.Strength } => 1,
            { Operation: Operation.Negate } => -SignOf(term.Arguments[0]),
            _ => 0,
        };

    private Term? Simplified(Operation operation, Term[] arguments) =>
        (operation, arguments) switch
        {
            (Operation.Divide or Operation.Share, [{ Value: 0 }, _]) => Zero,
            (Operation.Multiply, [{ Value: 1 }, Term other]) => other,
            (Operation.Multiply or Operation.Divide or Operation.Share, [Term other, { Value: 1 }]) => other,
            // A squared difference then reads the same for both orders of a pair, and is worked out only once.
            (Operation.Multiply, [{ Operation: Operation.Subtract, Arguments: [Term a, Term b] } x, Term y])
                when x == y && a.Indices > b.Indices => Power(Apply(Operation.Subtract, b, a), Constant(2)),
            (Operation.Add, [{ Value: 0 }, Term other]) => other,
            (Operation.Add or Operation.Subtract, [Term other, { Value: 0 }]) => other,
            (Operation.Negate, [{ Operation: Operation.Negate } negated]) => negated.Arguments[0],
            (Operation.If, [{ Value: double.NaN } undefined, _, _]) => undefined,
            (Operation.If, [{ Value: double condition }, Term yes, Term no]) => condition == 0 ? no : yes,
            (Operation.If, [_, Term yes, Term no]) when yes == no => yes,
            (Operation.Power, [Term x, { Value: 0.5 }]) => Apply(Operation.Sqrt, x),
            ( >= Operation.Less and <= Operation.Max, [Term x, { Value: 0 }]) when SignOf(x) != 0 => BySign(
                operation,
                x,
                SignOf(x),
                0
            ),
            ( >= Operation.Less and <= Operation.Max, [{ Value: 0 }, Term x]) when SignOf(x) != 0 => BySign(
                operation,
                x,
                0,
                SignOf(x)
            ),
            _ => null,
        };

    /// <summary>A power, which is a product if its exponent is a small whole number. That is quicker and more exact.</summary>
    public Term Power(Term x, Term exponent)
    {
        if (exponent.Value is not { } whole || !double.IsInteger(whole) || Math.Abs(whole) > LargestExpanded)
        {
            return Apply(Operation.Power, x, exponent);
        }

        Term product = One;
        for (int bits = (int)Math.Abs(whole); bits > 0; bits /= 2)
        {
            product = bits % 2 == 1 ? Apply(Operation.Multiply, product, x) : product;
            x = Apply(Operation.Multiply, x, x);
        }

        return whole < 0 ? Apply(Operation.Divide, One, product) : product;
    }

    /// <summary>A comparison, a minimum or a maximum of 0 and a term whose sign is known.</summary>
    private Term BySign(Operation operation, Term signed, double left, double right)
    {
        double result = Calculate(operation, [left, right]);
        return operation is Operation.Min or Operation.Max && result != 0 ? signed : Constant(result);
    }

    private Term Find(Shape shape)
    {
        Spend();
        if (!terms.TryGetValue(shape, out Term? term))
        {
            terms[shape] = term = new Term(shape);
        }

        return term.Depth <= Deepest ? term : throw TooLarge();
    }

    private EquationException TooLarge() =>
        new(
            Position,
            FormattableString.Invariant($"written out, this is past the limit of {MostTerms:N0} operations or {Deepest} levels")
        );
}
