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
internal sealed partial class EquationModel(PlanLibrary library, double[] parameters, double[] environment, VariatePool pool)
    : Model
{
    /// <summary>More offspring than this, even infinitely many, count as this many. The theory can still multiply them.</summary>
    private const double MostOffspring = 1e200;

    public EquationSet Equations => library.Equations;

    public double[] Parameters => parameters;

    /// <summary>Whether generations overlap, and births follow a <see cref="LinearScore"/>.</summary>
    public bool HasLinearScore => library.HasLinearScore;

    /// <summary>
    /// The places of the parameters that change from generation to generation, so that no plan keeps their terms.
    /// </summary>
    public int[] Moving { get; init; } = [];

    public ModelVariates Variates { get; } = new(library.Equations, parameters, pool);

    internal override int MostSpecies => library.MostSpecies;

    internal override double[] StatedEnvironment => environment;

    /// <summary>Whether a value is a probability, but for rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsProbability(double value) => value is >= -PlanLibrary.Rounding and <= 1 + PlanLibrary.Rounding;

    public Plan PlanFor(Purpose purpose, bool usesLinks, string? asked = null)
    {
        try
        {
            return library.Find(purpose, parameters, Moving, usesLinks, asked);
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

        foreach (int parameter in Moving)
        {
            memory.Cells[Cells.FirstParameter + parameter] = parameters[parameter];
        }

        memory.Cells[Cells.Total] = community.Total;
        double[] variables = community.Environment ?? environment;
        for (int i = 0; i < variables.Length; i++)
        {
            memory.Cells[Cells.FirstParameter + parameters.Length + i] = variables[i];
        }
    }

    /// <summary>Works out birth[i] or offspring[i] of each resident, and death[i] or survival[i] if that is defined.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(Community community, double[] births, double[]? fates)
    {
        PlanMemory memory = Run(Purpose.Rates, community);
        Take(memory.Result(0), Equations.Rates[0], community, community.Count, births);
        if (fates is not null && Equations.SetsDeaths)
        {
            Take(memory.Result(1), Equations.Rates[1], community, community.Count, fates);
        }
    }

    /// <summary>Works out the chance of each resident to die, for equations that define death[i] or survival[i].</summary>
    public void EvaluateDeaths(Community community, double[] deaths)
    {
        Take(Run(Purpose.Rates, community).Result(1), Equations.Rates[1], community, community.Count, deaths);
        for (int slot = 0; slot < community.Count && Equations.HasOffspring; slot++)
        {
            deaths[slot] = 1 - deaths[slot];
        }
    }

    /// <summary>
    /// Gives the chance to leave for the residents, and for the mutants that follow them up to that many slots. The mutants have
    /// no individual yet. The result is valid until the workspace is next used.
    /// </summary>
    public double[] MigrationRates(Community community, int slots)
    {
        community.Populations.AsSpan(community.Count..slots).Clear();
        community.Landscape.Describe(community, community.Count, slots);
        CommunityMemory kept = MemoryFor(Purpose.Migration, community);
        kept.Evaluate(community, slots);
        Take(kept.Memory.Result(0), EquationSet.MigrationRate, community, slots, community.Workspace.Sums);
        return community.Workspace.Sums;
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

        return Equations is { HasOffspring: false, SetsDeaths: false, Inherited: [] }
            && TraitsIn(Equations, parameters).Take(other.Traits.Length).SequenceEqual(TraitsIn(other, values))
            && BirthIn(Equations, parameters) == BirthIn(other, values);
    }

    /// <summary>Works out the environment of the next generation, and returns those two rates that are defined.</summary>
    /// <param name="community">The community at the start of a generation.</param>
    /// <param name="noise">A random word, from which each noise() takes its variate.</param>
    /// <param name="next">Takes the environment.</param>
    [MethodImpl(AggressiveOptimization)]
    public (double? Mutation, double? Immigration) LookAhead(Community community, ulong noise, double[] next)
    {
        CommunityMemory kept = MemoryFor(Purpose.Outlook, community);
        for (int i = 0; i < Equations.Noises; i++)
        {
            kept.Memory.Cells[Cells.FirstNoise(Equations) + i] = Coevo.Variates.Normal(Seeds.Within(noise, (ulong)i));
        }

        kept.Evaluate(community, community.Count);
        for (int i = 0; i < next.Length; i++)
        {
            next[i] = kept.Memory.Result(i)[0];
            if (!double.IsFinite(next[i]))
            {
                throw Failure($"next {Equations.Environment[i]} = {Show(next[i])}, which is no finite number", community, null);
            }
        }

        double Rate(string name, int result)
        {
            double rate = kept.Memory.Result(result)[0];
            return rate >= -PlanLibrary.Rounding && rate <= MostOf(name) + PlanLibrary.Rounding
                ? Math.Clamp(rate, 0, MostOf(name))
                : throw OutOfRange(name, community, null);
        }

        return (
            Equations.SetsMutationRate && community.Count > 0 ? Rate(EquationSet.MutationRate, next.Length) : null,
            Equations.SetsImmigrationRate ? Rate(EquationSet.ImmigrationRate, kept.Memory.Plan.Results.Length - 1) : null
        );
    }

    internal override void Evaluate(Community community, double[] probabilities) => Evaluate(community, probabilities, null);

    /// <summary>The highest value that a rate of this name can have.</summary>
    private static double MostOf(string rate) =>
        rate switch
        {
            EquationSet.Offspring => MostOffspring,
            EquationSet.ImmigrationRate => Limits.Immigration,
            _ => 1,
        };

    [MethodImpl(AggressiveInlining)]
    private PlanMemory Run(Purpose purpose, Community community)
    {
        CommunityMemory kept = MemoryFor(purpose, community);
        kept.Evaluate(community, community.Count);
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
            memories[(int)purpose] = kept = kept?.Memory.Plan == plan ? kept : new CommunityMemory(plan, Cells.Count(Equations));
            kept.Forget();
        }

        // A sample is recorded whole.
        kept!.Memory.Stop = purpose is Purpose.Records or Purpose.SpeciesRecords ? default : community.Workspace.Stop;
        Prepare(kept.Memory, community);
        return kept;
    }

    /// <summary>Copies the values of a rate for that many slots, and checks that they lie in its range.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Take(RawSpan<double> values, string name, Community community, int slots, RawSpan<double> rates)
    {
        double most = MostOf(name);
        Lanes tooHigh = most == MostOffspring ? double.PositiveInfinity : most + PlanLibrary.Rounding;
        for (int i = 0; i < slots; i += Lanes.Count)
        {
            Lanes value = Lanes.Load(values, i);
            ulong wrong = ~(value > -PlanLibrary.Rounding).Flags | (value > tooHigh).Flags;
            int first = (int)ulong.TrailingZeroCount(wrong);
            if (first < Lanes.Count && i + first < slots)
            {
                throw OutOfRange(name, community, i + first, values[i + first]);
            }

            (Lanes.Min(value, most) & (value > 0.0)).Store(rates, i);
        }

        rates.Write(slots, Vector512<double>.Zero);
    }
}
