using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Runs the compiled equations after each event. They update their linear sums, and give each species its score.
/// </summary>
internal sealed class EquationRoster(int tables) : FreshRoster(tables)
{
    /// <summary>It decides only the speed.</summary>
    private const double Headroom = 0.15;

    private EquationModel model = null!;
    private PlanMemory memory = null!;

    /// <summary>Gives the roster for some equations, which is the earlier one if that has as many tables.</summary>
    public static EquationRoster For(EquationModel model, EquationRoster? earlier)
    {
        Plan plan = model.PlanFor(Purpose.Events, usesLinks: false);
        EquationRoster roster = earlier?.Tables.Count == plan.Tables ? earlier : new(plan.Tables);
        roster.model = model;
        roster.memory = new(plan, roster.Tables, Cells.Count(model.Equations));
        return roster;
    }

    [MethodImpl(AggressiveOptimization)]
    public override int TakeSteps(Lineup lineup, int most) => lineup.VisitBelowCeiling(new Rule(this), Populations, most);

    [MethodImpl(AggressiveOptimization)]
    protected override void Meet(int slot)
    {
        Prepare(memory, model);
        memory.Describe(slot, slot + 1);
        memory.Meet(slot, Count);
    }

    /// <summary>The scores are followed by padding, which holds that of absent species.</summary>
    [MethodImpl(AggressiveInlining)]
    private double HighestScore()
    {
        RawSpan<double> scores = memory.Result(0);
        Vector<double> lanes = scores.VectorAt(0);
        for (nint i = Vector<double>.Count; i < Count; i += Vector<double>.Count)
        {
            lanes = Vector.MaxNative(lanes, scores.VectorAt(i));
        }

        return Simd.Highest(lanes);
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Rule(EquationRoster roster) : IBirthRule
    {
        private readonly PlanMemory memory = roster.memory;

        /// <summary>The logistic function turns any number into a probability.</summary>
        private readonly double highestScore = roster.model.Equations.IsLogistic
            ? double.PositiveInfinity
            : 1 + PlanLibrary.Rounding;

        public bool SetsDeaths { get; } = roster.model.Equations.SetsDeaths;

        public double Doubt => 0;

        [MethodImpl(AggressiveInlining)]
        public double SetCeiling(double total)
        {
            // The alarm then stands for a score that is infinite or no number, which only a visit can judge.
            memory.Cells[Cells.Ceiling] = double.MaxValue;
            if (Evaluate(0, 0, total))
            {
                return double.MaxValue;
            }

            double highest = roster.HighestScore();
            return memory.Cells[Cells.Ceiling] = highest + Headroom * (highestScore < 2 ? highest + Headroom : 1);
        }

        [MethodImpl(AggressiveInlining)]
        public double Lead(nint slot, double change, double total, double variate)
        {
            double score = memory.Result(0)[slot];
            if (!(score <= highestScore))
            {
                throw roster.OutOfRange(roster.model, EquationSet.Birth, slot);
            }

            if (!SetsDeaths || change > 0)
            {
                return Lineup.SureIfDeath(double.MaxNative(score - variate, -1), change);
            }

            double death = memory.Result(1)[slot];
            return EquationModel.IsProbability(death)
                ? death - variate
                : throw roster.OutOfRange(roster.model, EquationSet.Death, slot);
        }

        [MethodImpl(AggressiveInlining)]
        public bool Follow<T>(nint slot, nint isBirth, double total)
            where T : struct, ILanes<T> => total > 0 && Evaluate((int)slot, 2 * isBirth - 1, total);

        [MethodImpl(AggressiveInlining)]
        private bool Evaluate(int slot, double by, double total)
        {
            RawSpan<double> cells = memory.Cells;
            cells[Cells.Total] = total;
            cells[Cells.Change] = by;
            memory.Evaluate(roster.Count, slot);
            return memory.Alarm != 0;
        }
    }
}
