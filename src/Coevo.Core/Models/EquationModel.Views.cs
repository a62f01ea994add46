using static System.FormattableString;

namespace Coevo;

// What equations show of a community without changing it: records, interactions and diets.
internal sealed partial class EquationModel
{
    /// <summary>The definition that the spec names as the interactions. Element [i, j] is the effect of j on i.</summary>
    public double[,] EvaluateInteractions(Community community) =>
        Arranged(RunOnPairs(Purpose.Interactions, community), community.Count, community.Count);

    /// <summary>
    /// Works out one of <see cref="EquationSet.Values"/>. It has a row for each species if it has an index, and a column for each
    /// if it has two.
    /// </summary>
    public double[,] ValueOf(string name, Community community)
    {
        Plan plan = PlanFor(Purpose.Question, community.Landscape.IsAntisymmetric, name);
        if (community.Count > plan.MostSpecies)
        {
            throw new LimitExceededException(Invariant($"{name} is worked out for at most {plan.MostSpecies:N0} species"));
        }

        var kept = new CommunityMemory(plan, Cells.Count(Equations));
        Prepare(kept.Memory, community);
        kept.Evaluate(community, community.Count);
        int indices = Equations.Values[name];
        return Arranged(kept.Memory, indices > 0 ? community.Count : 1, indices > 1 ? community.Count : 1);
    }

    /// <summary>A community past the limit ends its run in the next generation, and has no values until then.</summary>
    internal override void Record(Community community, double[] values)
    {
        PlanMemory? memory = community.Count <= MostSpecies && values.Length > 0 ? Run(Purpose.Records, community) : null;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = memory is null ? double.NaN : memory.Result(i)[0];
            if (double.IsInfinity(values[i]) && community.Count > 0)
            {
                throw Infinite(Equations.Records[i], values[i], community, null);
            }
        }
    }

    internal override double[][] RecordSpecies(Community community, bool mustBeFinite)
    {
        PlanMemory? memory = community.Count <= MostSpecies ? Run(Purpose.SpeciesRecords, community) : null;
        double[][] records = new double[Equations.SpeciesRecords.Length][];
        for (int i = 0; i < records.Length; i++)
        {
            records[i] = new double[community.Count];
            for (int slot = 0; slot < community.Count; slot++)
            {
                records[i][slot] = memory is null ? double.NaN : memory.Result(i)[slot];
                if (mustBeFinite && double.IsInfinity(records[i][slot]))
                {
                    throw Infinite(Equations.SpeciesRecords[i], records[i][slot], community, slot);
                }
            }
        }

        return records;
    }

    internal override Diets? DietsIn(Community community)
    {
        if (!Equations.NamesDiet)
        {
            return null;
        }

        PlanMemory memory = RunOnPairs(Purpose.Diets, community);
        double Amount(string? name, int eater, double value) =>
            value is >= -PlanLibrary.Rounding and < double.PositiveInfinity
                ? Math.Max(value, 0)
                : throw Failure($"{Whose(community, eater)}{name} = {Show(value)}, which is no amount of food", community, eater);

        var diets = new Diets(new double[community.Count], []);
        for (int eater = 0; eater < community.Count; eater++)
        {
            diets.FromResource[eater] = Amount(Equations.ResourceDiet, eater, memory.Result(0)[eater]);
            for (int prey = 0; prey < community.Count; prey++)
            {
                diets.Add(eater, prey, Amount(Equations.Diet, eater, memory.Result(1)[prey * memory.Tables.Stride + eater]));
            }
        }

        return diets;
    }

    /// <summary>The first result of a plan, in which the second index chooses the row.</summary>
    private static double[,] Arranged(PlanMemory memory, int rows, int columns)
    {
        double[,] values = new double[rows, columns];
        for (int column = 0; column < columns; column++)
        {
            for (int row = 0; row < rows; row++)
            {
                values[row, column] = memory.Result(0)[column * memory.Tables.Stride + row];
            }
        }

        return values;
    }

    private PlanMemory RunOnPairs(Purpose purpose, Community community) =>
        community.Count <= Limits.PairedRichness
            ? Run(purpose, community)
            : throw new LimitExceededException(
                Invariant($"interactions and diets are worked out for at most {Limits.PairedRichness:N0} species")
            );
}
