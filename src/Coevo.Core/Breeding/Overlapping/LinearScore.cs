using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The numbers of H_I = a Σ_J A_IJ n_J / N + b Σ_J B_IJ n_J + c0 + c1 N + c2 N².</summary>
internal readonly record struct ScoreWeights(double A, double B, double C0, double C1, double C2)
{
    /// <summary>The part that is the same for all species.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Shared(double total) => C0 + total * (C1 + total * C2);
}

/// <summary>
/// A model whose chance of a birth is the logistic function of a score with <see cref="ScoreWeights"/>. It fills the tables A
/// and B of a roster, in which row I holds the effects on I.
/// </summary>
internal abstract class LinearScore
{
    /// <summary>It is 1 if there is no B.</summary>
    public abstract int Tables { get; }

    public ScoreWeights Weights { get; protected set; }

    /// <summary>Whether a model has such a score, whatever its parameters.</summary>
    public static bool IsOf(Model model) => model is LogisticModel or GaiaModel or EquationModel { HasLinearScore: true };

    /// <summary>Gives the score of a model. It is the earlier one if that can follow the model.</summary>
    public static LinearScore Of(Model model, LinearScore? earlier) =>
        model is EquationModel equations
            ? TypedScore.Of(equations, earlier as TypedScore)
            : (earlier as BuiltInScore ?? new BuiltInScore()).With(model);

    /// <summary>Sets the weights for a generation, and says whether the elements have stayed the same.</summary>
    public abstract bool Begin(Roster roster);

    /// <summary>Fills the row of a newcomer in each table, and the line that holds its column.</summary>
    public abstract void Meet(Roster roster, int slot);

    /// <summary>The error for a score that is no number.</summary>
    public virtual Exception Failure(Roster roster, nint slot) => new InvalidOperationException("A score is no number.");
}

/// <summary>The score of <see cref="LogisticModel"/> or <see cref="GaiaModel"/>, whose A is M, and whose B is K.</summary>
internal sealed class BuiltInScore : LinearScore
{
    private GaiaModel? withHabitat;
    private ulong[] habitatKeys = [];

    public override int Tables => withHabitat is null ? 1 : 2;

    public BuiltInScore With(Model model)
    {
        Weights = model is GaiaModel gaia
            ? new(gaia.Strength, -gaia.HabitatStrength, 0, -gaia.Crowding, -gaia.Damping)
            : new(((LogisticModel)model).Strength, 0, 0, -((LogisticModel)model).Crowding, 0);

        // Once there is a table B it stays, as patches with it and without may take turns.
        withHabitat ??= Weights.B == 0 ? null : (GaiaModel)model;
        return this;
    }

    public override bool Begin(Roster roster) => true;

    [MethodImpl(AggressiveOptimization)]
    public override void Meet(Roster roster, int slot)
    {
        var meeting = new Meeting(roster.Genomes, roster.Keys, roster.Count, slot, roster.Community.Workspace);
        roster.Community.Landscape.Meet(meeting, roster.Tables.Column(0).Span, roster.Tables.Row(0, slot).Span);
        if (withHabitat is { Habitat: var habitat })
        {
            habitatKeys = habitatKeys.Length < roster.Keys.Length ? habitatKeys.Resized(roster.Keys.Length) : habitatKeys;
            habitat.TraitsOf(roster.Genomes[slot], out habitatKeys[slot]);
            habitat.Meet(meeting with { Keys = habitatKeys }, roster.Tables.Column(1).Span, roster.Tables.Row(1, slot).Span);
        }
    }
}

/// <summary>
/// The score of equations that have this form. Their parameters and their environment are part of the elements.
/// </summary>
internal sealed class TypedScore(EquationModel model, Plan plan) : LinearScore
{
    private readonly EquationModel model = model;
    private readonly Plan plan = plan;
    private PlanMemory? memory;

    /// <summary>The cells of the memory with which the elements were worked out.</summary>
    private double[] knownCells = [];

    public override int Tables { get; } = plan.Tables;

    public static TypedScore Of(EquationModel model, TypedScore? earlier)
    {
        Plan plan = model.PlanFor(Purpose.LinearScore, usesLinks: false);
        return earlier?.model == model && earlier.plan == plan ? earlier : new(model, plan);
    }

    [MethodImpl(AggressiveOptimization)]
    public override bool Begin(Roster roster)
    {
        memory ??= new(plan, roster.Tables, Cells.Count(model.Equations));
        roster.Prepare(memory, model);

        // These cells hold the parameters and the environment. The first is unused, and tells them from none at all.
        ReadOnlySpan<double> cells = memory.Cells.AsSpan(Cells.Ceiling);
        if (cells.SequenceEqual(knownCells))
        {
            return true;
        }

        knownCells = [.. cells];
        memory.Evaluate(1);
        Weights = new(1, Tables - 1, memory.Result(0)[0], memory.Result(1)[0], memory.Result(2)[0]);
        return false;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Meet(Roster roster, int slot)
    {
        roster.Prepare(memory!, model);
        memory!.Describe(slot, slot + 1);
        memory.Meet(slot, roster.Count);
    }

    public override Exception Failure(Roster roster, nint slot) => roster.OutOfRange(model, EquationSet.Birth, slot);
}
