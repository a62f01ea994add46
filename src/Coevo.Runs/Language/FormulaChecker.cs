using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>What a name in a formula stands for.</summary>
/// <param name="Indices">How many it takes.</param>
/// <param name="Kind">What it is, in words, with an article.</param>
internal sealed record Meaning(int Indices, string Kind)
{
    public static Meaning Parameter { get; } = new(0, "a parameter");

    public static Meaning Variable { get; } = new(0, "an environment variable");

    public static Meaning Trait { get; } = new(1, "a trait");

    public static Meaning Matrix { get; } = new(2, "a matrix");

    public static Meaning Constant { get; } = new(0, "a number");

    public Definition? Definition { get; init; }
}

/// <summary>Checks the names and indices of formulas, and that no definition depends on itself.</summary>
internal sealed class FormulaChecker(IReadOnlyDictionary<string, Meaning> names)
{
    /// <summary>Operations within each other, through all the definitions that they use.</summary>
    public const int DeepestFormula = 200;

    private readonly Dictionary<string, int> depths = [];
    private readonly List<string> underWay = [];

    public List<int> Noises { get; } = [];

    /// <summary>Every name that a checked formula uses.</summary>
    public HashSet<string> Used { get; } = [];

    public bool HasSums { get; private set; }

    public void Check(Definition definition)
    {
        if (definition.IsNext)
        {
            Check(definition.Body, [], 0, mayBeNoisy: true);
        }
        else
        {
            DepthOf(definition, definition.Position, 0);
        }
    }

    public void Check(Formula formula) => Check(formula, [], 0, mayBeNoisy: false);

    private static string Example(string name, int indices) => name + ((string[])["", "[i]", "[i,j]"])[indices];

    private static EquationException TooDeep(int position) =>
        new(
            position,
            Invariant($"this lies more than {DeepestFormula} operations deep, counting the definitions that it is part of")
        );

    private static void CheckIndex(string index, int position, string[] scope)
    {
        if (!scope.Contains(index))
        {
            string known = scope is [] ? "" : $", or use {Wording.Join(scope, "or")}";
            throw new EquationException(
                position,
                $"the index {Wording.Quote(index)} is free; sum over it with sum({Wording.OneLine(index, 20)}, ...){known}"
            );
        }
    }

    private int DepthOf(Definition definition, int position, int above)
    {
        if (underWay.IndexOf(definition.Name) is >= 0 and int start)
        {
            string cycle = Wording.OneLine(string.Join(" -> ", [.. underWay[start..], definition.Name]), 200);
            throw new EquationException(position, $"{Wording.Quote(definition.Name)} depends on itself, in the cycle {cycle}");
        }

        if (!depths.TryGetValue(definition.Name, out int depth))
        {
            underWay.Add(definition.Name);
            depths[definition.Name] = depth = Check(
                definition.Body,
                [.. definition.Indices.Select(one => one.Index)],
                above,
                false
            );
            underWay.RemoveAt(underWay.Count - 1);
        }

        return above + depth <= DeepestFormula ? depth : throw TooDeep(position);
    }

    /// <summary>Returns its depth.</summary>
    private int Check(Formula formula, string[] scope, int above, bool mayBeNoisy)
    {
        if (above >= DeepestFormula)
        {
            throw TooDeep(formula.Position);
        }

        switch (formula)
        {
            case Noise when !mayBeNoisy:
                throw new EquationException(
                    formula.Position,
                    "noise() can only stand in the next value of an environment variable"
                );
            case Noise:
                Noises.Add(formula.Position);
                return 1;
            case SumOver sum when scope.Contains(sum.Index):
                throw new EquationException(
                    sum.Position,
                    $"the index {Wording.Quote(sum.Index)} is in use here; sum over another"
                );
            case SumOver sum:
                HasSums = true;
                return 1 + Check(sum.Body, [.. scope, sum.Index], above + 1, mayBeNoisy);
            case FunctionCall { Operation: Operation.Equal or Operation.NotEqual } same
                when same.Arguments.All(one => one is Mention { Indices: [] } index && scope.Contains(index.Name)):
                return 1;
            case FunctionCall call:
                return 1 + call.Arguments.Max(argument => Check(argument, scope, above + 1, mayBeNoisy));
            case Mention mention:
                Meaning meaning = Resolve(mention, scope);
                return 1 + (meaning.Definition is { } used ? DepthOf(used, mention.Position, above + 1) : 0);
            default:
                return 1;
        }
    }

    private Meaning Resolve(Mention mention, string[] scope)
    {
        string name = mention.Name;
        if (!names.TryGetValue(name, out Meaning? meaning))
        {
            throw new EquationException(mention.Position, Unknown(mention, scope));
        }

        if (mention.Indices.Length != meaning.Indices)
        {
            string? twin = names.Keys.FirstOrDefault(one => one != name && one.Equals(name, StringComparison.OrdinalIgnoreCase));
            string problem =
                $"{name} takes {Wording.Count(meaning.Indices, "index", "indices")}, as in {Example(name, meaning.Indices)}";
            throw new EquationException(mention.Position, twin is null ? problem : $"{problem}; did you mean {twin}?");
        }

        foreach (Subscript subscript in mention.Indices)
        {
            CheckIndex(subscript.Index, subscript.Position, scope);
            CheckIndex(subscript.Other ?? subscript.Index, subscript.Position, scope);
            if (subscript.Other is not null && !ReferenceEquals(meaning, Meaning.Trait))
            {
                throw new EquationException(subscript.Position, $"xor picks a genome for a trait, and {name} is {meaning.Kind}");
            }
        }

        Used.Add(name);
        return meaning;
    }

    private string Unknown(Mention mention, string[] scope)
    {
        if (scope.Contains(mention.Name))
        {
            return $"the index {Wording.Quote(mention.Name)} has no value; it stands in square brackets, or in i == j";
        }

        if (Functions.Names.Contains(mention.Name))
        {
            return $"{mention.Name} is a function, so round brackets must follow it";
        }

        // Among equally near names, one that takes these indices is the likeliest.
        string[] known = [.. names.OrderBy(one => one.Value.Indices != mention.Indices.Length).Select(one => one.Key)];
        return $"unknown name {Wording.Quote(mention.Name)}"
            + Wording.Hint(mention.Name, known, "; define it, or give its value under [parameters]");
    }
}
