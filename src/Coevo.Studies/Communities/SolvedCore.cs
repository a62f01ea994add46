using Coevo.Analysis;
using Coevo.Runs;
using MathNet.Numerics;

namespace Coevo.Studies;

/// <summary>The interactions and the fixed point of a stored core, as far as they exist, with a verdict in brief.</summary>
internal sealed record SolvedCore(double[,] Interactions, Equilibrium? Point, string Verdict)
{
    /// <param name="then">The spec with the parameters and the environment of that time.</param>
    /// <param name="core">It has at least one species.</param>
    public static SolvedCore Of(RunSpec then, Species[] core)
    {
        double[,] elements = new double[core.Length, core.Length];
        try
        {
            MeanField field = then.CreateMeanField();
            elements = field.InteractionsAmong(core);
            Equilibrium point = field.Solve(core);
            return new(elements, point, string.Join(' ', [Judge(point), .. Simplifications.In(then)]));
        }
        catch (NonConvergenceException)
        {
            return new(elements, null, "The eigenvalues of this core did not converge.");
        }
        catch (ModelException fault)
        {
            return new(elements, null, $"There is no fixed point to show, as {fault.Message}.");
        }
    }

    private static string Judge(Equilibrium point) =>
        point switch
        {
            { Populations: null } => "No single fixed point was found.",
            { Total: 0 } => "Without mutation it would die out.",
            { Stability: null } => "It has no feasible fixed point.",
            { IsFeasible: true } => $"Its fixed point is {Name(point.Stability)}.",
            _ => $"Without mutation it would lose {point.Populations.Count(population => population <= 0)} of these, "
                + $"and the fixed point of the rest is {Name(point.Stability)}.",
        };

    private static string Name(Stability? stability) =>
        stability == Stability.Neutral ? "neutrally stable" : $"{stability}".ToLowerInvariant();
}
