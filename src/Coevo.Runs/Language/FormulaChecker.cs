using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Checks the names and indices of formulas, and that no definition depends on itself.</summary>
/// <param name="names">What each name stands for.</param>
/// <param name="sizes">The highest number of each index that runs over numbers. Any other runs over the species.</param>
internal sealed class FormulaChecker(IReadOnlyDictionary<string, Meaning> names, IReadOnlyDictionary<string, int> sizes)
{
    /// <summary>Operations within each other, through all the definitions that they use.</summary>
    public const int DeepestFormula = 200;

    private readonly Dictionary<string, int> depths = [];
    private readonly List<string> underWay = [];

    /// <summary>Every name that a checked formula uses.</summary>
    public HashSet<string> Used { get; } = [];

    /// <summary>Whether one of them sums over the species.</summary>
    public bool HasSums { get; private set; }

    public void Check(Definition definition)
    {
        if (definition.IsNext)
        {
            Check(definition.Body, [.. definition.Indices.Select(one => one.Index)], 0, mayBeNoisy: true);
        }
        else
        {
            DepthOf(definition, definition.Position, 0);
        }
    }

    public void Check(Formula formula, string[] scope) => Check(formula, scope, 0, mayBeNoisy: false);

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
            case SumOver sum when scope.Contains(sum.Index):
                throw new EquationException(
                    sum.Position,
                    $"the index {Wording.Quote(sum.Index)} is in use here; sum over another"
                );
            case SumOver sum:
                HasSums |= !sizes.ContainsKey(sum.Index);
                return 1 + Check(sum.Body, [.. scope, sum.Index], above + 1, mayBeNoisy);
            case FunctionCall { Operation: Operation.Equal or Operation.NotEqual } same
                when same.Arguments.All(one =>
                    one is Mention { Indices: [] } index && scope.Contains(index.Name) && !sizes.ContainsKey(index.Name)
                ):
                return 1;
            case Mention { Indices: [] } number when sizes.ContainsKey(number.Name):
                CheckIndex(number.Name, number.Position, scope);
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

        if (mention.Indices.Length != meaning.Shape.Length)
        {
            string? twin = names.Keys.FirstOrDefault(one => one != name && one.Equals(name, StringComparison.OrdinalIgnoreCase));
            string problem = meaning switch
            {
                { Kind: Meaning.Index } => $"{name} is an index, which takes none itself",
                { Kind: Meaning.Parameter, Shape: [] } =>
                    $"{name} is one number, which takes no index unless it is given as a list",
                _ => $"{name} takes {Wording.Count(meaning.Shape.Length, "index", "indices")}, as in {meaning.Example(name)}",
            };
            throw new EquationException(mention.Position, twin is null ? problem : $"{problem}; did you mean {twin}?");
        }

        foreach ((Subscript subscript, int size) in mention.Indices.Zip(meaning.Shape))
        {
            if (subscript.Other is not null && (meaning.Kind != Meaning.Trait || size != Meaning.Species))
            {
                throw new EquationException(subscript.Position, $"xor picks a genome for a trait, and {name} is {meaning.Kind}");
            }

            CheckSubscript(subscript, size, name, scope);
            CheckSubscript(subscript with { Index = subscript.Other ?? subscript.Index }, size, name, scope);
        }

        Used.Add(name);
        return meaning;
    }

    /// <summary>Checks that an index runs over the species, or over as many numbers as the name has there.</summary>
    private void CheckSubscript(Subscript subscript, int size, string name, string[] scope)
    {
        string index = Wording.OneLine(subscript.Index, 24);
        Meaning meaning = names[name];
        if (subscript.Number is null)
        {
            CheckIndex(subscript.Index, subscript.Position, scope);
        }

        int? highest = subscript.Number ?? (sizes.TryGetValue(subscript.Index, out int declared) ? declared : null);
        bool mayBeLower = subscript.Number is not null || ReferenceEquals(meaning, Meaning.Gene);
        string? fault = (size, highest) switch
        {
            (Meaning.Species, null) => null,
            (Meaning.Species, _) => $"{meaning.Example(name)} takes a species here, and {index} is a number",
            (_, null) => $"{meaning.Example(name)} takes a number here, and {index} is a species; declare it under [indices]",
            _ when mayBeLower => highest >= 1 && highest <= size ? null : Invariant($"{name} is numbered from 1 to {size} here"),
            _ when highest == size => null,
            _ when meaning.Declared is { Value: object[] } list => throw list.Error(
                Invariant($"{name} is a list of {size}, but its index {index} runs to {highest}; ")
                    + Invariant($"give it {highest} values, or change {index} under [indices]")
            ),
            _ => Invariant($"{name} is numbered from 1 to {size} here, and {index} runs to {highest}"),
        };
        if (fault is not null)
        {
            throw new EquationException(subscript.Position, fault);
        }
    }

    private string Unknown(Mention mention, string[] scope)
    {
        if (scope.Contains(mention.Name))
        {
            return $"the index {Wording.Quote(mention.Name)} has no value; "
                + "it stands in square brackets, or in i == j, unless [indices] declares it";
        }

        if (Functions.Names.Contains(mention.Name))
        {
            return $"{mention.Name} is a function, so round brackets must follow it";
        }

        // Among equally near names, one that takes these indices is the likeliest.
        string[] known = [.. names.OrderBy(one => one.Value.Shape.Length != mention.Indices.Length).Select(one => one.Key)];
        return $"unknown name {Wording.Quote(mention.Name)}"
            + Wording.Hint(mention.Name, known, "; define it, or give its value under [parameters]");
    }
}
