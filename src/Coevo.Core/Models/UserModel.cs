using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The base of your own model. Its probabilities must follow from the residents and its parameters alone: a checkpoint stores
/// nothing else, and several threads can share one instance.
/// </summary>
public abstract class UserModel : Model
{
    /// <summary>Names a species for messages.</summary>
    internal Func<ulong, string> NameOf { get; set; } = genome => Invariant($"{genome}");

    [MethodImpl(AggressiveOptimization)]
    internal sealed override void Evaluate(Community community, double[] probabilities)
    {
        int count = community.Count;
        community.Landscape.SumInteractions(community, community.Workspace.Sums);
        EvaluateChecked(
            new Residents(community)
            {
                Total = community.Total,
                Genomes = community.Genomes.AsSpan(0, count),
                Populations = community.Populations.AsSpan(0, count),
                InteractionSums = community.Workspace.Sums.AsSpan(0, count),
                Couplings = community.Couplings.AsSpan(0, count),
                Costs = community.Costs.AsSpan(0, count),
            },
            probabilities.AsSpan(0, count)
        );
    }

    [MethodImpl(AggressiveOptimization)]
    internal void EvaluateChecked(in Residents residents, Span<double> probabilities)
    {
        // One that the model forgets is then found out too.
        probabilities.Fill(double.NaN);
        try
        {
            Evaluate(residents, probabilities);
        }
        catch (Exception error) when (error is not (OutOfMemoryException or ModelException))
        {
            throw Failure(error);
        }

        for (int i = 0; i < probabilities.Length; i++)
        {
            if (probabilities[i] is not (>= 0 and <= 1))
            {
                throw Refusal(residents.Genomes[i], probabilities[i]);
            }
        }
    }

    /// <summary>Turns each Δ into 1 / (1 + exp(-Δ)), with the same bits on every processor.</summary>
    [MethodImpl(AggressiveOptimization)]
    protected static void Logistic(Span<double> values)
    {
        int i = 0;
        for (; i + Lanes.Count <= values.Length; i += Lanes.Count)
        {
            Logistic(new Vector<double>(values[i..])).CopyTo(values[i..]);
        }

        for (; i < values.Length; i++)
        {
            values[i] = Logistic(new Vector<double>(values[i]))[0];
        }
    }

    /// <summary>e^x, with the same bits on every processor. Beyond ±700 it is infinite or zero.</summary>
    protected static double Exp(double x) =>
        Math.Abs(x) <= 700 ? PortableMath.Exp(x)
        : x < 0 ? 0
        : x * double.PositiveInfinity;

    /// <summary>ln x, with the same bits on every processor.</summary>
    protected static double Log(double x) =>
        !double.IsFinite(x) || x <= 0 ? Math.Log(x)
        : double.IsNormal(x) ? PortableMath.Log(x)
        : PortableMath.Log(x * 1e100) - PortableMath.Log(1e100);

    /// <summary>Writes P_I, from 0 to 1, for each of the residents.</summary>
    /// <param name="residents">The species that are present.</param>
    /// <param name="probabilities">One for each, in their order.</param>
    protected abstract void Evaluate(Residents residents, Span<double> probabilities);

    /// <summary>The kernel would turn NaN into a number.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<double> Logistic(Vector<double> values) =>
        Vector.ConditionalSelect(Vector.IsNaN(values), values, PortableMath.InverseOnePlusExp(new Lanes(-values)).All);

    private ModelException Refusal(ulong genome, double probability) =>
        new(Invariant($"the model gave species {NameOf(genome)} the probability {probability}, which is not from 0 to 1"));

    private ModelException Failure(Exception error)
    {
        StackFrame? frame = new StackTrace(error, fNeedFileInfo: true)
            .GetFrames()
            .FirstOrDefault(one => one.GetMethod()?.Module == GetType().Module);
        string place = frame?.GetFileName() is { } file
            ? Invariant($" at {Path.GetFileName(file)}, line {frame.GetFileLineNumber()}")
            : "";
        return new(
            $"the model threw {error.GetType().Name}{place} ({error.Message.ReplaceLineEndings(" ").TrimEnd('.')})",
            error
        );
    }
}

/// <summary>
/// A <see cref="UserModel"/> threw, or it or a model's equations gave a probability that is none. A simulation keeps its last
/// generation.
/// </summary>
/// <param name="message">What happened, and to which species.</param>
/// <param name="cause">What the model threw, if anything.</param>
public sealed class ModelException(string message, Exception? cause = null) : Exception(message, cause);
