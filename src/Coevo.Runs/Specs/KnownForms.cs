using System.Collections.Concurrent;

namespace Coevo.Runs;

/// <summary>
/// Finds the built-in model whose chances some equations give. The theory then works with that one, so a model has the same
/// analysis whether it is built in or typed.
/// </summary>
internal static class KnownForms
{
    private static readonly ConcurrentDictionary<string, EquationSet> Printed = [];

    /// <summary>It is null if the equations have no known form.</summary>
    public static Model? Of(EquationModel typed, RunSpec spec) =>
        spec.Definition.IsLogistic
            ? LogisticForm.Find(
                typed.Equations,
                typed.Parameters,
                typed.StatedEnvironment,
                spec.Definition.Pool.Has(TraitKind.Cost)
            )
            : RestatedBasis(typed, spec);

    /// <summary>The equations must be those of their basis, but for the names and the order of their definitions.</summary>
    private static Model? RestatedBasis(EquationModel typed, RunSpec spec)
    {
        ModelDefinition basis = spec.Definition.Basis;
        double largest = spec.Matrix?.Max(row => row.Max()) ?? spec.Get(SpecKeys.InteractionLimit);
        if (basis.IsLogistic || largest > basis.LargestInteraction)
        {
            return null;
        }

        EquationSet printed = Printed.GetOrAdd(
            basis.Name + Examples.AsEquations,
            name => SpecReader.Read(Examples.Find(name)!, name).Equations!.Set
        );
        Dictionary<SpecKey, object> values = [];
        foreach (SpecKey key in printed.Parameters.Select(name => SpecKeys.All.First(known => known.Name == name)))
        {
            int place = Array.IndexOf(typed.Equations.Parameters, key.Name);
            if (place < 0 || typed.Parameters[place] < key.Range!.Value.Least || typed.Parameters[place] > key.Range.Value.Most)
            {
                return null;
            }

            values[key] = typed.Parameters[place];
        }

        return typed.HasRatesOf(printed, [.. values.Values.Cast<double>()])
            ? basis.Create(spec.Inputs with { Values = values })
            : null;
    }
}
