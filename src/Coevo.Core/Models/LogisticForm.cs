namespace Coevo;

/// <summary>
/// Recognises the form of <see cref="LogisticModel"/> in equations, however they are arranged: birth[i] is the logistic function
/// of (R η_I + W Σ_J M_IJ n_J) / N - b_I - N / N0. The theory holds the environment still, so it may enter R, W and N0.
/// </summary>
internal sealed class LogisticForm
{
    /// <summary>A product with more terms than this is not multiplied out.</summary>
    private const int MostTerms = 64;

    private readonly Dictionary<Term, Dictionary<Monomial, double>?> expanded = [];

    /// <summary>What a term of the form can have that belongs to one species.</summary>
    private enum Factor
    {
        None,
        Coupling,
        Cost,
        Interactions,
    }

    /// <summary>Whether they have the form whatever their numbers, for which unrelated ones stand in.</summary>
    public static bool Has(EquationSet equations, bool poolHasCosts)
    {
        static double[] Unrelated(int count, int first) =>
            [.. Enumerable.Range(first, count).Select(i => Math.Sqrt(i + Math.PI))];
        int parameters = equations.Parameters.Length;
        return Find(equations, Unrelated(parameters, 0), Unrelated(equations.Environment.Length, parameters), poolHasCosts)
            is not null;
    }

    /// <summary>Gives the model with the same chances, or null if there is none.</summary>
    public static LogisticModel? Find(EquationSet equations, double[] parameters, double[] environment, bool poolHasCosts)
    {
        if (!equations.IsLogistic || equations.SetsDeaths || equations.Inherited.Length > 0)
        {
            return null;
        }

        if (ScoreOf(equations, parameters, environment) is not { } score || new LogisticForm().Expand(score) is not { } terms)
        {
            return null;
        }

        double Take(Factor factor, int power) => terms.Remove(new(factor, power), out double coefficient) ? coefficient : 0;
        double resource = Take(Factor.Coupling, -1);
        double strength = Take(Factor.Interactions, -1);
        double crowding = 0 - Take(Factor.None, 1);
        bool paysCosts = Take(Factor.Cost, 0) == -1 || !poolHasCosts;
        bool isInRange = resource >= 0 && resource <= Limits.Resource && crowding is >= 0 and <= 1 && double.IsFinite(strength);
        return paysCosts && isInRange && equations.RatesUse("M") && terms.Values.All(coefficient => coefficient == 0)
            ? new LogisticModel(resource, double.PositiveInfinity) { Crowding = crowding, Strength = strength }
            : null;
    }

    /// <summary>The argument of the logistic function, with numbers in place of the parameters and the environment.</summary>
    private static Term? ScoreOf(EquationSet equations, double[] parameters, double[] environment)
    {
        var algebra = new Algebra();
        var translator = new Translator(equations, algebra, [.. parameters.Cast<double?>()], overlaps: false);
        Definition birth = equations.Definitions[EquationSet.Birth];
        int first = Cells.FirstOfEnvironment(equations);
        Term? HeldStill(Term part) => part.Source?.Cell >= first ? algebra.Constant(environment[part.Source.Cell - first]) : null;
        try
        {
            return algebra.Rewrite(translator.Translate(((FunctionCall)birth.Body).Arguments[0], birth.Indices), HeldStill);
        }
        catch (EquationException)
        {
            // Known exponents are multiplied out, which can pass the limit of operations.
            return null;
        }
    }

    private static Dictionary<Monomial, double> Only(Factor factor, int power, double coefficient = 1) =>
        new() { [new(factor, power)] = coefficient };

    private static Dictionary<Monomial, double> Gathered(IEnumerable<(Monomial Monomial, double Coefficient)> terms) =>
        terms.AggregateBy(term => term.Monomial, 0.0, (sum, term) => sum + term.Coefficient).ToDictionary();

    /// <summary>Multiplies a term out, or gives null if it is no sum of monomials.</summary>
    private Dictionary<Monomial, double>? Expand(Term term)
    {
        if (!expanded.TryGetValue(term, out Dictionary<Monomial, double>? sum))
        {
            expanded[term] = sum =
                term.Value is { } number ? Only(Factor.None, 0, number)
                : term.Source is null ? Combine(term)
                : Read(term);
        }

        return sum;
    }

    private static Dictionary<Monomial, double>? Read(Term term) =>
        term.Source switch
        {
            { Kind: SourceKind.Stored, Cell: Cells.Total } => Only(Factor.None, 1),
            { Kind: SourceKind.Coupling } => Only(Factor.Coupling, 0),
            { Kind: SourceKind.Cost } => Only(Factor.Cost, 0),
            { Number: 0, Body.Value: 1, Weight.Source.Kind: SourceKind.Population } => Only(Factor.None, 1),
            {
                Number: 1,
                Body: { Source.Kind: SourceKind.Interaction, First: 0, Second: 1 },
                Weight.Source.Kind: SourceKind.Population
            } => Only(Factor.Interactions, 0),
            _ => null,
        };

    private Dictionary<Monomial, double>? Combine(Term term)
    {
        Dictionary<Monomial, double>?[] parts = [.. term.Arguments.Select(Expand)];
        static IEnumerable<(Monomial, double)> Times(double sign, Dictionary<Monomial, double> sum) =>
            sum.Select(one => (one.Key, sign * one.Value));
        return (term.Operation, parts) switch
        {
            (Operation.Negate, [{ } a]) => Gathered(Times(-1, a)),
            (Operation.Add, [{ } a, { } b]) => Gathered([.. Times(1, a), .. Times(1, b)]),
            (Operation.Subtract, [{ } a, { } b]) => Gathered([.. Times(1, a), .. Times(-1, b)]),
            (Operation.Multiply, [{ } a, { } b]) when a.Count * b.Count <= MostTerms && (IsOfTotal(a) || IsOfTotal(b)) =>
                Gathered(a.SelectMany(_ => b, (one, other) => (one.Key.Times(other.Key), one.Value * other.Value))),
            (Operation.Divide or Operation.Share, [{ } a, { Count: 1 } b]) when IsOfTotal(b) => Gathered(
                a.Select(one => (one.Key with { Power = one.Key.Power - b.Single().Key.Power }, one.Value / b.Single().Value))
            ),
            _ => null,
        };
    }

    private static bool IsOfTotal(Dictionary<Monomial, double> sum) => sum.Keys.All(one => one.Factor == Factor.None);

    /// <summary>A factor times a power of N.</summary>
    private readonly record struct Monomial(Factor Factor, int Power)
    {
        public Monomial Times(Monomial other) => new(Factor == Factor.None ? other.Factor : Factor, Power + other.Power);
    }
}
