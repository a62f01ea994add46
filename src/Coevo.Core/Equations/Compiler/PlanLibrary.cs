using System.Collections.Concurrent;

namespace Coevo;

/// <summary>What a plan works out.</summary>
internal enum Purpose
{
    /// <summary>birth[i] and any death[i], or else offspring[i] and any survival[i].</summary>
    Rates,

    /// <summary>
    /// The next value of each environment variable, and then those rates of mutation and immigration that are defined.
    /// </summary>
    Outlook,

    /// <summary>The migration rate of each resident, and of each new mutant.</summary>
    Migration,
    Records,
    SpeciesRecords,

    /// <summary>The amount of resource that each species eats, and then the table of its prey, as for the interactions.</summary>
    Diets,

    /// <summary>The definition that is named as the interactions. Its result is a table, in which j chooses the row.</summary>
    Interactions,

    /// <summary>One value that a user asks for by its name.</summary>
    Question,

    /// <summary>Every definition with at most one index, for a message.</summary>
    Explanation,

    /// <summary>
    /// After each birth or death, the score that a variate must be below for a birth, and then death[i] if there is one. The
    /// alarm says that some score has reached the ceiling.
    /// </summary>
    Events,

    /// <summary>The weights c0, c1 and c2 of a <see cref="Coevo.LinearScore"/>, and its tables.</summary>
    LinearScore,
}

/// <summary>
/// The plans of some equations. Each is made once, and serves all values in which the same parameters are 0, and the same move.
/// </summary>
internal sealed class PlanLibrary
{
    /// <summary>A probability can be this far out of range by rounding alone, and then counts as 0 or 1.</summary>
    public const double Rounding = 1e-12;

    private readonly ConcurrentDictionary<string, Plan> plans = [];

    /// <exception cref="EquationException">The equations pass a limit.</exception>
    public PlanLibrary(EquationSet equations, bool formsFoodWebs)
    {
        Equations = equations;
        double[] noZeros = [.. equations.Parameters.Select(_ => 1.0)];
        MostSpecies = Enum.GetValues<Purpose>()
            .Where(purpose => purpose is not (Purpose.Interactions or Purpose.Diets or Purpose.Question or Purpose.LinearScore))
            .Where(purpose => purpose != Purpose.Events || equations.Overlaps)
            .Min(purpose => Find(purpose, noZeros, [], formsFoodWebs).MostSpecies);
        if (equations is { Overlaps: true, IsLogistic: true, SetsDeaths: false })
        {
            var algebra = new Algebra();
            Term score = new Translator(equations, algebra, new double?[noZeros.Length], overlaps: true).Score();
            HasLinearScore = LinearParts.Of(score, algebra) is not null;
        }
    }

    public EquationSet Equations { get; }

    public int MostSpecies { get; }

    public bool HasLinearScore { get; }

    public Definition[] Explained => [.. Equations.Definitions.Values.Where(one => one.Indices.Length < 2)];

    /// <param name="asked">The name of the value, for <see cref="Purpose.Question"/>.</param>
    public Plan Find(Purpose purpose, double[] parameters, int[] moving, bool usesLinks, string? asked = null)
    {
        double?[] zeros = [.. parameters.Select((value, i) => value == 0 && !moving.Contains(i) ? 0 : (double?)null)];
        string variant = $"{purpose} {asked} {usesLinks} {string.Join(',', zeros)} {string.Join(',', moving)}";
        return plans.GetOrAdd(variant, _ =>
        {
            var algebra = new Algebra();
            var translator = new Translator(Equations, algebra, zeros, overlaps: purpose >= Purpose.Events) { Moving = moving };
            return purpose switch
            {
                Purpose.Events => ForEvents(algebra, translator),
                Purpose.LinearScore => ForLinearScore(algebra, translator),
                _ => ForCommunities(purpose, algebra, translator, usesLinks, asked),
            };
        });
    }

