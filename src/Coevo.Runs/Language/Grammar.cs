using System.Globalization;
using Coevo.Import;
using Parlot;
using Parlot.Fluent;

namespace Coevo.Runs;

/// <summary>
/// The grammar of formulas, in the combinators of Parlot. Only brackets make it recurse, so their depth bounds its stack.
/// </summary>
internal static class Grammar
{
    private const string NeedsValue = "a number, a name or an opening bracket must stand here";

    private static readonly Deferred<Formula> Expression = Deferred<Formula>();

    private static readonly Parser<Word> Name = Terms
        .Identifier(extraStart: char.IsLetter, extraPart: char.IsLetterOrDigit)
        .Then(Word.From);

    private static readonly Parser<IReadOnlyList<Subscript>> Indices = Sign("[")
        .SkipAnd(Separated(Sign(","), Subscript()).ElseError("an index, such as i, must stand here"))
        .AndSkip(Sign("]").ElseError("indices are names with commas between them, as in M[i,j]"))
        .Else([]);

    static Grammar()
    {
        Parser<Formula> product = Chain(Factor(), OneOf(Sign("*"), Sign("/")));
        Parser<Formula> sum = Chain(product, OneOf(Sign("+"), Sign("-")));
        Parser<Word> comparison = OneOf(Sign("<="), Sign(">="), Sign("=="), Sign("!="), Sign("<"), Sign(">"));
        Expression.Parser = sum.And(ZeroOrMany(Operand(comparison, sum)), (first, rest) =>
            rest is [_, Continuation second, ..]
                ? throw new EquationException(second.Sign.Position, "comparisons do not chain; write (a < b) * (b < c)")
                : rest.Aggregate(first, Join)
        );
    }

    public static Parser<Formula> Formula => Expression;

    /// <summary>What stands before the equals sign, after any "next".</summary>
    public static Parser<Mention> Head { get; } =
        Name.And(Indices, (name, indices) => new Mention(name.Position, name.Text, [.. indices]));

    private static Parser<Word> Sign(string text) => SkipWhiteSpace(Capture(Literals.Text(text))).Then(Word.From);

    private static Parser<TResult> And<TFirst, TSecond, TResult>(
        this Parser<TFirst> first,
        Parser<TSecond> second,
        Func<TFirst, TSecond, TResult> join
    ) => first.And(second).Then(both => join(both.Item1, both.Item2));

    private static Parser<Subscript> Subscript() =>
        OneOf(Name, SkipWhiteSpace(Literals.AnyOf("0123456789", 1, 6)).Then(Word.From))
            .And(ZeroOrOne(Sign("xor").SkipAnd(Name)), (index, other) =>
            new Subscript(index.Position, index.Text, other.SingleOrDefault()?.Text)
        );

    private static Parser<Continuation> Operand(Parser<Word> sign, Parser<Formula> operand) =>
        sign.And(operand.ElseError(NeedsValue), (word, value) => new Continuation(word, value));

    private static Parser<Formula> Chain(Parser<Formula> operand, Parser<Word> sign) =>
        operand.And(ZeroOrMany(Operand(sign, operand)), (first, rest) => rest.Aggregate(first, Join));

    /// <summary>Signed powers. They group from the right, and a sign applies to all that follows it: -x^2 is -(x^2).</summary>
    private static Parser<Formula> Factor()
    {
        Parser<Signed> signed = ZeroOrMany(OneOf(Sign("-"), Sign("+"))).And(Atom(), (signs, value) => new Signed(signs, value));
        Parser<Signed> exponent = OneOf(Sign("^"), Sign("**")).SkipAnd(signed.ElseError(NeedsValue));
        return signed.And(ZeroOrMany(exponent), (first, rest) =>
        {
            Formula? power = null;
            foreach ((IReadOnlyList<Word> signs, Formula value) in rest.Prepend(first).Reverse())
            {
                power = power is null ? value : new FunctionCall(value.Position, Operation.Power, value, power);
                power =
                    signs.Count(sign => sign.Text == "-") % 2 == 1
                        ? new FunctionCall(signs[0].Position, Operation.Negate, power)
                        : power;
            }

            return power!;
        });
    }

    private static Parser<Formula> Atom()
    {
        Parser<Word> closing = Sign(")").ElseError("an operator or a closing bracket must stand here, as in 2 * N");
        Parser<IReadOnlyList<Formula>> arguments = Sign("(").SkipAnd(Separated(Sign(","), Expression).Else([])).AndSkip(closing);
        Parser<TextSpan> digits = Literals.Pattern(letter => char.IsAsciiDigit(letter) || letter == '_');
        Parser<TextSpan> exponent = Capture(Literals.AnyOf("eE", 1, 1).And(ZeroOrOne(Literals.AnyOf("+-", 1, 1))).And(digits));
        Parser<TextSpan> number = Capture(
            Literals.AnyOf("0123456789.").And(ZeroOrOne(Literals.AnyOf("0123456789._"))).And(ZeroOrOne(exponent))
        );
        return OneOf(
            SkipWhiteSpace(number).Then(Word.From).Then(NumberOf),
            Name.And(arguments, Functions.Call),
            Name.And(Indices, Formula (name, indices) => new Mention(name.Position, name.Text, [.. indices])),
            Sign("(").SkipAnd(Expression.ElseError(NeedsValue)).AndSkip(closing)
        );
    }

    private static Formula NumberOf(Word word) =>
        double.TryParse(word.Text.Replace("_", "", StringComparison.Ordinal), CultureInfo.InvariantCulture, out double value)
            ? new Number(word.Position, value)
            : throw new EquationException(word.Position, $"{Wording.Quote(word.Text)} is not a number");

    private static Formula Join(Formula left, Continuation link)
    {
        (Word sign, Formula right) = link;
        return sign.Text switch
        {
            "+" => new FunctionCall(sign.Position, Operation.Add, left, right),
            "-" => new FunctionCall(sign.Position, Operation.Subtract, left, right),
            "*" => new FunctionCall(sign.Position, Operation.Multiply, left, right),
            "/" => new FunctionCall(sign.Position, Operation.Divide, left, right),
            "<" => new FunctionCall(sign.Position, Operation.Less, left, right),
            ">" => new FunctionCall(sign.Position, Operation.Less, right, left),
            "<=" => new FunctionCall(sign.Position, Operation.LessOrEqual, left, right),
            ">=" => new FunctionCall(sign.Position, Operation.LessOrEqual, right, left),
            "==" => new FunctionCall(sign.Position, Operation.Equal, left, right),
            _ => new FunctionCall(sign.Position, Operation.NotEqual, left, right),
        };
    }

    /// <summary>An operator with what follows it.</summary>
    private sealed record Continuation(Word Sign, Formula Operand);

    private sealed record Signed(IReadOnlyList<Word> Signs, Formula Value);
}
