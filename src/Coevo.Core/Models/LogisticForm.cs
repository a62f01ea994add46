namespace Coevo;

/// <summary>
/// Recognises the form of <see cref="LogisticModel"/> in equations, however they are arranged: birth[i] is the logistic function
/// of (R η_I + W Σ_J M_IJ n_J) / N - b_I - N / N0. The theory holds the environment still, so it may enter R, W and N0.
/// </summary>
internal static class LogisticForm
{
    /// <summary>What a term of the form can have that belongs to one species.</summary>
    private enum Factor
    {
        None,
        Coupling,
        Cost,
        Interactions,
        Other,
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

        if (Expand(equations, parameters, environment) is not { } expanded)
        {
            return null;
        }

        List<(Factor Factor, int Power, double Coefficient)> terms =
        [
            .. expanded.Select(term => (KindOf(term.Key.Factor), term.Key.Power, term.Value.Value!.Value)),
        ];
        double Take(Factor factor, int power)
        {
            var found = terms.Find(term => term.Factor == factor && term.Power == power);
            terms.Remove(found);
            return found.Coefficient;
        }

        double resource = Take(Factor.Coupling, -1);
        double strength = Take(Factor.Interactions, -1);
        double crowding = 0 - Take(Factor.None, 1);
        bool paysCosts = Take(Factor.Cost, 0) == -1 || !poolHasCosts;
        bool isInRange = resource >= 0 && resource <= Limits.Resource && crowding is >= 0 and <= 1 && double.IsFinite(strength);
        return paysCosts && isInRange && equations.RatesUse("M") && terms.All(term => term.Coefficient == 0)
            ? new LogisticModel(resource, double.PositiveInfinity) { Crowding = crowding, Strength = strength }
            : null;
    }

    /// <summary>Multiplies the score out, with numbers in place of the parameters and the environment.</summary>
    private static Dictionary<Monomial, Term>? Expand(EquationSet equations, double[] parameters, double[] environment)
    {
        var algebra = new Algebra();
        var translator = new Translator(equations, algebra, [.. parameters.Cast<double?>()], overlaps: false);
        var expansion = new Expansion(algebra, part => part.Value is not null) { MultipliesSums = true };
        int first = Cells.FirstOfEnvironment(equations);
        Term? HeldStill(Term part) => part.Source?.Cell >= first ? algebra.Constant(environment[part.Source.Cell - first]) : null;
        try
        {
            return expansion.Of(algebra.Rewrite(translator.Score(), HeldStill));
        }
        catch (EquationException)
        {
            // Known exponents are multiplied out, which can pass the limit of operations.
            return null;
        }
    }

    private static Factor KindOf(Term? factor) =>
        factor?.Source switch
        {
            null => Factor.None,
            { Kind: SourceKind.Coupling } => Factor.Coupling,
            { Kind: SourceKind.Cost } => Factor.Cost,
            {
                Number: 1,
                Body: { Source.Kind: SourceKind.Interaction, First: 0, Second: 1 },
                Weight.Source.Kind: SourceKind.Population
            } => Factor.Interactions,
            _ => Factor.Other,
        };
}