    private Plan ForCommunities(Purpose purpose, Algebra algebra, Translator translator, bool usesLinks, string? asked)
    {
        bool hasAbsent = purpose == Purpose.Migration;
        bool hasShortcuts = !hasAbsent && Equations.Inherited is [];
        var planner = new Planner(algebra, usesLinks && hasShortcuts, null) { HasAbsent = hasAbsent, HasKernel = hasShortcuts };
        foreach (Formula next in purpose == Purpose.Outlook ? Equations.Next : [])
        {
            planner.AddResult(translator.Translate(next), ofSpecies: false);
        }

        Definition[] results = purpose switch
        {
            Purpose.Rates => Defined(Equations.Rates),
            Purpose.Outlook => Defined([.. Equations.ReplacedKeys.Where(key => key != EquationSet.MigrationRate)]),
            Purpose.Migration => Defined([.. Equations.ReplacedKeys.Where(key => key == EquationSet.MigrationRate)]),
            Purpose.Records => Defined(Equations.Records),
            Purpose.SpeciesRecords => [.. Equations.SpeciesRecords.Select(name => DefinitionOrValue(name, "i"))],
            Purpose.Diets => [DefinitionOrValue(Equations.ResourceDiet, "i"), DefinitionOrValue(Equations.Diet, "i", "j")],
            Purpose.Interactions => Defined(Equations.Interactions!),
            Purpose.Question => [DefinitionOrValue(asked, ((string[])["i", "j"])[..Equations.Values[asked!]])],
            _ => Explained,
        };
        foreach (Definition result in results)
        {
            Term term = translator.Translate(result);
            algebra.Position = result.Position;
            if (result.Indices.Length == 2)
            {
                planner.AddResultOfPairs(term);
            }
            else
            {
                planner.AddResult(term, ofSpecies: result.Indices.Length > 0 || hasAbsent);
            }
        }

        return planner.Finish();
    }

    private Plan ForLinearScore(Algebra algebra, Translator translator)
    {
        LinearParts parts = LinearParts.Of(translator.Score(), algebra)!;
        var planner = new Planner(algebra, usesLinks: false, new DelicateSums([], Equations));
        Array.ForEach(parts.Shared, weight => planner.AddResult(weight, ofSpecies: false));
        Array.ForEach(parts.Tables[1].Value == 0 ? parts.Tables[..1] : parts.Tables, planner.AddTable);
        return planner.Finish();
    }

    private Plan ForEvents(Algebra algebra, Translator translator)
    {
        Term score = translator.Score();
        Term[] deaths = [.. Defined(EquationSet.Death).Select(translator.Translate)];
        var planner = new Planner(algebra, usesLinks: false, new DelicateSums([score, .. deaths], Equations));
        if (!Equations.IsLogistic)
        {
            // A negative probability would pass unseen below the ceiling.
            Term isNegative = algebra.Apply(Operation.IsBelow, score, algebra.Constant(-Rounding));
            score = algebra.Apply(Operation.If, isNegative, algebra.Constant(double.NaN), score);
        }

        score = algebra.Apply(
            Operation.If,
            algebra.Read(SumBuilder.Population, 0),
            score,
            algebra.Constant(double.NegativeInfinity)
        );
        Array.ForEach([score, .. deaths], result => planner.AddResult(result, ofSpecies: true));
        Term isBelow = algebra.Apply(Operation.IsBelow, score, algebra.Read(Cells.At(Cells.Ceiling, changes: true)));
        planner.SetAlarm(algebra.Apply(Operation.Subtract, isBelow, algebra.One));
        return planner.Finish();
    }

    /// <summary>
    /// Gives the definition of this name, or one that reads the trait of this name, or one that is 0 without a name.
    /// </summary>
    private Definition DefinitionOrValue(string? name, params string[] indices)
    {
        Subscript[] species = [.. indices.Select(index => new Subscript(0, index))];
        return Equations.Definitions.GetValueOrDefault(name ?? "")
            ?? new(0, $"the value of {name}", species, name is null ? new Number(0, 0) : new Mention(0, name, species));
    }

    private Definition[] Defined(params string[] names) =>
        [.. names.Where(Equations.Definitions.ContainsKey).Select(name => Equations.Definitions[name])];
}
