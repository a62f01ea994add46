using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.FormattableString;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Equations with the values of their parameters. A community without an environment of its own has the stated one.
/// </summary>
/// <param name="library">The equations, and their plans.</param>
/// <param name="parameters">The value of each.</param>
/// <param name="environment">The stated value of each variable.</param>
/// <param name="pool">Draws the traits and the matrices.</param>
/// <param name="nameOf">Names a species in a message.</param>
internal sealed class EquationModel(
    PlanLibrary library,
    double[] parameters,
    double[] environment,
    VariatePool pool,
    Func<ulong, string> nameOf
) : Model
{
    private const int MostExplained = 12;

    public EquationSet Equations => library.Equations;

    public double[] Parameters => parameters;

    public ModelVariates Variates { get; } = new(library.Equations, parameters, pool);

    internal override int MostSpecies => library.MostSpecies;

    internal override double[] StatedEnvironment => environment;

    /// <summary>Whether a value is a probability, but for rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsProbability(double value) => value is >= -PlanLibrary.Rounding and <= 1 + PlanLibrary.Rounding;

    public Plan PlanFor(Purpose purpose, bool usesLinks)
    {
        try
        {
            return library.Find(purpose, parameters, usesLinks);
        }
        catch (EquationException limit)
        {
            throw new ModelException($"the equations cannot be compiled for these parameters and this pool: {limit.Message}");
        }
    }

    /// <summary>Gives the memory of a plan the numbers that hold for a whole generation of a community.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Prepare(PlanMemory memory, Community community)
    {
        if (memory.Variates != Variates)
        {
            memory.Variates = Variates;
            memory.Cells[Cells.GenomeLength] = community.Landscape.GenomeLength;
            parameters.CopyTo(memory.Cells, Cells.FirstParameter);
        }

        memory.Cells[Cells.Total] = community.Total;
        double[] variables = community.Environment ?? environment;
        for (int i = 0; i < variables.Length; i++)
        {
            memory.Cells[Cells.FirstParameter + parameters.Length + i] = variables[i];
        }
    }

    /// <summary>death[i] of each resident, if the equations define it.</summary>
    public void EvaluateDeaths(Community community, double[] probabilities) =>
        Take(Run(Purpose.Probabilities, community).Result(1), EquationSet.Death, community, probabilities);

    /// <summary>The definition that the spec names as the interactions. Element [i, j] is the effect of j on i.</summary>
    public double[,] EvaluateInteractions(Community community)
    {
        if (community.Count > Limits.PairedRichness)
        {
            throw new LimitExceededException(
                Invariant($"interactions are worked out for at most {Limits.PairedRichness:N0} species")
            );
        }

        PlanMemory memory = Run(Purpose.Interactions, community);
        double[,] effects = new double[community.Count, community.Count];
        for (int acting = 0; acting < community.Count; acting++)
        {
            for (int affected = 0; affected < community.Count; affected++)
            {
                effects[affected, acting] = memory.Result(0)[acting * memory.Tables.Stride + affected];
            }
        }

        return effects;
    }

    /// <summary>Whether other equations, with these values of their parameters, are written out as the very same rates.</summary>
    public bool HasRatesOf(EquationSet other, double[] values)
    {
        var algebra = new Algebra();
        Term BirthIn(EquationSet set, double[] known) =>
            new Translator(set, algebra, [.. known.Cast<double?>()], overlaps: false).Translate(
                set.Definitions[EquationSet.Birth]
            );
        static IEnumerable<(string, Distribution)> TraitsIn(EquationSet set, double[] known) =>
            set.Traits.Select(trait => (trait.Name, ModelVariates.DistributionOf(trait, set, known)));
        return !Equations.SetsDeaths
            && TraitsIn(Equations, parameters).Take(other.Traits.Length).SequenceEqual(TraitsIn(other, values))
            && BirthIn(Equations, parameters) == BirthIn(other, values);
    }

    /// <summary>Works out the environment of the next generation, and returns the mutation rate if that is defined.</summary>
    /// <param name="community">The community at the start of a generation.</param>
    /// <param name="noise">A random word, from which each noise() takes its variate.</param>
    /// <param name="next">Takes the environment.</param>
    [MethodImpl(AggressiveOptimization)]
    public double? LookAhead(Community community, ulong noise, double[] next)
    {
        CommunityMemory kept = MemoryFor(Purpose.Outlook, community);
        for (int i = 0; i < Equations.Noises.Length; i++)
        {
            kept.Memory.Cells[Cells.FirstNoise(Equations) + i] = Coevo.Variates.Normal(Seeds.Within(noise, (ulong)i));
        }

        kept.Evaluate(community);
        for (int i = 0; i < next.Length; i++)
        {
            next[i] = kept.Memory.Result(i)[0];
            if (!double.IsFinite(next[i]))
            {
                throw Failure($"next {Equations.Environment[i]} = {Show(next[i])}, which is no finite number", community, null);
            }
        }

        if (!Equations.SetsMutationRate || community.Count == 0)
        {
            return null;
        }

        double rate = kept.Memory.Result(next.Length)[0];
        return IsProbability(rate) ? Math.Clamp(rate, 0, 1) : throw OutOfRange(EquationSet.MutationRate, community, null);
    }

    /// <summary>The error for a definition that should be from 0 to 1, of the species in a slot or of none.</summary>
    public ModelException OutOfRange(string name, Community community, int? slot)
    {
        double value = ValuesOf(community, slot).First(one => one.Name == name).Value;
        string whose = slot is { } place ? $"species {nameOf(community.Genomes[place])} " : "";
        return Failure($"{whose}{name} = {Show(value)}, which is not from 0 to 1", community, slot, name);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Evaluate(Community community, double[] probabilities) =>
        Take(Run(Purpose.Probabilities, community).Result(0), EquationSet.Birth, community, probabilities);

    /// <summary>A community past the limit ends its run in the next generation, and has no values until then.</summary>
    internal override void Record(Community community, double[] values)
    {
        PlanMemory? memory = community.Count <= MostSpecies && values.Length > 0 ? Run(Purpose.Records, community) : null;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = memory is null ? double.NaN : memory.Result(i)[0];
            if (double.IsInfinity(values[i]) && community.Count > 0)
            {
                string name = Equations.Records[i];
                throw Failure($"the record {name} = {Show(values[i])}, which is no finite number", community, null, name);
            }
        }
    }

    private static string Show(double value) => Invariant($"{value:G6}");

    [MethodImpl(AggressiveInlining)]
    private PlanMemory Run(Purpose purpose, Community community)
    {
        CommunityMemory kept = MemoryFor(purpose, community);
        kept.Evaluate(community);
        return kept.Memory;
    }

    [MethodImpl(AggressiveOptimization)]
    private CommunityMemory MemoryFor(Purpose purpose, Community community)
    {
        if (community.Count > MostSpecies)
        {
            throw new LimitExceededException(Invariant($"these equations can hold at most {MostSpecies:N0} species"));
        }

        if (community.Memo is not CommunityMemory?[] memories)
        {
            community.Memo = memories = new CommunityMemory?[(int)Purpose.Events];
        }

        CommunityMemory? kept = memories[(int)purpose];
        if (kept?.Memory.Variates != Variates)
        {
            Plan plan = PlanFor(purpose, community.Landscape.IsAntisymmetric);
            memories[(int)purpose] = kept =
                kept?.Memory.Plan == plan ? kept : new CommunityMemory(plan, Cells.Count(Equations));
            kept.Forget();
        }

        // A sample is recorded whole.
        kept!.Memory.Stop = purpose == Purpose.Records ? default : community.Workspace.Stop;
        Prepare(kept.Memory, community);
        return kept;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Take(RawSpan<double> values, string name, Community community, RawSpan<double> probabilities)
    {
        for (int i = 0, count = community.Count; i < count; i += Lanes.Count)
        {
            Lanes value = Lanes.Load(values, i);
            ulong wrong = ~((value > -PlanLibrary.Rounding) & (value < 1 + PlanLibrary.Rounding)).Flags;
            int first = (int)ulong.TrailingZeroCount(wrong);
            if (first < Lanes.Count && i + first < count)
            {
                throw OutOfRange(name, community, i + first);
            }

            (Lanes.Min(value, 1.0) & (value > 0.0)).Store(probabilities, i);
        }

        probabilities.Write(community.Count, Vector512<double>.Zero);
    }

    private ModelException Failure(string what, Community community, int? slot, string? shown = null)
    {
        string[] values =
        [
            .. ValuesOf(community, slot).Where(one => one.Name != shown).Select(one => $"{one.Name} = {Show(one.Value)}"),
        ];
        string rest = values.Length > MostExplained ? ", ..." : "";
        string advice = community.Count == 0 ? "; nobody is left there, so write share(a, N) for a / N" : "";
        return new ModelException($"the equations gave {what} ({string.Join(", ", values.Take(MostExplained))}{rest}){advice}");
    }

    private List<(string Name, double Value)> ValuesOf(Community community, int? slot)
    {
        List<(string, double)> values = slot is { } place ? [("n", community.Populations[place])] : [];
        values.AddRange([("N", community.Total), .. Equations.Environment.Zip(community.Environment ?? environment)]);
        PlanMemory memory = Run(Purpose.Explanation, community);
        foreach ((int number, Definition definition) in library.Explained.Index())
        {
            if (definition.Indices.Length == 0 || slot is not null)
            {
                values.Add((definition.Name, memory.Result(number)[definition.Indices.Length == 0 ? 0 : slot!.Value]));
            }
        }

        return values;
    }
}
