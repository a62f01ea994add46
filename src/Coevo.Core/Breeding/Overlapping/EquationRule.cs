using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Runs the compiled equations after each event. They update their linear sums, and give each species its score.
/// </summary>
internal readonly struct EquationRule(EquationModel model, Plan plan, Roster roster) : IBirthRule
{
    /// <summary>It decides only the speed.</summary>
    private const double Headroom = 0.15;

    private readonly PlanMemory memory = new(plan, roster.Tables, Cells.Count(model.Equations));

    /// <summary>The logistic function turns any number into a probability.</summary>
    private readonly double highestScore = model.Equations.IsLogistic ? double.PositiveInfinity : 1 + PlanLibrary.Rounding;

    public bool SetsDeaths { get; } = model.Equations.SetsDeaths;

    [MethodImpl(AggressiveOptimization)]
    public void Meet(int slot)
    {
        memory.Community = roster.Community;
        memory.Stop = roster.Community.Workspace.Stop;
        if (memory.Genomes != roster.Genomes)
        {
            memory.Fit(roster.Genomes, roster.Keys, roster.Populations);
        }

        model.Prepare(memory, roster.Community);
        memory.Describe(slot, slot + 1);
        memory.Meet(slot, roster.Count);
    }

    [MethodImpl(AggressiveInlining)]
    public double Ceiling(double total)
    {
        // The alarm then stands for a score that is infinite or no number, which only a visit can judge.
        if (Evaluate(0, 0, total, double.MaxValue))
        {
            return double.MaxValue;
        }

        double highest = Roster.Highest(memory.Result(0), roster.Count);
        return highest + Headroom * (highestScore < 2 ? highest + Headroom : 1);
    }

    [MethodImpl(AggressiveInlining)]
    public bool Change<T>(in RosterView view, nint slot, double by, double total, double ceiling)
        where T : struct, ILanes<T> => Evaluate((int)slot, by, total, ceiling);

    [MethodImpl(AggressiveInlining)]
    public bool Refuses(in RosterView view, int isBirth, nint slot, double total, double variate)
    {
        double score = memory.Result(0)[slot];
        return score <= highestScore ? (isBirth & Simd.OneIf(score <= variate)) != 0 : throw Failure(EquationSet.Birth, slot);
    }

    [MethodImpl(AggressiveInlining)]
    public bool Spares(nint slot, double variate)
    {
        double death = memory.Result(1)[slot];
        return EquationModel.IsProbability(death) ? death <= variate : throw Failure(EquationSet.Death, slot);
    }

    [MethodImpl(AggressiveInlining)]
    private bool Evaluate(int slot, double by, double total, double ceiling)
    {
        RawSpan<double> cells = memory.Cells;
        cells[Cells.Total] = total;
        cells[Cells.Change] = by;
        cells[Cells.Ceiling] = ceiling;
        memory.Evaluate(roster.Count, slot);
        return memory.Alarm != 0;
    }

    private ModelException Failure(string name, nint slot)
    {
        Community now = roster.ToCommunity();
        return model.OutOfRange(name, now, Array.IndexOf(now.Genomes, roster.Genomes[slot]));
    }
}
