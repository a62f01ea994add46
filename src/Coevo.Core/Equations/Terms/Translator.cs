using Scope = System.Collections.Generic.Dictionary<string, int>;

namespace Coevo;

/// <summary>Turns checked formulas into terms, with every definition written out where it is used.</summary>
/// <param name="equations">What the formulas can name.</param>
/// <param name="known">For each parameter, its value if that is to be a constant of the terms.</param>
/// <param name="overlaps">Whether the terms serve single events, between which the environment stands still.</param>
internal sealed class Translator(EquationSet equations, Algebra algebra, double?[] known, bool overlaps)
{
    private readonly Dictionary<string, Term> written = [];

    /// <summary>The places of the parameters that change with the generations, as the environment does.</summary>
    public int[] Moving { get; init; } = [];

    /// <summary>Works out a formula that has only numbers and parameters.</summary>
    public static double ValueOf(Formula formula, EquationSet equations, double[] parameters) =>
        new Translator(equations, new Algebra(), [.. parameters.Cast<double?>()], false).Translate(formula).Value!.Value;

    /// <summary>A definition without an index, for the species of index 0, or for the pair of the indices 0 and 1.</summary>
    public Term Translate(Definition definition) => WriteOut(definition, [.. Enumerable.Range(0, definition.Indices.Length)]);

    /// <summary>birth[i], or its argument if it is a logistic function.</summary>
    public Term Score()
    {
        Definition birth = equations.Definitions[EquationSet.Birth];
        return Translate(equations.IsLogistic ? ((FunctionCall)birth.Body).Arguments[0] : birth.Body, birth.Indices);
    }

    /// <summary>A formula in which the given indices stand for the species of index 0.</summary>
    public Term Translate(Formula formula, params Subscript[] indices) =>
        Translate(formula, indices.ToDictionary(one => one.Index, _ => 0));

    private Term Translate(Formula formula, Scope scope)
    {
        algebra.Position = formula.Position;
        return formula switch
        {
            Number number => algebra.Constant(number.Value),
            Noise noise => Cell(Cells.FirstNoise(equations) + noise.Number, changes: true),
            Gene gene => algebra.Read(new(SourceKind.Gene, gene.Number - 1), scope[gene.Species]),
            Mention mention => Translate(mention, scope),
            FunctionCall call => Translate(call, scope),
            _ => Translate((SumOver)formula, scope),
        };
    }

    private Term Translate(FunctionCall call, Scope scope)
    {
        if (
            call is { Operation: Operation.Equal or Operation.NotEqual, Arguments: [Mention one, Mention other] }
            && one.Indices.Length + other.Indices.Length == 0
            && scope.TryGetValue(one.Name, out int first)
            && scope.TryGetValue(other.Name, out int second)
        )
        {
            return algebra.Apply(call.Operation, algebra.Read(new(SourceKind.Identity), first, second), algebra.One);
        }

        Term[] arguments = [.. call.Arguments.Select(argument => Translate(argument, scope))];
        return call.Operation == Operation.Power
            ? algebra.Power(arguments[0], arguments[1])
            : algebra.Apply(call.Operation, arguments);
    }

    private Term Translate(SumOver sum, Scope scope)
    {
        int index = Enumerable.Range(0, scope.Count + 1).First(number => !scope.ContainsValue(number));
        Term body = Translate(sum.Body, new Scope(scope) { [sum.Index] = index });
        algebra.Position = sum.Position;
        return new SumBuilder(algebra, index, overlaps).Sum(body);
    }

    private Term Translate(Mention mention, Scope scope)
    {
        int[] indices = [.. mention.Indices.Select(one => scope[one.Index])];
        if (equations.Definitions.TryGetValue(mention.Name, out Definition? definition))
        {
            return WriteOut(definition, indices);
        }

        int trait = Array.FindIndex(equations.Traits, one => one.Name == mention.Name);
        if (mention.Indices is [{ Other: string other }])
        {
            return algebra.Read(new(SourceKind.TraitOfDifference, trait), indices[0], scope[other]);
        }

        int matrix = Array.FindIndex(equations.Matrices, one => one.Name == mention.Name);
        int inherited = Array.FindIndex(equations.Inherited, one => one.Name == mention.Name);
        return (mention.Name, indices) switch
        {
            (_, []) => Scalar(mention.Name),
            ("n", [int i]) => algebra.Read(SumBuilder.Population, i),
            ("eta", [int i]) => algebra.Read(new(SourceKind.Coupling), i),
            ("cost", [int i]) => algebra.Read(new(SourceKind.Cost), i),
            ("ones", [int i]) => algebra.Read(new(SourceKind.Ones), i),
            (_, [int i]) when inherited >= 0 => algebra.Read(new(SourceKind.Inherited, inherited), i),
            (_, [int i]) => algebra.Read(new(SourceKind.Trait, trait), i),
            ("M", _) => algebra.Read(new(SourceKind.Interaction), indices[0], indices[1]),
            ("hamming", _) => algebra.Read(new(SourceKind.Hamming), indices[0], indices[1]),
            _ => algebra.Read(new(SourceKind.Matrix, matrix), indices[0], indices[1]),
        };
    }

    private Term Scalar(string name)
    {
        int parameter = Array.IndexOf(equations.Parameters, name);
        if (parameter >= 0)
        {
            return known[parameter] is { } value
                ? algebra.Constant(value)
                : Cell(Cells.FirstParameter + parameter, changes: !overlaps && Moving.Contains(parameter));
        }

        int variable = Array.IndexOf(equations.Environment, name);
        return name switch
        {
            _ when variable >= 0 => Cell(Cells.FirstOfEnvironment(equations) + variable, changes: !overlaps),
            "N" => Cell(Cells.Total, changes: true),
            "L" => Cell(Cells.GenomeLength, changes: false),
            _ => algebra.Constant(EquationSet.Constants[name]),
        };
    }

    private Term WriteOut(Definition definition, int[] indices)
    {
        string use = $"{definition.Name}[{string.Join(',', indices)}]";
        if (!written.TryGetValue(use, out Term? term))
        {
            Scope scope = [];
            for (int i = 0; i < indices.Length; i++)
            {
                scope[definition.Indices[i].Index] = indices[i];
            }

            written[use] = term = Translate(definition.Body, scope);
        }

        return term;
    }

    private Term Cell(int cell, bool changes) => algebra.Read(Cells.At(cell, changes));
}
